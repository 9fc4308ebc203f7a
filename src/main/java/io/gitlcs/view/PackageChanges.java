package io.gitlcs.view;

import io.gitlcs.diff.Member;
import io.gitlcs.syntax.LockedPackage;
import io.gitlcs.view.MemberChanges.Entry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The packages whose versions differ between two lock files, either of which may be missing. */
final class PackageChanges {
  private PackageChanges() {}

  static List<Entry> between(@Nullable Member oldRoot, @Nullable Member newRoot) {
    Map<String, Set<String>> before = versions(oldRoot);
    Map<String, Set<String>> after = versions(newRoot);
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(after.keySet());
    names.removeIf(name -> Objects.equals(before.get(name), after.get(name)));
    List<Entry> entries = new ArrayList<>();
    for (String name : names) {
      String old = String.join(", ", before.getOrDefault(name, Set.of()));
      String now = String.join(", ", after.getOrDefault(name, Set.of()));
      String change =
          !before.containsKey(name) ? "added" : after.containsKey(name) ? "changed" : "removed";
      entries.add(new Entry(change, "package", name, "", "", old, now, false, 0, 0));
    }
    return entries;
  }

  /** A lock file may hold several versions of a package, and each more than once. */
  private static Map<String, Set<String>> versions(@Nullable Member root) {
    Map<String, Set<String>> found = new HashMap<>();
    Deque<Member> pending = new ArrayDeque<>(root == null ? List.of() : List.of(root));
    while (!pending.isEmpty()) {
      Member member = pending.pop();
      LockedPackage locked = LockedPackage.of(member.label());
      if (locked != null) {
        found
            .computeIfAbsent(MemberChanges.raw(locked.name()), name -> new TreeSet<>())
            .add(MemberChanges.raw(locked.version()));
      }
      pending.addAll(member.members());
    }
    return found;
  }
}
