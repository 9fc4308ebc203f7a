package io.gitlcs.merge.structure;

import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The items of a list that concern two places: one that a side moved and the other changed or
 * removed, and one that both sides put in, each somewhere else.
 */
final class Travellers {
  /**
   * What becomes of an item at one of its places.
   *
   * @param content null if it is left out here
   */
  record Fate(@Nullable String content, String remark, Findings findings) {}

  private final ListMerge list;
  private final Alignment alignment;

  /** For each version, by index. */
  private final List<Map<Integer, Fate>> fates =
      List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());

  private final List<int[]> gapOf = new ArrayList<>();

  Travellers(ListMerge list, Alignment alignment) {
    this.list = list;
    this.alignment = alignment;
    for (int version = 0; version < 3; version++) {
      int[] gaps = new int[list.lists.get(version).size()];
      Arrays.fill(gaps, -1);
      for (int i = 0; i < alignment.gaps.size(); i++) {
        Alignment.Gap gap = alignment.gaps.get(i);
        Arrays.fill(gaps, gap.from().in(version), gap.to().in(version), i);
      }
      gapOf.add(gaps);
    }
    for (int index = 0; index < list.lists.get(Three.BASE).size(); index++) {
      followMove(index);
    }
    joinTwins();
  }

  /** Null for an item that concerns only its own place. */
  @Nullable Fate fate(int version, int index) {
    return fates.get(version).get(index);
  }

  private void followMove(int index) {
    Three at = Three.of(v -> v == Three.BASE ? index : alignment.of(v).place(index));
    boolean byUs = at.ours() >= 0 && !alignment.of(Three.OURS).stays(index);
    boolean byThem = at.theirs() >= 0 && !alignment.of(Three.THEIRS).stays(index);
    int mover = byUs && (!byThem || isOursFirst(at)) ? Three.OURS : Three.THEIRS;
    int other = Three.other(mover);
    if (!(byUs || byThem)
        || (alignment.of(other).stays(index) && !alignment.of(other).isEdited(index))) {
      return;
    }
    Label label = list.lists.get(Three.BASE).label(index);
    String name = Act.nameOf(label, list.parent);
    Findings findings = linked(label);
    findings.acts.add(new Act(mover == Three.OURS, Act.Verb.MOVED, label, list.parent));
    if (at.in(other) < 0) {
      findings.acts.add(new Act(other == Three.OURS, Act.Verb.REMOVED, label, list.parent));
      boolean sure = label.order() == Order.FREE && !alignment.of(mover).isEdited(index);
      put(
          mover,
          at,
          new Fate(
              null,
              "",
              sure
                  ? findings
                  : Findings.objecting("one side moved " + name + ", which the other removed")));
      put(Three.BASE, at, new Fate(null, "", sure ? findings : new Findings()));
      return;
    }
    boolean byBoth = byUs && byThem;
    boolean apart =
        byBoth && gapOf.get(Three.OURS)[at.ours()] != gapOf.get(Three.THEIRS)[at.theirs()];
    findings.acts.add(
        new Act(
            other == Three.OURS, byBoth ? Act.Verb.MOVED : Act.Verb.CHANGED, label, list.parent));
    String content = apart && label.order() != Order.FREE ? null : merged(at, findings);
    String remark =
        Three.pick(remark(Three.BASE, at), remark(Three.OURS, at), remark(Three.THEIRS, at));
    if (content == null || remark == null) {
      Fate stuck =
          new Fate(
              null, "", Findings.objecting("one side moved " + name + ", which the other changed"));
      put(byBoth ? Three.OURS : Three.BASE, at, stuck);
      put(byBoth ? Three.THEIRS : Three.BASE, at, stuck);
      return;
    }
    put(mover, at, new Fate(content, remark, findings));
    put(Three.BASE, at, new Fate(null, "", findings));
    if (byBoth) {
      put(other, at, new Fate(null, "", findings));
    }
  }

  private static Findings linked(Label label) {
    Findings findings = new Findings();
    findings.links.add(new Object());
    findings.rules.add(
        label.kind() == Kind.IMPORT || label.kind() == Kind.NAME
            ? Rule.IMPORTS
            : Rule.MOVED_MEMBER);
    return findings;
  }

  private @Nullable String merged(Three at, Findings findings) {
    List<Node> nodes =
        IntStream.range(0, 3).mapToObj(v -> list.lists.get(v).node(at.in(v))).toList();
    TreeMerge apart = list.tree.apart(Three.of(v -> nodes.get(v).start()));
    apart.merge(nodes, list.parent);
    String text = apart.trail.text(findings);
    boolean objected =
        apart.trail.parts.stream().anyMatch(part -> part.findings().objection != null);
    return text != null || objected
        ? text
        : list.tree.lines.text(
            IntStream.range(0, 3).mapToObj(v -> list.lists.get(v).content(at.in(v))).toList(),
            findings);
  }

  /** Keeps the same addition once, at the first of its places. */
  private void joinTwins() {
    Map<String, Integer> ours = additions(Three.OURS);
    additions(Three.THEIRS)
        .forEach(
            (name, theirs) -> {
              Integer index = ours.get(name);
              if (index != null) {
                join(new Three(Three.ABSENT, index, theirs));
              }
            });
  }

  private void join(Three at) {
    Label label = list.lists.get(Three.OURS).label(at.ours());
    boolean together = gapOf.get(Three.OURS)[at.ours()] == gapOf.get(Three.THEIRS)[at.theirs()];
    String ours = list.lists.get(Three.OURS).content(at.ours());
    boolean same = ours.equals(list.lists.get(Three.THEIRS).content(at.theirs()));
    boolean mayRepeat = label.claims().isEmpty() && label.kind() != Kind.IMPORT;
    if (mayRepeat
        && !together
        && (!same || label.key().isEmpty() || label.kind() == Kind.COMMENT)) {
      return;
    }
    Findings findings = new Findings();
    findings.links.add(new Object());
    findings.acts.add(new Act(true, Act.Verb.ADDED, label, list.parent));
    findings.acts.add(new Act(false, Act.Verb.ADDED, label, list.parent));
    if (label.order() != Order.FREE) {
      findings.rules.add(Rule.CHOSEN_ORDER);
    }
    String content = same ? ours : Hollow.merge(list, at, findings);
    String remark = Three.pick("", remark(Three.OURS, at), remark(Three.THEIRS, at));
    if (content == null || remark == null) {
      findings =
          Findings.objecting(
              "both added " + Act.nameOf(label, list.parent) + ", in different forms");
    }
    int first = isOursFirst(at) ? Three.OURS : Three.THEIRS;
    put(first, at, new Fate(content, remark == null ? "" : remark, findings));
    put(Three.other(first), at, new Fate(null, "", findings));
  }

  private Map<String, Integer> additions(int side) {
    Map<String, Integer> additions = new LinkedHashMap<>();
    for (int i = 0; i < list.lists.get(side).size(); i++) {
      if (gapOf.get(side)[i] >= 0) {
        additions.putIfAbsent(alignment.twinName(side, i), i);
      }
    }
    additions.remove("");
    return additions;
  }

  private boolean isOursFirst(Three at) {
    return gapOf.get(Three.OURS)[at.ours()] <= gapOf.get(Three.THEIRS)[at.theirs()];
  }

  private String remark(int version, Three at) {
    return list.lists.get(version).remark(at.in(version));
  }

  private void put(int version, Three at, Fate fate) {
    fates.get(version).put(at.in(version), fate);
  }
}
