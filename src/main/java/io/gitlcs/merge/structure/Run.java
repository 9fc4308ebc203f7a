package io.gitlcs.merge.structure;

import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Order;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges what lies between two anchors. No item of the base stays there on both sides. */
final class Run {
  private static final List<Integer> SIDES = List.of(Three.OURS, Three.THEIRS);

  private final ListMerge list;
  private final Alignment alignment;
  private final Alignment.Gap gap;
  private final Travellers travellers;
  private final Findings findings = new Findings();

  /** For each side, the items that it brings to this place. */
  private final List<List<Placed>> arrivals =
      List.of(List.of(), new ArrayList<>(), new ArrayList<>());

  /** For each side, the items that it put here or took from here. */
  private final List<List<Label>> handled =
      List.of(List.of(), new ArrayList<>(), new ArrayList<>());

  private final List<Integer> droppedByBoth = new ArrayList<>();
  private final Set<Integer> hollowed = new HashSet<>();
  private boolean concernsOtherPlaces;

  Run(ListMerge list, Alignment alignment, Alignment.Gap gap, Travellers travellers) {
    this.list = list;
    this.alignment = alignment;
    this.gap = gap;
    this.travellers = travellers;
  }

  /**
   * Adds the run to the trail, and returns the number of its items.
   *
   * @param rewrap the rule by which one side's new layout of the list is kept, if there is one
   */
  int merge(Joints joints, @Nullable Rule rewrap) {
    Trail trail = list.tree.trail;
    Three end = Three.of(this::end);
    List<String> texts = trail.ahead(end);
    String picked = Three.pick(texts.get(0), texts.get(1), texts.get(2));
    if (rewrap != null) {
      findings.rules.add(rewrap);
    }
    for (int index = gap.from().base(); index < gap.to().base(); index++) {
      leave(index);
    }
    SIDES.forEach(this::gather);
    int count = arrivals.get(Three.OURS).size() + arrivals.get(Three.THEIRS).size();
    if (isForLines() && rewrap == null) {
      if (concernsOtherPlaces) {
        findings.object("statements changed beside a member that was moved");
        trail.add(end, null, findings);
      } else {
        trail.plain(end);
      }
      return Math.max(1, count);
    }
    boolean betweenOldItems =
        gap.left().base() != Three.ABSENT && gap.right().base() != Three.ABSENT;
    if (picked != null
        && betweenOldItems
        && !concernsOtherPlaces
        && (rewrap == null || count == 0)) {
      trail.add(end, picked, findings);
      return count;
    }
    String merged = joined(joints);
    if (merged == null && handled.stream().allMatch(List::isEmpty)) {
      trail.plain(end);
    } else {
      findings.holdsMembers =
          !arrivals.get(Three.OURS).isEmpty()
              && !arrivals.get(Three.THEIRS).isEmpty()
              && droppedByBoth.isEmpty();
      if (merged == null) {
        findings.object("the list would be empty, or its layout is not clear");
      }
      trail.add(end, merged, findings);
    }
    return count;
  }

  /** The base has nothing where both sides added an item, and that is put at a line's start. */
  private int end(int version) {
    Siblings siblings = list.lists.get(version);
    int next = siblings.before(gap.to().in(version));
    if (gap.right().in(version) != Three.ABSENT) {
      return next;
    }
    int start = Math.max(list.tree.trail.at().base(), siblings.after(gap.to().base() - 1));
    boolean atLineStart = start == 0 || siblings.text.bytes()[start - 1] == '\n';
    return atLineStart ? start : start + siblings.text.text(start, next).indexOf('\n') + 1;
  }

  /** Takes an item of the base from this place. */
  private void leave(int index) {
    Siblings base = list.lists.get(Three.BASE);
    Label label = base.label(index);
    Travellers.Fate fate = travellers.fate(Three.BASE, index);
    if (fate != null) {
      findings.addAll(fate.findings());
      concernsOtherPlaces = true;
    }
    for (int side : SIDES) {
      Matching own = alignment.of(side);
      Matching other = alignment.of(Three.other(side));
      if (own.stays(index)) {
        continue;
      }
      if (other.place(index) >= 0 || own.place(index) >= 0 || !isPlaceholder(base, index)) {
        handled.get(side).add(label);
      }
      Act.Verb verb = own.place(index) < 0 ? Act.Verb.REMOVED : Act.Verb.MOVED;
      if (other.place(index) >= 0) {
        findings.acts.add(new Act(side == Three.OURS, verb, label, list.parent));
      }
      if (verb == Act.Verb.REMOVED && other.stays(index) && other.isEdited(index)) {
        leaveEdited(index, Three.other(side));
      }
    }
    if (SIDES.stream().allMatch(side -> alignment.of(side).place(index) < 0)) {
      droppedByBoth.add(index);
    }
  }

  /** Such as {@code pass}, which keeps a block from being empty until a side fills it. */
  private boolean isPlaceholder(Siblings base, int index) {
    return base.size() == 1
        && list.tree.lines.language().has(Trait.COLON_BLOCKS)
        && Set.of("pass", "...").contains(base.content(index));
  }

