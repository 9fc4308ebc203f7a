package io.gitlcs.merge.guards;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.LineChanges;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guards against new lines that both sides added to one list, each in another place. */
public final class DuplicateLines {
  private DuplicateLines() {}

  /** Whether the sides may have added one import in two places, of which a resolver keeps one. */
  public static boolean mayRepeatImport(Draft draft) {
    Text ours = draft.lines().texts().ours();
    return draft.language().isCode()
        && repeated(draft)
            .map(line -> Place.ofLine(ours, line.ours().target().line()))
            .anyMatch(place -> place.members().stream().anyMatch(it -> it.kind() == Kind.IMPORT));
  }

  static List<Fault> in(Draft draft) {
    Map<List<Edit>, List<LineChanges.History>> overlaps =
        repeated(draft)
            .collect(
                Collectors.groupingBy(
                    line -> List.of(line.ours().target().edit(), line.theirs().target().edit()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Fault> faults = new ArrayList<>();
    ThreeWay<Text> texts = draft.lines().texts();
    overlaps.forEach(
        (edits, lines) -> {
          int ours = lines.get(0).ours().target().line();
          int theirs = lines.get(0).theirs().target().line();
          // The lines must be all that one of the two edits added, or it is chance that they meet.
          if ((isAllOf(texts.ours(), edits.get(0), lines.size())
                  || isAllOf(texts.theirs(), edits.get(1), lines.size()))
              && Place.listOf(texts.ours(), ours).equals(Place.listOf(texts.theirs(), theirs))) {
            faults.add(
                new Fault(Rule.DUPLICATE_LINES, "", draft.hunksOf(edits.get(0), edits.get(1))));
          }
        });
    return faults;
  }

  /** The lines that the base lacks, and that each side added once, in different hunks. */
  private static Stream<LineChanges.History> repeated(Draft draft) {
    LineChanges changes = draft.lines().changes();
    return changes.contested().stream()
        .filter(line -> line.ours().is(1, 0) && line.theirs().is(1, 0))
        .filter(
            line ->
                !draft.areDecidedTogether(
                    draft.hunkOf(line.ours().target().edit()),
                    draft.hunkOf(line.theirs().target().edit())))
        .filter(line -> changes.countInBase(line) == 0);
  }

  private static boolean isAllOf(Text text, Edit edit, int count) {
    Span all = Span.of(text.lines());
    boolean opensBlock =
        LineText.indent(all.line(edit.newEnd())).length()
                > LineText.indent(all.line(edit.newEnd() - 1)).length()
            && !all.line(edit.newEnd() - 1).isBlank();
    return !opensBlock
        && IntStream.range(edit.newStart(), edit.newEnd())
                .filter(text.lines()::hasWord)
                .limit(count + 1L)
                .count()
            == count;
  }
}
