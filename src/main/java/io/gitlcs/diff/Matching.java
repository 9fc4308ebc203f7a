package io.gitlcs.diff;

import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Order;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which item of a new list each item of an old one has become. Items are matched by key, then by
 * text, and last by likeness among those that took each other's place.
 */
public final class Matching {
  /** The index of an item in a list that lacks it. */
  public static final int ABSENT = -2;

  /** Unrelated lines of code reach a likeness of about 0.45 by the letters that they share. */
  public static final double ALIKE = 0.6;

  /** The share of its names that a member keeps when it is renamed. */
  static final double SHARED_NAMES = 0.7;

  /** In a larger rewrite, likeness is no evidence and costs too much. */
  static final int MOST_PAIRS = 400;

  /** These are nothing but their key: with another key, one is another item. */
  private static final Set<Kind> KNOWN_BY_KEY =
      EnumSet.of(
          Kind.IMPORT,
          Kind.NAME,
          Kind.KEY,
          Kind.ATTRIBUTE,
          Kind.ELEMENT,
          Kind.PACKAGE,
          Kind.ENTRY,
          Kind.DIVIDER);

  private final List<Member> olds;
  private final List<Member> news;
  private final int[] places;
  private final int[] origins;
  private final BitSet moved = new BitSet();

  public Matching(List<Member> olds, List<Member> news) {
    this.olds = olds;
    this.news = news;
    origins = new int[news.size()];
    Arrays.fill(origins, ABSENT);
    Set<String> repeated = repeatedKeys(olds);
    repeated.addAll(repeatedKeys(news));
    Map<String, Integer> ids = new HashMap<>();
    int[] oldIds = ids(olds, repeated, ids);
    int[] newIds = ids(news, repeated, ids);
    List<Edit> edits = Edit.between(oldIds, newIds);
    places = Edit.places(edits, olds.size(), ABSENT);
    IntStream.range(0, places.length).filter(this::stays).forEach(i -> origins[places[i]] = i);
    matchMoved(oldIds, newIds, ids.size());
    edits.forEach(this::matchWithin);
  }

  /** The new index of an old item, or {@link #ABSENT}. */
  public int place(int oldIndex) {
    return places[oldIndex];
  }

  /** The old index of a new item, or {@link #ABSENT}. */
  public int origin(int newIndex) {
    return origins[newIndex];
  }

  /** Whether the new list has an old item, and has not moved it. */
  public boolean stays(int oldIndex) {
    return oldIndex >= 0 && places[oldIndex] >= 0 && !moved.get(oldIndex);
  }

  /** The kind and the key, or an empty string for an item without a key. */
  public static String identity(Label label) {
    return label.key().isEmpty() ? "" : label.kind() + " " + label.key();
  }

  private static Set<String> repeatedKeys(List<Member> list) {
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new HashSet<>(Set.of(""));
    for (Member item : list) {
      String identity = identity(item.label());
      if (!seen.add(identity)) {
        repeated.add(identity);
      }
    }
    return repeated;
  }

  private static int[] ids(List<Member> list, Set<String> repeated, Map<String, Integer> known) {
    int[] ids = new int[list.size()];
    for (int i = 0; i < ids.length; i++) {
      String identity = identity(list.get(i).label());
      String name = repeated.contains(identity) ? "\n" + list.get(i).body() : identity;
      ids[i] = known.computeIfAbsent(name, key -> known.size());
    }
    return ids;
  }

  private void matchMoved(int[] oldIds, int[] newIds, int count) {
    int[] inOld = new int[count];
    int[] inNew = new int[count];
    int[] where = new int[count];
    Arrays.stream(oldIds).forEach(id -> inOld[id]++);
    for (int j = 0; j < newIds.length; j++) {
      inNew[newIds[j]]++;
      where[newIds[j]] = j;
    }
    for (int i = 0; i < oldIds.length; i++) {
      int id = oldIds[i];
      Label label = olds.get(i).label();
      boolean movable = label.order() != Order.FIXED && label.kind() != Kind.COMMENT;
      if (places[i] < 0 && inOld[id] == 1 && inNew[id] == 1 && movable) {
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
    Member old = olds.get(i);
    Member now = news.get(j);
    if (places[i] >= 0 || origins[j] >= 0 || old.kind() != now.kind()) {
      return 0;
    }
    String key = old.label().key();
    if (key.equals(now.label().key())) {
      return old.likeness(now) + (key.isEmpty() ? 0 : 1);
    }
    boolean unreleased = key.equals(Label.UNRELEASED) || now.label().key().equals(Label.UNRELEASED);
    if (KNOWN_BY_KEY.contains(old.kind()) || unreleased) {
      return 0;
    }
    if (!old.name().isEmpty() && old.name().equals(now.name())) {
      return old.likeness(now) + 1;
    }
    return old.sharedNames(now) >= SHARED_NAMES ? old.likeness(now) : 0;
  }

  private void match(int i, int j) {
    places[i] = j;
    origins[j] = i;
  }
}
