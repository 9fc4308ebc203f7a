package io.gitlcs.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line of code, with the lines that it is indented under. Its own tokens and these headers tell
 * roughly what it declares, at a small part of the cost of an outline.
 */
final class IndentedLine {
  /** A longer line is most likely generated, and only its start is read. */
  private static final int LONGEST = 1000;

  /** After one of these words, a bracket holds no parameters of a function. */
  private static final Set<String> NOT_FUNCTIONS =
      Set.of(
          "class interface record object impl namespace type if elif with for while switch try catch"
              .split(" ", -1));

  private static final Set<String> DECLARING_WORDS =
      Set.of("def", "class", "import", "fn", "use", "define");

  private static final Set<String> BEFORE_TYPES = Set.of("from", "throws", "extends", "implements");
  private static final Pattern LISTED_NAMES = Pattern.compile("\\{[^}:]*+\\}|(?<= import )[^(]++");

  /**
   * A name that a line may declare.
   *
   * @param says what else the line says of it, so that two equal names are one declaration
   */
  record Name(String name, boolean isLocal, String says) {}

  final int number;

  /** The nearest line above that is indented less. */
  final @Nullable IndentedLine header;

  private final Language language;
  private final Lines lines;
  private final int start;
  private final int end;
  private final int indent;
  private final boolean continues;

  /** Counts the lines of code up to this one, and to the last before it that opened a body. */
  private final int order;

  private final int lastOpening;
  private @Nullable Tokens tokens;

  private IndentedLine(
      Language language, Lines lines, int number, int start, @Nullable IndentedLine previous) {
    this.language = language;
    this.lines = lines;
    this.number = number;
    this.start = start;
    end = Math.min(Margins.textEnd(lines, number), start + LONGEST);
    byte first = lines.bytes()[start];
    // A bracket at the start of a line belongs to the header above it, and a directive to none.
    continues = first == ')' || first == '{';
    indent = first == '#' ? Integer.MAX_VALUE : start - lines.start(number) + (continues ? 1 : 0);
    IndentedLine outer = previous;
    while (outer != null && (outer.indent >= indent || outer.continues)) {
      outer = outer.header;
    }
    header = outer;
    order = previous == null ? 0 : previous.order + 1;
    lastOpening =
        previous == null ? -1 : previous.opensBody() ? previous.order : previous.lastOpening;
  }

