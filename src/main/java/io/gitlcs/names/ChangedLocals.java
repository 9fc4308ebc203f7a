package io.gitlcs.names;

import io.gitlcs.diff.Edit;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The locals that the changed lines of a file declare and use. Two changes can meet in a local only
 * within one function, so a line is read only if the other change has a new line there.
 */
final class ChangedLocals {
  private record Change(List<IndentedLine> olds, List<IndentedLine> news) {}

  private final NameRules rules;
  private final NavigableMap<Integer, Edit> editsByOldStart = new TreeMap<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<Integer> newHeaders = new ArrayList<>();

  /** The new lines within each function, by the new line that starts it. */
  private final NavigableMap<Integer, List<IndentedLine>> inFunction = new TreeMap<>();

  private final Map<Integer, Set<String>> wordsInFunction = new HashMap<>();

  ChangedLocals(NameRules rules, List<Edit> edits) {
    edits.forEach(edit -> editsByOldStart.put(edit.oldStart(), edit));
    this.rules = rules;
  }

  void add(List<IndentedLine> olds, List<IndentedLine> news) {
    changes.add(new Change(olds, news));
    for (IndentedLine line : news) {
      for (IndentedLine outer = scope(line); outer != null; outer = outer.function()) {
        inFunction.computeIfAbsent(outer.number, key -> new ArrayList<>()).add(line);
      }
    }
  }

  /** Notes the header of a new function. The other change wrote its lines there for another one. */
  void addHeader(IndentedLine line) {
    newHeaders.add(line.number);
  }

  /** The locals that this change took away, and the other uses. */
  Set<String> takenFrom(ChangedLocals other) {
    Set<String> taken = new HashSet<>();
    newHeaders.stream()
        .filter(other.inFunction::containsKey)
        .map(other::words)
        .forEach(taken::addAll);
    for (Change change : changes) {
      Set<LineNames.Name> lost = new HashSet<>();

      for (IndentedLine line : change.olds) {
        for (int shared : newPlaces(scope(line).number, other.inFunction)) {
          locals(line)
              .filter(local -> other.words(shared).contains(local.name()))
              .forEach(lost::add);
        }
      }
      change.news.stream()
          .takeWhile(line -> !lost.isEmpty())
          .flatMap(this::locals)
          .forEach(lost::remove);
      lost.forEach(local -> taken.add(local.name()));
    }
    return taken;
  }

  /** Those of some new lines that an old one may be. One that was replaced is any of its edit. */
  private Set<Integer> newPlaces(int old, NavigableMap<Integer, ?> lines) {
    Map.Entry<Integer, Edit> above = editsByOldStart.floorEntry(old);
    Edit edit = above == null ? new Edit(0, 0, 0, 0) : above.getValue();
    int last = edit.newEnd() + Math.max(0, old - edit.oldEnd());
    return lines.subMap(old < edit.oldEnd() ? edit.newStart() : last, true, last, true).keySet();
  }

  /** The locals that the new lines of both changes declare in one function. */
  Set<String> alsoAddedBy(ChangedLocals other) {
    Set<String> both = new HashSet<>();
    for (int function : inFunction.keySet()) {
      if (other.inFunction.containsKey(function)) {
        Set<String> own = declaredIn(function);
        other.declaredIn(function).stream().filter(own::contains).forEach(both::add);
      }
    }
    return both;
  }

  private Set<String> declaredIn(int function) {
    return lines(function)
        .filter(line -> scope(line).number == function || rules.has(Feature.NO_SHADOWING))
        .flatMap(this::locals)
        .map(LineNames.Name::name)
        .collect(Collectors.toSet());
  }

  private Set<String> words(int function) {
    return wordsInFunction.computeIfAbsent(
        function,
        key ->
            lines(key).flatMap(line -> Words.in(line.text()).stream()).collect(Collectors.toSet()));
  }

  private Stream<IndentedLine> lines(int function) {
    return inFunction.getOrDefault(function, List.of()).stream();
  }

  private Stream<LineNames.Name> locals(IndentedLine line) {
    boolean all = line.listsParameters(rules);
    return LineNames.of(line, rules).stream().filter(name -> all || name.isLocal());
  }

  /** The header of the function that a line's locals belong to. */
  private static IndentedLine scope(IndentedLine line) {
    IndentedLine header = line.continuesHeader() ? line.header : line;
    return Objects.requireNonNullElse(line.function(), Objects.requireNonNull(header));
  }
}
