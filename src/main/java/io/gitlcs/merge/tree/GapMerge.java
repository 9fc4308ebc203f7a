package io.gitlcs.merge.tree;

import io.gitlcs.diff.Matching;
import io.gitlcs.diff.Member;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges what lies between two anchors: the items that leave, and those that each side brings. */
final class GapMerge {
  private final ListMerge list;
  private final Gap gap;
  private final Relocations relocations;
  private final Evidence evidence = new Evidence();
  private final ThreeWay<List<Placed>> arrivals = ThreeWay.of(List.of(), side -> new ArrayList<>());

  /** The base's items that neither side has any more. */
  private final List<Member> dropped = new ArrayList<>();

  GapMerge(ListMerge list, Gap gap, Relocations relocations) {
    this.list = list;
    this.gap = gap;
    this.relocations = relocations;
  }

  /** Adds the gap to the trail, and says whether any item is in it. */
  boolean merge() {
    Trail trail = list.tree.trail;
    ThreeWay<Integer> end = list.lists.zip(gap.right(), Siblings::before);
    gap.inBase().forEach(this::leave);
    for (Side side : Side.values()) {
      gap.in(side).forEach(index -> arrive(side, index));
    }
    shareEqualArrivals();
    Sorting sorting = evidence.acts.isEmpty() ? null : Sorting.of(list, gap);
    String merged = evidence.links.isEmpty() ? trail.ahead(end).trivialMerge() : null;
    boolean hasRivalItems = evidence.hasRivals;
    if (merged == null && !hasRivalItems) {
      merged = joined(sorting);
    }
    if (sorting != null) {
      // In a sorted list, an item's place follows from its name.
      List<Act> acts = evidence.acts.stream().map(Act::unordered).toList();
      evidence.acts.clear();
      evidence.acts.addAll(acts);
    }
    trail.add(end, merged, evidence);
    return evidence.objection != null || hasRivalItems || !arrivals.allMatch(List::isEmpty);
  }

  private void leave(int index) {
    Member item = list.lists.base().get(index);
    ThreeWay<Integer> places = list.places(index);
    Relocations.Fate fate = relocations.inBase(index);
    if (fate != null) {
      evidence.addAll(fate.evidence());
    } else if (places.ours() < 0 && places.theirs() < 0) {
      dropped.add(item);
    } else {
      Side side = list.matching(Side.OURS).stays(index) ? Side.THEIRS : Side.OURS;
      TreeDiff.Type type = places.get(side) < 0 ? TreeDiff.Type.REMOVED : TreeDiff.Type.MOVED;
      evidence.acts.add(Act.of(side, type, item, null));
    }
  }

  /** Takes in an item that a side added here, moved here, or kept while the other removed it. */
  private void arrive(Side side, int index) {
    Siblings own = list.lists.get(side);
    Member item = own.get(index);
    int origin = list.matching(side).origin(index);
    Relocations.Fate fate = relocations.in(side, index);
    String content = "";
    if (fate != null) {
      evidence.addAll(fate.evidence());
      Stream.ofNullable(fate.placed()).forEach(arrivals.get(side)::add);
    } else if (!list.matching(side).stays(origin)) {
      evidence.acts.add(
          Act.of(side, origin < 0 ? TreeDiff.Type.ADDED : TreeDiff.Type.MOVED, null, item));
      content = item.content();
      evidence.hasRivals |= belongsToRemoved(side, index);
    } else if (list.matching(side.other()).place(origin) < 0 && list.isEdited(side, origin)) {
      content = editedAndRemoved(side, origin, item);
    }
    if (!content.isEmpty()) {
      arrivals.get(side).add(Placed.by(side, index, item, content, own.remark(index)));
    }
  }

