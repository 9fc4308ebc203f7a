package io.gitlcs.merge.guards;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.names.IndentedLine;
import io.gitlcs.names.IndentedText;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells from the changed lines whether both sides may have added one key to one list. The head of a
 * line is what stands before its value, parameters or body.
 */
record Heads(Result result, Language language) {
  private static final Pattern SERIAL_NUMBER = Pattern.compile("= (?:[2-9]|[1-9][0-9]++)\\b");

  /** Each goes through the whole base. */
  private static final int MOST_SEARCHES = 100;

  /** Stands for every opener. */
  private static final int ANY = -2;

  /**
   * A side's head, or a word of one, under the line that opens its list; -1 if that is not known.
   */
  private record Key(Side side, String text, int opener) {}

  boolean mayRepeat(List<Change> changes) {
    Set<String> ours = added(changes, Side.OURS);
    Set<String> theirs = ours.isEmpty() ? ours : added(changes, Side.THEIRS);
    if (theirs.isEmpty()) {
      return false;
    }
    // Data may spell one key in several ways. In code, a word that the base has is no new name.
    Set<String> shared = new WordFinder(words(ours)).in(String.join(" ", theirs));
    shared.removeIf(language::isKeyword);
    if (language.isCode() && !shared.isEmpty() && shared.size() <= MOST_SEARCHES) {
      shared.removeIf(result.draft.lines().extent().base().text()::contains);
    }
    ours.retainAll(theirs);
    shared.addAll(ours);
    return !shared.isEmpty() && (!result.draft.isClean() || areInOneList(shared, changes));
  }

  private static Set<String> words(Set<String> heads) {
    return Words.in(String.join(" ", heads));
  }

  private Set<String> added(List<Change> changes, Side side) {
    Set<String> heads = new HashSet<>();
    for (Change change : changes) {
      Set<String> added = change.side() == side ? of(change.after()) : Set.of();
      if (!added.isEmpty()) {
        added.removeAll(of(change.before()));
        heads.addAll(added);
      }
    }
    return heads;
  }

  private boolean areInOneList(Set<String> shared, List<Change> changes) {
    Set<Key> seen = new HashSet<>();

    IndentedText text = new IndentedText(language, result.text.lines());
    for (Change change : changes) {
      Span added = result.lines(change.index());
      for (IndentedLine line : text.read(added.from(), added.to())) {
        Set<String> heads = of(added.at(line.number, line.number + 1));
        heads.addAll(words(heads));
        heads.retainAll(shared);
        for (String head : heads) {
          // The first key of an element of YAML is on the line that opens the element.
          IntStream.of(line.opener(), line.number, ANY)
              .forEach(opener -> seen.add(new Key(change.side(), head, opener)));
          if (IntStream.of(line.opener() < 0 ? ANY : line.opener(), -1)
              .anyMatch(opener -> seen.contains(new Key(change.side().other(), head, opener)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The heads of some lines, and the numbers that they assign. */
  private Set<String> of(Span span) {
    Set<String> heads = new HashSet<>();
    byte[] bytes = span.lines().bytes();
    for (int line = span.from(); line < span.to(); line++) {
      int start = span.lines().textStart(line);
      int length = span.lines().textEnd(line) - start;
      if (length > 0 && "})*/@#".indexOf(bytes[start]) < 0) {
        add(new String(bytes, start, length, ISO_8859_1), heads);
      }
    }
    return heads;
  }

  private void add(String text, Set<String> heads) {
    int end = 0;
    while (end < text.length() && !endsHead(text.charAt(end))) {
      end++;
    }
    String head = text.substring(0, end).strip();
    boolean calls =
        text.startsWith("(", end)
            && !text.endsWith(",")
            && (!head.contains(" ") || head.contains("."));
    if (calls || head.isEmpty() || (language.isCode() && head.startsWith("return "))) {
      return;
    }
    heads.add(
        language.isKeyword(head)
            ? text.split("\\(", 2)[0]
            : language.isCode() ? head : head.toLowerCase(Locale.ROOT));
    for (int at = text.indexOf("= ", end); at >= 0; at = text.indexOf("= ", at + 1)) {
      if (LineText.isDigit(text.charAt(at + 2))) {
        Matcher number = SERIAL_NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
          heads.add(number.group());
        }
      }
    }
  }

  private static boolean endsHead(char sign) {
    return sign == '=' || sign == ':' || sign == '(' || sign == '{' || sign == ';';
  }
}
