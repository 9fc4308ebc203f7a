package io.gitlcs.view;

import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import java.util.HashMap;
import java.util.Map;

/** As much of one version of a file as is at hand: all of it, or the lines of one hunk. */
final class FileText {
  final String path;
  final Lines lines;
  final Language language;

  /** How many lines of the file come before these. */
  final int skipped;

  /** The lines that have moved, each with its place in its block. */
  final Map<Integer, MovedBlock.Line> moved = new HashMap<>();

  private final boolean endsFile;
  private final int shownEnd;
  private final SyntaxRoles roles;
  private int blankTail = -1;

  private FileText(
      String path,
      Language byPath,
      Lines lines,
      int shown,
      int skipped,
      boolean midFile,
      boolean endsFile) {
    this.path = path;
    this.lines = lines;
    this.skipped = skipped;
    this.endsFile = endsFile;
    language = midFile ? byPath : byPath.orDeclaredIn(lines.bytes());
    shownEnd = lines.start(shown);
    roles = new SyntaxRoles(language, lines.bytes(), 0, shownEnd, midFile);
  }

  /** A whole file, of which no line past the first {@code shown} will be drawn. */
  static FileText whole(String path, Language language, Lines lines, int shown, int skipped) {
    return new FileText(path, language, lines, shown, skipped, false, true);
  }

  static FileText part(String path, Language language, Lines lines, int skipped, boolean endsFile) {
    return new FileText(path, language, lines, lines.count(), skipped, skipped > 0, endsFile);
  }

  /** The roles in some lines. Far down a huge file, they are found from those lines alone. */
  SyntaxRoles roles(int from, int to) {
    return shownEnd <= SyntaxRoles.MOST_BYTES
        ? roles
        : new SyntaxRoles(
            language, lines.bytes(), lines.start(from), lines.start(to), skipped + from > 0);
  }

  /** The number of one of these lines in the file, counted from 1. */
  int number(int line) {
    return skipped + line + 1;
  }

  /** Whether a line is among the blank ones that end the file. */
  boolean isBlankAtEnd(int line) {
    if (blankTail < 0) {
      blankTail = lines.count();
      while (endsFile && blankTail > 0 && lines.isBlank(blankTail - 1)) {
        blankTail--;
      }
    }
    return line >= blankTail;
  }
}
