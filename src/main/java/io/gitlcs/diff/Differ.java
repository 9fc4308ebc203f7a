package io.gitlcs.diff;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.List;

/** The line diff behind every entry point: bytes in, placed edits out. */
public record Differ(Algorithm algorithm, Whitespace whitespace) {
  public static final Differ DEFAULT = new Differ(Algorithm.AUTO, Whitespace.EXACT);

  public Diff diff(byte[] oldText, byte[] newText) {
    return diff(Lines.of(oldText), newText);
  }

  /** For an old text that is split already, such as the base of a merge. */
  public Diff diff(Lines oldLines, byte[] newText) {
    return diff(oldLines, Lines.of(newText));
  }

  public Diff diff(Lines oldLines, Lines newLines) {
    Lines oldKeys = whitespace.normalize(oldLines);
    Lines newKeys = whitespace.normalize(newLines);
    LineInterner interner = new LineInterner(oldKeys.count());
    int[] oldIds = interner.intern(oldKeys, 0, oldKeys.count());
    int[] newIds = interner.intern(newKeys, 0, newKeys.count());
    List<Edit> edits =
        new Edit(0, oldIds.length, 0, newIds.length).split(algorithm.compare(oldIds, newIds));
    Comparison comparison = new Comparison(oldLines, newLines, oldKeys, newKeys);
    return new Diff(oldLines, newLines, Readability.improve(comparison, edits));
  }
}
