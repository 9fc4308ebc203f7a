package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Churn;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineKeys;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Without an outline, finds the keys that both sides added to one block, by their lines. */
final class DuplicateLineKeys {
  private DuplicateLineKeys() {}

  static List<ResultGuard.Fault> in(Draft draft) {
    Diff ours = draft.texts().ours();
    Diff theirs = draft.texts().theirs();
    Map<String, List<Churn.Place>> ourKeys = addedKeys(ours, draft.language());
    Map<String, List<Churn.Place>> theirKeys =
        ourKeys.isEmpty() ? Map.of() : addedKeys(theirs, draft.language());
    Scopes scopes = new Scopes(draft);
    List<ResultGuard.Fault> faults = new ArrayList<>();
    for (Map.Entry<String, List<Churn.Place>> key : theirKeys.entrySet()) {
      List<Churn.Place> ourPlaces = ourKeys.get(key.getKey());
      if (ourPlaces == null) {
        continue;
      }
      Map<Integer, Integer> theirHunks = hunksByScope(draft, scopes, theirs, key.getValue());
      hunksByScope(draft, scopes, ours, ourPlaces)
          .forEach(
              (scope, hunk) -> {
                Integer other = theirHunks.get(scope);
                if (other != null && !other.equals(hunk)) {
                  faults.add(new ResultGuard.Fault("", Set.of(hunk, other)));
                }
              });
    }
    return faults;
  }

  /** The keys that an edit adds, apart from those to which it only gives another value. */
  private static Map<String, List<Churn.Place>> addedKeys(Diff side, Language language) {
    Map<String, List<Churn.Place>> keys = new HashMap<>();
    Span before = Span.of(side.oldLines());
    Span after = Span.of(side.newLines());
    for (Edit edit : side.edits()) {
      Set<String> replaced = null;
      for (int line = edit.newStart(); line < edit.newEnd(); line++) {
        String key = LineKeys.of(after.line(line), language);
        if (key == null) {
          continue;
        }
        if (replaced == null) {
          replaced = new HashSet<>();
          for (int old = edit.oldStart(); old < edit.oldEnd(); old++) {
            replaced.add(LineKeys.of(before.line(old), language));
          }
        }
        if (!replaced.contains(key)) {
          keys.computeIfAbsent(key, k -> new ArrayList<>()).add(new Churn.Place(line, edit));
        }
      }
    }
    return keys;
  }

  private static Map<Integer, Integer> hunksByScope(
      Draft draft, Scopes scopes, Diff side, List<Churn.Place> places) {
    Map<Integer, Integer> hunks = new HashMap<>();
    for (Churn.Place place : places) {
      hunks.putIfAbsent(scopes.inSide(side, place.line()), draft.hunkOf(place.edit()));
    }
    hunks.remove(Scopes.NEW);
    return hunks;
  }
}
