package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.DOUBLE_COLON;
import static io.gitlcs.syntax.Code.NUMBER;
import static io.gitlcs.syntax.Code.STRING;
import static io.gitlcs.syntax.Code.WORD;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Pairs, in one pass, all that opens and closes in code: brackets, the angles around type
 * arguments, keywords such as {@code do} and {@code end}, and the two ends of a directive.
 */
final class Brackets {
  /** An open {@code #if}, its latest directive, and the bracket that was open before it. */
  private record Conditional(int directive, int outer, boolean skipped) {}

  private final Code code;

  /** For each token, what closes it; 0 if it opens nothing. */
  final int[] closers;

  private final int[] open = new int[Outline.MAX_DEPTH];
  private int depth;
  private final Deque<Conditional> conditionals = new ArrayDeque<>();
  private final Map<Integer, Integer> branches = new HashMap<>();

  /** The first token that pairs with nothing, or -1. */
  int unpaired = -1;

  boolean tooDeep;

  /** The kind of the innermost token that is open. */
  private char topKind;

  /** Whether this branch of a conditional does not count. */
  private boolean skipping;

  /** The last loop keyword, whose own {@code do} opens nothing more. */
  private int loop = -1;

  Brackets(Code code) {
    this.code = code;
    closers = new int[code.count];
    boolean keywords = code.dialect.uses(Role.OPENER);
    for (int token = 0; token < code.count && unpaired < 0 && !tooDeep; token++) {
      char kind = code.at(token);
      loop = keywords && code.startsLine(token) ? -1 : loop;
      if (kind == '#' && code.isDirective(token)) {
        token = directive(token);
      } else if (!skipping && keywords && kind == WORD) {
        keyword(token);
      } else if (!skipping && (kind != WORD || topKind == '<')) {
        sign(token, kind);
      }
    }
    dropAngles();
    unpaired = unpaired < 0 && !tooDeep ? top() : unpaired;
  }

  /** The directive that ends the branch of an {@code #if}, if the branch is balanced; else -1. */
  int nextBranch(int directive) {
    return branches.getOrDefault(directive, -1);
  }

  /** The {@code #endif} of an {@code #if} whose branches are balanced; else the directive. */
  int endif(int directive, int to) {
    int last = directive;
    while (nextBranch(last) > last && code.text(directive + 1).startsWith("if")) {
      last = nextBranch(last);
    }
    return last < to && code.is(last + 1, "endif") ? last : directive;
  }

  private int top() {
    return depth == 0 ? -1 : open[depth - 1];
  }

  private void push(int token) {
    tooDeep = depth == open.length;
    if (!tooDeep) {
      open[depth++] = token;
      topKind = code.at(token);
    }
  }

  /** Ends the innermost pair at a token, or with 0 takes it for no pair. */
  private void pop(int closer) {
    closers[open[--depth]] = closer;
    topKind = code.at(top());
  }

  /** What looked like angle brackets were comparisons. */
  private void dropAngles() {
    while (topKind == '<') {
      pop(0);
    }
  }

  private void sign(int token, char sign) {
    if (topKind == '<' && endsComparison(token)) {
      dropAngles();
    }
    switch (sign) {
      case '(', '[', '{' -> push(token);
      case ')', ']', '}' -> {
        if (topKind == (sign == ')' ? '(' : sign == ']' ? '[' : '{')) {
          pop(token);
        } else if (sign != ')' || !code.is(top(), "case")) {
          // Only a pattern in a shell's case ends in a parenthesis that nothing opened.
          unpaired = token;
        }
      }
      case '<' -> {
        boolean shifts = code.at(token - 1) == '<' || code.at(token + 1) == '<';
        boolean spaced = !code.touches(token) && !code.touches(token + 1);
        if (code.dialect.generics != Dialect.Generics.NONE
            && !shifts
            && (!spaced || code.is(token - 1, "template"))) {
          push(token);
        }
      }
      case '>' -> {
        if (topKind == '<') {
          pop(token);
        }
      }
      default -> {}
    }
  }

