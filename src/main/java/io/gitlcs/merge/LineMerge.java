package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Text;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Git's merge of three texts, or of a part of each: both sides' diffs, walked side by side. */
public final class LineMerge {
  private final MergeOptions options;
  private final ThreeWay<Text> texts;
  private final ThreeWay<Span> extent;
  private final Map<Side, List<Edit>> edits;
  private @Nullable LineChanges changes;
  private @Nullable List<Region> hunks;

  private LineMerge(
      MergeOptions options,
      ThreeWay<Text> texts,
      ThreeWay<Span> extent,
      List<Edit> ours,
      List<Edit> theirs) {
    this.options = options;
    this.texts = texts;
    this.extent = extent;
    edits = Map.of(Side.OURS, ours, Side.THEIRS, theirs);
  }

  public static LineMerge of(ThreeWay<byte[]> versions, MergeOptions options) {
    Lines base = Lines.of(versions.base());
    Diff ours = differ(options).diffLowered(base, versions.ours());
    Diff theirs = differ(options).diffLowered(base, versions.theirs());
    ThreeWay<Lines> lines = new ThreeWay<>(base, ours.newLines(), theirs.newLines());
    ThreeWay<Text> texts = lines.map(text -> new Text(text, options.language()));
    return new LineMerge(options, texts, lines.map(Span::of), ours.edits(), theirs.edits());
  }

  /** Compares a part anew, so that no line is matched with one outside it. */
  public LineMerge within(ThreeWay<Span> part) {
    return new LineMerge(
        options, texts, part, diff(part.base(), part.ours()), diff(part.base(), part.theirs()));
  }

  private List<Edit> diff(Span base, Span side) {
    List<Edit> found = new ArrayList<>();
    for (Edit edit :
        differ(options).diffLowered(Lines.of(base.toBytes()), side.toBytes()).edits()) {
      found.add(
          new Edit(
              base.from() + edit.oldStart(),
              base.from() + edit.oldEnd(),
              side.from() + edit.newStart(),
              side.from() + edit.newEnd()));
    }
    return found;
  }

  private static Differ differ(MergeOptions options) {
    return new Differ(options.algorithm(), options.whitespace());
  }

  public MergeOptions options() {
    return options;
  }

  public Language language() {
    return options.language();
  }

  /** The whole files, even if only a part is merged. */
  public ThreeWay<Text> texts() {
    return texts;
  }

  public ThreeWay<Span> extent() {
    return extent;
  }

  public List<Edit> edits(Side side) {
    return Objects.requireNonNull(edits.get(side));
  }

  public boolean isChangedByBoth() {
    return !edits(Side.OURS).isEmpty() && !edits(Side.THEIRS).isEmpty();
  }

  /** The lines of the base that an edit took away. */
  public Span removed(Edit edit) {
    return extent.base().at(edit.oldStart(), edit.oldEnd());
  }

  /** The lines that a side's edit brought in. */
  public Span added(Side side, Edit edit) {
    return extent.get(side).at(edit.newStart(), edit.newEnd());
  }

  public LineChanges changes() {
    if (changes == null) {
      changes = new LineChanges(this);
    }
    return changes;
  }

  public boolean touchesLongString(ThreeWay<Span> spans) {
    return texts.zip(spans, (text, span) -> text.touchesLongString(span.from(), span.to())).stream()
        .anyMatch(touches -> touches);
  }

  /** A region for each run of edits that overlap or touch. */
  public List<Region> hunks() {
    if (hunks == null) {
      hunks = walk();
    }
    return hunks;
  }

  private List<Region> walk() {
    int first = extent.base().from();
    List<Region> found = new ArrayList<>();
    for (Walk.Step step :
        Walk.steps(
            edits(Side.OURS),
            edits(Side.THEIRS),
            extent.ours().from() - first,
            extent.theirs().from() - first)) {
      Span ours = added(Side.OURS, step.ours());
      Span theirs = added(Side.THEIRS, step.theirs());
      ThreeWay<Span> spans = new ThreeWay<>(removed(step.ours()), ours, theirs);
      if (step.isByUs() && step.isByThem() && !same(ours, theirs)) {
        found.add(Region.conflict(spans));
      } else {
        found.add(Region.merged(spans, step.isByUs() ? ours : theirs));
      }
    }
    return found;
  }

  /** The hunks with the unchanged lines around them. */
  public List<Region> regions(List<Region> hunks) {
    if (edits(Side.OURS).isEmpty()) {
      // Under a white-space option, git keeps their spelling only when we changed nothing.
      return List.of(Region.merged(extent, extent.theirs()));
    }
    List<Region> regions = new ArrayList<>(2 * hunks.size() + 1);
    ThreeWay<Span> rest = extent;
    for (Region hunk : hunks) {
      addShared(rest.zip(hunk.spans(), (all, next) -> all.at(all.from(), next.from())), regions);
      regions.add(hunk);
      rest = rest.zip(hunk.spans(), (all, done) -> all.at(done.to(), all.to()));
    }
    addShared(rest, regions);
    return regions;
  }

  private static void addShared(ThreeWay<Span> spans, List<Region> regions) {
    if (!spans.base().isEmpty()) {
      regions.add(Region.merged(spans, spans.ours()));
    }
  }

  private boolean same(Span one, Span other) {
    Whitespace whitespace = options.whitespace();
    if (whitespace == Whitespace.EXACT || one.count() != other.count()) {
      return one.sameBytes(other);
    }
    return Span.of(whitespace.normalize(Lines.of(one.toBytes())))
        .sameBytes(Span.of(whitespace.normalize(Lines.of(other.toBytes()))));
  }
}
