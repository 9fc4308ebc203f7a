package io.gitlcs.merge;

import io.gitlcs.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the three texts, and what became of it.
 *
 * <p>Where one conflict was cut into several regions, the conflicts among them each have its whole
 * base, and the lines between them none of it.
 *
 * @param merged null for a conflict; it may lie in one of the sides or in a text of its own
 * @param rule the resolver that merged the region or the guard that made it a conflict, if any
 */
public record Region(
    Span base, Span ours, Span theirs, @Nullable Span merged, @Nullable Rule rule) {

  static Region conflict(Span base, Span ours, Span theirs, @Nullable Rule guard) {
    return new Region(base, ours, theirs, null, guard);
  }

  /** Lines that both sides have. Under a white-space option our spelling wins, as in git. */
  static Region shared(Span base, Span ours, Span theirs) {
    return new Region(base, ours, theirs, ours, null);
  }

  /** A conflict that reaches from this region to the end of a later one. */
  Region conflictThrough(Region last, @Nullable Rule guard) {
    return conflict(
        base.through(last.base), ours.through(last.ours), theirs.through(last.theirs), guard);
  }

  public boolean isConflict() {
    return merged == null;
  }

  /**
   * Whether a line end that is added here, such as a marker's, should be CRLF. As in git, the base
   * must start with a CRLF line, and neither side may have a bare LF just before the region.
   */
  public boolean wantsCrLf() {
    Lines baseLines = base.lines();
    return baseLines.count() > 0
        && baseLines.endsInCrLf(0)
        && !followsBareLineFeed(ours)
        && !followsBareLineFeed(theirs);
  }

  private static boolean followsBareLineFeed(Span side) {
    Lines lines = side.lines();
    int line = Math.max(side.from() - 1, 0);
    if (line > 0 && !lines.hasLineEnd(line)) {
      line--;
    }
    return line < lines.count() && lines.hasLineEnd(line) && !lines.endsInCrLf(line);
  }
}
