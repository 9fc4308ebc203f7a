package io.gitlcs.merge.structure;

import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a trail at the places where all three texts and the result start a line. */
final class CellCutter {
  private final Trail trail;
  private final MergeOptions options;
  private final List<Cell> cells = new ArrayList<>();
  private Three start;
  private Three at;

  // The cell in the making. A set of sides has true for ours.
  private final StringBuilder merged = new StringBuilder();
  private final Set<Boolean> plainChanges = new HashSet<>();
  private final Set<Boolean> keyedChanges = new HashSet<>();
  private Findings findings = new Findings();
  private boolean hasPlainText;
  private int unit;

  private CellCutter(Trail trail, MergeOptions options) {
    this.trail = trail;
    this.options = options;
    start = trail.start;
    at = start;
  }

  static List<Cell> cut(Trail trail, MergeOptions options) {
    CellCutter cutter = new CellCutter(trail, options);
    trail.parts.forEach(cutter::add);
    cutter.close();
    return cutter.cells;
  }

  /** Sets apart the end of a part's first line and the start of its last, which others share. */
  private void add(Trail.Part part) {
    String text = part.merged();
    Three head = Three.of(v -> lineStart(v, part.to(), true));
    Three tail = Three.of(v -> lineStart(v, part.to(), false));
    if (Math.min(head.base(), Math.min(head.ours(), head.theirs())) < 0
        || (text != null && text.indexOf('\n') < 0)) {
      append(part, part.to(), text, true);
      return;
    }
    int done = 0;
    boolean objects = part.findings().objection != null;
    boolean undecided = objects || findings.objection != null || plainChanges.size() > 1;
    // A comma that differs between the sides ties a conflict to the items after it.
    if (!at.equals(start) && (!undecided || part.isPlain() || sidesAgree(at, head))) {
      done = text == null ? 0 : text.indexOf('\n') + 1;
      append(objects ? null : part, head, text == null ? null : text.substring(0, done), false);
    }
    if (objects && !sidesAgree(tail, part.to())) {
      append(part, part.to(), null, true);
      return;
    }
    int rest = text == null ? 0 : text.lastIndexOf('\n') + 1;
    append(part, tail, text == null ? null : text.substring(done, rest), true);
    append(objects ? null : part, part.to(), text == null ? null : text.substring(rest), false);
  }

  /** The first or last start of a line up to an offset, where the cut is if none follows; or -1. */
  private int lineStart(int version, Three to, boolean first) {
    byte[] bytes = trail.texts.get(version).bytes();
    int from = at.in(version);
    int end = to.in(version);
    for (int i = first ? from : end - 1; i >= from && i < end; i += first ? 1 : -1) {
      if (bytes[i] == '\n') {
        return i + 1;
      }
    }
    // To cut before a version's words would part them from the lines that another made of them.
    return startsLine(version, from) && trail.texts.get(version).text(from, end).isBlank()
        ? from
        : -1;
  }

  private boolean startsLine(int version, int offset) {
    return offset == 0 || trail.texts.get(version).bytes()[offset - 1] == '\n';
  }

  private boolean sidesAgree(Three from, Three to) {
    List<String> slices = trail.slices(from, to);
    return slices.get(1).equals(slices.get(2));
  }

  /**
   * @param part null for text that both sides have, around a part that is objected to
   * @param isMain false for the end of the line before a part, or the start of the line after it
   */
  private void append(Trail.@Nullable Part part, Three to, @Nullable String text, boolean isMain) {
    List<String> slices = trail.slices(at, to);
    boolean differ = !slices.get(1).equals(slices.get(2));
    boolean changed = differ || !(text == null || text.equals(slices.get(1)));
    if (part != null && (changed || (isMain && part.findings().concernsOthers()))) {
      findings.addAll(part.findings());
      Set<Boolean> changes = part.isPlain() ? plainChanges : keyedChanges;
      for (int side = Three.OURS; side <= Three.THEIRS; side++) {
        if (!slices.get(side).equals(slices.get(0))
            || (text != null && !differ && !text.equals(slices.get(side)))) {
          changes.add(side == Three.OURS);
        }
      }
    }
    hasPlainText |= part != null && part.isPlain() && !to.equals(at);
    unit = Math.max(unit, part == null ? 0 : part.unit());
    merged.append(
        text != null
            ? text
            : Objects.toString(Three.pick(slices.get(0), slices.get(1), slices.get(2)), ""));
    at = to;
    boolean resultStartsLine =
        merged.isEmpty()
            || merged.charAt(merged.length() - 1) == '\n'
            || findings.objection != null;
    if (!at.equals(start)
        && resultStartsLine
        && IntStream.range(0, 3).allMatch(v -> startsLine(v, at.in(v)))) {
      close();
    }
  }

  private void close() {
    boolean plain = plainChanges.size() > 1 || (hasPlainText && keyedChanges.isEmpty());
    if (!plain && sharesLine()) {
      findings.rules.add(Rule.WORDS);
    }
    if (plain && !findings.links.isEmpty()) {
      findings.object("both changed a line beside a member that was moved");
    }
    for (Rule rule : plain ? Set.<Rule>of() : findings.rules) {
      if (!options.uses(rule)) {
        findings.object(rule.summary());
      }
    }
    boolean decided = !plain && findings.objection == null;
    Findings kept = plain && findings.objection == null ? new Findings() : findings;
    Cell last = cells.isEmpty() ? null : cells.get(cells.size() - 1);
    Cell cell = new Cell(start, at, decided ? merged.toString() : null, kept, unit);
    if (last != null && last.isPlain() && cell.isPlain() && last.unit() == unit) {
      cells.set(cells.size() - 1, new Cell(last.from(), at, null, kept, unit));
    } else if (!at.equals(start) || !merged.isEmpty()) {
      cells.add(cell);
    }
    start = at;
    merged.setLength(0);
    plainChanges.clear();
    keyedChanges.clear();
    findings = new Findings();
    hasPlainText = false;
    unit = 0;
  }

  /** Whether one side changed words that have no key, and the other something on their line. */
  private boolean sharesLine() {
    Set<Boolean> keyless = new HashSet<>(plainChanges);
    if (!findings.holdsMembers) {
      findings.acts.stream()
          .filter(
              act ->
                  act.label().kind() == Kind.ELEMENT && act.label().key().isEmpty() && isOneLine())
          .forEach(act -> keyless.add(act.byUs()));
    }
    return keyless.stream().anyMatch(us -> keyedChanges.contains(!us));
  }

  private boolean isOneLine() {
    return merged.indexOf("\n") >= merged.length() - 1 && !merged.toString().isBlank();
  }
}
