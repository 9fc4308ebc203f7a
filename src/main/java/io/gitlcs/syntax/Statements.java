package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.ARROW;
import static io.gitlcs.syntax.Code.COLON_EQUALS;
import static io.gitlcs.syntax.Code.COMPOUND;
import static io.gitlcs.syntax.Code.FAT_ARROW;
import static io.gitlcs.syntax.Code.STRING;

import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;

/**
 * Finds where statements and members end. In doubt it carries on, since two statements taken for
 * one only make the outline coarser, while half a statement could be parted from its other half.
 */
record Statements(Code code) {
  private static final int LONGEST_LABEL = 64;
  private static final String OPERATORS =
      "=&|+-*/%?:^<>" + ARROW + FAT_ARROW + COLON_EQUALS + COMPOUND;

  /** The end of the item that starts at {@code from}, in a list that ends at {@code to}. */
  int end(int from, int to, Scope scope) {
    if (isDirectiveItem(from, to)) {
      return code.next(code.brackets.endif(from, to));
    }
    int end = endOfDivider(from, to);
    if (end > from) {
      return end;
    }
    end = endOfLabels(from, to, scope);
    if (end == from) {
      return endOfStatement(from, to, scope);
    }
    while (end < to && endOfLabel(end, to, scope) == end) {
      end = end(end, to, scope);
    }
    return end;
  }

  /** False for a conditional that holds only the start of what follows, such as an annotation. */
  boolean isDirectiveItem(int from, int to) {
    if (!code.isDirective(from)) {
      return false;
    }
    int last = code.brackets.endif(from, to);
    int first = from;
    while (first < last && code.isDirective(first)) {
      first = code.next(first);
    }
    return first >= last
        || code.find(first, last, ";{") < last
        || code.dialect.ending != Ending.SEMICOLON
        || code.next(last) >= to;
  }

  /** The end of what changes the meaning of the items after it; {@code from} for anything else. */
  int endOfDivider(int from, int to) {
    int end = from;
    if (code.has(from, Role.CLAUSE) && code.startsLine(from)) {
      end = code.endOfLine(from, to);
    } else if (code.has(from, Role.VISIBILITY)) {
      int colon = code.isWord(from + 1) ? from + 2 : from + 1;
      boolean needsColon = code.dialect.ending == Ending.SEMICOLON;
      end = needsColon && code.at(colon) == ':' ? colon + 1 : end;
      end = !needsColon && code.startsLine(from + 1) ? from + 1 : end;
    } else if (code.at(from) == '<' && code.at(from + 1) == '?' && code.is(from + 2, "php")) {
      end = from + 3;
    } else if (code.dialect.annotation == '#' && code.at(from) == '#' && code.at(from + 1) == '!') {
      // An inner attribute of Rust is about the module around it.
      end = code.next(from + 2);
    } else if (code.at(from) == '[' && code.is(from + 1, "assembly") && code.at(from + 2) == ':') {
      end = code.next(from);
    }
    return Math.min(end, to);
  }

  /** The end of the labels with which a case of a switch starts; {@code from} if there are none. */
  int endOfLabels(int from, int to, Scope scope) {
    int end = from;
    for (int next; (next = endOfLabel(end, to, scope)) > end; ) {
      end = next;
    }
    return end;
  }

  int endOfLabel(int from, int to, Scope scope) {
    if (from >= to || !scope.isLocal() || code.opens(from)) {
      return from;
    }
    if (!code.is(from, "case")) {
      boolean labels = code.is(from, "default") && code.isAny(from + 1, ":" + ARROW);
      return labels ? Math.min(to, from + 2) : from;
    }
    int limit = code.endOfLine(from, Math.min(to, from + LONGEST_LABEL));
    int colon = code.find(from, limit, code.has(Trait.COLON_BLOCKS) ? "" + FAT_ARROW : ":");
    int end = colon < limit ? colon : code.find(from, limit, "" + ARROW);
    return end < limit ? end + 1 : from;
  }

  private int endOfStatement(int from, int to, Scope scope) {
    Dialect dialect = code.dialect;
    int head = CodeMember.endOfAnnotations(code, from, to);
    int column = code.column(from);
    boolean controls = code.has(head, Role.STATEMENT);
    // After an equals sign, braces are a part of a value and end nothing.
    boolean inValue = code.has(head, Role.IMPORT) && code.at(head + 1) != '(';
    boolean commaEnds = dialect.form == Form.MEMBER && scope.isType();
    boolean wrapped = false;
    for (int at = head, next; (next = code.next(at)) < to; at = next) {
      char kind = code.at(at);
      controls |= code.is(at, "operator");
      inValue |=
          (kind == '=' && !controls && dialect.form != Form.STYLE_RULE) || code.is(at, "typedef");
      commaEnds |= kind == FAT_ARROW && dialect.ending == Ending.SEMICOLON && !inValue;
      if (carriesOn(head, next, scope)
          && (!code.startsLine(next)
              || dialect.ending != Ending.INDENTATION
              || code.column(next) == column)) {
        continue;
      }
      if (kind == ';' && dialect.ending != Ending.INDENTATION) {
        // The head of a loop may hold semicolons, and a line may start with one.
        boolean inLine = (controls || at == from) && dialect.ending != Ending.SEMICOLON;
        if ((!inLine || code.startsLine(next)) && !(code.at(next) == ';' && code.touches(next))) {
          return next;
        }
      } else if ((kind == ',' && commaEnds)
          || (kind == '{' && !inValue && endsAfterBlock(head, at, scope))) {
        return next;
      } else if (dialect.ending == Ending.SEMICOLON) {
        if (code.startsLine(next)
            && endsAfterMacro(code.has(head, Role.MODIFIER) ? head + 1 : head, next, to)) {
          return next;
        }
      } else if (code.startsLine(next)) {
        // A label stands further out than its statement.
        boolean labelled = kind == ':' && at == head + 1 && dialect.form == Form.TYPE_LAST;
        column = labelled ? code.column(next) : column;
        boolean deeper = code.column(next) > column && dialect.form != Form.COMMAND;
        if (!(deeper && (wrapped || !code.declares(next)))
            && !labelled
            && endsLine(head, at, deeper, scope)) {
          return next;
        }
        wrapped |= deeper;
      }
    }
    return to;
  }

