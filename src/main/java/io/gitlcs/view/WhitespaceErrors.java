package io.gitlcs.view;

import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The white space that {@code core.whitespace}, or a path's attribute, calls an error. */
public final class WhitespaceErrors {
  private enum Rule {
    BLANK_AT_EOL,
    BLANK_AT_EOF,
    SPACE_BEFORE_TAB,
    INDENT_WITH_NON_TAB,
    TAB_IN_INDENT
  }

  private static final String TAB_WIDTH = "tabwidth=";

  private final Set<Rule> rules =
      EnumSet.of(Rule.BLANK_AT_EOL, Rule.BLANK_AT_EOF, Rule.SPACE_BEFORE_TAB);
  private int tabWidth = 8;

  /** Git's defaults, changed by a list such as {@code -trailing-space,tabwidth=4}. */
  public WhitespaceErrors(String list) {
    for (String item : list.replace(' ', ',').split(",", -1)) {
      boolean off = item.startsWith("-");
      String name = item.substring(off ? 1 : 0).toUpperCase(Locale.ROOT).replace('-', '_');
      for (Rule rule : Rule.values()) {
        boolean trailing = rule == Rule.BLANK_AT_EOL || rule == Rule.BLANK_AT_EOF;
        if (name.equals(rule.name()) || (trailing && name.equals("TRAILING_SPACE"))) {
          rules.remove(rule);
          rules.addAll(off ? Set.of() : Set.of(rule));
        }
      }
      if (item.startsWith(TAB_WIDTH) && item.matches(TAB_WIDTH + "([1-9]|[1-5][0-9]|6[0-3])")) {
        tabWidth = Integer.parseInt(item.substring(TAB_WIDTH.length()));
      }
    }
  }

  int tabWidth() {
    return tabWidth;
  }

  boolean forbidsBlankLinesAtEnd() {
    return rules.contains(Rule.BLANK_AT_EOF);
  }

  /** The bytes of a line that are in error, counted from its start. */
  BitSet in(Lines lines, int line) {
    BitSet errors = new BitSet(0);
    int start = lines.start(line);
    if (rules.contains(Rule.BLANK_AT_EOL)) {
      int end = lines.contentEnd(line) - start;
      int trailing = Margins.textEnd(lines, line) - start;
      if (trailing < end) {
        errors.set(trailing, end);
      }
    }
    int indent = Margins.textStart(lines, line) - start;
    int spacesStart = 0;
    for (int at = 0; at < indent; at++) {
      if (lines.bytes()[start + at] == '\t') {
        errors.set(spacesStart, rules.contains(Rule.SPACE_BEFORE_TAB) ? at : spacesStart);
        errors.set(at, rules.contains(Rule.TAB_IN_INDENT) ? at + 1 : at);
        spacesStart = at + 1;
      }
    }
    if (rules.contains(Rule.INDENT_WITH_NON_TAB) && indent - spacesStart >= tabWidth) {
      errors.set(spacesStart, indent);
    }
    return errors;
  }
}