  /** Whether a token cannot stand among type arguments, or in a tag. */
  private boolean endsComparison(int token) {
    return switch (code.at(token)) {
      case ';', ')', ']', '}' -> true;
      case '{' -> code.isAny(token - 1, ")" + NUMBER) || isTypeName(token - 1);
      case '&', '|' -> code.at(token + 1) == code.at(token) && !code.touches(token);
      case WORD ->
          code.startsLine(token)
              && isTypeName(top() - 1)
              && code.touches(top())
              && code.isAny(token - 1, ")]" + WORD + NUMBER);
      default -> false;
    };
  }

  private boolean isTypeName(int token) {
    return code.isWord(token) && !code.has(token, Role.SUPERTYPES) && !code.startsLine(token);
  }

  private void keyword(int token) {
    boolean opens = code.has(token, Role.OPENER);
    if ((!opens && !code.has(token, Role.CLOSER)) || !standsAlone(token)) {
      return;
    }
    if (!opens && topKind == WORD) {
      pop(token);
    } else if (!opens) {
      unpaired = token;
    } else if (!(loop >= 0 && loop == top() && code.is(token, "do")) && !isEndless(token)) {
      push(token);
      loop =
          code.is(token, "for") || code.is(token, "while") || code.is(token, "until") ? token : -1;
    }
  }

  /** Whether a keyword is none of {@code a.end}, {@code :end}, {@code end:} or {@code a if b}. */
  private boolean standsAlone(int token) {
    boolean first = code.startsLine(token);
    if ((code.at(token - 1) == '.'
            && (code.touches(token - 1) || code.touches(token))
            && code.at(token - 2) != '.')
        || (code.touches(token) && code.isAny(token - 1, ":@$-/" + DOUBLE_COLON))
        || (code.touches(token + 1)
            && code.isAny(token + 1, code.has(token, Role.OPENER) ? ":?!=-/)" : ":?!=-/"))
        || (!first && code.has(token - 1, Role.FUNCTION))) {
      return false;
    }
    if (first || !code.has(token, Role.LEADING) || code.has(token - 1, Role.CLAUSE)) {
      return true;
    }
    if (code.has(token, Role.CLOSER)) {
      return code.isAny(token - 1, ";&");
    }
    boolean afterValue =
        code.isAny(token - 1, ")]}\\>\"" + WORD + NUMBER + STRING)
            || (code.isAny(token - 1, "?!/*") && code.touches(token - 1));
    // In a shell a command may follow "do", or the pattern of a case.
    return !afterValue
        || (code.has(token - 1, Role.LEADING) && code.has(token - 1, Role.CONTINUATION))
        || (code.at(token - 1) == ')' && code.has(top(), Role.LEADING) && code.is(top(), "case"));
  }

  /** Ruby's {@code def a(b) = c} has no end. */
  private boolean isEndless(int token) {
    int at = code.endOfPath(token + 1, code.count);
    at += code.isAny(at, "?!") ? 1 : 0;
    if (code.at(at) == '(') {
      do {
        at++;
      } while (!code.startsLine(at) && !code.isAny(at - 1, ")") && !code.has(at, Role.OPENER));
    }
    return code.has(token, Role.FUNCTION) && code.at(at) == '=' && !code.touches(at);
  }

  /** Returns the directive's last token. */
  private int directive(int token) {
    int last = token + 1;
    while (!code.startsLine(last + 1)) {
      last++;
    }
    closers[token] = last;
    dropAngles();
    String word = code.text(token + 1);
    if (word.startsWith("if")) {
      conditionals.push(new Conditional(token, top(), skipping));
    } else if ((word.startsWith("el") || word.equals("endif")) && !conditionals.isEmpty()) {
      Conditional ended = conditionals.pop();
      boolean balanced = ended.outer == top() && !ended.skipped;
      if (balanced) {
        branches.put(ended.directive, token);
      }
      if (!word.equals("endif")) {
        // Where each branch opens the same bracket, only the first one counts.
        conditionals.push(new Conditional(token, ended.outer, !balanced));
      }
    }
    skipping = !conditionals.isEmpty() && conditionals.getFirst().skipped;
    return last;
  }
}
