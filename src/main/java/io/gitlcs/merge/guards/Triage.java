package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Releases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells from the changed lines alone which checks a merge needs. To read a whole file takes many
 * times as long as to merge it, and most of git's clean merges give no cause. What a resolver made
 * gets every check.
 */
public final class Triage {
  /** Changes further apart, each with its brackets in balance, are in no one construct. */
  private static final int NEAR_LINES = 12;

  /** The start of a line that goes on from the block above it. */
  private static final Pattern SEQUEL =
      Pattern.compile("[ \\t}]*+(else|elif|elsif|catch|except|rescue|finally|ensure)\\b");

  /** A line that may change what the lines below it belong to, such as {@code private:}. */
  private static final Pattern HEADING =
      Pattern.compile("(?m)^[ \\t]*+((private|protected|public)[ a-z]*+:?|\\[.{0,200}\\])\\s*?$");

  private static final Pattern TAG = Pattern.compile("<(?=\\w)|</|/>");
  private static final Pattern SERIAL_NUMBER = Pattern.compile("= (?:[2-9]|[1-9][0-9]++)\\b");

  private final Draft draft;
  private final Language language;
  private final boolean resolved;

  /** The hunks that only one side changed. A change that both made is sound on both. */
  private final List<Change> changes = new ArrayList<>();

  private final boolean mayRepeatKey;

  private record Change(Side side, Region hunk, String before, String after) {
    boolean alters(ToLongFunction<String> measure) {
      return measure.applyAsLong(before) != measure.applyAsLong(after);
    }
  }

  Triage(Draft draft) {
    this.draft = draft;
    language = draft.language();
    resolved = draft.hasResolutions();
    for (int i = 0; i < draft.size() && !resolved; i++) {
      Region hunk = draft.hunk(i);
      for (Side side : Side.values()) {
        if (hunk.isChangedBy(side) && !hunk.ours().sameBytes(hunk.theirs())) {
          changes.add(new Change(side, hunk, hunk.base().text(), hunk.side(side).text()));
        }
      }
    }
    mayRepeatKey = resolved || addsOneKey();
  }

  /** Whether both sides added a line that may declare the same name, or take the same number. */
  boolean mayRepeatKey() {
    return mayRepeatKey;
  }

  private boolean addsOneKey() {
    if (language.family() == Family.PROSE) {
      // Only releases and the labels of links have to be unique.
      return changesRelease(draft.lines())
          || changes.stream()
                  .filter(it -> it.after.contains("]:"))
                  .map(Change::side)
                  .distinct()
                  .count()
              == 2;
    } else if (!language.hasOutline() && language.family() != Family.SETTINGS) {
      return false;
    }
    Set<String> ours = newHeads(Side.OURS);
    Set<String> theirs = ours.isEmpty() ? ours : newHeads(Side.THEIRS);
    if (!Collections.disjoint(ours, theirs)) {
      return true;
    }
    Set<String> words = LineText.names(String.join(" ", ours));
    words.retainAll(LineText.names(String.join(" ", theirs)));
    words.removeIf(language::isKeyword);
    // Data may spell one key in several ways. In code, a word that the base has is no new name.
    return !words.isEmpty()
        && (!language.isCode()
            || !words.stream().allMatch(draft.lines().extent().base().text()::contains));
  }

  private Set<String> newHeads(Side side) {
    Set<String> heads = new HashSet<>();
    for (Change change : changes) {
      Set<String> added = change.side == side ? heads(change.after) : new HashSet<>();
      added.removeAll(added.isEmpty() ? added : heads(change.before));
      heads.addAll(added);
    }
    return heads;
  }

