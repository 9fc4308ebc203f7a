package io.gitlcs.diff;

import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.LayoutRules;
import io.gitlcs.syntax.TitleStyle;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Bytes;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells what the white space before each token of a text means. */
public final class Spacing {
  /** How much of some white space counts. */
  enum Gap {
    FREE,
    /** Whether there is any. */
    SPACE,
    /** That it has a line break. */
    BREAK,
    /** That it has a line break, and the indentation after it. */
    INDENT,
    EXACT
  }

  /** Besides doubled signs and those that end in {@code =}, the pairs that make one operator. */
  private static final String OPERATORS = " -> => <- ?. ?: .* |> &^ ~/ !. ";

  /** In JavaScript, a line break after one of these ends the statement whatever follows. */
  private static final List<String> RESTRICTED =
      List.of("return", "throw", "break", "continue", "yield", "async");

  final Tokens tokens;
  final LayoutRules rules;

  /** Whether the text is a part of a file, so that what is open at its start is a guess. */
  final boolean isPartial;

  private final Language language;
  private final byte[] bytes;

  /** The innermost bracket around each token, or 0. A closing bracket is inside its pair. */
  private final char[] brackets;

  private final BitSet directives = new BitSet();

  private @Nullable BitSet doubtful;

  public Spacing(Tokens tokens, boolean isPartial) {
    this.tokens = tokens;
    this.isPartial = isPartial;
    language = tokens.language();
    rules = language.layout();
    bytes = tokens.bytes();
    brackets = new char[tokens.count() + 1];
    findBrackets();
    if (language.hasPreprocessor()) {
      findDirectives();
    }
  }

  private void findBrackets() {
    StringBuilder open = new StringBuilder();
    int unenclosed = 0;
    for (int token = 0; token < tokens.count(); token++) {
      brackets[token] = open.length() == 0 ? 0 : open.charAt(open.length() - 1);
      if (tokens.nesting(token) > 0) {
        open.append(tokens.sign(token));
      } else if (tokens.nesting(token) < 0 && open.length() > 0) {
        open.setLength(open.length() - 1);
      } else if (tokens.nesting(token) < 0 && isPartial) {
        char opener = "([{".charAt(")]}".indexOf(tokens.sign(token)));
        for (; unenclosed <= token; unenclosed++) {
          brackets[unenclosed] = brackets[unenclosed] == 0 ? opener : brackets[unenclosed];
        }
      }
    }
  }

  private void findDirectives() {
    boolean inside = false;
    for (int token = 0; token < tokens.count(); token++) {
      boolean fresh = tokens.startsLine(token) && tokens.sign(token - 1) != '\\';
      boolean next = fresh ? tokens.sign(token) == '#' : inside;
      directives.set(token, inside || next);
      inside = next;
    }
  }

  boolean isEnclosed(int token) {
    return brackets[token] != 0;
  }

  /** Whether {@link #before} is good enough for colours only, as the scanner may have erred. */
  boolean isDoubtful(int token) {
    if (doubtful == null) {
      doubtful = DoubtfulSpacing.in(this);
    }
    return doubtful.get(token);
  }

  Gap before(int token) {
    Family family = language.family();
    boolean isMagic = token == 0 && !isPartial && tokens.count() > 0 && isMagic(tokens.start(0));
    if (family == Family.UNKNOWN || family == Family.RECORDS || isMagic) {
      return Gap.EXACT;
    } else if (token == tokens.count()) {
      return Gap.FREE;
    } else if (tokens.startsLine(token) && breakCounts(token)) {
      boolean isFree = language.hasFreeIndent() || tokens.type(token) == Tokens.Type.COMMENT;
      return isFree ? Gap.BREAK : Gap.INDENT;
    } else if (family == Family.PROSE || directives.get(token)) {
      return Gap.SPACE;
    } else if (language.titles() == TitleStyle.STYLE_SHEET) {
      return isFreeInStyleSheet(token) ? Gap.FREE : Gap.SPACE;
    }
    return !language.hasFreeSpaces() ? Gap.EXACT : wouldFuse(token) ? Gap.SPACE : Gap.FREE;
  }

  /** {@code #!} and {@code <?xml} work only as the first bytes of a file. */
  private boolean isMagic(int start) {
    return start + 1 < bytes.length && (bytes[start + 1] == '!' || bytes[start + 1] == '?');
  }

