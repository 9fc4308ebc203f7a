package io.gitlcs.patch;

import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.List;

/** Names a hunk in a document or a settings file by the last heading before its first change. */
enum SectionHeaders implements HunkHeaders {
  MARKDOWN("# ", "## ", "### ", "#### ", "##### ", "###### "),
  ASCIIDOC("= ", "== ", "=== ", "==== ", "===== ", "====== "),
  RESTRUCTURED_TEXT,
  ORG("* ", "** ", "*** ", "**** "),
  TEX("\\part", "\\chapter", "\\section", "\\subsection", "\\subsubsection"),
  INI("[");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> marks;

  SectionHeaders(String... marks) {
    this.marks = List.of(marks);
  }

  @Override
  public boolean startsSection(Lines lines, int line) {
    for (String mark : marks) {
      if (startsWith(lines, line, lines.start(line), mark)) {
        return true;
      }
    }
    return switch (this) {
      case MARKDOWN -> isUnderlined(lines, line, "=-");
      case ASCIIDOC -> isUnderlined(lines, line, "=-~^");
      case RESTRUCTURED_TEXT -> isUnderlined(lines, line, "=-~^\"'`#*+");
      default -> false;
    };
  }

  @Override
  public Finder in(Lines oldLines, Lines newLines, int oldEnd) {
    return new Finder() {
      private int next;
      private boolean inCode;
      private byte[] last = new byte[0];

      @Override
      public byte[] title(int hunkOldStart, Edit firstEdit) {
        for (; next < firstEdit.oldStart(); next++) {
          if (isFence(oldLines, next)) {
            inCode = !inCode;
          } else if (!inCode && startsSection(oldLines, next)) {
            last = Finder.cut(oldLines.bytes(), oldLines.start(next), oldLines.end(next));
          }
        }
        return last;
      }
    };
  }

  private boolean isFence(Lines lines, int line) {
    int at = Margins.textStart(lines, line);
    return this == MARKDOWN
        && (startsWith(lines, line, at, "```") || startsWith(lines, line, at, "~~~"));
  }

  /** A line of its own, over a rule about as long as itself. */
  private boolean isUnderlined(Lines lines, int line, String rules) {
    if (line + 1 == lines.count() || lines.isBlank(line) || isRule(lines, line, rules)) {
      return false;
    }
    boolean standsAlone = line == 0 || lines.isBlank(line - 1) || isRule(lines, line - 1, rules);
    int length = Margins.textEnd(lines, line) - lines.start(line);
    int ruleLength = Margins.textEnd(lines, line + 1) - lines.start(line + 1);
    return standsAlone
        && isRule(lines, line + 1, rules)
        && (this != ASCIIDOC || Math.abs(length - ruleLength) <= 2);
  }

  private static boolean isRule(Lines lines, int line, String rules) {
    byte[] bytes = lines.bytes();
    int start = lines.start(line);
    if (rules.indexOf(bytes[start]) < 0) {
      return false;
    }
    int end = Margins.textEnd(lines, line);
    int at = start;
    while (at < end && bytes[at] == bytes[start]) {
      at++;
    }
    return at == end && end - start >= 3;
  }

  private static boolean startsWith(Lines lines, int line, int at, String mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (at + i == lines.end(line) || lines.bytes()[at + i] != mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
