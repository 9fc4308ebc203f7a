package io.gitlcs.merge.tree;

import io.gitlcs.diff.Text;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds changes to different lines that are still one decision about a number, made two ways. */
final class Numbering {
  /** More new lines than this are new code, in which numbers meet by chance. */
  private static final int MOST_NEW_LINES = 4;

  private static final Pattern VERSION_PART =
      Pattern.compile(
          "(?i)(major|minor|micro|patch)[\\w\"']{0,20}+[\\s:=>]{1,40}+[\"'(]?[0-9]{1,9}+(?![.0-9])");

  /** A whole number that is a word or starts one, and is no part of a version. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\w.])(?:0x(\\p{XDigit}{1,15})|[A-Za-z]?([0-9]{1,15}))(?![0-9]|\\.[0-9])");

  private Numbering() {}

  static boolean collides(ThreeWay<Span> spans, LineMerge lines) {
    ThreeWay<Set<String>> code = lines.texts().zip(spans, Numbering::codeLines);
    Set<String> ours = ownLines(code, Side.OURS);
    Set<String> theirs = ownLines(code, Side.THEIRS);
    if (ours.isEmpty() || theirs.isEmpty()) {
      return false;
    }
    Set<String> ourParts = versionParts(ours, spans.base());
    Set<String> theirParts = versionParts(theirs, spans.base());
    if (!ourParts.isEmpty() && !theirParts.isEmpty() && !ourParts.equals(theirParts)) {
      return true;
    }
    // The numbers of a text, such as those of tickets, are no series.
    Language language = lines.language();
    return !(language.family() == Family.PROSE && language.hasOutline())
        && Math.max(ours.size(), theirs.size()) <= MOST_NEW_LINES
        && takeNextNumber(spans.base(), ours, theirs, language.isCode());
  }

  /** The lines that are no comments, without their separators. */
  private static Set<String> codeLines(Text text, Span span) {
    Set<String> lines = new HashSet<>();
    Tokens tokens = text.tokens();
    for (int line = span.from(); line < span.to(); line++) {
      String code = span.line(line).strip();
      int token = tokens.at(span.lines().start(line));
      if (!code.isEmpty() && token < tokens.count() && tokens.type(token) != Tokens.Type.COMMENT) {
        lines.add(code.substring(0, code.length() - LineText.separator(code).length()));
      }
    }
    return lines;
  }

  private static Set<String> ownLines(ThreeWay<Set<String>> code, Side side) {
    Set<String> lines = new HashSet<>(code.get(side));
    lines.removeAll(code.base());
    lines.removeAll(code.get(side.other()));
    return lines;
  }

  /** The parts of a version that some lines set anew. */
  private static Set<String> versionParts(Set<String> lines, Span base) {
    String old = base.text();
    return lines.stream()
        .flatMap(line -> VERSION_PART.matcher(line).results())
        .map(part -> part.group(1))
        .distinct()
        .filter(old::contains)
        .collect(Collectors.toSet());
  }

  /**
   * Whether each side gave the next free number, of a migration or a constant, to its own line. In
   * data, where most numbers are amounts, it takes two numbers before it to show a series.
   */
  private static boolean takeNextNumber(
      Span base, Set<String> ours, Set<String> theirs, boolean isCode) {
    Set<Long> shared = numbers(ours);
    shared.retainAll(numbers(theirs));
    int from = Math.max(0, base.from() - ListMerge.LOOK_AROUND);
    int to = Math.min(base.lines().count(), base.to() + ListMerge.LOOK_AROUND);
    Set<Long> taken = shared.isEmpty() ? Set.of() : numbers(base.at(from, to).lineList());
    for (long number : shared) {
      boolean follows =
          number > 1 && taken.contains(number - 1) && (isCode || taken.contains(number - 2));
      boolean doubles = number % 4 == 0 && taken.containsAll(List.of(number / 2, number / 4));
      if (!taken.contains(number) && (follows || doubles)) {
        return true;
      }
    }
    return false;
  }

  private static Set<Long> numbers(Collection<String> lines) {
    return lines.stream()
        .flatMap(line -> NUMBER.matcher(line).results())
        .map(
            number ->
                number.group(1) != null
                    ? Long.parseLong(number.group(1), 16)
                    : Long.parseLong(number.group(2)))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
