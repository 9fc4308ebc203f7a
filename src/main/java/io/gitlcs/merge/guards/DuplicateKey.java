package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Outline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Guards against a member, key, attribute or import that is there more often than on any side. */
public final class DuplicateKey extends ResultGuard {
  public DuplicateKey() {
    super(Rule.DUPLICATE_KEY);
  }

  @Override
  boolean suspects(Draft draft) {
    return draft.hasResolutions() || !draft.language().hasOutline() || DuplicateRisk.in(draft);
  }

  @Override
  List<Fault> faults(Draft draft, Rendering result) {
    Node root = draft.language().hasOutline() ? result.reading().outline().root() : null;
    if (root == null) {
      return DuplicateLineKeys.in(draft);
    }
    List<Fault> faults = new ArrayList<>();
    search(draft, result, root, new ArrayList<>(), faults);
    return faults;
  }

  private static void search(
      Draft draft, Rendering result, Node node, List<Label> path, List<Fault> faults) {
    for (Group group : path.size() < Outline.MAX_DEPTH ? node.groups() : List.<Group>of()) {
      if (!isChangedByBoth(draft, result.hunksIn(group.from(), group.to()))) {
        continue;
      }
      claimants(group)
          .forEach(
              (claim, nodes) -> {
                if (nodes.size() > 1) {
                  judge(draft, result, path, claim, nodes, faults);
                }
              });
      for (Group.Item item : group.items()) {
        if (isChangedByBoth(draft, result.hunksIn(item.node().start(), item.node().end()))) {
          path.add(item.node().label());
          search(draft, result, item.node(), path, faults);
          path.remove(path.size() - 1);
        }
      }
    }
  }

  private static boolean isChangedByBoth(Draft draft, List<Integer> hunks) {
    return hunks.stream().anyMatch(hunk -> Hunks.isBy(draft.hunk(hunk), true))
        && hunks.stream().anyMatch(hunk -> Hunks.isBy(draft.hunk(hunk), false));
  }

  private static Map<String, List<Node>> claimants(Group group) {
    Map<String, List<Node>> claimants = new LinkedHashMap<>();
    for (Group.Item item : group.items()) {
      for (String claim : item.node().label().claims()) {
        List<Node> nodes = claimants.computeIfAbsent(claim, key -> new ArrayList<>(1));
        if (nodes.isEmpty() || nodes.get(nodes.size() - 1) != item.node()) {
          nodes.add(item.node());
        }
      }
    }
    return claimants;
  }

  private static void judge(
      Draft draft,
      Rendering result,
      List<Label> path,
      String claim,
      List<Node> nodes,
      List<Fault> faults) {
    Set<Integer> hunks = new HashSet<>();
    for (Node node : nodes) {
      hunks.addAll(result.hunksIn(node.body(), node.end()));
    }
    if (!isChangedByBoth(draft, List.copyOf(hunks))) {
      return;
    }
    int most = 0;
    for (boolean us : new boolean[] {true, false}) {
      Node root = draft.reading(draft.texts().side(us).newLines()).outline().root();
      most = Math.max(most, root == null ? nodes.size() : count(root, path, claim));
    }
    // Where a side has the name twice, the language allows that.
    if (most < 2) {
      faults.add(new Fault("'" + claim + "' would be there twice", hunks));
    }
  }

  /** The most claims in any one list of the nodes that a path leads to. */
  private static int count(Node node, List<Label> path, String claim) {
    int most = 0;
    for (Group group : node.groups()) {
      int here = 0;
      for (Group.Item item : group.items()) {
        Label label = item.node().label();
        if (path.isEmpty()) {
          here += label.claims().contains(claim) ? 1 : 0;
        } else if (label.kind() == path.get(0).kind() && label.name().equals(path.get(0).name())) {
          most = Math.max(most, count(item.node(), path.subList(1, path.size()), claim));
        }
      }
      most = Math.max(most, here);
    }
    return most;
  }
}
