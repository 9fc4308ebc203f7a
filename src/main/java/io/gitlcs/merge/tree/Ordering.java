package io.gitlcs.merge.tree;

import io.gitlcs.diff.Matching;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Collation;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Order;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts what the two sides brought to one gap in one order, and notes if that was a choice. */
record Ordering(ListMerge list, @Nullable Sorting sorting, Evidence evidence) {
  private static final Pattern TARGET = Pattern.compile("(?:\\w++\\.){0,8}+(\\w++) *+=");

  /** The groups in which items stand in a file or a type, from top to bottom. */
  private enum Layer {
    /** What only works above the rest: a file's heading, a docstring, a directive. */
    PREAMBLE,
    LEADING_IMPORT,
    IMPORT,
    HEADED_IMPORT,
    MEMBER,
    /** A statement or a loose comment, which may concern all that follows it. */
    OPENER,
    /** A heading or a line such as {@code private:}, which takes in all that follows it. */
    SECTION
  }

  /** Null if the order is the meaning, so that only a person can choose it. */
  @Nullable List<Placed> of(List<Placed> ours, List<Placed> theirs) {
    List<Placed> all = new ArrayList<>();
    IdentityHashMap<Placed, Integer> theirPlaces = new IdentityHashMap<>();
    theirs.forEach(item -> theirPlaces.put(item, theirPlaces.size()));
    int i = 0;
    int j = 0;
    for (int next = 0; next <= ours.size(); next++) {
      // An item that both sides brought parts the others into those before it and those after it.
      int shared =
          next == ours.size() ? theirs.size() : theirPlaces.getOrDefault(ours.get(next), -1);
      if (shared >= j) {
        List<Placed> theirOwn =
            theirs.subList(j, shared).stream().filter(item -> item.index().ours() < 0).toList();
        List<Placed> before = interleaved(ours.subList(i, next), theirOwn);
        if (before == null) {
          return null;
        }
        all.addAll(before);
        all.addAll(ours.subList(next, Math.min(next + 1, ours.size())));
        i = next + 1;
        j = Math.min(shared + 1, theirs.size());
      }
    }
    return all;
  }

  private @Nullable List<Placed> interleaved(List<Placed> ours, List<Placed> theirs) {
    if (ours.isEmpty() || theirs.isEmpty()) {
      return ours.isEmpty() ? theirs : ours;
    }
    if (list.lists.base().isOfLines() && !endAlike(ours, theirs)) {
      return null;
    }
    if (sorting != null && Math.abs(lean(Side.OURS, ours) - lean(Side.THEIRS, theirs)) < 2) {
      evidence.rules.add(Rule.SORTED_LIST);
      return sorting.merged(ours, theirs, evidence);
    }
    boolean paragraphs =
        !list.tree.language().isCode()
            && !list.tree.language().hasOutline()
            && areParagraphs(Side.OURS, ours)
            && areParagraphs(Side.THEIRS, theirs);
    if (!paragraphs && !mayBeShuffled(ours, theirs)) {
      return null;
    }
    if ((Stream.of(ours, theirs).allMatch(items -> items.stream().anyMatch(Placed::isOrdered))
            && !setOtherProperties(ours, theirs))
        || mayAffect(ours, theirs)
        || mayAffect(theirs, ours)) {
      evidence.rules.add(
          list.lists.base().isOfLines() && !paragraphs ? Rule.UNSORTED_LIST : Rule.CHOSEN_ORDER);
    }
    Map<Layer, List<Placed>> ourLayers = layers(Side.OURS, ours);
    Map<Layer, List<Placed>> theirLayers = layers(Side.THEIRS, theirs);
    if (ourLayers.containsKey(Layer.PREAMBLE) && theirLayers.containsKey(Layer.PREAMBLE)) {
      evidence.object("both added something that has to come first");
    }
    List<Placed> all = new ArrayList<>();
    for (Layer layer : Layer.values()) {
      all.addAll(
          sideBySide(
              ourLayers.getOrDefault(layer, List.of()),
              theirLayers.getOrDefault(layer, List.of())));
    }
    return all;
  }

  /** The outline of lines knows no separators, so each new line must bring the same one. */
  private boolean endAlike(List<Placed> ours, List<Placed> theirs) {
    int above = ours.get(0).index().ours() - 1;
    Stream<String> lines = Stream.concat(ours.stream(), theirs.stream()).map(Placed::content);
    Stream<String> neighbour =
        above < 0 ? Stream.of() : Stream.of(list.lists.ours().get(above).content());
    return Stream.concat(lines, neighbour).map(LineText::separator).distinct().count() == 1;
  }

  private static boolean mayBeShuffled(List<Placed> ours, List<Placed> theirs) {
    Set<String> texts = ours.stream().map(Placed::content).collect(Collectors.toSet());
    return theirs.stream().noneMatch(item -> texts.contains(item.content()))
        && Stream.concat(ours.stream(), theirs.stream()).noneMatch(item -> item.is(Kind.ARGUMENT))
        && !replacesOwner(ours, theirs)
        && !replacesOwner(theirs, ours)
        && !(hasStep(ours) && theirs.stream().anyMatch(Placed::isOrdered))
        && !(hasStep(theirs) && ours.stream().anyMatch(Placed::isOrdered));
  }

