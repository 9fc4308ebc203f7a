package io.gitlcs.threeway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Merger;
import io.gitlcs.merge.Region;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.Reasons;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.TextTooLargeException;
import java.util.ArrayList;
import java.util.List;

/**
 * The merge of three texts, with what a merge view needs to show it. Immutable.
 *
 * <pre>{@code
 * TextMerge merge = TextMerge.of("src/Cart.java", TextMerge.Level.SAFE, base, ours, theirs);
 * for (TextMerge.Place conflict : merge.conflicts()) {
 *   show(conflict.ours(), conflict.theirs(), conflict.reason());
 * }
 * }</pre>
 */
public final class TextMerge {
  /** How far a merge goes beyond git's. Each level includes the one before it. */
  public enum Level {
    /** The classic three-way merge. */
    LINES,
    /** Adds the guards, and the rules that are nearly always right. */
    SAFE,
    /** Adds the rules whose results a person should look over. */
    EAGER
  }

  /**
   * Some lines of a text, counted from 0.
   *
   * @param start the first line
   * @param end the line after the last; for no lines, equal to {@code start}
   */
  public record Range(int start, int end) {}

  /** A place that a rule merged, or a conflict. */
  public static final class Place {
    private final String rule;
    private final String reason;
    private final Range base;
    private final Range ours;
    private final Range theirs;
    private final Range result;

    private Place(Region region, Range result) {
      this.rule = region.rule() == null ? "" : region.rule().id();
      this.reason = new String(RawStrings.encode(Reasons.of(region)), UTF_8);
      this.base = new Range(region.base().from(), region.base().to());
      this.ours = new Range(region.ours().from(), region.ours().to());
      this.theirs = new Range(region.theirs().from(), region.theirs().to());
      this.result = result;
    }

    /** The rule that merged the place, or the guard that stopped it; empty for a plain conflict. */
    public String rule() {
      return rule;
    }

    /** What happened here, as an English clause to show to a user. Its wording may change. */
    public String reason() {
      return reason;
    }

    /** The lines in the base. */
    public Range base() {
      return base;
    }

    /** The lines in our version. */
    public Range ours() {
      return ours;
    }

    /** The lines in their version. */
    public Range theirs() {
      return theirs;
    }

    /** The lines in {@link TextMerge#text()}, a conflict's markers included. */
    public Range result() {
      return result;
    }

    @Override
    public String toString() {
      return "line " + (result.start() + 1) + ": " + reason;
    }
  }

  private final byte[] text;
  private final boolean needsReview;
  private final List<Place> resolutions = new ArrayList<>();
  private final List<Place> conflicts = new ArrayList<>();

  private TextMerge(MergeResult result) {
    text = ConflictMarkers.DEFAULT.format(result);
    needsReview = result.needsReview();
    int line = 0;
    for (Region region : result.regions()) {
      int end = line + ConflictMarkers.lineCount(region, result.style());
      if (region.isConflict() || region.rule() != null) {
        (region.isConflict() ? conflicts : resolutions)
            .add(new Place(region, new Range(line, end)));
      }
      line = end;
    }
  }

  /**
   * Merges what two sides did to a base. No file, setting or program is used, and no argument is
   * changed or kept. An interrupt ends it with a {@link
   * java.util.concurrent.CancellationException}.
   *
   * @param path the file's name, which tells its language; it may be empty
   * @param base empty if both sides added the file
   * @throws IllegalArgumentException if a text is binary or too large
   */
  public static TextMerge of(String path, Level level, byte[] base, byte[] ours, byte[] theirs) {
    MergeOptions options =
        MergeOptions.DEFAULT
            .withPath(path)
            .withLevel(io.gitlcs.merge.Level.valueOf(level.name()))
            .withStyle(ConflictStyle.DIFF3);
    try {
      return new TextMerge(new Merger(options).merge(base, ours, theirs));
    } catch (TextTooLargeException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** A copy of the merged file, with git's {@code diff3} markers around each conflict. */
  public byte[] text() {
    return text.clone();
  }

  /** Whether a rule of level {@code EAGER} had a part, so that a person should look it over. */
  public boolean needsReview() {
    return needsReview;
  }

  /** The places that rules merged beyond the classic merge, in order. */
  public List<Place> resolutions() {
    return List.copyOf(resolutions);
  }

  /** The conflicts, in order; none if the merge is clean. */
  public List<Place> conflicts() {
    return List.copyOf(conflicts);
  }
}
