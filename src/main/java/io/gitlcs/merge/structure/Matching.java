package io.gitlcs.merge.structure;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Walk;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Which item of a side each item of the base has become: by key, by text, and by likeness. */
final class Matching {
  static final double ALIKE = 0.6;
  private static final double SHARED_NAMES = 0.7;

  /** In a larger rewrite, likeness is no evidence, and costs too much. */
  static final int MOST_PAIRS = 400;

  private static final int MOST_BYTES_COMPARED = 2000;

  /** What is nothing but its key: with another key it is another item. */
  private static final Set<Kind> KNOWN_BY_KEY =
      EnumSet.of(
          Kind.IMPORT, Kind.NAME, Kind.KEY, Kind.ATTRIBUTE, Kind.PACKAGE, Kind.ENTRY, Kind.DIVIDER);

  private final Language language;
  private final Siblings base;
  private final Siblings side;
  private final int[] places;
  private final int[] origins;
  private final BitSet moved = new BitSet();

  Matching(Siblings base, Siblings side) {
    language = base.text.tokens().language();
    this.base = base;
    this.side = side;
    places = new int[base.size()];
    origins = new int[side.size()];
    Arrays.fill(places, Three.ABSENT);
    Arrays.fill(origins, Three.ABSENT);
    Set<String> repeated = repeatedKeys(base);
    repeated.addAll(repeatedKeys(side));
    Map<String, Integer> ids = new HashMap<>();
    int[] baseIds = ids(base, repeated, ids);
    int[] sideIds = ids(side, repeated, ids);
    List<Edit> edits = Walk.edits(baseIds, sideIds);
    matchAround(edits);
    matchMoved(baseIds, sideIds, ids.size());
    edits.forEach(this::matchWithin);
  }

  /** The side's index of an item of the base, or {@link Three#ABSENT}. */
  int place(int baseIndex) {
    return places[baseIndex];
  }

  int origin(int sideIndex) {
    return origins[sideIndex];
  }

  /** Whether the side has an item of the base, and in the base's order. */
  boolean stays(int baseIndex) {
    return baseIndex >= 0 && places[baseIndex] >= 0 && !moved.get(baseIndex);
  }

  boolean isEdited(int baseIndex) {
    int place = places[baseIndex];
    return place >= 0
        && !(base.content(baseIndex).equals(side.content(place))
            && base.remark(baseIndex).equals(side.remark(place)));
  }

  /** The edits between the items that stay. */
  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    int i = 0;
    int j = 0;
    for (int at = 0; at <= base.size(); at++) {
      if (at == base.size() || stays(at)) {
        int place = at == base.size() ? side.size() : places[at];
        if (at > i || place > j) {
          edits.add(new Edit(i, at, j, place));
        }
        i = at + 1;
        j = place + 1;
      }
    }
    return edits;
  }

  /** The kind and the key, or an empty string for an item without a key. */
  static String identity(Label label) {
    return label.key().isEmpty() ? "" : label.kind() + " " + label.key();
  }

  static double likeness(String one, String other) {
    return LineText.likeness(start(one), start(other));
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), MOST_BYTES_COMPARED));
  }

  private static Set<String> repeatedKeys(Siblings list) {
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new HashSet<>(Set.of(""));
    for (int i = 0; i < list.size(); i++) {
      String identity = identity(list.label(i));
      if (!seen.add(identity)) {
        repeated.add(identity);
      }
    }
    return repeated;
  }

  private static int[] ids(Siblings list, Set<String> repeated, Map<String, Integer> known) {
    int[] ids = new int[list.size()];
    for (int i = 0; i < ids.length; i++) {
      String identity = identity(list.label(i));
      String name = repeated.contains(identity) ? "\n" + list.body(i) : identity;
      ids[i] = known.computeIfAbsent(name, key -> known.size());
    }
    return ids;
  }

  private void matchAround(List<Edit> edits) {
    int i = 0;
    int j = 0;
    for (Edit edit : edits) {
      while (i < edit.oldStart()) {
        match(i++, j++);
      }
      i = edit.oldEnd();
      j = edit.newEnd();
    }
    while (i < base.size()) {
      match(i++, j++);
    }
  }

  private void matchMoved(int[] baseIds, int[] sideIds, int count) {
    int[] inBase = new int[count];
    int[] inSide = new int[count];
    int[] where = new int[count];
    Arrays.stream(baseIds).forEach(id -> inBase[id]++);
    for (int j = 0; j < sideIds.length; j++) {
      inSide[sideIds[j]]++;
      where[sideIds[j]] = j;
    }
    for (int i = 0; i < baseIds.length; i++) {
      int id = baseIds[i];
      boolean movable =
          base.label(i).order() != Order.FIXED && base.label(i).kind() != Kind.COMMENT;
      if (places[i] < 0 && inBase[id] == 1 && inSide[id] == 1 && movable) {
        match(i, where[id]);
        moved.set(i);
      }
    }
  }

  /** Pairs the items that are each other's best match, as far as their order allows. */
  private void matchWithin(Edit edit) {
    if ((long) edit.oldLength() * edit.newLength() > MOST_PAIRS) {
      return;
    }
    double[][] scores = new double[edit.oldLength()][edit.newLength()];
    for (int i = 0; i < edit.oldLength(); i++) {
      for (int j = 0; j < edit.newLength(); j++) {
        scores[i][j] = score(edit.oldStart() + i, edit.newStart() + j);
      }
    }
    int next = 0;
    for (int i = 0; i < edit.oldLength(); i++) {
      for (int j = next; j < edit.newLength(); j++) {
        if (scores[i][j] >= ALIKE && isBest(scores, i, j)) {
          match(edit.oldStart() + i, edit.newStart() + j);
          next = j + 1;
          break;
        }
      }
    }
  }

  private static boolean isBest(double[][] scores, int row, int column) {
    double score = scores[row][column];
    return IntStream.range(0, scores.length).allMatch(i -> i == row || scores[i][column] < score)
        && IntStream.range(0, scores[row].length)
            .allMatch(j -> j == column || scores[row][j] < score);
  }

  private double score(int i, int j) {
    Label old = base.label(i);
    Label now = side.label(j);
    if (places[i] >= 0 || origins[j] >= 0 || old.kind() != now.kind()) {
      return 0;
    }
    boolean sameKey = old.key().equals(now.key());
    boolean inData = !language.isCode() && language.family() != Family.PROSE;
    boolean unreleased = old.key().equals(Label.UNRELEASED) || now.key().equals(Label.UNRELEASED);
    if (!sameKey && (KNOWN_BY_KEY.contains(old.kind()) || inData || unreleased)) {
      return 0;
    }
    boolean sameName = !old.name().isEmpty() && old.name().equals(now.name());
    if (!sameKey && !sameName && !sharesMostNames(base.body(i), side.body(j))) {
      return 0;
    }
    return likeness(base.body(i), side.body(j))
        + (sameName || (sameKey && !old.key().isEmpty()) ? 1 : 0);
  }

  /**
   * Any two members are alike in their keywords and signs. One that was renamed is in its names.
   */
  private boolean sharesMostNames(String one, String other) {
    Set<String> a = LineText.names(start(one));
    Set<String> b = LineText.names(start(other));
    a.removeIf(language::isKeyword);
    b.removeIf(language::isKeyword);
    int all = a.size() + b.size();
    a.retainAll(b);
    return 2.0 * a.size() >= SHARED_NAMES * all;
  }

  private void match(int i, int j) {
    places[i] = j;
    origins[j] = i;
  }
}