  /** Whether a statement such as {@code a.b = c} would take away a function such as {@code b.d}. */
  private static boolean replacesOwner(List<Placed> statements, List<Placed> functions) {
    Set<String> owners = new HashSet<>();
    functions.stream()
        .filter(item -> item.is(Kind.FUNCTION))
        .forEach(item -> owners.addAll(Words.in(item.label().key().replaceFirst("[^.]*+$", ""))));
    return statements.stream()
        .filter(item -> item.is(Kind.STATEMENT))
        .map(item -> TARGET.matcher(item.member().body()))
        .anyMatch(target -> target.lookingAt() && owners.contains(target.group(1)));
  }

  /** Of two styles the later one wins, but only in the properties that both set. */
  private boolean setOtherProperties(List<Placed> ours, List<Placed> theirs) {
    Set<String> set =
        ours.stream().flatMap(item -> item.label().binds().stream()).collect(Collectors.toSet());
    return list.tree.language().isCode()
        && Stream.concat(ours.stream(), theirs.stream())
            .filter(Placed::isOrdered)
            .allMatch(
                item ->
                    (item.is(Kind.SECTION) || item.is(Kind.KEY)) && !item.label().binds().isEmpty())
        && theirs.stream().allMatch(item -> Collections.disjoint(set, item.label().binds()));
  }

  private static boolean hasStep(List<Placed> items) {
    return items.stream()
        .anyMatch(
            item ->
                item.label().order() == Order.FIXED
                    && !item.is(Kind.VARIABLE)
                    && !item.is(Kind.DIVIDER)
                    && !item.is(Kind.IMPORT));
  }

  /**
   * Whether one side has an overload that must stay in its place, or code that may change the value
   * of the other side's variable.
   */
  private boolean mayAffect(List<Placed> statements, List<Placed> variables) {
    Set<String> names = namesIn(variables, item -> item.is(Kind.VARIABLE) || item.is(Kind.FIELD));
    names.removeIf(
        name -> list.tree.language().isKeyword(name) || LineText.isDigit(name.charAt(0)));
    return statements.stream()
            .anyMatch(item -> item.isOrdered() && (item.is(Kind.FUNCTION) || item.is(Kind.METHOD)))
        || !Collections.disjoint(
            names,
            namesIn(
                statements,
                item ->
                    item.is(Kind.STATEMENT) || (item.isOrdered() && item.content().contains("="))));
  }

  private static Set<String> namesIn(List<Placed> items, Predicate<Placed> counts) {
    return Words.in(
        items.stream().filter(counts).map(Placed::content).collect(Collectors.joining(" ")));
  }

  private boolean areParagraphs(Side side, List<Placed> items) {
    Siblings own = list.lists.get(side);
    int last = last(side, items);
    return own.isOfLines()
        && own.delimiter(first(side, items) - 1).hasBlankLine()
        && (!own.has(last + 1) || own.delimiter(last).hasBlankLine());
  }

  /** A side's items keep their order, so none is in a higher layer than the one before it. */
  private Map<Layer, List<Placed>> layers(Side side, List<Placed> items) {
    Map<Layer, List<Placed>> layers = new EnumMap<>(Layer.class);
    Layer layer = Layer.PREAMBLE;
    for (Placed item : items) {
      layer = Collections.max(List.of(layer, layerOf(side, item, layer)));
      layers.computeIfAbsent(layer, key -> new ArrayList<>()).add(item);
    }
    return layers;
  }

  private Layer layerOf(Side side, Placed item, Layer above) {
    Siblings own = list.lists.get(side);
    int index = item.index().get(side);
    if (item.is(Kind.IMPORT)) {
      return item.isOrdered() ? Layer.LEADING_IMPORT : Layer.IMPORT;
    }
    if (above.compareTo(Layer.MEMBER) < 0 && mayPrepare(own.kind(index))) {
      int next =
          index + ListMerge.countWhile(own.size() - index, i -> mayPrepare(own.kind(index + i)));
      boolean aboveImport = own.has(next) && own.kind(next) == Kind.IMPORT;
      boolean opensList =
          IntStream.range(0, index)
              .allMatch(i -> mayPrepare(own.kind(i)) && own.kind(i) != Kind.VARIABLE);
      if (item.is(Kind.COMMENT)
          ? opensList && own.group().from() == 0
          : aboveImport || (opensList && isHeading(item))) {
        if (!opensList
            || (item.is(Kind.COMMENT)
                && !own.delimiter(index).hasBlankLine()
                && !isHeading(item))) {
          evidence.rules.add(Rule.CHOSEN_ORDER);
        }
        return Layer.PREAMBLE;
      }
      if (aboveImport) {
        return Layer.HEADED_IMPORT;
      }
    }
    return switch (item.label().kind()) {
      case DIVIDER, SECTION, RELEASE -> Layer.SECTION;
      case COMMENT, STATEMENT -> Layer.OPENER;
      default -> Layer.MEMBER;
    };
  }

