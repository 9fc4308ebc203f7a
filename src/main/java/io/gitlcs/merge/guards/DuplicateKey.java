package io.gitlcs.merge.guards;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Guards against a member, key, attribute or import that is in its list twice. */
final class DuplicateKey {
  private DuplicateKey() {}

  static List<Fault> in(Result result) {
    List<Fault> faults = new ArrayList<>();
    Deque<Member> waiting = new ArrayDeque<>(List.of(result.text.root()));
    while (!waiting.isEmpty()) {
      Member parent = waiting.pop();
      for (Group group : parent.node().groups()) {
        if (result.areByBoth(result.hunksIn(group.from(), group.to()))) {
          claimants(parent, group)
              .forEach((claim, items) -> judge(result, parent, claim, items, faults));
          parent.itemsOf(group).stream()
              .filter(
                  item -> result.areByBoth(result.hunksIn(item.node().start(), item.node().end())))
              .forEach(waiting::add);
        }
      }
    }
    return faults;
  }

  private static Map<String, List<Member>> claimants(Member parent, Group group) {
    Map<String, List<Member>> claimants = new LinkedHashMap<>();
    Deque<Member> waiting = new ArrayDeque<>(parent.itemsOf(group));
    while (!waiting.isEmpty()) {
      Member item = waiting.pop();
      // The branches of a conditional exclude only each other.
      if (item.label().isNoScope() && parent.equals(item.parent())) {
        waiting.addAll(item.members());
      }
      for (String claim : new LinkedHashSet<>(item.label().claims())) {
        claimants.computeIfAbsent(claim, key -> new ArrayList<>(1)).add(item);
      }
    }
    for (Member item : parent.itemsOf(group)) {
      // Overloads exclude a field of their name, but not each other, so one stands for them all.
      List<Member> sole = claimants.get(Label.soleUseOf(item.name()));
      if (item.kind() == Kind.METHOD && sole != null && sole.size() == 1 && !sole.contains(item)) {
        sole.add(item);
      }
    }
    return claimants;
  }

  private static void judge(
      Result result, Member parent, String claim, List<Member> items, List<Fault> faults) {
    if (items.size() < 2 || items.stream().allMatch(item -> !parent.equals(item.parent()))) {
      return;
    }
    Set<Integer> hunks = new HashSet<>();
    items.forEach(item -> hunks.addAll(result.hunksIn(item.node().body(), item.node().end())));

    // Where a side has the name twice, the language allows that.
    if (result.areByBoth(hunks)
        && Stream.of(Side.values()).noneMatch(side -> repeats(result.side(side), parent, claim))) {
      String name = items.get(0).name().isEmpty() ? claim : items.get(0).name();
      faults.add(new Fault(Rule.DUPLICATE_KEY, "'" + name + "' would be there twice", hunks));
    }
  }

  private static boolean repeats(Text side, Member parent, String claim) {
    return side.namesakes(parent)
        .flatMap(namesake -> namesake.node().groups().stream())
        .anyMatch(
            group ->
                group.items().stream()
                        .filter(item -> item.node().label().claims().contains(claim))
                        .count()
                    > 1);
  }
}
