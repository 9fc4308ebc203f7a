package io.gitlcs.view;

import io.gitlcs.text.Lines;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The white space that {@code core.whitespace}, or a path's attribute, calls an error. */
public final class WhitespaceErrors {
  private static final String TAB_WIDTH = "tabwidth=";

  private final Set<String> rules =
      new HashSet<>(Set.of("blank-at-eol", "blank-at-eof", "space-before-tab"));
  private final Set<LineKind> checked;
  private int tabWidth = 8;

  /**
   * @param list what differs from git's defaults, such as {@code -trailing-space,tabwidth=4}
   * @param checked the kinds of line in which errors are marked
   */
  public WhitespaceErrors(String list, Set<LineKind> checked) {
    this.checked = checked;
    String items = list.replace(' ', ',').replace("-trailing-space", "-blank-at-eol,-blank-at-eof");
    for (String item :
        items.replace("trailing-space", "blank-at-eol,blank-at-eof").split(",", -1)) {
      if (item.startsWith("-")) {
        rules.remove(item.substring(1));
      } else if (item.startsWith(TAB_WIDTH)
          && item.matches(TAB_WIDTH + "([1-9]|[1-5]\\d|6[0-3])")) {
        tabWidth = Integer.parseInt(item.substring(TAB_WIDTH.length()));
      } else {
        rules.add(item);
      }
    }
  }

  int tabWidth() {
    return tabWidth;
  }

  /** The sign is all there is to mark of such a line. */
  boolean isBlankAtEnd(ShownLine line) {
    return line.kind == LineKind.NEW
        && checked.contains(line.kind)
        && rules.contains("blank-at-eof")
        && line.text.isBlankAtEnd(line.line);
  }

  /** The bytes of a line that are in error, counted from its start. */
  BitSet in(ShownLine shown) {
    BitSet errors = new BitSet(0);
    if (!checked.contains(shown.kind)) {
      return errors;
    }
    Lines lines = shown.lines;
    int start = lines.start(shown.line);
    if (rules.contains("blank-at-eol")) {
      errors.set(lines.textEnd(shown.line) - start, lines.contentEnd(shown.line) - start);
    }
    int indent = lines.textStart(shown.line) - start;
    int spacesStart = 0;
    for (int at = 0; at < indent; at++) {
      if (lines.bytes()[start + at] == '\t') {
        errors.set(spacesStart, rules.contains("space-before-tab") ? at : spacesStart);
        errors.set(at, rules.contains("tab-in-indent") ? at + 1 : at);
        spacesStart = at + 1;
      }
    }
    if (indent - spacesStart >= tabWidth && rules.contains("indent-with-non-tab")) {
      errors.set(spacesStart, indent);
    }
    return errors;
  }
}