  /** A line that comes after another, or that other if the line is blank or a comment. */
  static @Nullable IndentedLine after(
      @Nullable IndentedLine previous, Language language, Lines lines, int number) {
    byte[] bytes = lines.bytes();
    int start = number == 0 && bytes[0] == (byte) 0xef ? 3 : Margins.textStart(lines, number);
    int end = lines.contentEnd(number);
    if (start >= end || Margins.textEnd(lines, number) <= start) {
      return previous;
    }
    byte next = start + 1 < end ? bytes[start + 1] : (byte) ' ';
    boolean isComment =
        switch (bytes[start]) {
          case '*' -> next == ' ' || next == '/';
          case '/' -> next == '/' || next == '*';
          default -> bytes[start] == '#' && next == ' ' && !language.hasPreprocessor();
        };
    return isComment ? previous : new IndentedLine(language, lines, number, start, previous);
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

  boolean isMarkedOverride() {
    return text().contains("override ")
        || (number > 0
            && new String(lines.copy(number - 1, number), ISO_8859_1).contains("@Override"));
  }

  private boolean opensBody() {
    return "{:[=".indexOf(lines.bytes()[end - 1]) >= 0;
  }

  /** Whether it is a further line of its header, such as a parameter, and not in its body. */
  boolean continuesHeader() {
    return header != null && header.order > lastOpening;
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
    Tokens words = tokens();
    for (int at = 0; at < words.count(); at++) {
      if (words.sign(at) == '(' || (words.sign(at) == '=' && !words.is(at - 1, "exports"))) {
        return words.sign(at);
      } else if (words.sign(at) == 0
          && (words.isKeyword(at) || words.isName(at + 1))
          && NOT_FUNCTIONS.contains(words.text(at))) {
        break;
      }
    }
    return 0;
  }

  /** The names that it may declare. Types, qualifiers and values are left out. */
  List<Name> names(NameRules rules) {
    Tokens words = tokens();
    String text = text();
    boolean isInFunction = function() != null;
    if (!isInFunction && rules.layout() == Layout.FOLDERS && text.matches("(import )?\"[^ ]*\"")) {
      // Go knows a package by the end of its path, before any version.
      return ChangedWords.words(text.replaceFirst(".*/(?!v\\d)", "")).stream()
          .map(word -> new Name(word, false, text))
          .toList();
    }
    boolean hasParameters =
        firstSign() != 0
            && !text.startsWith("constructor")
            && !text.contains("require(")
            && !text.contains("exports = {");
    String says = says(text, rules);
    boolean opensLambda = opensLambda(text);
    boolean allCount = opensLambda || text.contains("exports") || text.contains("require(");
    boolean binds = opensLambda;
    List<Name> names = new ArrayList<>();
    int depth = 0;
    int valueDepth = Integer.MAX_VALUE;
    for (int at = 0; at < words.count(); at++) {
      depth += words.nesting(at);
      if (depth < valueDepth || (depth == valueDepth && ",;".indexOf(words.sign(at)) >= 0)) {
        valueDepth = Integer.MAX_VALUE;
      }
      if (Signs.isAssignment(words, at) || words.is(at, "in") || words.is(at, "of")) {
        valueDepth = allCount ? valueDepth : Math.min(depth, valueDepth);
      } else if (words.isKeyword(at) || words.is(at, "define")) {
        binds |=
            DECLARING_WORDS.contains(words.text(at)) || rules.binders().contains(words.text(at));
      } else if (words.isName(at) && valueDepth == Integer.MAX_VALUE && !isMention(at, rules)) {
        boolean isField = words.sign(at - 1) == '.' && rules.self().contains(words.text(at - 2));
        if (isField && isInFunction && !rules.has(Feature.OVERLOADS) && isAssigned(at, depth)) {
          names.add(new Name(words.text(at), false, ""));
        } else if (isInFunction
            ? isLocal(at, depth, binds, rules)
            : hasParameters && depth > 0 && words.sign(Signs.opener(words, at)) == '(') {
          names.add(new Name(words.text(at), true, words.text(0) + " " + words.text(at - 1)));
        } else if (!isInFunction
            && (firstSign() != '(' || depth > 0 || "(<,=".indexOf(words.sign(at + 1)) >= 0)) {
          names.add(new Name(words.text(at), false, says));
        }
      }
      if (words.sign(at) == '<' && words.isName(at - 1) && !Signs.isPair(words, at, "<<")) {
        at = Math.max(at, Signs.angle(words, at));
      }
    }
    return names;
  }

  /** What the line says of each member that it declares, less its value and the other names. */
  private String says(String text, NameRules rules) {
    if (rules.has(Feature.TYPE_FIRST)) {
      return firstSign() == '=' ? text.substring(0, text.indexOf('=')) : text;
    }
    return text.contains("import ") || text.contains("require(") || text.startsWith("use ")
        ? LISTED_NAMES.matcher(text).replaceFirst("")
        : text;
  }

  /** Whether the parameters of a lambda on this line are in scope on the next. */
  private static boolean opensLambda(String text) {
    return (text.endsWith("{") || text.endsWith(">") || text.endsWith("|"))
        && Stream.of("=>", "-> ", "func", "| {").anyMatch((text + " ")::contains);
  }

  /** Whether a name is plainly a type, a qualifier or an annotation. */
  private boolean isMention(int at, NameRules rules) {
    Tokens words = tokens();
    int next = words.sign(at + 1) == '<' ? Math.max(at, Signs.angle(words, at + 1)) + 1 : at + 1;
    boolean qualifies =
        (words.sign(next) == '.' && words.sign(next + 1) != '.') || Signs.isPair(words, next, "::");
    // These imports bind a qualifier itself.
    boolean bindsIt =
        (words.is(0, "import") && rules.layout() == Layout.DOTTED) || words.is(next + 3, "self");
    boolean titlesTest =
        words.sign(next) == '(' && words.text(next + 1).matches("['\"`].*") && opensBody();
    if (words.sign(at - 1) == '@'
        || (words.isKeyword(Math.max(0, at - 1)) && BEFORE_TYPES.contains(words.text(at - 1)))
        || (words.sign(at - 1) == '.'
            && words.sign(next) == '('
            && !rules.has(Feature.FREE_EXTENSIONS))
        || (qualifies && !bindsIt)
        || titlesTest) {
      return true;
    } else if (rules.has(Feature.TYPE_FIRST)) {
      next += Signs.isPair(words, next, "[]") ? 2 : 0;
      boolean isDeclared = at > 0 && DECLARING_WORDS.contains(words.text(at - 1));
      return !isDeclared && (words.isName(next) || "*&?.".indexOf(words.sign(next)) >= 0);
    }
    int before = "*&".indexOf(words.sign(at - 1)) >= 0 ? at - 2 : at - 1;
    return rules.layout() == Layout.FOLDERS
        ? words.isName(before) || words.sign(before) == ']' || words.sign(before) == '.'
        : (Signs.isColon(words, before) && !rules.has(Feature.LOOSE_CALLS))
            || Signs.isPair(words, before - 1, "->");
  }

  /**
   * @param binds whether a word such as {@code let} stands before the name
   */
  private boolean isLocal(int at, int depth, boolean binds, NameRules rules) {
    Tokens words = tokens();
    if (words.sign(at - 1) == '.') {
      return false;
    } else if (!rules.has(Feature.TYPE_FIRST)) {
      return binds || (rules.arrows().contains(":=") && isAssigned(at, depth));
    }
    // Such as the names of "char *first, *last;".
    boolean isListed =
        depth <= 0
            && "*&,}".indexOf(words.sign(at - 1)) >= 0
            && ",;=[".indexOf(words.sign(at + 1)) >= 0;
    return binds || isListed || Bindings.typeBefore(words, at) >= 0;
  }

  /** Whether a name is among the targets of an assignment. */
  private boolean isAssigned(int name, int depth) {
    Tokens words = tokens();
    int level = depth;
    for (int at = name + 1; at < words.count() && words.sign(at) != '('; at++) {
      level += words.nesting(at);
      if (level <= 0 && Signs.isAssignment(words, at)) {
        return true;
      }
    }
    return false;
  }
}
