package io.gitlcs.patch;

import io.gitlcs.diff.Edit;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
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
    int at = lines.textStart(line);
    return this == MARKDOWN
        && (startsWith(lines, line, at, "```") || startsWith(lines, line, at, "~~~"));
  }

  /** A line of its own, over a rule about as long as itself. */
  private boolean isUnderlined(Lines lines, int line, String rules) {
    if (line + 1 == lines.count() || lines.isBlank(line) || isRule(lines, line, rules)) {
      return false;
    }
    boolean standsAlone = line == 0 || lines.isBlank(line - 1) || isRule(lines, line - 1, rules);
    int length = lines.textEnd(line) - lines.start(line);
    int ruleLength = lines.textEnd(line + 1) - lines.start(line + 1);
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
    int end = lines.textEnd(line);
    int at = start;
    while (at < end && bytes[at] == bytes[start]) {
      at++;
    }
    return at == end && end - start >= 3;
  }

  private static boolean startsWith(Lines lines, int line, int at, String mark) {
    return Bytes.matches(lines.bytes(), at, Math.min(at + mark.length(), lines.end(line)), mark);
  }
}
