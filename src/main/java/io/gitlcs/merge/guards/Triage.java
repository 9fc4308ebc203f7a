package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/**
 * Tells from the changed lines alone which checks a merge needs. To read a whole file takes many
 * times as long as to merge it, and most of git's clean merges give no cause. What a resolver made
 * gets every check.
 */
final class Triage {
  /** Changes further apart, each with its brackets in balance, are in no one construct. */
  private static final int NEAR_LINES = 12;

  /** The start of a line that goes on from the block above it. */
  private static final Pattern SEQUEL =
      Pattern.compile("[ \\t}]*+(else|elif|elsif|catch|except|rescue|finally|ensure)\\b");

  /** A line that may change what the lines below it belong to, such as {@code private:}. */
  private static final Pattern HEADING =
      Pattern.compile("[ \\t]*+((private|protected|public)[ a-z]*+:?|\\[.{0,200}\\])\\s*+");

  private static final Pattern TAG = Pattern.compile("<(?=\\w)|</|/>");
  private final Draft draft;
  private final Language language;
  private final boolean resolved;

  /** A change that both sides made is sound on both. */
  private final List<Change> changes;

  /** Those of them that are near one of the other side's, or in brackets that one opened. */
  private final List<Change> meeting;

  /** Whether one of them is in a comment that the other side opened. */
  private final boolean commentedOut;

  private final boolean mayMoveEntries;
  private final boolean mayRepeatKey;

  Triage(Result result) {
    draft = result.draft;
    language = draft.language();
    resolved = draft.hasResolutions();
    changes = Change.in(draft);
    meeting = language.hasOutline() && language.family() != Family.PROSE ? meeting() : List.of();
    commentedOut = language.isCode() && !enclosed(this::comments).isEmpty();
    mayMoveEntries = !resolved && ChangedReleases.mayMoveEntries(draft);
    mayRepeatKey = resolved || addsOneKey(result);
  }

  /** Whether both sides added a line that may declare the same name, or take the same number. */
  boolean mayRepeatKey() {
    return mayRepeatKey;
  }

  private boolean addsOneKey(Result result) {
    if (language.family() == Family.PROSE) {
      // Only releases and the labels of links have to be unique.
      return mayMoveEntries
          || changes.stream()
                  .filter(it -> it.after().text().contains("]:"))
                  .map(Change::side)
                  .distinct()
                  .count()
              == 2;
    }
    return (language.hasOutline() || language.family() == Family.SETTINGS)
        && new Heads(result, language).mayRepeat(changes);
  }

  /**
   * Whether two changes that are each sound might leave no outline, or data that does not parse.
   */
  boolean mayNotParse() {
    if (resolved || !language.isCode()) {
      return mayRepeatKey
          || (language.hasOutline() && language.family() != Family.PROSE && mayBreakData());
    }
    return commentedOut
        || meeting.stream()
            .anyMatch(
                change ->
                    change.alters(Triage::nesting)
                        || change.alters(Triage::sequels)
                        || (!language.hasFreeIndent() && change.alters(Span::count)));
  }

  /** The hunks that may be wrong in a way that only a grammar sees, such as a loop with an else. */
  Set<Integer> needingGrammar() {
    Set<Integer> hunks = new HashSet<>(draft.resolutions());
    if (commentedOut) {
      changes.forEach(change -> hunks.add(change.index()));
    }
    meeting.stream()
        .filter(change -> change.alters(Triage::sequels))
        .forEach(change -> hunks.add(change.index()));
    return hunks;
  }

  /** A removed anchor or prefix may be one that the other side now refers to. */
  private boolean mayBreakData() {
    return !meeting.isEmpty()
        || changes.stream()
            .anyMatch(
                it ->
                    it.alters(Triage::levels)
                        || it.before().text().contains("&")
                        || it.before().text().contains("xmlns"));
  }

  private List<Change> meeting() {
    List<Change> found = enclosed(Triage::nesting);
    for (int i = 0; i < changes.size(); i++) {
      if (areNear(i - 1, i) || areNear(i, i + 1)) {
        found.add(changes.get(i));
      }
    }
    return found;
  }