  private boolean breakCounts(int token) {
    if (language.family() == Family.PROSE) {
      return !continuesParagraph(token);
    }
    int previous = tokens.type(token) == Tokens.Type.COMMENT ? token - 1 : previous(token);
    return switch (rules.breaks()) {
      case NOTHING -> directives.get(token) || tokens.sign(previous) == '\\';
      case END_STATEMENTS -> endsStatement(previous, token, rules.continuers());
      case END_OUTSIDE_BRACKETS ->
          !isEnclosed(token) && (isPartial ? "\\," : "\\").indexOf(tokens.sign(previous)) < 0;
      default -> !language.hasFreeSpaces() || endsStatement(previous, token, ")]}.");
    };
  }

  /** Whether a token that starts a line follows no blank line, and starts no list or heading. */
  boolean continuesParagraph(int token) {
    boolean isText =
        tokens.type(token) == Tokens.Type.WORD
            || isAmong(token, "([\"'")
            || (tokens.type(token) == Tokens.Type.STRING && tokens.text(token).indexOf('\n') < 0);
    return isText
        && token > 0
        && Bytes.countLineFeeds(bytes, tokens.end(token - 1), tokens.start(token)) == 1;
  }

  private boolean endsStatement(int previous, int token, String continuers) {
    if (previous < 0) {
      return false;
    }
    char sign = tokens.sign(previous);
    boolean isComplete =
        sign == 0
            ? !tokens.is(previous, "else")
            : ")]}!?".indexOf(sign) >= 0
                || isDoubled(previous - 1, "+-")
                || (sign == '>' && "=-".indexOf(tokens.sign(previous - 1)) < 0);
    if (continuers.isEmpty() || RESTRICTED.contains(tokens.text(previous))) {
      return isComplete;
    }
    boolean goesOn =
        (continuers.indexOf(tokens.sign(token)) >= 0 && !isDoubled(token, "+-"))
            || (sign == '}' && tokens.is(token, "else"))
            || (sign == ')' && tokens.is(tokens.partner(previous) - 1, "if"));
    return isComplete && !goesOn && brackets[token] != '(' && brackets[token] != '[';
  }

  private boolean isDoubled(int token, String signs) {
    return signs.indexOf(tokens.sign(token)) >= 0 && tokens.sign(token + 1) == tokens.sign(token);
  }

  /** Whether a token and the one before it would read as something else if they touched. */
  private boolean wouldFuse(int token) {
    if (token == 0
        || tokens.type(token) == Tokens.Type.COMMENT
        || tokens.type(token - 1) == Tokens.Type.COMMENT) {
      return false;
    }
    char left = tokens.sign(token - 1);
    char right = tokens.sign(token);
    if (left != 0 && right != 0) {
      boolean areOperators = "()[]{},;".indexOf(left) < 0 && (left == right || right == '=');
      return areOperators || left == '#' || OPERATORS.contains(" " + left + right + " ");
    } else if (left == 0 && right == 0) {
      // Two words that touch are one other word, but a word may be the prefix of a string.
      boolean hasString =
          tokens.type(token - 1) == Tokens.Type.STRING || tokens.type(token) == Tokens.Type.STRING;
      return hasString && !tokens.isKeyword(token - 1) && !tokens.isKeyword(token);
    }
    boolean isNumber = tokens.type(left == 0 ? token - 1 : token) == Tokens.Type.NUMBER;
    return "@#$'".indexOf(left) >= 0
        || (isNumber && (left == '.' || right == '.'))
        || startsExponent(left == 0 ? token - 1 : token - 2);
  }

  private boolean startsExponent(int token) {
    return token >= 0
        && tokens.type(token) == Tokens.Type.NUMBER
        && "eEpP".indexOf(bytes[tokens.end(token) - 1]) >= 0
        && isAmong(token + 1, "+-");
  }

  private boolean isFreeInStyleSheet(int token) {
    int end = token;
    while (tokens.sign(token - 1) == ':' && end < tokens.count() && !isAmong(end, "{};:")) {
      end++;
    }
    // A space after a colon is free in a declaration, and not in a selector.
    return brackets[token] != '('
        && (token == 0 || isAmong(token - 1, "{};,") || isAmong(end, end > token ? "};" : "{};,"));
  }

  boolean isAmong(int token, String signs) {
    return signs.indexOf(tokens.sign(token)) >= 0;
  }

  /** The last token before this one that is no comment, or -1. */
  int previous(int token) {
    int previous = token - 1;
    while (previous >= 0 && tokens.type(previous) == Tokens.Type.COMMENT) {
      previous--;
    }
    return previous;
  }
}
