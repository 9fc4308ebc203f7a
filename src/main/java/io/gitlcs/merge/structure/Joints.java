package io.gitlcs.merge.structure;

import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the separators and spaces of a merged list from those that its versions use. */
final class Joints {
  private final List<Siblings> lists;

  /** The sides to learn from: both, unless only one wrapped or unwrapped the list. */
  private final List<Integer> models;

  Joints(List<Siblings> lists) {
    this.lists = lists;
    boolean wasWrapped = isWrapped(Three.BASE);
    boolean byUs = lists.get(Three.OURS).size() > 0 && isWrapped(Three.OURS) != wasWrapped;
    boolean byThem = lists.get(Three.THEIRS).size() > 0 && isWrapped(Three.THEIRS) != wasWrapped;
    models =
        byUs == byThem || lists.get(Three.BASE).size() == 0
            ? List.of(Three.OURS, Three.THEIRS)
            : List.of(byUs ? Three.OURS : Three.THEIRS);
  }

  private boolean isWrapped(int version) {
    return lists.get(version).group.indent() != null;
  }

  /** The text from the end of the first item to the start of the last, or null if none is sure. */
  @Nullable String join(List<Placed> items) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i + 1 < items.size(); i++) {
      Placed left = items.get(i);
      Joint joint = between(left, items.get(i + 1));
      // A comment would swallow whatever followed it on its line.
      if (joint == null || (!left.remark().isEmpty() && joint.lineFeeds() == 0)) {
        return null;
      }
      if (joint.separator().isEmpty() && runsOn(left, items.get(i + 1))) {
        return null;
      }
      text.append(i == 0 ? "" : left.content());
      text.append(joint.separator()).append(left.remark()).append(joint.space());
    }
    return text.toString();
  }

  /** Whether an item would become a call or an index of a neighbour that it never had. */
  private boolean runsOn(Placed left, Placed right) {
    int side = right.index().ours() >= 0 ? Three.OURS : Three.THEIRS;
    return lists.get(side).text.tokens().language().has(Trait.RUN_ON_LINES)
        && left.label() != null
        && right.label() != null
        && !adjoin(left, right, Three.OURS)
        && !adjoin(left, right, Three.THEIRS)
        && "([`+-/*".indexOf(lists.get(side).body(right.index().in(side)).charAt(0)) >= 0
        && !left.content().endsWith(";")
        && !left.is(Kind.METHOD);
  }

  private static boolean adjoin(Placed left, Placed right, int version) {
    int index = left.index().in(version);
    return index >= 0 && index + 1 == right.index().in(version);
  }

  private @Nullable Joint between(Placed left, Placed right) {
    boolean first = left.label() == null;
    boolean last = right.label() == null;
    if (first && last) {
      return ofEmptyList();
    }
    if (first || last) {
      return merged(
          version -> {
            Siblings list = lists.get(version);
            return list.size() == 0 ? null : list.joint(first ? -1 : list.size() - 1);
          });
    }
    Joint known =
        merged(
            version ->
                adjoin(left, right, version) && (version == Three.BASE || models.contains(version))
                    ? lists.get(version).joint(left.index().in(version))
                    : null);
    return known != null ? known : withOwnIndent(likeliest(left, right), right);
  }

  /** An item may stand out from its siblings, as a label does, unless a side indented them anew. */
  private Joint withOwnIndent(Joint joint, Placed item) {
    boolean reindented =
        lists.stream()
                .filter(list -> list.size() > 0)
                .map(list -> list.group.indent())
                .distinct()
                .count()
            > 1;
    int side = item.index().ours() >= 0 ? Three.OURS : Three.THEIRS;
    int index = item.index().in(side);
    if (reindented || index < 0 || !isNew(item) || joint.lineFeeds() == 0) {
      return joint;
    }
    String own = lists.get(side).joint(index - 1).space();
    String breaks = joint.space().substring(0, joint.space().lastIndexOf('\n'));
    return own.contains("\n")
        ? new Joint(joint.separator(), breaks + own.substring(own.lastIndexOf('\n')))
        : joint;
  }

  private @Nullable Joint ofEmptyList() {
    Group.Bounds bounds = lists.get(Three.BASE).group.bounds();
    if (bounds == Group.Bounds.BLOCK || bounds == Group.Bounds.BARE) {
      return null;
    }
    Joint known =
        merged(version -> lists.get(version).size() == 0 ? lists.get(version).joint(-1) : null);
    Siblings base = lists.get(Three.BASE);
    return known != null || base.size() == 0
        ? known
        : new Joint("", bounds == Group.Bounds.PREFIX ? "" : base.joint(base.size() - 1).space());
  }

  private static @Nullable Joint merged(IntFunction<@Nullable Joint> byVersion) {
    Joint ours = byVersion.apply(Three.OURS);
    Joint theirs = byVersion.apply(Three.THEIRS);
    if (ours == null || theirs == null) {
      return ours == null ? theirs : ours;
    }
    Joint picked = Three.pick(byVersion.apply(Three.BASE), ours, theirs);
    return picked != null || !ours.space().isBlank() || !theirs.space().isBlank()
        ? picked
        : Collections.max(List.of(ours, theirs));
  }

  /** For two items that no version has side by side. */
  private Joint likeliest(Placed left, Placed right) {
    List<Joint> seen = new ArrayList<>();
    // What parts the two from their neighbours in the other side now lies beyond one of them.
    List<Integer> withBoth =
        models.stream().filter(v -> left.index().in(v) >= 0 && right.index().in(v) >= 0).toList();
    for (int side : withBoth.isEmpty() ? models : withBoth) {
      addInner(side, left.index().in(side), seen);
      addInner(side, right.index().in(side) - 1, seen);
    }
    if (seen.isEmpty()) {
      for (int version :
          models.size() == 1 ? models : List.of(Three.BASE, Three.OURS, Three.THEIRS)) {
        addInner(version, lists.get(version).size() - 2, seen);
      }
    }
    if (seen.isEmpty()) {
      return invented(left, right);
    }
    // Two additions of one kind join one paragraph; elsewhere the parting of paragraphs lasts.
    boolean twoOfAKind =
        isNew(left) && isNew(right) && left.hasKindOf(right) && !isLong(left) && !isLong(right);
    return twoOfAKind ? Collections.min(seen) : Collections.max(seen);
  }

  private static boolean isNew(Placed item) {
    return item.index().ours() < 0 || item.index().theirs() < 0;
  }

  private static boolean isLong(Placed item) {
    return item.content().indexOf('\n') >= 0 && !item.is(Kind.IMPORT);
  }

  private void addInner(int version, int index, List<Joint> seen) {
    if (index >= 0 && index + 1 < lists.get(version).size()) {
      seen.add(lists.get(version).joint(index));
    }
  }

  /** For a list of which no version has two items. */
  private Joint invented(Placed left, Placed right) {
    List<Joint> options = new ArrayList<>();
    for (int side : models) {
      Siblings list = lists.get(side);
      String indent = list.group.indent();
      String separator = list.group.separator();
      if (list.group.bounds() == Group.Bounds.PREFIX && list.size() > 0) {
        options.add(list.joint(0));
      } else if (indent == null) {
        options.add(new Joint(separator.equals("|") ? " |" : separator, " "));
      } else {
        String end = list.text.lines().endsInCrLf(0) ? "\r\n" : "\n";
        boolean apart = Stream.of(left, right).anyMatch(Joints::standsApart);
        options.add(new Joint(separator, (apart ? end + end : end) + indent));
      }
    }
    return Collections.max(options);
  }

  private static boolean standsApart(Placed item) {
    return isLong(item)
        && Stream.of(Kind.FUNCTION, Kind.METHOD, Kind.TYPE, Kind.TEST, Kind.SECTION, Kind.RELEASE)
            .anyMatch(item::is);
  }
}