  /** Of each line, what stands before its value, parameters or body, and a number that ends it. */
  private Set<String> heads(String lines) {
    Set<String> heads = new HashSet<>();
    for (String text : lines.lines().map(String::strip).toList()) {
      int end = 0;
      while (end < text.length() && "=:({;".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      String head = text.substring(0, end).strip();
      boolean calls =
          text.startsWith("(", end)
              && !text.endsWith(",")
              && (!head.contains(" ") || head.contains("."));
      if (!calls
          && !head.isEmpty()
          && "})*/@#".indexOf(head.charAt(0)) < 0
          && !(language.isCode() && head.startsWith("return "))) {
        heads.add(
            language.isKeyword(head)
                ? text.split("\\(", 2)[0]
                : language.isCode() ? head : head.toLowerCase(Locale.ROOT));
        if (text.contains("= ")) {
          SERIAL_NUMBER.matcher(text).results().forEach(number -> heads.add(number.group()));
        }
      }
    }
    return heads;
  }

  /**
   * Whether two changes that are each sound might leave no outline, or data that does not parse.
   */
  boolean mayNotParse() {
    if (resolved || !language.isCode()) {
      return mayRepeatKey
          || (language.hasOutline() && language.family() != Family.PROSE && mayBreakData());
    }
    return meetsOtherSide(
        change ->
            change.alters(Triage::nesting)
                || change.alters(Triage::sequels)
                || (!language.hasFreeIndent() && change.alters(text -> text.lines().count())));
  }

  /** Whether code may be wrong in a way that only a grammar sees, such as a loop with an else. */
  boolean needsGrammar() {
    return resolved || meetsOtherSide(change -> change.alters(Triage::sequels));
  }

  /** A removed anchor or prefix may be one that the other side now refers to. */
  private boolean mayBreakData() {
    return meetsOtherSide(change -> true)
        || changes.stream()
            .anyMatch(
                it ->
                    it.alters(Triage::levels)
                        || it.before.contains("&")
                        || it.before.contains("xmlns"));
  }

  /**
   * Whether some kind of change is near one of the other side's, or in brackets that one opened.
   */
  private boolean meetsOtherSide(Predicate<Change> kind) {
    Map<Side, Long> depths = new EnumMap<>(Side.class);
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      boolean meets =
          depths.getOrDefault(change.side.other(), 0L) != 0
              || areNear(i - 1, i)
              || areNear(i, i + 1);
      if (meets && kind.test(change)) {
        return true;
      }
      depths.merge(change.side, nesting(change.after) - nesting(change.before), Long::sum);
    }
    return false;
  }

  private boolean areNear(int above, int below) {
    return above >= 0
        && below < changes.size()
        && changes.get(above).side != changes.get(below).side
        && changes.get(below).hunk.base().from() - changes.get(above).hunk.base().to()
            <= NEAR_LINES;
  }

  private static long nesting(String code) {
    return (long) LineText.nesting(code)
        + (code.lastIndexOf("/*") > code.lastIndexOf("*/") ? 1 : 0);
  }

  /** The lines that go on from a block above the code, and the end of a comment around it. */
  private static long sequels(String code) {
    long count = code.contains("*/") && !code.contains("/**") ? 1 : 0;
    int least = Integer.MAX_VALUE;
    for (String line : code.lines().toList()) {
      int indent = line.isBlank() ? least : LineText.indent(line).length();
      count += indent < least && SEQUEL.matcher(line).lookingAt() ? 1 : 0;
      least = Math.min(least, indent);
    }
    return count;
  }

  private static long levels(String data) {
    return (long) LineText.nesting(data)
        + TAG.matcher(data).results().mapToInt(tag -> tag.group().equals("<") ? 1 : -1).sum();
  }

  /** Whether one side's new lines may land in another member or section than their author's. */
  boolean mayMisplace() {
    return resolved
        || changesRelease(draft.lines())
        || changes.stream().anyMatch(change -> change.alters(this::headings))
        || IntStream.range(1, changes.size())
            .anyMatch(i -> slidesTo(changes.get(i - 1), changes.get(i)));
  }

  /** Whether a side added or removed the heading of a release in a changelog. */
  public static boolean changesRelease(LineMerge lines) {
    return lines.language().isChangelog()
        && Stream.of(Side.values())
            .flatMap(
                side ->
                    lines.edits(side).stream()
                        .flatMap(edit -> Stream.of(lines.removed(edit), lines.added(side, edit))))
            .flatMap(span -> span.lineList().stream())
            .anyMatch(line -> !line.startsWith(" ") && Releases.titled(line.strip()) != null);
  }

  /** In code, a line in square brackets is an attribute or a list. */
  private long headings(String text) {
    return text.lines()
        .filter(
            line -> language.isCode() ? line.stripLeading().startsWith("p") : line.startsWith("["))
        .filter(HEADING.asPredicate())
        .count();
  }

  /** Whether a diff could as well have put some new or deleted lines right below another change. */
  private static boolean slidesTo(Change above, Change below) {
    Span old = below.hunk.base();
    Span between = old.at(Math.min(old.from(), above.hunk.base().to()), old.from());
    return above.side != below.side
        && below.hunk.spans().stream()
            .anyMatch(
                span ->
                    span.count() >= between.count()
                        && span.at(span.to() - between.count(), span.to()).sameBytes(between));
  }
}
