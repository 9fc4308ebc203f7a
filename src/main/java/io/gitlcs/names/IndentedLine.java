package io.gitlcs.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line of code, with the lines that it is indented under. Its own tokens and these headers tell
 * roughly what it declares, at a small part of the cost of an outline.
 */
public final class IndentedLine {
  /** A longer line is most likely generated, and only its start is read. */
  private static final int LONGEST = 1000;

  /** After one of these words, a bracket holds no parameters of a function. */
  private static final Set<String> NOT_FUNCTIONS =
      Set.of(
          "class interface record object impl namespace type import if elif with for while switch try catch"
              .split(" ", -1));

  public final int number;

  /** The nearest line above that is indented less. */
  final @Nullable IndentedLine header;

  private final Language language;
  private final Lines lines;
  private final int start;
  private final int end;
  final int indent;

  /** Whether the lines indented below it belong to it. A finished statement may be out of line. */
  final boolean mayBeHeader;

  /** Counts the lines of code up to this one, and to the last before it that opened a body. */
  private final int order;

  private final int lastOpening;
  private @Nullable Tokens tokens;
  private @Nullable List<LineNames.Name> members;
  private int firstSign = -1;

  private IndentedLine(
      Language language, Lines lines, int number, int start, @Nullable IndentedLine previous) {
    this.language = language;
    this.lines = lines;
    this.number = number;
    this.start = start;
    end = Math.min(lines.textEnd(number), start + LONGEST);
    byte first = lines.bytes()[start];
    // A leading bracket and a label belong to the header above, and a directive to none.
    boolean continues =
        first == ')'
            || (first == '}' && lines.bytes()[end - 1] == '{')
            || first == '{'
            || (lines.bytes()[end - 1] == ':' && language.hasFreeIndent());
    mayBeHeader = !continues && !endsWith(';');
    int column = number == 0 ? 0 : start - lines.start(number);
    indent = first == '#' ? Integer.MAX_VALUE : column + (continues ? 1 : 0);
    IndentedLine outer = isDirective() ? null : previous;
    while (outer != null && (outer.indent >= indent || !outer.mayBeHeader)) {
      outer = outer.header;
    }
    header = outer;
    order = previous == null ? 0 : previous.order + 1;
    lastOpening =
        previous == null ? -1 : previous.opensBody() ? previous.order : previous.lastOpening;
  }

  /** A line that comes after another, or null if it is blank or a comment. */
  static @Nullable IndentedLine after(
      @Nullable IndentedLine previous, Language language, Lines lines, int number) {
    byte[] bytes = lines.bytes();
    int start = number == 0 && bytes[0] == (byte) 0xef ? 3 : lines.textStart(number);
    int end = lines.contentEnd(number);
    if (start >= end || lines.textEnd(number) <= start) {
      return null;
    }
    byte next = start + 1 < end ? bytes[start + 1] : (byte) ' ';
    boolean isComment =
        switch (bytes[start]) {
          case '*' -> next == ' ' || next == '/';
          case '/' -> next == '/' || next == '*';
          default -> bytes[start] == '#' && next == ' ' && !language.hasPreprocessor();
        };
    return isComment ? null : new IndentedLine(language, lines, number, start, previous);
  }

  boolean isDirective() {
    return lines.bytes()[start] == '#' && language.hasPreprocessor();
  }

  boolean has(WordFinder words) {
    return words.next(lines.bytes(), start, end) < end;
  }

  /** Whether a pattern matches from one of some words on. */
  boolean matchesAt(WordFinder words, Pattern pattern) {
    for (int at = words.next(lines.bytes(), start, end);
        at < end;
        at = words.next(lines.bytes(), Words.end(lines.bytes(), at, end), end)) {
      if (pattern.matcher(text()).region(at - start, end - start).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /** What it may declare, other than locals. */
  List<LineNames.Name> members(NameRules rules) {
    if (members == null) {
      members = new ArrayList<>(LineNames.of(this, rules));
      members.removeIf(LineNames.Name::isLocal);
    }
    return members;
  }

  boolean endsWith(char sign) {
    return lines.bytes()[end - 1] == sign;
  }

  String text() {
    return new String(lines.bytes(), start, end - start, ISO_8859_1);
  }

  Tokens tokens() {
    if (tokens == null) {
      tokens = Tokens.of(language, lines.bytes(), start, end);
    }
    return tokens;
  }

  Stream<IndentedLine> headers() {
    return Stream.iterate(header, Objects::nonNull, outer -> outer.header);
  }

  boolean isBelow(String annotation) {
    return number > 0
        && new String(lines.copy(number - 1, number), ISO_8859_1).contains(annotation);
  }

  boolean opensBody() {
    return "{:[=".indexOf(lines.bytes()[end - 1]) >= 0;
  }

  /**
   * The number of the line that opens the list that it is in, or -1 if indentation is no sure
   * guide. In code that is a function or a value, since the constants of two enums may share a
   * scope.
   */
  public int opener() {
    Stream<IndentedLine> openers =
        language.isCode()
            ? Stream.ofNullable(function())
            : headers().filter(IndentedLine::opensBody);
    return openers.mapToInt(it -> it.number).findFirst().orElse(-1);
  }

  /** Whether it is a further line of its header, such as a parameter, and not in its body. */
  boolean continuesHeader() {
    return header != null && header.order > lastOpening;
  }

  /** Whether it goes on with a function's parameters. Those of a constructor may be fields too. */
  boolean listsParameters(NameRules rules) {
    return header != null
        && continuesHeader()
        && header.firstSign() == '('
        && !header.members(rules).isEmpty()
        && !header.tokens().is(0, "constructor");
  }

  /** The header of the innermost function or value whose body it is in, or null. */
  @Nullable IndentedLine function() {
    for (IndentedLine outer = header; outer != null; outer = outer.header) {
      if (outer.order <= lastOpening && outer.firstSign() != 0) {
        return outer;
      }
    }
    return null;
  }

  /** A bracket if it starts a function, an equals sign if it gives a value, and else 0. */
  char firstSign() {
    if (firstSign < 0) {
      firstSign = findFirstSign();
    }
    return (char) firstSign;
  }

  private char findFirstSign() {
    Tokens words = tokens();
    for (int at = 0; at < words.count(); at++) {
      char sign = words.sign(at);
      if (sign == '(' && (words.is(at - 1, "pub") || words.sign(at - 2) == '@')) {
        at = Math.max(at, words.partner(at));
      } else if (sign == '(' || (sign == '=' && !words.is(at - 1, "exports"))) {
        // Go lists its constants and variables in brackets.
        return at == 1 && (words.is(0, "const") || words.is(0, "var")) ? 0 : sign;
      }
      boolean startsType = Signs.isColon(words, at) && !opensBody();
      if (startsType
          || (sign == 0
              && (words.isKeyword(at) || words.isName(at + 1))
              && NOT_FUNCTIONS.contains(words.text(at)))) {
        break;
      }
    }
    return 0;
  }
}
