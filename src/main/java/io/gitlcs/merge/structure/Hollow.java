package io.gitlcs.merge.structure;

import io.gitlcs.merge.Reading;
import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Merges an item that one version lacks as if that version had it with nothing in it. This suits
 * what only gathers others: an import's names, and the sections and credits of a changelog.
 */
final class Hollow {
  private Hollow() {}

  /** The merged item, an empty string if nothing is left in it, or null if it is no such item. */
  static @Nullable String merge(ListMerge list, Three index, Findings findings) {
    @Nullable Group[] groups = new Group[3];
    Set<List<String>> frames = new HashSet<>();
    Group model = null;
    Label label = null;
    for (int v = 0; v < 3; v++) {
      if (index.in(v) >= 0) {
        Node node = list.lists.get(v).node(index.in(v));
        if (!mayGather(node, list.tree.lines.language()) || node.groups().isEmpty()) {
          return null;
        }
        model = node.groups().get(node.groups().size() - 1);
        groups[v] = model;
        label = node.label();
        Reading text = list.lists.get(v).text;
        frames.add(
            List.of(text.text(node.start(), model.from()), text.text(model.to(), node.end())));
      }
    }
    if (model == null || label == null || frames.size() > 1) {
      return null;
    }
    List<Siblings> lists = new ArrayList<>();
    for (int v = 0; v < 3; v++) {
      Group group = groups[v];
      if (group != null && label.kind() == Kind.BLOCK && !holdsOnlyImports(group)) {
        return null;
      }
      lists.add(new Siblings(list.lists.get(v).text, group != null ? group : model.emptied()));
    }
    TreeMerge apart = list.tree.apart(Three.of(v -> lists.get(v).group.from()));
    int count =
        new ListMerge(
                apart,
                lists,
                label.kind() == Kind.IMPORT || label.name().isEmpty() ? list.parent : label.name())
            .merge();
    String inside = count == 0 ? "" : apart.trail.text(findings);
    if (label.kind() == Kind.RELEASE
        && !label.key().equals(Label.UNRELEASED)
        && index.base() >= 0) {
      findings.rules.add(Rule.ADJOINING);
    }

    List<String> frame = frames.iterator().next();
    return inside == null || count == 0 ? inside : frame.get(0) + inside + frame.get(1);
  }

  private static boolean mayGather(Node node, Language language) {
    return node.kind() == Kind.IMPORT
        || node.kind() == Kind.BLOCK
        || (language.has(Trait.CHANGELOG)
            && List.of(Kind.SECTION, Kind.RELEASE, Kind.ELEMENT).contains(node.kind()));
  }

  private static boolean holdsOnlyImports(Group group) {
    return group.items().stream().allMatch(item -> item.node().kind() == Kind.IMPORT);
  }
}