  /** If both sides brought just the same items, that is one change, and neither side's own. */
  private void shareEqualArrivals() {
    ThreeWay<List<String>> texts =
        arrivals.map(items -> items.stream().map(item -> item.content() + item.remark()).toList());
    if (texts.ours().equals(texts.theirs())
        && evidence.links.isEmpty()
        && !arrivals.ours().equals(arrivals.theirs())) {
      for (int i = 0; i < texts.ours().size(); i++) {
        Placed ours = arrivals.ours().get(i);
        ThreeWay<Integer> index =
            new ThreeWay<>(
                Matching.ABSENT, ours.index().ours(), arrivals.theirs().get(i).index().theirs());
        arrivals.ours().set(i, new Placed(index, ours.item(), ours.content(), ours.remark()));
        arrivals.theirs().set(i, arrivals.ours().get(i));
      }
      evidence.acts.removeIf(act -> !texts.ours().isEmpty() && act.change().before() == null);
    }
  }

  /** What is left of an item that one side edited and the other removed. */
  private String editedAndRemoved(Side editor, int origin, Member edited) {
    Member old = list.lists.base().get(origin);
    ThreeWay<Integer> places = list.places(origin);
    boolean onlyLayout =
        list.tree.language().hasFreeSpaces()
            && Act.code(old).equals(Act.code(edited))
            && Span.of(old.content()).sameButForSpace(Span.of(edited.content()))
            && list.lists
                .base()
                .remark(origin)
                .equals(list.lists.get(editor).remark(places.get(editor)));
    if (onlyLayout) {
      evidence.rules.add(Rule.LAYOUT);
      return "";
    }
    String rest = Containers.merge(list, places, evidence);
    if (rest == null && old.kind() == Kind.COMMENT && !list.lists.base().isOfLines()) {
      // It may only seem removed, having come to touch the next item. Git's conflict shows that
      // best.
      evidence.links.add(old);
      evidence.object("one side changed a comment, which the other removed or moved");
    } else if (rest == null && old.label().key().isEmpty()) {
      // Without a key, an item that seems removed may only have been rewritten.
      evidence.hasRivals = true;
    } else if (rest == null) {
      evidence.object("one side changed " + Act.nameOf(old) + ", which the other removed");
    }
    return Objects.toString(rest, "");
  }

  /**
   * Whether a new step stands amid steps that the other side removed, or is a comment on one. It
   * was written for them, and has no place without them.
   */
  private boolean belongsToRemoved(Side side, int index) {
    Member item = list.lists.get(side).get(index);
    if (item.label().order() != Order.FIXED || !isRemovedByOther(side, index + 1)) {
      return false;
    }
    int above = index - 1;
    while (above > gap.left().get(side) && list.matching(side).origin(above) < 0) {
      above--;
    }
    return item.kind() == Kind.COMMENT || isRemovedByOther(side, above);
  }

  private boolean isRemovedByOther(Side side, int index) {
    int origin = list.lists.get(side).has(index) ? list.matching(side).origin(index) : -1;
    return origin >= 0 && list.matching(side.other()).place(origin) < 0;
  }

  /** The text of the gap, or null if its items have no order or layout that is sure. */
  private @Nullable String joined(@Nullable Sorting sorting) {
    if (!Replacements.mayStandTogether(arrivals, dropped, evidence)) {
      evidence.hasRivals = true;
      return null;
    }
    List<Placed> inOrder =
        new Ordering(list, sorting, evidence).of(arrivals.ours(), arrivals.theirs());
    Placed left = anchor(gap.left());
    Placed right = anchor(gap.right());
    if (inOrder == null || left == null || right == null) {
      return null;
    }
    List<Placed> items = new ArrayList<>(List.of(left));
    items.addAll(inOrder);
    items.add(right);
    String text = new Delimiters(list.lists).join(items);
    evidence.hasRivals |= text == null;
    return text;
  }

  /** Null if the sides wrote different remarks after it. */
  private @Nullable Placed anchor(ThreeWay<Integer> index) {
    if (!list.lists.ours().has(index.ours())) {
      return new Placed(index, null, "", "");
    }
    Member item = list.lists.ours().get(index.ours());
    String remark =
        index.equals(gap.right()) ? "" : list.lists.zip(index, Siblings::remark).trivialMerge();
    return remark == null ? null : new Placed(index, item, item.content(), remark);
  }
}
