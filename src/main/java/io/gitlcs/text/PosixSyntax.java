package io.gitlcs.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a POSIX extended regular expression, with GNU's escapes, for java.util.regex. A mistake
 * that is one in both syntaxes, such as a range that runs backwards, is left for Java to report.
 */
final class PosixSyntax {
  /**
   * Matches nothing, but makes the matcher ask its text for the length. With one in every branch,
   * even a search that backtracks without reading a character can be counted and stopped.
   */
  private static final String STEP = "(?=)";

  private static final String WORD = "[\\p{IsAlphabetic}0-9_]";
  private static final String WORD_START = "(?<!" + WORD + ")(?=" + WORD + ")";
  private static final String WORD_END = "(?<=" + WORD + ")(?!" + WORD + ")";

  /** A set in brackets, an interval, an escape or one character. */
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\[\\^?+]?+(?:\\[([:.=]).*?\\1]|[^]])*+]|\\{[0-9,]+}|\\\\?.");

  /** Within brackets: a named class, a collating element, the dash of a range or one character. */
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?s)\\[:(?<class>.*?):]|\\[([.=])(?<element>.*?)\\2]|(?<range>(?<=.)-(?=.))|.");

  private final StringBuilder out = new StringBuilder();
  private final List<String> alternatives = new ArrayList<>();
  private final Deque<Integer> openGroups = new ArrayDeque<>();

  /** Where in the output the thing starts that a quantifier would repeat, or -1. */
  private int atomStart = -1;

  private boolean repeated;
  private boolean hasBackReference;

  PosixSyntax(String source) {
    TOKEN.matcher(source).results().forEach(token -> add(token.group()));
    alternatives.add(out.toString());
  }

  String whole() {
    return String.join("|", alternatives);
  }

  /** The outermost alternatives, if there are several and each can stand alone. */
  List<String> alternatives() {
    return hasBackReference || alternatives.size() == 1 ? List.of() : alternatives;
  }

  private void add(String token) {
    require(!List.of("[", "{", "\\").contains(token), "unfinished " + token);
    switch (token.charAt(0)) {
      case '(' -> {
        openGroups.push(out.length());
        out.append('(').append(STEP);
        atomStart = -1;
      }
      case ')' -> {
        atom(openGroups.isEmpty() ? literal(token) : token);
        atomStart = openGroups.isEmpty() ? atomStart : openGroups.pop();
      }
      case '|' -> alternative();
      case '*', '+', '?', '{' -> repeat(token.replace("{,", "{0,"));
      case '^', '$' -> anchor(token);
      case '.' -> atom(token);
      case '[' -> atom(set(token));
      case '\\' -> escape(token);
      default -> atom(literal(token));
    }
  }

  private void alternative() {
    if (openGroups.isEmpty()) {
      alternatives.add(out.toString());
      out.setLength(0);
    } else {
      out.append('|').append(STEP);
    }
    atomStart = -1;
  }

  private void atom(String text) {
    atomStart = out.length();
    repeated = false;
    out.append(text);
  }

  private void anchor(String text) {
    atom("(?:" + STEP + text + ")");
  }

  /** Java would read a second quantifier as lazy or possessive; POSIX repeats the repetition. */
  private void repeat(String quantifier) {
    require(atomStart >= 0, "nothing to repeat before " + quantifier);
    require(!quantifier.matches(".*\\d{6}.*"), "too large a count in " + quantifier);
    String last = out.substring(out.length() - 1);
    if (repeated && quantifier.length() == 1 && !last.equals("}")) {
      // Two of * + ? are one, where nesting them would make the search exponential.
      out.replace(out.length() - 1, out.length(), last.equals(quantifier) ? last : "*");
      return;
    }
    if (repeated) {
      out.insert(atomStart, "(?:" + STEP).append(')');
    }
    out.append(quantifier);
    repeated = true;
  }

  private void escape(String token) {
    switch (token.charAt(1)) {
      case 'w' -> atom(WORD);
      case 'W' -> atom("[^" + WORD.substring(1));
      case 's', 'S' -> atom(token);
      case '<' -> anchor(WORD_START);
      case '>' -> anchor(WORD_END);
      case 'b' -> anchor("(?:" + WORD_START + "|" + WORD_END + ")");
      case 'B' -> anchor("(?!" + WORD_START + "|" + WORD_END + ")");
      case '`' -> anchor("\\A");
      case '\'' -> anchor("\\z");
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
        hasBackReference = true;
        anchor(token);
      }
      default -> atom(literal(token.substring(1)));
    }
  }

  private static String set(String token) {
    boolean negated = token.startsWith("[^");
    StringBuilder set = new StringBuilder(negated ? "[^\\n" : "[");
    Matcher member = MEMBER.matcher(token.substring(negated ? 2 : 1, token.length() - 1));
    while (member.find()) {
      if (member.group("class") != null) {
        set.append(namedClass(member.group("class")));
      } else if (member.group("range") != null && set.charAt(set.length() - 1) != '-') {
        set.append('-');
      } else {
        set.append(literal(Objects.requireNonNullElse(member.group("element"), member.group())));
      }
    }
    return set + "]";
  }

  /** Java has these classes too, for all of Unicode with "Is" and for ASCII without. */
  private static String namedClass(String name) {
    return switch (name) {
      case "alnum", "alpha", "graph", "lower", "print", "upper" -> "\\p{Is" + name + "}";
      case "blank", "cntrl", "digit", "punct", "space" ->
          "\\p{" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "}";
      case "xdigit" -> "\\p{XDigit}";
      default -> throw new IllegalArgumentException("unknown class [:" + Printable.of(name) + ":]");
    };
  }

  private static String literal(String character) {
    require(character.codePoints().count() == 1, "unknown collating element");
    return "\\x{" + Integer.toHexString(character.codePointAt(0)) + "}";
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }
}
