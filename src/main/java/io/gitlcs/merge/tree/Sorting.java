package io.gitlcs.merge.tree;

import io.gitlcs.diff.Member;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Side;
import io.gitlcs.syntax.Collation;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Order;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The order in which a list is sorted around a place that the sides changed. */
record Sorting(Comparator<Member> order) {
  /** Sorted neighbours that it takes to believe in a list whose order may have a meaning. */
  private static final int ORDERED_EVIDENCE = 5;

  /** The same for a long list whose order is free. A short one has only to be sorted throughout. */
  private static final int FREE_EVIDENCE = 4;

  /** A few functions are in order by chance. */
  private static final int MEMBER_EVIDENCE = 3;

  private static final Set<Kind> ENTRIES =
      EnumSet.of(Kind.IMPORT, Kind.NAME, Kind.KEY, Kind.PACKAGE, Kind.ELEMENT);

  private static final List<Function<Member, String>> SORT_KEYS =
      List.of(
          item -> item.label().key().isEmpty() ? item.body() : item.label().key(),
          item -> item.label().key().isEmpty() ? item.body() : item.name(),
          Member::body);

  private static final Pattern LEADING_NAME = Pattern.compile("\\W*+([\\w./@*-]++)");

  /** Some items of one side, from one index up to another. */
  private record Run(Siblings list, int from, int to) {
    Stream<Member> items() {
      return IntStream.range(from, to).mapToObj(list::get);
    }
  }

  /** The order of all that the sides have in a gap, or null if they are not sorted. */
  static @Nullable Sorting of(ListMerge list, Gap gap) {
    List<Run> runs =
        Stream.of(Side.values())
            .map(
                side ->
                    new Run(list.lists.get(side), gap.left().get(side) + 1, gap.right().get(side)))
            .toList();
    List<Member> items = runs.stream().flatMap(Run::items).toList();
    if (items.isEmpty()
        || !items.stream()
            .allMatch(item -> item.kind() == items.get(0).kind() && mayBeSorted(item))) {
      return null;
    }
    Comparator<Label> known = runs.get(0).list.group().sorting();
    if (known != null) {
      return new Sorting(Comparator.comparing(Member::label, known));
    }
    boolean ordered = items.stream().anyMatch(item -> item.label().order() != Order.FREE);
    int most =
        (ordered ? ORDERED_EVIDENCE : ENTRIES.contains(items.get(0).kind()) ? 1 : MEMBER_EVIDENCE)
            - 1;
    Sorting best = null;
    for (Function<Member, String> key : SORT_KEYS) {
      for (Collation collation : Collation.values()) {
        Sorting sorting = new Sorting(Comparator.comparing(key, collation));
        int evidence =
            runs.stream()
                .filter(run -> run.from < run.to)
                .mapToInt(sorting::evidence)
                .min()
                .orElse(0);
        if (evidence > most) {
          most = evidence;
          best = sorting;
        }
      }
    }
    return best;
  }

  /** Where the order is the meaning, only a plain line without a call can be an entry of a list. */
  private static boolean mayBeSorted(Member item) {
    return switch (item.kind()) {
      case ENTRY, COMMENT, RELEASE -> false;
      case ELEMENT -> true;
      case STATEMENT, VARIABLE ->
          item.label().order() == Order.FREE || !LineText.hasAnyOf(item.body(), "\n(;");
      default -> item.label().order() == Order.FREE;
    };
  }

  /** Both sides' items in order. One that both brought is there once. */
  List<Placed> merged(List<Placed> ours, List<Placed> theirs, Evidence evidence) {
    Map<String, Placed> byText = new HashMap<>();
    Stream.concat(ours.stream(), theirs.stream())
        .forEach(item -> byText.putIfAbsent(item.content(), item));
    List<Placed> all = new ArrayList<>(byText.values());
    all.sort(Comparator.comparing(Placed::member, order).thenComparing(Placed::content));
    for (int i = 1; i < all.size(); i++) {
      String name = leadingName(all.get(i).member());
      if (all.get(i).side() != all.get(i - 1).side()
          && all.get(i).label().claims().isEmpty()
          && name.equals(leadingName(all.get(i - 1).member()))
          && isUnique(name, all.get(i).member())) {
        evidence.object("both added " + name + ", in different forms");
      }
    }
    return all;
  }

  /** What an entry without a key is about, such as the package of a requirement. */
  private static String leadingName(Member item) {
    Matcher name = LEADING_NAME.matcher(item.body());
    return name.lookingAt() ? name.group(1) : item.body();
  }

  /** Whether the list has no two entries that start with one name, so that it acts as a key. */
  private static boolean isUnique(String name, Member item) {
    Member parent = Objects.requireNonNull(item.parent());
    return parent.node().groups().stream()
            .flatMap(group -> parent.itemsOf(group).stream())
            .filter(sibling -> leadingName(sibling).equals(name))
            .count()
        < 2;
  }

  /** How many neighbours are in order with some items, or -1 if those tell against it. */
  private int evidence(Run run) {
    Siblings list = run.list;
    IntPredicate rises = i -> order.compare(list.get(i), list.get(i + 1)) < 0;
    if (!IntStream.range(run.from, run.to - 1).allMatch(rises)) {
      return -1;
    }
    int evidence = 0;
    boolean throughout = true;
    for (int step : new int[] {-1, 1}) {
      int first = step < 0 ? run.from - 1 : run.to - 1;
      int near =
          ListMerge.countWhile(ListMerge.LOOK_AROUND, i -> areOneList(list, first + step * i));
      int rising = ListMerge.countWhile(near, i -> rises.test(first + step * i));
      if (rising == 0 && near > 0) {
        return -1;
      }
      throughout &= rising == near;
      evidence += rising;
    }
    return throughout || evidence >= FREE_EVIDENCE ? evidence : -1;
  }

  /** Whether an item and the next are of one kind, and if they are short, in one paragraph. */
  private static boolean areOneList(Siblings list, int index) {
    if (!list.has(index) || !list.has(index + 1) || list.kind(index) != list.kind(index + 1)) {
      return false;
    }
    boolean isShort = list.kind(index) == Kind.IMPORT || !list.get(index).body().contains("\n");
    return !(isShort && list.delimiter(index).hasBlankLine());
  }
}