  private static boolean mayPrepare(Kind kind) {
    return kind == Kind.COMMENT
        || kind == Kind.STATEMENT
        || kind == Kind.VARIABLE
        || kind == Kind.DIVIDER;
  }

  /** A docstring, {@code "use strict"}, a {@code #!} line or the name of the file's package. */
  private static boolean isHeading(Placed item) {
    return Stream.of("#!", "\"", "'").anyMatch(item.content()::startsWith)
        || (item.is(Kind.STATEMENT)
            && item.member().node().start() == 0
            && item.content().startsWith("#"))
        || (item.is(Kind.DIVIDER) && !item.member().node().declarations().isEmpty());
  }

  private List<Placed> sideBySide(List<Placed> ours, List<Placed> theirs) {
    if (ours.isEmpty() || theirs.isEmpty()) {
      return ours.isEmpty() ? theirs : ours;
    }
    if (ours.get(0).is(Kind.RELEASE) || theirs.get(0).is(Kind.RELEASE)) {
      return releases(ours, theirs);
    }
    Gap around =
        new Gap(
            new ThreeWay<>(-1, first(Side.OURS, ours) - 1, first(Side.THEIRS, theirs) - 1),
            new ThreeWay<>(-1, last(Side.OURS, ours) + 1, last(Side.THEIRS, theirs) + 1));
    Sorting inLayer = Sorting.of(list, around);
    if (inLayer != null && Math.abs(lean(Side.OURS, ours) - lean(Side.THEIRS, theirs)) < 2) {
      evidence.rules.add(Rule.SORTED_LIST);
      return inLayer.merged(ours, theirs, evidence);
    }
    boolean listed = Stream.of(Kind.IMPORT, Kind.NAME, Kind.KEY).anyMatch(ours.get(0)::is);
    if (listed && list.tree.leaves.options().disabledRules().contains(Rule.UNSORTED_LIST)) {
      evidence.rules.add(Rule.UNSORTED_LIST);
    }
    // Old items that one side removed may still tell which side's are the upper ones.
    int ourLead =
        slot(Side.THEIRS, first(Side.THEIRS, theirs)) - slot(Side.OURS, first(Side.OURS, ours));
    boolean oursFirst =
        ourLead != 0 ? ourLead > 0 : lean(Side.OURS, ours) >= lean(Side.THEIRS, theirs);
    return Stream.of(oursFirst ? ours : theirs, oursFirst ? theirs : ours)
        .flatMap(List::stream)
        .toList();
  }

  /** The index in the base of the nearest old item above one of a side's. */
  private int slot(Side side, int index) {
    Matching matching = list.matching(side);
    int above =
        index
            - 1
            - ListMerge.countWhile(index, i -> !matching.stays(matching.origin(index - 1 - i)));
    return above < 0 ? -1 : matching.origin(above);
  }

  /** 1 if a blank line parts some items only from what is below them, and -1 the other way. */
  private int lean(Side side, List<Placed> items) {
    Siblings own = list.lists.get(side);
    boolean above = first(side, items) > 0 && own.delimiter(first(side, items) - 1).hasBlankLine();
    boolean below =
        own.has(last(side, items) + 1) && own.delimiter(last(side, items)).hasBlankLine();
    return (below ? 1 : 0) - (above ? 1 : 0);
  }

  /** The newest first, unless the file has them the other way round. */
  private List<Placed> releases(List<Placed> ours, List<Placed> theirs) {
    List<Placed> all = new ArrayList<>(ours);
    all.addAll(theirs);
    Comparator<Placed> newestFirst =
        Comparator.comparing((Placed item) -> item.label().key(), Collation.NUMERIC).reversed();
    if (!all.stream().allMatch(item -> item.is(Kind.RELEASE))) {
      all.sort(Comparator.comparing(item -> item.is(Kind.RELEASE)));
      return all;
    }
    Siblings own = list.lists.ours();
    int above = first(Side.OURS, ours) - 1;
    boolean oldestFirst =
        above >= 0
            && own.kind(above) == Kind.RELEASE
            && all.stream()
                .allMatch(
                    item ->
                        Collation.NUMERIC.compare(own.get(above).label().key(), item.label().key())
                            < 0);
    Comparator<Placed> order = oldestFirst ? newestFirst.reversed() : newestFirst;
    if (!Stream.of(ours, theirs)
        .allMatch(items -> items.stream().sorted(order).toList().equals(items))) {
      evidence.object("both added releases, whose order is not clear");
    }
    all.sort(order);
    return all;
  }

  private static int first(Side side, List<Placed> items) {
    return items.get(0).index().get(side);
  }

  private static int last(Side side, List<Placed> items) {
    return items.get(items.size() - 1).index().get(side);
  }
}
