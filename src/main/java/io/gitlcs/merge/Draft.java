package io.gitlcs.merge;

import io.gitlcs.diff.Edit;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A merge in the making: its hunks in order, each with the proposal that made it. Immutable. */
public final class Draft {
  private record Hunk(Region region, @Nullable Proposal origin) {}

  /** What is found out about the texts once, for all their drafts. */
  private static final class Findings {
    @Nullable Churn churn;
  }

  private final ThreeWay texts;
  private final List<Hunk> hunks;
  private final Findings findings;
  private final Map<Boolean, Rendering> renderings = new HashMap<>(2);

  /** The classic merge. */
  public Draft(ThreeWay texts) {
    this(texts, new ArrayList<>(), new Findings());
    for (Region region : texts.hunks()) {
      hunks.add(new Hunk(region, null));
    }
  }

  private Draft(ThreeWay texts, List<Hunk> hunks, Findings findings) {
    this.texts = texts;
    this.hunks = hunks;
    this.findings = findings;
  }

  public ThreeWay texts() {
    return texts;
  }

  public Language language() {
    return texts.extent().language();
  }

  public boolean uses(Rule rule) {
    return texts.options().uses(rule);
  }

  /** The whole text of the base or of a side. */
  public Reading reading(Lines lines) {
    return texts.extent().readings().of(lines);
  }

  public int size() {
    return hunks.size();
  }

  public Region hunk(int index) {
    return hunks.get(index).region;
  }

  public Clash clash(int index) {
    return clash(hunk(index));
  }

  public Clash clash(Region region) {
    return new Clash(region.base(), region.ours(), region.theirs(), texts.extent().readings());
  }

  public @Nullable Proposal origin(int index) {
    return hunks.get(index).origin;
  }

  /** Whether a hunk would go into the file without a person having to look at it. */
  public boolean isMerged(int index) {
    return !hunk(index).isConflict();
  }

  /** Whether a resolver merged a hunk. */
  public boolean isResolved(int index) {
    return isMerged(index) && origin(index) != null;
  }

  /** Whether a hunk is a conflict that no rule has decided. */
  public boolean isOpen(int index) {
    return !isMerged(index) && origin(index) == null;
  }

  public int conflictCount() {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += isMerged(i) ? 0 : 1;
    }
    return count;
  }

  public boolean hasResolutions() {
    return IntStream.range(0, size()).anyMatch(this::isResolved);
  }

  /** The index of the hunk that an edit of either side starts in, or else of the next. */
  public int hunkOf(Edit edit) {
    return Math.min(size() - 1, first(region -> region.base().to() >= edit.oldStart()));
  }

  /** The index of the first hunk that ends after a {@link Region#start}, or else the size. */
  public int firstAfter(long position) {
    return first(region -> region.end() > position);
  }

  private int first(Predicate<Region> isFarEnough) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isFarEnough.test(hunk(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** A guard's proposal to make conflicts of some hunks. */
  public Proposal objection(Rule guard, String note, Collection<Integer> indices) {
    List<Region> conflicts = new ArrayList<>();
    for (int index : new TreeSet<>(indices)) {
      Region hunk = hunk(index);
      conflicts.add(Region.conflict(hunk.base(), hunk.ours(), hunk.theirs(), guard).withNote(note));
    }
    return new Proposal(conflicts, false);
  }

  /** Takes each proposal that covers no hunk which another has decided. */
  public Draft with(List<Proposal> proposals) {
    return changed(proposals, true);
  }

  /** Like {@link #with}, but later rules may still decide the new hunks. */
  public Draft reopened(List<Proposal> proposals) {
    return changed(proposals, false);
  }

  private Draft changed(List<Proposal> proposals, boolean decides) {
    if (proposals.isEmpty()) {
      return this;
    }
    BitSet replaced = new BitSet();
    List<Hunk> next = new ArrayList<>();
    for (Proposal proposal : proposals) {
      List<Integer> covered = covered(proposal);
      if (covered.stream().noneMatch(index -> replaced.get(index) || origin(index) != null)) {
        covered.forEach(replaced::set);
        for (Region region : proposal.regions()) {
          if (!region.isUnchanged()) {
            next.add(new Hunk(region, decides ? proposal : null));
          }
        }
      }
    }
    if (replaced.isEmpty()) {
      return this;
    }
    for (int i = replaced.nextClearBit(0); i < size(); i = replaced.nextClearBit(i + 1)) {
      next.add(hunks.get(i));
    }
    next.sort(Comparator.comparingLong(hunk -> hunk.region.start()));
    return new Draft(texts, next, findings);
  }

  /** The indices of the hunks that a proposal would replace. */
  public List<Integer> covered(Proposal proposal) {
    Set<Integer> covered = new TreeSet<>();
    for (Region region : proposal.regions()) {
      for (int i = firstAfter(region.start()); i < size() && hunk(i).start() < region.end(); i++) {
        covered.add(i);
      }
    }
    return List.copyOf(covered);
  }

  /**
   * Whether some regions that follow one another need no more markers than the hunks under them.
   */
  public boolean showsNoMoreConflicts(List<Region> regions) {
    int first = firstAfter(regions.get(0).start());
    int end = first + covered(new Proposal(regions, false)).size();
    List<Region> before = new ArrayList<>();
    List<Region> after = new ArrayList<>(regions);
    for (int i = Math.max(0, first - 1); i <= Math.min(end, size() - 1); i++) {
      before.add(hunk(i));
      if (i < first || i == end) {
        after.add(i < first ? 0 : after.size(), hunk(i));
      }
    }
    return shownConflicts(after) <= shownConflicts(before);
  }

  private long shownConflicts(List<Region> regions) {
    List<Region> shown = new ConflictShaper(texts.options()).shape(texts.regions(regions));
    return shown.stream().filter(Region::isConflict).count();
  }

  public Churn churn() {
    if (findings.churn == null) {
      findings.churn = new Churn(texts);
    }
    return findings.churn;
  }

  /** The text that results if each conflict goes to one side. */
  public Rendering rendering(boolean us) {
    return renderings.computeIfAbsent(us, side -> new Rendering(this, side));
  }

  public List<Region> regions() {
    return texts.regions(hunks.stream().map(Hunk::region).toList());
  }
}
