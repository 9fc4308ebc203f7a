package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.LinePairing;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Guards a resolver's result against new lines in a style that the other side has given up, as when
 * it renamed a function of another file in all its calls here.
 */
public final class ReplacedWord implements Proposer {
  /** Fewer replacements than this are edits, and no sweep. */
  private static final int FEWEST_REPLACEMENTS = 2;

  private static final long PAIRING_STEPS = 1 << 15;

  @Override
  public List<Proposal> propose(Draft draft) {
    List<Proposal> objections = new ArrayList<>();
    for (boolean us :
        draft.hasResolutions() && draft.language().isCode()
            ? new boolean[] {true, false}
            : new boolean[0]) {
      Set<String> swept = swept(draft.texts().side(!us), draft.language());
      for (int i = 0; !swept.isEmpty() && i < draft.size(); i++) {
        Span merged = draft.hunk(i).merged();
        if (merged == null || !draft.isResolved(i)) {
          continue;
        }
        Set<String> lines = new HashSet<>(merged.lineList());
        draft.hunk(i).side(!us).lineList().forEach(lines::remove);
        Set<String> words = new TreeSet<>(LineText.names(String.join("\n", lines)));
        words.retainAll(swept);
        if (!words.isEmpty()) {
          String note =
              "one side replaced '" + words.iterator().next() + "', which the other now uses";
          objections.add(draft.objection(Rule.REMOVED_NAME, note, List.of(i)));
        }
      }
    }
    return objections;
  }

  /** The words that a side took out of several lines, and has left in far fewer. */
  private static Set<String> swept(Diff side, Language language) {
    Span before = Span.of(side.oldLines());
    Span after = Span.of(side.newLines());
    Map<String, Integer> replaced = new HashMap<>();
    for (Edit edit : side.edits()) {
      for (LinePairing.Pair pair :
          LinePairing.of(before.lines(), after.lines(), edit, PAIRING_STEPS)) {
        Set<String> words = LineText.names(before.line(pair.oldLine()));
        words.removeAll(LineText.names(after.line(pair.newLine())));
        words.forEach(word -> replaced.merge(word, 1, Integer::sum));
      }
    }
    replaced
        .entrySet()
        .removeIf(
            word ->
                word.getValue() < FEWEST_REPLACEMENTS + (language.isKeyword(word.getKey()) ? 1 : 0)
                    || word.getKey().chars().allMatch(c -> LineText.isDigit((char) c)));
    for (int line = 0; !replaced.isEmpty() && line < after.to(); line++) {
      for (String word : LineText.names(after.line(line))) {
        replaced.computeIfPresent(
            word, (key, count) -> count > 2 + FEWEST_REPLACEMENTS ? count - 2 : null);
      }
    }
    return replaced.keySet();
  }
}
