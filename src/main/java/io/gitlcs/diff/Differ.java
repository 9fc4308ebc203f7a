package io.gitlcs.diff;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.InternedPair;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The line diff behind every entry point: bytes in, placed edits out.
 *
 * @param executor takes part of a large job, if there is one; the result is the same without
 */
public record Differ(Algorithm algorithm, Whitespace whitespace, @Nullable Executor executor) {
  public static final Differ DEFAULT = new Differ(Algorithm.AUTO, Whitespace.EXACT);

  public Differ(Algorithm algorithm, Whitespace whitespace) {
    this(algorithm, whitespace, null);
  }

  public Diff diff(byte[] oldText, byte[] newText) {
    return whitespace == Whitespace.EXACT
        ? placed(InternedPair.of(oldText, newText))
        : diff(Lines.of(oldText), Lines.of(newText));
  }

  /** The diffs from one base to each of two sides, in that order. */
  public List<Diff> diffEach(byte[] base, byte[] one, byte[] other) {
    Lines lines = Lines.of(base);
    if (whitespace != Whitespace.EXACT) {
      return List.of(diff(lines, Lines.of(one)), diff(lines, Lines.of(other)));
    }
    List<InternedPair> pairs = InternedPair.of(lines, one, other);
    return List.of(placed(pairs.get(0)), placed(pairs.get(1)));
  }

  public Diff diff(Lines oldLines, Lines newLines) {
    return diff(
        new Side.Text(oldLines, whitespace.normalize(oldLines)),
        new Side.Text(newLines, whitespace.normalize(newLines)));
  }

  /** Compares texts by keys of the caller's own, in place of this differ's white-space rule. */
  public Diff diff(Side.Text oldSide, Side.Text newSide) {
    return placed(InternedPair.of(oldSide.keys(), newSide.keys().bytes()), oldSide, newSide);
  }

  /**
   * The placed edits between two sequences that the caller has interned.
   *
   * @param middle the ranges that the ids stand for; outside them the sequences are equal
   * @param alphabet one more than the highest id
   */
  public List<Edit> diff(
      Side oldSide, Side newSide, Edit middle, int[] oldIds, int[] newIds, int alphabet) {
    List<Edit> edits = middle.split(algorithm.compare(oldIds, newIds, executor));
    // Patience gives up matches on purpose, and a local search would take them back.
    if (edits.size() > 1 && algorithm != Algorithm.PATIENCE) {
      edits = new Fragments(middle, oldIds, newIds, alphabet).join(edits);
    }
    return new Placement(oldSide, newSide).place(edits);
  }

  private Diff placed(InternedPair pair) {
    Lines oldLines = pair.oldLines();
    Lines newLines = pair.newLines();
    return placed(pair, new Side.Text(oldLines, oldLines), new Side.Text(newLines, newLines));
  }

  private Diff placed(InternedPair pair, Side.Text oldSide, Side.Text newSide) {
    int[] oldIds = pair.oldIds();
    int[] newIds = pair.newIds();
    int prefix = pair.prefix();
    Edit middle = new Edit(prefix, prefix + oldIds.length, prefix, prefix + newIds.length);
    List<Edit> edits = diff(oldSide, newSide, middle, oldIds, newIds, pair.alphabet());
    return new Diff(oldSide.lines(), newSide.lines(), edits);
  }
}
