package io.gitlcs.merge.tree;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Merges three versions of a node, and descends only where both sides changed it. */
final class TreeMerge {
  /** Deeper nodes are merged as text, so that the stack and the time stay bounded. */
  private static final int MAX_DEPTH = 64;

  /** A variable with a longer value is a generated table, whose entries are too many to outline. */
  private static final int LONGEST_VALUE = 256 << 10;

  final Trail trail;
  final LeafMerge leaves;
  private int depth;

  TreeMerge(Trail trail, LeafMerge leaves) {
    this.trail = trail;
    this.leaves = leaves;
  }

  /** The steps of a merge of three nodes that are whole lines. */
  static List<Step> steps(ThreeWay<Member> roots, LeafMerge leaves) {
    Trail trail = new Trail(leaves.texts(), roots.map(root -> root.node().start()));
    new TreeMerge(trail, leaves).descend(roots);
    return LineCutter.cut(trail, leaves);
  }

  /** A merge with a trail of its own, for text that goes to another place. */
  TreeMerge apart(ThreeWay<Integer> start) {
    TreeMerge merge = new TreeMerge(new Trail(trail.texts, start), leaves);
    merge.depth = depth + 1;
    return merge;
  }

  Language language() {
    return leaves.options().language();
  }

  /** Adds three versions of an item, which start where the trail ends. */
  void merge(ThreeWay<Member> items) {
    Interrupts.check();
    ThreeWay<String> contents = items.map(Member::content);
    String merged = contents.trivialMerge();
    if (merged == null) {
      descend(items);
      return;
    }
    Evidence evidence = new Evidence();
    for (Side side : Side.values()) {
      if (contents.isChangedBy(side)) {
        evidence.acts.add(Act.of(side, TreeDiff.Type.EDITED, items.base(), items.get(side)));
      }
    }
    trail.add(items.map(item -> item.node().end()), merged, evidence);
  }

  private void descend(ThreeWay<Member> items) {
    ThreeWay<Integer> end = items.map(item -> item.node().end());
    Member base = items.base();
    trail.addText(items.map(item -> item.node().body()), base);
    if (hasTwoValues(items)) {
      Evidence evidence = new Evidence();
      evidence.object("the sides gave " + base.name() + " different values");
      trail.add(end, null, evidence);
      return;
    }
    depth++;
    for (ThreeWay<Group> groups :
        depth < MAX_DEPTH && !isTable(base) ? corresponding(items) : List.<ThreeWay<Group>>of()) {
      if (trail.at().zip(groups, (at, group) -> at <= group.from()).allMatch(ahead -> ahead)) {
        trail.addText(groups.map(Group::from), base);
        new ListMerge(this, items.zip(groups, Siblings::new)).merge();
      }
    }
    depth--;
    trail.addText(end, base);
  }

  private static boolean isTable(Member item) {
    return (item.kind() == Kind.VARIABLE || item.kind() == Kind.FIELD)
        && item.node().end() - item.node().start() > LONGEST_VALUE;
  }

  /** Whether both sides gave a key a value of their own, of which no mixture would be right. */
  private boolean hasTwoValues(ThreeWay<Member> items) {
    Kind kind = items.base().kind();
    if ((kind != Kind.KEY && kind != Kind.ATTRIBUTE)
        || language().isCode()
        || items.allMatch(item -> !item.node().groups().isEmpty())) {
      return false;
    }
    ThreeWay<String> values = items.map(item -> item.body().replace(" ", ""));
    return !values.allMatch(value -> value.contains("\n")) && values.trivialMerge() == null;
  }

  /** The lists that all three nodes have in the same roles, counted from either end. */
  private static List<ThreeWay<Group>> corresponding(ThreeWay<Member> items) {
    ThreeWay<List<Group>> all = items.map(item -> item.node().groups());
    int most = all.stream().mapToInt(List::size).min().orElse(0);
    List<ThreeWay<Group>> first = alike(most, i -> all.map(groups -> groups.get(i)));
    List<ThreeWay<Group>> last =
        alike(most - first.size(), i -> all.map(groups -> groups.get(groups.size() - 1 - i)));
    Collections.reverse(last);
    first.addAll(last);
    return first;
  }

  private static List<ThreeWay<Group>> alike(int most, IntFunction<ThreeWay<Group>> byIndex) {
    return IntStream.range(0, most)
        .mapToObj(byIndex)
        .takeWhile(groups -> groups.allMatch(group -> group.role().equals(groups.base().role())))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
