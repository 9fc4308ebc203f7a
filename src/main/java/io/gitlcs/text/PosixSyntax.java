package io.gitlcs.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Rewrites a POSIX extended regular expression, with GNU's escapes, for java.util.regex. */
final class PosixSyntax {
  /**
   * Matches nothing, but makes the matcher ask its text for the length. With one in every branch,
   * even a search that backtracks without reading a character can be counted and stopped.
   */
  private static final String STEP = "(?=)";

  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "\\p{IsAlphabetic}0-9"),
          Map.entry("alpha", "\\p{IsAlphabetic}"),
          Map.entry("blank", " \\t"),
          Map.entry("cntrl", "\\p{Cntrl}"),
          Map.entry("digit", "0-9"),
          Map.entry("graph", "\\p{IsGraph}"),
          Map.entry("lower", "\\p{IsLowercase}"),
          Map.entry("print", "\\p{IsPrint}"),
          Map.entry("punct", "\\p{Punct}"),
          Map.entry("space", "\\s"),
          Map.entry("upper", "\\p{IsUppercase}"),
          Map.entry("xdigit", "\\p{XDigit}"));

  private static final int MOST_REPEATS = 32_767;
  private static final String WORD = "[\\p{IsAlphabetic}0-9_]";

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private final List<String> alternatives = new ArrayList<>();
  private final Deque<Integer> openGroups = new ArrayDeque<>();
  private int at;
  private int atomStart = -1;
  private boolean repeated;
  private boolean hasBackReference;

  PosixSyntax(String source) {
    this.source = source;
    while (at < source.length()) {
      step(next());
    }
    require(openGroups.isEmpty(), "unmatched (");
    alternatives.add(out.toString());
  }

  String whole() {
    return String.join("|", alternatives);
  }

  /** The outermost alternatives, if there are several and each can stand alone. */
  List<String> alternatives() {
    return hasBackReference || alternatives.size() == 1 ? List.of() : alternatives;
  }

  private int next() {
    require(at < source.length(), "it ends too early");
    int c = source.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private void step(int c) {
    switch (c) {
      case '(' -> {
        openGroups.push(out.length());
        out.append('(').append(STEP);
        atomStart = -1;
      }
      case ')' -> closeGroup();
      case '|' -> alternative();
      case '*', '+', '?' -> repeat(Character.toString(c));
      case '{' -> repeat(interval());
      case '^', '$' -> anchor(Character.toString(c));
      case '.' -> atom(".");
      case '[' -> atom(bracket());
      case '\\' -> escape(next());
      default -> atom(literal(c));
    }
  }

  private void closeGroup() {
    if (openGroups.isEmpty()) {
      atom(literal(')'));
    } else {
      atom(")");
      atomStart = openGroups.pop();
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

  private String interval() {
    boolean lacksLeast = source.startsWith(",", at);
    int least = lacksLeast ? 0 : count();
    String bounds = "{" + least;
    if (source.startsWith(",}", at)) {
      bounds += (char) next();
    } else if (source.startsWith(",", at)) {
      at++;
      int most = count();
      require(least <= most, "bad count in {}");
      bounds += "," + most;
    }
    require(next() == '}', "bad count in {}");
    return bounds + "}";
  }

  private int count() {
    int count = 0;
    do {
      int digit = next() - '0';
      count = 10 * count + digit;
      require(digit >= 0 && digit <= 9 && count <= MOST_REPEATS, "bad count in {}");
    } while (!source.startsWith(",", at) && !source.startsWith("}", at));
    return count;
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }

  private void escape(int c) {
    String wordStart = "(?<!" + WORD + ")(?=" + WORD + ")";
    String wordEnd = "(?<=" + WORD + ")(?!" + WORD + ")";
    switch (c) {
      case 'w' -> atom(WORD);
      case 'W' -> atom("[^" + WORD.substring(1));
      case 's', 'S' -> atom("\\" + (char) c);
      case '<' -> anchor(wordStart);
      case '>' -> anchor(wordEnd);
      case 'b' -> anchor("(?:" + wordStart + "|" + wordEnd + ")");
      case 'B' -> anchor("(?!" + wordStart + "|" + wordEnd + ")");
      case '`' -> anchor("\\A");
      case '\'' -> anchor("\\z");
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
        hasBackReference = true;
        anchor("\\" + (char) c);
      }
      default -> atom(literal(c));
    }
  }

  private String bracket() {
    StringBuilder set = new StringBuilder("[");
    if (source.startsWith("^", at)) {
      at++;
      set.append("^\\n");
    }
    int first = at;
    while (at == first || !source.startsWith("]", at)) {
      if (source.startsWith("[:", at)) {
        String name = bracketed(":]");
        String members = CLASSES.get(name);
        if (members == null) {
          throw new IllegalArgumentException("unknown class [:" + Printable.of(name) + ":]");
        }
        set.append(members);
        continue;
      }
      int low = member();
      set.append(literal(low));
      if (source.startsWith("-", at) && !source.startsWith("-]", at)) {
        at++;
        int high = member();
        require(low <= high, "a range runs backwards");
        set.append('-').append(literal(high));
      }
    }
    at++;
    return set.append(']').toString();
  }

  private int member() {
    if (!source.startsWith("[.", at) && !source.startsWith("[=", at)) {
      return next();
    }
    String element = bracketed(source.charAt(at + 1) + "]");
    if (element.codePointCount(0, element.length()) != 1) {
      throw new IllegalArgumentException("unknown collating element");
    }
    return element.codePointAt(0);
  }

  private String bracketed(String closer) {
    int end = source.indexOf(closer, at + 2);
    require(end >= 0, "unmatched [");
    String inside = source.substring(at + 2, end);
    at = end + 2;
    return inside;
  }

  private static String literal(int c) {
    return "\\x{" + Integer.toHexString(c) + "}";
  }
}
