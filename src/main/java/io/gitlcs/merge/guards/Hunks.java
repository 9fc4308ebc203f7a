package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Questions that several guards ask about a draft's hunks. */
final class Hunks {
  private static final Pattern STARRED = Pattern.compile("[ \\t]++\\*(?:/|\\s[^;]*+)\\s*+");

  private Hunks() {}

  /** Whether two hunks are one, or were decided together by a rule that saw them both. */
  static boolean areOneProposal(Draft draft, int one, int other) {
    Proposal origin = draft.origin(one);
    return one == other || (origin != null && origin.keyed() && origin.equals(draft.origin(other)));
  }

  static boolean isBy(Region hunk, boolean us) {
    return !hunk.base().sameBytes(hunk.side(us));
  }

  /** Whether a side's lines are in a hunk that needs no person. */
  static boolean isMergedFrom(Draft draft, int hunk, boolean us) {
    return draft.isMerged(hunk) && isBy(draft.hunk(hunk), us);
  }

  /** The merged hunks that one side changed and the other left alone. */
  static List<Region> byOneSide(Draft draft, boolean us) {
    List<Region> hunks = new ArrayList<>();
    for (int i = 0; i < draft.size(); i++) {
      if (draft.isMerged(i) && !isBy(draft.hunk(i), !us)) {
        hunks.add(draft.hunk(i));
      }
    }
    return hunks;
  }

  /** The lines that a merged hunk puts in the result. */
  static Span lines(Region hunk) {
    return Objects.requireNonNull(hunk.merged());
  }

  /** Scans some lines alone, which is quick. Stars at the margin are taken for a comment's. */
  static Tokens tokens(Span lines, Language language) {
    int first = lines.from();
    while (language.isCode()
        && first < lines.to()
        && STARRED.matcher(lines.line(first)).matches()) {
      first++;
    }
    return Tokens.of(language, lines.lines().bytes(), lines.lines().start(first), lines.end());
  }

  /** The lines that a side's edits took from the base, or else those that they brought in. */
  static List<Span> changed(Diff side, boolean removed) {
    List<Span> spans = new ArrayList<>();
    for (Edit edit : side.edits()) {
      Span span =
          removed
              ? new Span(side.oldLines(), edit.oldStart(), edit.oldEnd())
              : new Span(side.newLines(), edit.newStart(), edit.newEnd());
      if (!span.isEmpty()) {
        spans.add(span);
      }
    }
    return spans;
  }

  static Set<String> names(List<Span> spans) {
    Set<String> names = new HashSet<>();
    for (Span span : spans) {
      names.addAll(LineText.names(span.text()));
    }
    return names;
  }
}
