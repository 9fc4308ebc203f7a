package io.gitlcs.patch;

import io.gitlcs.diff.Edit;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Utf8;
import io.gitlcs.text.Whitespace;
import java.util.Arrays;

/** A way to name the function or section that a hunk is in. */
public interface HunkHeaders {
  /** Git's own rule: the nearest line above that starts with a letter, {@code _} or {@code $}. */
  HunkHeaders GIT = new NearestHeaders();

  /** The rule for a file's language, or {@link #GIT} where its name does not tell. */
  static HunkHeaders forPath(String path) {
    return of(Language.of(path));
  }

  static HunkHeaders of(Language language) {
    return switch (language.titles()) {
      case GIT -> GIT;
      case MARKDOWN, ASCIIDOC, RESTRUCTURED_TEXT, ORG, TEX, INI ->
          SectionHeaders.valueOf(language.titles().name());
      default -> new NestedHeaders(language);
    };
  }

  /** The rule of {@code diff.DRIVER.xfuncname} for one file; an IllegalArgumentException if bad. */
  static HunkHeaders xfuncname(String patterns) {
    return new PatternHeaders(patterns);
  }

  /** Whether a function or section starts on this line. */
  boolean startsSection(Lines lines, int line);

  /**
   * A finder for the hunks of one file, which are to be asked for from top to bottom.
   *
   * @param oldEnd the line of the old text by which all edits end
   */
  Finder in(Lines oldLines, Lines newLines, int oldEnd);

  /** Finds the titles of one file's hunks, in linear time over them all. */
  interface Finder {
    /** The text for after the second {@code @@}; empty if there is none. */
    byte[] title(int hunkOldStart, Edit firstEdit);

    /** Some text cut to git's 80 bytes, between characters and without white space at its end. */
    static byte[] cut(byte[] bytes, int from, int to) {
      int end = Math.min(to, from + 80);
      for (int back = 0; back < 3 && end < to && Utf8.isContinuation(bytes[end]); back++) {
        end--;
      }
      return Arrays.copyOfRange(bytes, from, Whitespace.skipBack(bytes, from, end));
    }
  }
}
