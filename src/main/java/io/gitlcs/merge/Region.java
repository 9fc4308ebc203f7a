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
 * @param note what happened here, by the names of members, or empty; a character is a byte
 * @param holdsMembers whether a conflict is of several members, which no marker may cut
 */
public record Region(
    Span base,
    Span ours,
    Span theirs,
    @Nullable Span merged,
    @Nullable Rule rule,
    String note,
    boolean holdsMembers) {
  public Region(Span base, Span ours, Span theirs, @Nullable Span merged, @Nullable Rule rule) {
    this(base, ours, theirs, merged, rule, "", false);
  }

  public static Region conflict(Span base, Span ours, Span theirs, @Nullable Rule guard) {
    return new Region(base, ours, theirs, null, guard);
  }

  /** Lines that both sides have. Under a white-space option our spelling wins, as in git. */
  public static Region shared(Span base, Span ours, Span theirs) {
    return new Region(base, ours, theirs, ours, null);
  }

  /** A conflict that reaches from this region to the end of a later one. */
  public Region conflictThrough(Region last, @Nullable Rule guard) {
    return new Region(
        base.through(last.base),
        ours.through(last.ours),
        theirs.through(last.theirs),
        null,
        guard,
        note.isEmpty() ? last.note : note,
        holdsMembers || last.holdsMembers);
  }

  public Region withNote(String text) {
    return new Region(base, ours, theirs, merged, rule, text, holdsMembers);
  }

  public Region withRule(@Nullable Rule other) {
    return new Region(base, ours, theirs, merged, other, note, holdsMembers);
  }

  /** The same region, with the markers of a conflict around all of it. */
  Region uncut() {
    return new Region(base, ours, theirs, merged, rule, note, true);
  }

  /** The same finding about other lines. */
  public Region at(Span otherBase, Span otherOurs, Span otherTheirs, @Nullable Span otherMerged) {
    return new Region(otherBase, otherOurs, otherTheirs, otherMerged, rule, note, holdsMembers);
  }

  public Span side(boolean us) {
    return us ? ours : theirs;
  }

  public boolean isConflict() {
    return merged == null;
  }

  public boolean isUnchanged() {
    return merged != null
        && base.sameBytes(ours)
        && base.sameBytes(theirs)
        && base.sameBytes(merged);
  }

  /** The note, or else what the rule finds, or else an empty string. */
  public String reason() {
    return note.isEmpty() && rule != null ? rule.summary() : note;
  }

  /** A position that rises along all three texts, so that even an insertion has a length. */
  public long start() {
    return (long) base.from() + ours.from() + theirs.from();
  }

  public long end() {
    return (long) base.to() + ours.to() + theirs.to();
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
