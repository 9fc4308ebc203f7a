package io.gitlcs.diff;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.GapScanner;
import io.gitlcs.text.InternedPair;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Stretch;
import io.gitlcs.text.TrimmedPair;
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
        ? placed(TrimmedPair.of(oldText, newText), false)
        : diff(Lines.of(oldText), Lines.of(newText));
  }

  public Diff diff(Lines oldLines, Lines newLines) {
    return diff(
        new Side.Text(oldLines, whitespace.normalize(oldLines)),
        new Side.Text(newLines, whitespace.normalize(newLines)));
  }

  /** For a merge: blocks that can slide are left low, not raised to where they read best. */
  public Diff diffLowered(Lines oldLines, byte[] newText) {
    if (whitespace == Whitespace.EXACT) {
      return placed(TrimmedPair.of(oldLines, newText), true);
    }
    Lines newLines = Lines.of(newText);
    TrimmedPair keys =
        TrimmedPair.of(whitespace.normalize(oldLines), whitespace.normalize(newLines).bytes());
    return new Diff(oldLines, newLines, placed(keys, true).edits());
  }

  /** Compares texts by keys of the caller's own, in place of this differ's white-space rule. */
  public Diff diff(Side.Text oldSide, Side.Text newSide) {
    List<Edit> edits = unplaced(TrimmedPair.of(oldSide.keys(), newSide.keys().bytes())).edits();
    return new Diff(oldSide.lines(), newSide.lines(), new Placement(oldSide, newSide).place(edits));
  }

  /** The placed edits between two sequences that are equal outside their interned middles. */
  public List<Edit> diff(Side oldSide, Side newSide, Stretch middle) {
    return new Placement(oldSide, newSide).place(edits(middle));
  }

  /** The edits within a stretch, before their placement. */
  List<Edit> edits(Stretch stretch) {
    int[] oldIds = stretch.oldIds();
    int[] newIds = stretch.newIds();
    Edit whole =
        new Edit(
            stretch.oldStart(),
            stretch.oldStart() + oldIds.length,
            stretch.newStart(),
            stretch.newStart() + newIds.length);
    if (!stretch.hasMatch()) {
      return oldIds.length + newIds.length == 0 ? List.of() : List.of(whole);
    }
    List<Edit> edits = whole.split(algorithm.compare(oldIds, newIds, executor));
    // Patience gives up matches on purpose, and a local search would take them back.
    return edits.size() > 1 && algorithm != Algorithm.PATIENCE
        ? new Fragments(whole, oldIds, newIds, stretch.alphabet()).join(edits)
        : edits;
  }

  private Diff placed(TrimmedPair texts, boolean low) {
    Diff diff = unplaced(texts);
    Lines before = diff.oldLines();
    Lines after = diff.newLines();
    Placement placement = new Placement(new Side.Text(before, before), new Side.Text(after, after));
    return new Diff(
        before, after, low ? placement.lowest(diff.edits()) : placement.place(diff.edits()));
  }

  private Diff unplaced(TrimmedPair texts) {
    // An engine that the user named gets the whole job.
    boolean anyWay = algorithm == Algorithm.AUTO || algorithm == Algorithm.MINIMAL;
    Diff diff = anyWay && GapScanner.suits(texts) ? GapByGap.diff(texts, this) : null;
    if (diff != null) {
      return diff;
    }
    InternedPair pair = new InternedPair(texts);
    return new Diff(texts.oldLines(), pair.newLines(), edits(pair.middle()));
  }
}