  /** The changes that lie within something which the other side opened or closed. */
  private List<Change> enclosed(ToLongFunction<Span> depth) {
    Map<Side, Long> depths = new EnumMap<>(Side.class);
    List<Change> enclosed = new ArrayList<>();
    for (Change change : changes) {
      if (depths.getOrDefault(change.side().other(), 0L) != 0) {
        enclosed.add(change);
      }
      depths.merge(change.side(), change.growth(depth), Long::sum);
    }
    return enclosed;
  }

  private boolean areNear(int above, int below) {
    return above >= 0
        && below < changes.size()
        && changes.get(above).side() != changes.get(below).side()
        && changes.get(below).before().from() - changes.get(above).before().to() <= NEAR_LINES;
  }

  private static long nesting(Span code) {
    return LineText.nesting(code.text());
  }

  /** The comments that start, less those that end. The stars of a path pattern do neither. */
  private long comments(Span code) {
    String text = " " + code.text() + " ";
    long open = 0;
    boolean inside = false;
    for (int star = text.indexOf('*'); star >= 0; star = text.indexOf('*', star + 1)) {
      if (text.charAt(star - 1) == '/') {
        if (!isInPath(text.charAt(star - 2)) && (!inside || language.hasNestedComments())) {
          open++;
          inside = true;
        }
      } else if (text.charAt(star + 1) == '/' && !isInPath(text.charAt(star + 2))) {
        open--;
        inside = false;
      }
    }
    return open;
  }

  private static boolean isInPath(char neighbour) {
    return Words.isWordByte((byte) neighbour) || "*\"'".indexOf(neighbour) >= 0;
  }

  /** The lines that go on from a block above the code. */
  private static long sequels(Span code) {
    long count = 0;
    int least = Integer.MAX_VALUE;
    for (int line = code.from(); line < code.to(); line++) {
      int indent = code.lines().textStart(line) - code.lines().start(line);
      if (indent < least && !code.lines().isBlank(line)) {
        count += SEQUEL.matcher(code.line(line)).lookingAt() ? 1 : 0;
        least = indent;
      }
    }
    return count;
  }

  private static long levels(Span data) {
    return nesting(data)
        + TAG.matcher(data.text())
            .results()
            .mapToInt(tag -> tag.group().equals("<") ? 1 : -1)
            .sum();
  }

  /** The hunks whose new lines may land in another member or section than their author's. */
  BitSet mayBeMisplaced() {
    BitSet hunks = new BitSet();
    if (resolved
        || mayMoveEntries
        || changes.stream().anyMatch(change -> change.alters(this::headings))) {
      hunks.set(0, draft.size());
      return hunks;
    }
    for (int i = 1; i < changes.size(); i++) {
      if (slidesTo(changes.get(i - 1), changes.get(i))) {
        hunks.set(changes.get(i - 1).index(), changes.get(i).index() + 1);
      }
    }
    return hunks;
  }

  /** In code, a line in square brackets is an attribute or a list. */
  private long headings(Span text) {
    Lines lines = text.lines();
    long count = 0;
    for (int line = text.from(); line < text.to(); line++) {
      int start = language.isCode() ? lines.textStart(line) : lines.start(line);
      if (start < lines.end(line) && lines.bytes()[start] == (language.isCode() ? 'p' : '[')) {
        count += HEADING.matcher(text.line(line)).matches() ? 1 : 0;
      }
    }
    return count;
  }

  /** Whether a diff could as well have put some new or deleted lines right below another change. */
  private boolean slidesTo(Change above, Change below) {
    Span old = below.before();
    Span between = old.at(Math.min(old.from(), above.before().to()), old.from());
    return above.side() != below.side()
        && draft.hunk(below.index()).spans().stream()
            .anyMatch(
                span ->
                    span.count() >= between.count()
                        && span.at(span.to() - between.count(), span.to()).sameBytes(between));
  }
}
