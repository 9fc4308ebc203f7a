package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * As much of a changed file as is at hand: all of it, or one hunk that was read from a patch.
 *
 * @param edits those that are shown
 * @param mayHaveMoved whether its lines take part in the search for moves
 */
record Excerpt(Text before, Text after, List<Edit> edits, boolean mayHaveMoved) {

  /** Lines of one version of a file. */
  static final class Text {
    final String path;
    final Lines lines;

    /** How many lines of the file come before these. */
    final int skipped;

    final boolean endsFile;
    private final Language language;
    private final int shownEnd;
    private final SyntaxRoles roles;

    /**
     * @param shownLines how many lines there are up to the end of the last hunk
     */
    Text(
        String path,
        Language language,
        Lines lines,
        int shownLines,
        int skipped,
        boolean endsFile) {
      this.path = path;
      this.language = language;
      this.lines = lines;
      this.skipped = skipped;
      this.endsFile = endsFile;
      shownEnd = lines.start(shownLines);
      roles = new SyntaxRoles(language, lines.bytes(), 0, shownEnd, skipped > 0);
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
  }

  static Excerpt of(FilePatch patch, Function<String, Language> languages) {
    List<Edit> shown = new ArrayList<>();
    int oldEnd = 0;
    int newEnd = 0;
    for (Hunk hunk : patch.hunks()) {
      shown.addAll(hunk.edits());
      oldEnd = hunk.oldEnd();
      newEnd = hunk.newEnd();
    }
    Diff diff = patch.diff();
    Lines oldLines = diff == null ? Lines.of(new byte[0]) : diff.oldLines();
    Lines newLines = diff == null ? oldLines : diff.newLines();
    String oldPath = patch.header().oldSide().path();
    String newPath = patch.header().newSide().path();
    String path = patch.header().newSide().exists() ? newPath : oldPath;
    Language language = languages.apply(path);
    return new Excerpt(
        new Text(oldPath, language, oldLines, oldEnd, 0, true),
        new Text(newPath, language, newLines, newEnd, 0, true),
        shown,
        true);
  }

  Text text(LineKind kind) {
    return kind == LineKind.OLD ? before : after;
  }

  Diff diff() {
    return new Diff(before.lines, after.lines, edits);
  }

  boolean isOfSameFile(Excerpt other) {
    return before.path.equals(other.before.path) && after.path.equals(other.after.path);
  }
}
