package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.text.Utf8;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Guards against lines in an older encoding in a file that the other side saved as UTF-8. */
public final class MixedEncodings extends ResultGuard {
  private final boolean marked;

  /**
   * @param marked whether the result will start with UTF-8's byte order mark
   */
  public MixedEncodings(boolean marked) {
    super(Rule.MIXED_ENCODINGS);
    this.marked = marked;
  }

  @Override
  boolean suspects(Draft draft) {
    for (int i = 0; i < draft.size(); i++) {
      Span merged = draft.hunk(i).merged();
      if (merged != null && !isUtf8(merged)) {
        return true;
      }
    }
    return false;
  }

  @Override
  List<Fault> faults(Draft draft, Rendering result) {
    Span ours = draft.texts().extent().ours();
    Span theirs = draft.texts().extent().theirs();
    if (isUtf8(ours) == isUtf8(theirs) || isMixed(isUtf8(ours) ? theirs : ours)) {
      return List.of();
    }
    boolean mixed = marked || isMixed(Span.of(result.reading().lines()));
    Set<Integer> hunks = new HashSet<>();
    for (int i = 0; mixed && i < draft.size(); i++) {
      Span merged = draft.hunk(i).merged();
      if (merged != null && !isUtf8(merged)) {
        hunks.add(i);
      }
    }
    return List.of(new Fault("", hunks));
  }

  private static boolean isUtf8(Span span) {
    return Utf8.isValid(span.lines().bytes(), span.start(), span.end());
  }

  /** Whether some line is UTF-8 beyond ASCII, and some other is not UTF-8. */
  private static boolean isMixed(Span text) {
    for (int line = text.from(); line < text.to(); line++) {
      if (text.line(line).chars().anyMatch(c -> c >= 0x80) && isUtf8(text.at(line, line + 1))) {
        return !isUtf8(text);
      }
    }
    return false;
  }
}
