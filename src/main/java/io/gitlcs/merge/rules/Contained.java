package io.gitlcs.merge.rules;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.text.LineInterner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the side that made all of the other's changes to lines and more, as after a cherry-pick.
 */
public final class Contained extends ClashRule {
  public Contained() {
    super(Rule.CONTAINED);
  }

  @Override
  boolean needsNoPlace() {
    return true;
  }

  @Override
  @Nullable Span resolve(Clash clash) {
    if (clash.isOneLineEverywhere()) {
      return null;
    }
    LineInterner interner = new LineInterner(clash.base().count() + clash.ours().count());
    Containment found =
        Containment.of(
            ids(clash.base(), interner),
            ids(clash.ours(), interner),
            ids(clash.theirs(), interner));
    if (found == null) {
      return null;
    }
    Span small = found.oursIsLarger() ? clash.theirs() : clash.ours();
    Span large = found.oursIsLarger() ? clash.ours() : clash.theirs();
    for (Edit edit : found.further()) {
      // Further changes among the lines that both sides have may be another edit of one of them.
      if (edit.oldStart() > 0 && edit.oldEnd() < small.count() && !clash.base().isEmpty()) {
        return null;
      }
    }
    return replacesWhatWasDeleted(clash.base(), small, large) || SlidingDeletions.mayBeApart(clash)
        ? null
        : large;
  }

  /** If so, one side wanted a line gone and the other wanted it changed. */
  static boolean replacesWhatWasDeleted(Span base, Span small, Span large) {
    if (base.isEmpty() || large.isEmpty()) {
      return false;
    }
    boolean[] deleted = new boolean[base.count()];
    boolean any = false;
    for (Change change : Change.between(base, small)) {
      if (change.type() == Change.Type.DELETE && !change.before().text().isBlank()) {
        deleted[change.before().from() - base.from()] = true;
        any = true;
      }
    }
    for (Change change : any ? Change.between(base, large) : List.<Change>of()) {
      for (int line = change.before().from(); line < change.before().to(); line++) {
        if (deleted[line - base.from()] && !change.after().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] ids(Span span, LineInterner interner) {
    return interner.intern(span.lines(), span.from(), span.to());
  }
}