  private void leaveEdited(int index, int editor) {
    Siblings base = list.lists.get(Three.BASE);
    Siblings edited = list.lists.get(editor);
    int place = alignment.of(editor).place(index);
    boolean onlyLayout =
        list.tree.lines.language().has(Trait.FREE_SPACES)
            && base.remark(index).equals(edited.remark(place))
            && tokens(base, index).equals(tokens(edited, place));
    if (onlyLayout) {
      findings.rules.add(Rule.LAYOUT);
    } else {
      hollowed.add(index);
      // A comment that has come to touch a member seems to be gone, as it is now part of that.
      findings.hasUnclearExtent |= base.label(index).kind() == Kind.COMMENT;
    }
  }

  private static List<String> tokens(Siblings siblings, int index) {
    Tokens tokens = siblings.text.tokens();
    Node node = siblings.node(index);
    return IntStream.range(tokens.from(node.start()), tokens.from(node.end()))
        .mapToObj(tokens::text)
        .toList();
  }

  /** Collects what a side added here, moved here, or added to something that is gone. */
  private void gather(int side) {
    Siblings siblings = list.lists.get(side);
    for (int i = gap.from().in(side); i < gap.to().in(side); i++) {
      int index = i;
      int origin = alignment.of(side).origin(index);
      Label label = siblings.label(index);
      String content = siblings.content(index);
      String remark = siblings.remark(index);
      Travellers.Fate fate = travellers.fate(side, index);
      if (hollowed.contains(origin)) {
        content =
            Hollow.merge(
                list,
                Three.of(v -> v == side ? index : v == Three.BASE ? origin : Three.ABSENT),
                findings);
        if (content == null) {
          findings.object(
              "one side changed " + Act.nameOf(label, list.parent) + ", which the other removed");
        }
      } else if (alignment.of(side).stays(origin)) {
        continue;
      } else if (fate != null) {
        findings.addAll(fate.findings());
        concernsOtherPlaces = true;
        handled.get(side).add(label);
        content = fate.content();
        remark = fate.remark();
      } else {
        handled.get(side).add(label);
        findings.acts.add(
            new Act(
                side == Three.OURS,
                origin < 0 ? Act.Verb.ADDED : Act.Verb.MOVED,
                label,
                list.parent));
      }
      if (content != null && !content.isEmpty()) {
        arrivals
            .get(side)
            .add(
                new Placed(
                    Three.of(v -> v == side ? index : Three.ABSENT), label, content, remark));
      }
    }
  }

  /** Statements are for the line rules to judge, unless they only meet the other side's members. */
  private boolean isForLines() {
    List<Label> ours = handled.get(Three.OURS);
    List<Label> theirs = handled.get(Three.THEIRS);
    if (ours.isEmpty() && theirs.isEmpty()) {
      return Stream.of(gap.left(), gap.right())
          .map(this::anchor)
          .map(Placed::label)
          .anyMatch(label -> label != null && TreeMerge.isForLines(label));
    }
    if (ours.isEmpty() || theirs.isEmpty()) {
      List<Label> labels = ours.isEmpty() ? theirs : ours;
      return labels.stream()
              .anyMatch(label -> label.order() == Order.FIXED && label.kind() != Kind.DIVIDER)
          || (hollowed.isEmpty() && labels.stream().allMatch(TreeMerge::isForLines));
    }
    return Stream.of(ours, theirs).allMatch(labels -> labels.stream().anyMatch(Run::isStatement))
        || Stream.of(ours, theirs)
            .flatMap(List::stream)
            .anyMatch(label -> label.kind() == Kind.ARGUMENT);
  }

  private static boolean isStatement(Label label) {
    return label.kind() == Kind.STATEMENT
        || (label.kind() == Kind.BLOCK && label.order() == Order.FIXED);
  }

  private @Nullable String joined(Joints joints) {
    List<Placed> ours = arrivals.get(Three.OURS);
    List<Placed> theirs = arrivals.get(Three.THEIRS);
    new Rivals(list).check(ours, theirs, droppedByBoth, findings);
    for (int side : SIDES) {
      boolean lostDivider =
          IntStream.range(gap.from().base(), gap.to().base())
              .anyMatch(
                  i ->
                      list.lists.get(Three.BASE).label(i).kind() == Kind.DIVIDER
                          && !alignment.of(side).stays(i));
      if (lostDivider && !arrivals.get(Three.other(side)).isEmpty()) {
        findings.object("one side added a member beside a divider that the other removed");
      }
    }
    List<Placed> items = new ArrayList<>(List.of(anchor(gap.left())));
    items.addAll(new Interleaving(list, alignment, gap, findings).of(ours, theirs));
    items.add(anchor(gap.right()));
    return remark(gap.left()) == null ? null : joints.join(items);
  }

  private Placed anchor(Three index) {
    Siblings ours = list.lists.get(Three.OURS);
    if (index.ours() < 0 || index.ours() == ours.size()) {
      return new Placed(index, null, "", "");
    }
    return new Placed(
        index,
        ours.label(index.ours()),
        ours.content(index.ours()),
        Objects.toString(remark(index), ""));
  }

  private @Nullable String remark(Three index) {
    IntFunction<String> of = v -> index.in(v) < 0 ? "" : list.lists.get(v).remark(index.in(v));
    return Three.pick(of.apply(Three.BASE), of.apply(Three.OURS), of.apply(Three.THEIRS));
  }
}
