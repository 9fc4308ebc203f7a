package io.gitlcs.syntax;

import io.gitlcs.syntax.Validation.Status;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entries of a lock file and the references between them, with all that is wrong there. */
final class LockGraph {
  /** The marks of an entry that only a reference with the same mark may lead to. */
  private static final List<String> MARKS = List.of("dev", "optional");

  /** The kind of a reference, such as "devDependencies", holds its marks. */
  private record Reference(Entry target, String kind) {}

  private record Entry(String id, Field field, boolean root, List<Reference> references) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<List<String>, Status> judged = new HashMap<>();
  private final Lines lines;

  LockGraph(byte[] bytes) {
    lines = Lines.of(bytes);
  }

  /** A root is a project of the repository, which needs no reference to stay. */
  void add(String id, Field field, boolean root) {
    Interrupts.check();
    if (entries.putIfAbsent(id, new Entry(id, field, root, new ArrayList<>())) != null) {
      fault(field, id + " is locked twice");
    }
  }

  @Nullable Field get(String id) {
    Entry entry = entries.get(id);
    return entry == null ? null : entry.field();
  }

  /** Notes a reference, and gives its target if the file has one. */
  @Nullable Field refer(String from, Field reference, String target, String kind) {
    Entry source = entries.get(from);
    Entry found = entries.get(target);
    if (source != null && found != null) {
      source.references().add(new Reference(found, kind));
    } else {
      fault(reference, from + " needs " + target + ", which is not locked");
    }
    return get(target);
  }

  /** Checks a version against one of npm's ranges. A tag, a path or a URL is no range. */
  void require(String from, Field reference, String name, String range, String version) {
    Status status =
        judged.computeIfAbsent(
            List.of(range, version), unused -> VersionRange.check(range, version));
    if (status != Status.SOUND) {
      report(status, reference, from + " needs " + name + " " + range + ", and gets " + version);
    }
  }

  private void report(Status status, Field at, String message) {
    problems.add(new Problem(status, lines.lineAt(at.node().body()) + 1, message, message));
  }

  void fault(Field at, String message) {
    report(Status.BROKEN, at, message);
  }

  /** Stands for what the file cannot show, but what is settled if either side has the same. */
  void doubt(Field at, String message) {
    report(Status.UNPROVEN, at, message);
  }

  void doubtUnusedRoots() {
    Set<String> used = new HashSet<>();
    for (Entry entry : entries.values()) {
      entry.references.forEach(use -> used.add(use.target.id));
    }
    reportUnused(Status.UNPROVEN, entry -> entry.root && !used.contains(entry.id));
  }

  private void reportUnused(Status status, Predicate<Entry> unused) {
    entries.values().stream()
        .filter(unused)
        .forEach(entry -> report(status, entry.field, "nothing needs " + entry.id));
  }

  /**
   * @param strict whether the tool rejects an entry that nothing needs
   */
  List<Problem> problems(boolean strict) {
    Set<String> needed = reached("no mark");
    reportUnused(strict ? Status.BROKEN : Status.UNPROVEN, entry -> !needed.contains(entry.id));
    for (String mark : MARKS) {
      Set<String> always = reached(mark);
      for (Entry entry : entries.values()) {
        if (always.contains(entry.id) && entry.field.get(mark).text().equals("true")) {
          fault(entry.field, entry.id + " is marked " + mark + ", but is always needed");
        }
      }
    }
    return problems;
  }

  /** The entries that the roots lead to, by references without a mark. */
  private Set<String> reached(String mark) {
    Deque<Entry> waiting = new ArrayDeque<>(entries.values());
    waiting.removeIf(entry -> !entry.root());
    Set<String> reached = new HashSet<>();
    waiting.forEach(root -> reached.add(root.id()));
    while (!waiting.isEmpty()) {
      for (Reference reference : waiting.pop().references()) {
        if (!reference.kind().contains(mark) && reached.add(reference.target().id())) {
          waiting.push(reference.target());
        }
      }
    }
    return reached;
  }
}