  /** Whether a word such as {@code else} joins what follows to the statement. */
  private boolean carriesOn(int head, int next, Scope scope) {
    boolean isName = scope.isType() && code.dialect.form == Form.MEMBER;
    return (code.has(next, Role.CONTINUATION)
            && !isName
            && !code.has(next, Role.CLAUSE)
            && !code.isAny(next + 1, "=." + ARROW))
        || (code.is(next, "while") && code.is(head, "do") && next == code.next(head + 1));
  }

  private boolean endsAfterBlock(int head, int brace, Scope scope) {
    int next = code.next(brace);
    Dialect dialect = code.dialect;
    if (dialect.form == Form.STYLE_RULE) {
      return code.at(next) != ';' && !code.isAny(brace - 1, "#@");
    }
    boolean afterName = code.isAny(brace - 1, ">" + Code.WORD) && !code.isKeyword(brace - 1);
    boolean declares = scope.isType() || code.declares(head) || code.has(head, Role.MODIFIER);
    if (dialect.ending == Ending.INDENTATION || (dialect.ending != Ending.SEMICOLON && !declares)) {
      return false;
    }
    if (code.startsLine(next)) {
      // In C++ the body of a constructor may follow an initial value in braces.
      boolean initializes =
          code.has(Trait.MACROS) && afterName && code.touches(brace) && code.at(next) == '{';
      return !initializes && !code.isAny(next, ".?,;=:|");
    }
    boolean namesVariable =
        code.has(Trait.MACROS) && code.at(brace - 1) != ')' && !code.isKeyword(next);
    return code.isAny(next, "@" + Code.WORD)
        && !namesVariable
        && !code.is(next, "as")
        && !code.is(next, "from");
  }

  /** A macro that is alone on its line may be a whole statement, or a part of the next one. */
  private boolean endsAfterMacro(int head, int next, int to) {
    return next == (code.at(head + 1) == '(' ? code.next(head + 1) : head + 1)
        && code.isMacro(head)
        && (code.isWord(next) || code.isDirective(next))
        && (code.followsBlankLine(next)
            || code.isDirective(next)
            || endOfDivider(next, to) > next
            || (code.text(head).equals(code.text(next)) && next > head + 1));
  }

  private boolean endsLine(int head, int last, boolean deeper, Scope scope) {
    int next = code.next(last);
    if (code.dialect.ending == Ending.INDENTATION) {
      // A string below an assignment documents it.
      boolean documents =
          code.at(next) == STRING
              && code.startsLine(next + 1)
              && code.isAny(head + 1, "=:")
              && !code.has(head, Role.STATEMENT);
      return !deeper && !documents;
    }
    boolean unfinished =
        code.isAny(last, deeper ? ",.:" : ",.")
            || endsInOperator(last)
            || code.has(last, Role.CONTINUATION);
    return !(unfinished && (deeper || !code.followsBlankLine(next)))
        && !joinsLineAbove(next, last, scope);
  }

  /**
   * The space before it tells {@code a ?} from {@code String?}, and {@code a *} from {@code a.*}.
   */
  private boolean endsInOperator(int last) {
    int first = last;
    while (first > last - 2 && code.isAny(first - 1, OPERATORS) && code.touches(first)) {
      first--;
    }
    return code.isAny(last, OPERATORS)
        && !code.opens(last)
        && !code.touches(first)
        && !code.startsLine(first);
  }

  private boolean joinsLineAbove(int first, int last, Scope scope) {
    boolean runsOn = code.dialect.ending == Ending.RUN_ON_LINE && !scope.isType();
    return switch (code.at(first)) {
      case '?', '=', '|', '&', '>', ',', ARROW, FAT_ARROW, COMPOUND -> true;
      case '(', '[', '+', '-', '<' -> runsOn;
      case STRING -> runsOn && code.text(first).startsWith("`");
      case '.' -> code.isWord(first + 1) && code.touches(first + 1);
      case ':' -> !code.touches(first + 1);
      // Go wants a brace on the line of its heading.
      case '{' ->
          !code.isAny(last, "{=")
              && code.dialect.form != Form.TYPE_LAST
              && !code.followsBlankLine(first);
      default -> false;
    };
  }
}
