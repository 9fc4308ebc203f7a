package io.gitlcs.merge.tree;

import io.gitlcs.diff.Matching;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the separators and spaces of a merged list from those that its versions use. */
final class Delimiters {
  private final ThreeWay<Siblings> lists;

  /** The sides to learn from: both, unless only one wrapped or unwrapped the list. */
  private final List<Side> models;

  Delimiters(ThreeWay<Siblings> lists) {
    this.lists = lists;
    List<Side> rewrappers =
        Stream.of(Side.values())
            .filter(
                side ->
                    lists.get(side).size() > 0
                        && isWrapped(lists.get(side)) != isWrapped(lists.base()))
            .toList();
    models =
        rewrappers.size() == 1 && lists.base().size() > 0 ? rewrappers : List.of(Side.values());
  }

  private static boolean isWrapped(Siblings list) {
    return list.size() > 0 && list.group().indent() != null;
  }

  /** The text from the end of the first item to the start of the last, or null if none is sure. */
  @Nullable String join(List<Placed> items) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i + 1 < items.size(); i++) {
      Placed left = items.get(i);
      Delimiter delimiter = between(left, items.get(i + 1));
      // A comment would swallow whatever followed it on its line.
      if (delimiter == null
          || (!left.remark().isEmpty() && delimiter.lineFeeds() == 0)
          || (delimiter.separator().isEmpty() && runsOn(left, items.get(i + 1), delimiter))) {
        return null;
      }
      text.append(i == 0 ? "" : left.content());
      text.append(delimiter.separator()).append(left.remark()).append(delimiter.space());
    }
    return text.toString();
  }

  /**
   * Whether an item would become a part of a neighbour that it never had, as a call or an index.
   */
  private boolean runsOn(Placed left, Placed right, Delimiter delimiter) {
    if (left.item() == null
        || right.item() == null
        || adjoin(left, right).stream().anyMatch(is -> is)) {
      return false;
    }
    boolean continues =
        right.member().tokens().language().hasRunOnLines()
            && "([`+-/*".indexOf(right.member().body().charAt(0)) >= 0
            && !left.content().endsWith(";")
            && !left.is(Kind.METHOD);
    return continues
        || (delimiter.lineFeeds() == 0 && (left.is(Kind.STATEMENT) || right.is(Kind.STATEMENT)));
  }

  private static ThreeWay<Boolean> adjoin(Placed left, Placed right) {
    return left.index().zip(right.index(), (one, next) -> one >= 0 && one + 1 == next);
  }

  private @Nullable Delimiter between(Placed left, Placed right) {
    boolean first = left.item() == null;
    boolean last = right.item() == null;
    if (first && last) {
      return ofEmptyList();
    }
    if (first || last) {
      return merged(
          lists.map(list -> list.size() == 0 ? Matching.ABSENT : first ? -1 : list.size() - 1));
    }
    ThreeWay<Integer> known =
        left.index().zip(adjoin(left, right), (at, adjoins) -> adjoins ? at : Matching.ABSENT);
    Delimiter delimiter =
        merged(
            ThreeWay.of(
                known.base(), side -> models.contains(side) ? known.get(side) : Matching.ABSENT));
    return delimiter != null ? delimiter : withOwnIndent(likeliest(left, right), right);
  }

  /** The merge of the delimiters after some items, in the versions that have them. */
  private @Nullable Delimiter merged(ThreeWay<Integer> after) {
    ThreeWay<Optional<Delimiter>> delimiters =
        lists.zip(
            after,
            (list, at) ->
                at == Matching.ABSENT ? Optional.empty() : Optional.of(list.delimiter(at)));
    if (delimiters.ours().isEmpty() || delimiters.theirs().isEmpty()) {
      return delimiters.ours().or(delimiters::theirs).orElse(null);
    }
    Optional<Delimiter> picked = delimiters.trivialMerge();
    List<Delimiter> both = List.of(delimiters.ours().get(), delimiters.theirs().get());
    return picked != null
        ? picked.orElse(null)
        : both.stream().allMatch(delimiter -> delimiter.space().isBlank())
            ? Collections.max(both)
            : null;
  }

  /** An item may stand out from its siblings, as a label does, unless a side wrapped the list. */
  private Delimiter withOwnIndent(Delimiter delimiter, Placed item) {
    String own = lists.get(item.side()).delimiter(item.index().get(item.side()) - 1).space();
    if (models.size() == 1 || delimiter.lineFeeds() == 0 || !own.contains("\n")) {
      return delimiter;
    }
    String breaks = delimiter.space().substring(0, delimiter.space().lastIndexOf('\n'));
    return new Delimiter(delimiter.separator(), breaks + own.substring(own.lastIndexOf('\n')));
  }

  private @Nullable Delimiter ofEmptyList() {
    Siblings base = lists.base();
    Group.Bounds bounds = base.group().bounds();
    if (bounds == Group.Bounds.BLOCK || bounds == Group.Bounds.BARE) {
      return null;
    }
    Delimiter known = merged(lists.map(list -> list.size() == 0 ? -1 : Matching.ABSENT));
    return known != null || base.size() == 0
        ? known
        : new Delimiter(
            "", bounds == Group.Bounds.PREFIX ? "" : base.delimiter(base.size() - 1).space());
  }

  /** For two items that no version has side by side. */
  private Delimiter likeliest(Placed left, Placed right) {
    List<Delimiter> seen = new ArrayList<>();
    // What parts the two from their neighbours in the other side now lies beyond one of them.
    List<Side> withBoth =
        models.stream()
            .filter(side -> left.index().get(side) >= 0 && right.index().get(side) >= 0)
            .toList();
    for (Side side : withBoth.isEmpty() ? models : withBoth) {
      addInner(lists.get(side), left.index().get(side), seen);
      addInner(lists.get(side), right.index().get(side) - 1, seen);
    }
    if (seen.isEmpty()) {
      (models.size() == 1 ? Stream.of(lists.get(models.get(0))) : lists.stream())
          .forEach(list -> addInner(list, list.size() - 2, seen));
    }
    if (seen.isEmpty()) {
      return Collections.max(
          models.stream().map(side -> invented(lists.get(side), left, right)).toList());
    }
    // Two short additions of one kind join one paragraph. Elsewhere the parting of paragraphs
    // lasts.
    boolean twoOfAKind =
        left.isNew()
            && right.isNew()
            && right.is(left.label().kind())
            && !isLong(left)
            && !isLong(right);
    return twoOfAKind ? Collections.min(seen) : Collections.max(seen);
  }

  private static void addInner(Siblings list, int index, List<Delimiter> seen) {
    if (list.has(index) && list.has(index + 1)) {
      seen.add(list.delimiter(index));
    }
  }

  /** For a list of which no version has two items. */
  private static Delimiter invented(Siblings list, Placed left, Placed right) {
    String indent = list.group().indent();
    String separator = list.group().separator();
    if (list.group().bounds() == Group.Bounds.PREFIX && list.size() > 0) {
      return list.delimiter(0);
    }
    if (indent == null) {
      return new Delimiter(separator.equals("|") ? " |" : separator, " ");
    }
    String end = Lines.of(list.parent().tokens().bytes()).endsInCrLf(0) ? "\r\n" : "\n";
    return new Delimiter(
        separator, (standsApart(left) || standsApart(right) ? end + end : end) + indent);
  }

  private static boolean isLong(Placed item) {
    return item.content().contains("\n") && !item.is(Kind.IMPORT);
  }

  private static boolean standsApart(Placed item) {
    return isLong(item)
        && Stream.of(Kind.FUNCTION, Kind.METHOD, Kind.TYPE, Kind.TEST, Kind.SECTION, Kind.RELEASE)
            .anyMatch(item::is);
  }
}
