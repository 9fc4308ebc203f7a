package io.gitlcs.merge.guards;

import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.names.IndentedLine;
import io.gitlcs.names.IndentedText;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells from the changed lines whether both sides may have added one key to one list. The head of a
 * line is what stands before its value, parameters or body.
 */
record Heads(Result result, Language language) {
  private static final Pattern SERIAL_NUMBER = Pattern.compile("= (?:[2-9]|[1-9][0-9]++)\\b");

  private static final int LONGEST_NUMBER = 24;

  private static final Pattern QUOTED = Pattern.compile("=\\s*+[\"']([^\"']*+)");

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
    Lines lines = span.lines();
    for (int line = span.from(); line < span.to(); line++) {
      int start = lines.textStart(line);
      int end = lines.textEnd(line);
      if (start < end && "})]*/@#".indexOf(lines.bytes()[start]) < 0) {
        add(lines.bytes(), start, end, heads);
      }
    }
    return heads;
  }

  private void add(byte[] bytes, int start, int end, Set<String> heads) {
    if (language.family() == Family.MARKUP && addValues(Bytes.text(bytes, start, end), heads)) {
      return;
    }
    int sign = start;
    while (sign < end && !endsHead(bytes[sign])) {
      sign++;
    }
    String head = Bytes.text(bytes, start, Whitespace.skipBack(bytes, start, sign));
    boolean calls =
        sign < end
            && bytes[sign] == '('
            && bytes[end - 1] != ','
            && (!head.contains(" ") || head.contains("."));
    if (calls || head.isEmpty() || (language.isCode() && isNoKey(head, sign == end))) {
      return;
    }
    heads.add(
        language.isKeyword(head)
            ? Bytes.text(bytes, start, end).split("\\(", 2)[0]
            : language.isCode() ? head : head.toLowerCase(Locale.ROOT));
    for (int at = sign; at + 2 < end; at++) {
      if (bytes[at] == '=' && LineText.isDigit((char) bytes[at + 2])) {
        Matcher number =
            SERIAL_NUMBER.matcher(Bytes.text(bytes, at, Math.min(end, at + LONGEST_NUMBER)));
        if (number.lookingAt()) {
          heads.add(number.group());
        }
      }
    }
  }

  /**
   * An element is known by the value of an attribute, which is added as one word. Tells whether the
   * line has a whole tag and no other, so that nothing else on it can be a key.
   */
  private static boolean addValues(String line, Set<String> heads) {
    List<MatchResult> values = QUOTED.matcher(line).results().toList();
    values.forEach(value -> heads.add("_" + Integer.toHexString(value.group(1).hashCode())));
    return !values.isEmpty() && line.startsWith("<") && line.endsWith(">") && !line.contains("><");
  }

  private boolean isNoKey(String head, boolean isWholeLine) {
    return head.startsWith("return ")
        || head.startsWith("throws ")
        || (isWholeLine && (language.isKeyword(head) || !LineText.hasName(head)));
  }

  private static boolean endsHead(byte sign) {
    return sign == '=' || sign == ':' || sign == '(' || sign == '{' || sign == ';';
  }
}
