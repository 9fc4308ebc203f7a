package io.gitlcs.merge.structure;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A region of the merge by structure, and what it took to get it.
 *
 * @param piece the same for the regions of one function, or of one stretch of plain lines
 */
record Outcome(Region region, Findings findings, Three piece) {
  /** The regions of a whole trail. */
  static List<Outcome> of(Trail trail, LineMerge lines) {
    List<Cell> cells = CellCutter.cut(trail, lines.options());
    List<Outcome> outcomes = new ArrayList<>();
    for (int first = 0, end; first < cells.size(); first = end) {
      int unit = cells.get(first).unit();
      end = first + 1;
      while (unit != 0 && end < cells.size() && cells.get(end).unit() == unit) {
        end++;
      }
      outcomes.addAll(ofUnit(cells.subList(first, end), lines));
    }
    return outcomes;
  }

  /**
   * If a function keeps a conflict, each of git's conflicts in it is merged whole or left whole.
   */
  private static List<Outcome> ofUnit(List<Cell> cells, LineMerge lines) {
    List<Outcome> outcomes = new ArrayList<>();
    Findings all = new Findings();
    Three piece = cells.get(0).from();
    for (Cell cell : cells) {
      Interrupts.check();
      all.addAll(cell.findings());
      Clash clash = clash(cell.from(), cell.to(), lines);
      String merged = cell.merged();
      if (cell.isPlain()) {
        lines
            .regions(clash, true)
            .forEach(region -> outcomes.add(new Outcome(region, cell.findings(), piece)));
      } else if (merged != null) {
        outcomes.add(new Outcome(clash.resolved(Span.of(merged), null), cell.findings(), piece));
      } else {
        outcomes.add(conflict(clash.conflict(), cell.findings(), piece));
      }
    }
    if (cells.size() == 1 || outcomes.stream().noneMatch(outcome -> outcome.region.isConflict())) {
      return outcomes;
    }
    Clash whole = clash(cells.get(0).from(), cells.get(cells.size() - 1).to(), lines);
    List<Region> regions = lines.regions(whole, all.objection == null);
    if (!all.links.isEmpty()
        || (all.objection != null && regions.stream().noneMatch(Region::isConflict))) {
      return outcomes;
    }
    return regions.stream()
        .map(
            region ->
                region.isConflict()
                    ? conflict(region, all, piece)
                    : new Outcome(region, new Findings(), piece))
        .toList();
  }

  static Outcome conflict(Region region, Findings findings, Three piece) {
    String note = Objects.toString(findings.objection, "");
    return new Outcome(
        new Region(
            region.base(),
            region.ours(),
            region.theirs(),
            null,
            region.rule(),
            note,
            findings.holdsMembers),
        findings,
        piece);
  }

  private static Clash clash(Three from, Three to, LineMerge lines) {
    Clash all = lines.texts().extent();
    IntFunction<Span> span =
        v -> {
          Span text = all.spans().get(v);
          return text.at(lineAt(text, from.in(v)), lineAt(text, to.in(v)));
        };
    return new Clash(
        span.apply(Three.BASE), span.apply(Three.OURS), span.apply(Three.THEIRS), all.readings());
  }

  private static int lineAt(Span text, int offset) {
    return offset == text.end() ? text.to() : text.lines().lineAt(offset);
  }
}
