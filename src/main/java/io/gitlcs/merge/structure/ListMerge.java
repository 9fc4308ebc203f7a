package io.gitlcs.merge.structure;

import io.gitlcs.merge.Renames;
import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Node;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Merges three versions of a list. The items that all have in one order, and those that both sides
 * added at one place, are anchors. What lies between two anchors is a {@link Run}.
 */
final class ListMerge {
  final TreeMerge tree;
  final List<Siblings> lists;
  final String parent;
  private int count;
  private @Nullable Boolean missesRename;

  ListMerge(TreeMerge tree, List<Siblings> lists, String parent) {
    this.tree = tree;
    this.lists = lists;
    this.parent = parent;
  }

  /** Returns the number of items in the result, as far as that is known. */
  int merge() {
    boolean reindented =
        lists.stream().map(list -> list.group.indent()).filter(Objects::nonNull).distinct().count()
            > 1;
    if (reindented || !lists.stream().allMatch(Siblings::isRegular)) {
      tree.trail.plain(Three.of(v -> lists.get(v).group.to()));
      return 1;
    }
    Alignment alignment = new Alignment(lists);
    Joints joints = new Joints(lists);
    Travellers travellers = new Travellers(this, alignment);
    Rule rewrap = rewrap(alignment);
    for (Alignment.Gap gap : alignment.gaps) {
      count += new Run(this, alignment, gap, travellers).merge(joints, rewrap);
      if (gap.right().ours() < lists.get(Three.OURS).size()) {
        mergeAnchor(gap.right(), rewrap != null);
        count++;
      }
    }
    return count;
  }

  /** Whether one side imports from a package that the other renamed in all its imports. */
  boolean missesRename() {
    if (missesRename == null) {
      missesRename =
          Renames.misses(imports(Three.BASE), imports(Three.OURS), imports(Three.THEIRS));
    }
    return missesRename;
  }

  private List<String> imports(int version) {
    return lists.get(version).group.items().stream()
        .map(item -> item.node().label())
        .filter(label -> label.kind() == Kind.IMPORT)
        .map(Label::key)
        .toList();
  }

  private void mergeAnchor(Three index, boolean rewrapped) {
    Trail trail = tree.trail;
    if (index.base() >= 0) {
      List<Node> nodes =
          IntStream.range(0, 3).mapToObj(v -> lists.get(v).node(index.in(v))).toList();
      if (rewrapped) {
        trail.picked(Three.of(v -> nodes.get(v).end()));
      } else {
        tree.merge(nodes, parent);
      }
      return;
    }
    Three end =
        Three.of(v -> v == Three.BASE ? trail.at().base() : lists.get(v).after(index.in(v)));
    Label label = lists.get(Three.OURS).label(index.ours());
    Findings findings = new Findings();
    String ours = lists.get(Three.OURS).content(index.ours());
    String merged =
        ours.equals(lists.get(Three.THEIRS).content(index.theirs()))
            ? ours
            : Hollow.merge(this, index, findings);
    if (merged != null) {
      trail.add(end, merged, findings);
    } else if (tree.lines.language().isCode()
        || label.kind() == Kind.RELEASE
        || label.kind() == Kind.SECTION) {
      trail.asUnit(() -> trail.plain(end));
    } else {
      trail.add(
          end,
          null,
          Findings.objecting(
              "both added " + Act.nameOf(label, parent) + ", with different values"));
    }
  }

  /** If one side only laid out a list with separators anew, the rule that carries that over. */
  private @Nullable Rule rewrap(Alignment alignment) {
    Siblings base = lists.get(Three.BASE);
    for (int side : List.of(Three.OURS, Three.THEIRS)) {
      Siblings list = lists.get(side);
      Matching matching = alignment.of(side);
      boolean rewrapped =
          !list.group.separator().isEmpty()
              && base.size() > 0
              && (list.group.indent() == null) != (base.group.indent() == null)
              && matching.edits().isEmpty()
              && IntStream.range(0, base.size()).noneMatch(matching::isEdited);
      if (rewrapped) {
        int last = base.size() - 1;
        boolean sameSigns = list.joint(last).separator().equals(base.joint(last).separator());
        return sameSigns || base.label(0).kind() == Kind.NAME ? Rule.LAYOUT : Rule.WORDS;
      }
    }
    return null;
  }
}
