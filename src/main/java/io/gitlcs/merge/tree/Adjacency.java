package io.gitlcs.merge.tree;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges changes that touch, where the order of the text has a meaning: statements, elements and
 * lines. They are independent only if their tokens show it.
 */
final class Adjacency {
  private static final Pattern JUMP =
      Pattern.compile("(return|raise|throw|break|continue|goto|exit|die)\\b");

  /** A call, a command or an expansion may do anything. */
  private static final Pattern EFFECT = Pattern.compile("\\w\\s*+\\(|[$`]");

  private static final Pattern LOOKS_LIKE_CODE = Pattern.compile("\\w\\(|[${;]");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(\\w++)[\"'\\]]?\\s*+(?::?=(?!=)|:\\s)|^#\\s*+define\\s++(\\w++)");

  private Adjacency() {}

  /**
   * The rule that it takes to keep all of some changes: {@code NEIGHBOURS} if they are independent,
   * {@code ADJOINING} if they may not be, and null if they would be wrong together.
   */
  static @Nullable Rule of(Evidence evidence, Language language) {
    if (!evidence.hasActsByBoth(Act::ordered)) {
      return Rule.NEIGHBOURS;
    }
    List<Act> acts = evidence.acts.stream().filter(Act::ordered).toList();
    if (areEntangled(acts) || cutsOff(acts, language)) {
      return null;
    }
    List<Act> code = acts.stream().filter(Act::changesCode).toList();
    boolean describesEdit =
        acts.stream().anyMatch(act -> act.is(TreeDiff.Type.ADDED) && !act.changesCode());
    if (!byBoth(code, act -> true)) {
      return describesEdit && !code.isEmpty() ? Rule.ADJOINING : Rule.NEIGHBOURS;
    }
    // Each of two removals may have relied on what the other removed, as with two checks.
    boolean independent =
        code.stream()
                .allMatch(
                    act ->
                        keepsSeries(act, code)
                            && act.versions().allMatch(item -> isValue(item, language)))
            && !byBoth(code, act -> act.is(TreeDiff.Type.REMOVED))
            && sharedName(code, language) == null;
    return independent ? Rule.NEIGHBOURS : Rule.ADJOINING;
  }

  /** A name that one side's code gives a value to and the other's mentions, or null. */
  static @Nullable String sharedName(Collection<Act> acts, Language language) {
    for (Side side : language.isCode() ? Side.values() : new Side[0]) {
      Set<String> bound = new TreeSet<>();
      Set<String> mentioned = new HashSet<>();
      for (Act act : acts) {
        for (Member item : act.versions().toList()) {
          if (act.side() == side) {
            bound.addAll(assigned(item));
          } else {
            mentioned.addAll(Words.in(String.join(" ", Act.code(item))));
          }
        }
      }
      bound.retainAll(mentioned);
      if (!bound.isEmpty()) {
        return bound.iterator().next();
      }
    }
    return null;
  }

  private static List<String> assigned(Member item) {
    Matcher assignment = ASSIGNMENT.matcher(item.body().strip());
    return !item.label().binds().isEmpty() || !assignment.find()
        ? item.label().binds()
        : List.of(Objects.toString(assignment.group(1), assignment.group(2)));
  }

  private static boolean byBoth(List<Act> acts, Predicate<Act> test) {
    return acts.stream().filter(test).map(Act::side).distinct().count() == 2;
  }

  /**
   * Whether a removed statement has an equal among the other changes, so that it is unclear which
   * copy stays and where. Or whether each side kept just what the other removed.
   */
  private static boolean areEntangled(List<Act> acts) {
    List<Act> removals =
        acts.stream().filter(act -> act.is(TreeDiff.Type.REMOVED) && act.isFixed()).toList();
    Map<String, Side> removers = new HashMap<>();
    removals.forEach(act -> removers.put(act.member().body().strip(), act.side()));
    removers.keySet().removeIf(text -> !LineText.hasName(text));
    for (Act act : acts) {
      Side remover = removers.get(act.member().body().strip());
      if (remover != null
          && (act.is(TreeDiff.Type.ADDED)
              ? byBoth(acts, it -> it.is(TreeDiff.Type.ADDED))
              : remover != act.side())) {
        return true;
      }
    }
    return IntStream.range(1, removals.size())
            .filter(i -> removals.get(i).side() != removals.get(i - 1).side())
            .count()
        > 1;
  }

  /** Whether new text no longer fits beside what the other side made of its neighbours. */
  private static boolean cutsOff(List<Act> acts, Language language) {
    Act edit = null;
    for (Act act : acts) {
      if (act.is(TreeDiff.Type.EDITED)) {
        edit = act;
      } else if (act.is(TreeDiff.Type.ADDED)
          && edit != null
          && edit.side() != act.side()
          && endsDifferently(edit)) {
        return true;
      }
    }
    // A sentence goes on from the one beside it, and a row has the columns of the one above.
    boolean flows = language.family() == Family.PROSE || language.family() == Family.RECORDS;
    Predicate<Act> adds = act -> act.is(TreeDiff.Type.ADDED) && act.kind() == Kind.STATEMENT;
    Set<Side> adders = acts.stream().filter(adds).map(Act::side).collect(Collectors.toSet());
    return acts.stream()
        .filter(act -> adders.contains(act.side().other()))
        .anyMatch(
            act ->
                act.is(TreeDiff.Type.EDITED) ? flows : LineText.nesting(act.member().body()) != 0);
  }

  /** Whether what comes after an item is no longer reached, or no longer goes on from it. */
  private static boolean endsDifferently(Act edit) {
    List<String> texts = edit.versions().map(item -> item.body().strip()).toList();
    return !LineText.separator(texts.get(0)).equals(LineText.separator(texts.get(1)))
        || (JUMP.matcher(texts.get(1)).lookingAt() && !JUMP.matcher(texts.get(0)).lookingAt());
  }

  /** A new step of a series was written for its neighbours as they were. */
  private static boolean keepsSeries(Act act, List<Act> all) {
    if (!act.is(TreeDiff.Type.ADDED)) {
      return !act.is(TreeDiff.Type.MOVED);
    }
    boolean isStep = act.kind() == Kind.ELEMENT || act.kind() == Kind.VARIANT;
    return !act.isFixed()
        && (!isStep
            || all.stream()
                .allMatch(other -> other.side() == act.side() || other.is(TreeDiff.Type.ADDED)));
  }

  /** Whether an item only holds or names a value, and runs nothing. */
  private static boolean isValue(Member item, Language language) {
    if (language.family() == Family.UNKNOWN) {
      return !(item.tokens().is(0, "#") && item.tokens().is(1, "!"))
          && !LOOKS_LIKE_CODE.matcher(item.body()).find();
    }
    if (!language.isCode()) {
      // A step of a data file, or a line of a long string there, may be part of a script.
      boolean isScript = language.family() == Family.SETTINGS && language.hasOutline();
      return item.kind() != Kind.STATEMENT || !isScript;
    }
    String code = String.join(" ", Act.code(item));
    return switch (item.kind()) {
      case ARGUMENT, ANNOTATION, BLOCK, DIVIDER -> false;
      case STATEMENT ->
          !EFFECT.matcher(code).find()
              && !code.contains("{")
              && !item.body().strip().contains("\n")
              && !assigned(item).isEmpty();
      case TEST -> true;
      case FIELD -> !code.contains("=") || !EFFECT.matcher(code).find();
      default -> !EFFECT.matcher(code).find();
    };
  }
}
