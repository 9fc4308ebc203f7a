package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Churn.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Guards against a key, or a definition of a name, that both sides added to one block. */
final class DuplicateKey {
  private DuplicateKey() {}

  static void guard(Draft draft) {
    FileKind kind = draft.file.kind();
    // The sides are treated alike. Reading the smaller first often spares reading the other.
    boolean us = addedLines(draft.texts.ours()) <= addedLines(draft.texts.theirs());
    Diff smaller = draft.texts.side(us);
    Diff larger = draft.texts.side(!us);
    Map<String, List<Place>> fewKeys = addedKeys(smaller, kind);
    Map<String, List<Place>> manyKeys = fewKeys.isEmpty() ? Map.of() : addedKeys(larger, kind);
    for (Map.Entry<String, List<Place>> key : manyKeys.entrySet()) {
      List<Place> fewPlaces = fewKeys.get(key.getKey());
      if (fewPlaces == null) {
        continue;
      }
      Map<Integer, Place> manyScopes = byScope(draft, larger, key.getValue());
      for (Map.Entry<Integer, Place> fewScope : byScope(draft, smaller, fewPlaces).entrySet()) {
        Place a = fewScope.getValue();
        Place b = manyScopes.get(fewScope.getKey());
        if (b != null && draft.hunkOf(a.edit()) != draft.hunkOf(b.edit())) {
          draft.raise(a.edit(), Rule.DUPLICATE_KEY);
          draft.raise(b.edit(), Rule.DUPLICATE_KEY);
        }
      }
    }
  }

  private static int addedLines(Diff side) {
    int lines = 0;
    for (Edit edit : side.edits()) {
      lines += edit.newLength();
    }
    return lines;
  }

  /** The keys that an edit adds, apart from those to which it only gives another value. */
  private static Map<String, List<Place>> addedKeys(Diff side, FileKind kind) {
    Map<String, List<Place>> keys = new HashMap<>();
    Span before = Span.of(side.oldLines());
    Span after = Span.of(side.newLines());
    for (Edit edit : side.edits()) {
      Set<String> replaced = null;
      for (int line = edit.newStart(); line < edit.newEnd(); line++) {
        String key = Keys.of(after.line(line), kind);
        if (key == null) {
          continue;
        }
        if (replaced == null) {
          replaced = new HashSet<>();
          for (int old = edit.oldStart(); old < edit.oldEnd(); old++) {
            replaced.add(Keys.of(before.line(old), kind));
          }
        }
        if (!replaced.contains(key)) {
          keys.computeIfAbsent(key, k -> new ArrayList<>()).add(new Place(line, edit));
        }
      }
    }
    return keys;
  }

  private static Map<Integer, Place> byScope(Draft draft, Diff side, List<Place> places) {
    Map<Integer, Place> scopes = new HashMap<>();
    for (Place place : places) {
      scopes.putIfAbsent(draft.scopes().inSide(side, place.line()), place);
    }
    scopes.remove(Scopes.NEW);
    return scopes;
  }
}
