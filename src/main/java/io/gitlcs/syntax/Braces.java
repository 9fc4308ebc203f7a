package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.ARROW;
import static io.gitlcs.syntax.Code.FAT_ARROW;

import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;

/** Tells from the tokens around and within a pair of braces what kind of list they hold. */
record Braces(Code code) {
  /**
   * Whether they hold values or keys with commas between them, and not statements.
   *
   * @param startsValue whether they are known to stand where a value does
   */
  boolean isLiteral(int brace, boolean startsValue) {
    int end = code.next(brace) - 1;
    return switch (code.dialect.braceLiterals) {
      case NEVER -> false;
      case ALWAYS -> true;
      case WITH_COMMAS -> code.holds(brace, ",") || code.is(brace + 1, "for");
      case AFTER_TYPE ->
          startsValue
              || code.at(brace - 1) == ':'
              || (code.touches(brace) && code.at(brace - 1) != ')');
      case AS_VALUES ->
          !holdsStatements(brace + 1, end)
              && (startsValue || expectsValue(brace - 1) || holdsValues(brace + 1, end));
    };
  }

  private boolean holdsStatements(int first, int end) {
    return code.find(first, end, ";") < end
        || code.at(first) == '|'
        || (code.has(first, Role.STATEMENT) && !code.isAny(first + 1, ":,"));
  }

  private boolean expectsValue(int before) {
    boolean array =
        code.at(before - 1) == '['
            && code.at(before) == ']'
            && code.dialect.form == Form.TYPE_FIRST
            && !code.has(Trait.MACROS);
    return array
        || code.isAny(before, "(,[?|&")
        || (code.isAny(before, code.keySigns()) && !code.has(Trait.VARIANT_FIELDS))
        || code.is(before, "return")
        || code.is(before, "default")
        || code.has(before, Role.VARIABLE);
  }

  /** Where statements end in semicolons, a comma or a key tells; but not among a match's arms. */
  private boolean holdsValues(int first, int end) {
    int comma = code.find(first, end, ",");
    boolean startsWithValue = !code.declares(first) && !code.has(first, Role.MODIFIER);
    return code.dialect.ending == Ending.SEMICOLON
        && (startsWithValue || code.is(first, "new"))
        && code.find(first, comma, "" + FAT_ARROW) == comma
        && (comma < end || (code.at(first + 1) == ':' && !code.isKeyword(first)));
  }

  /** Whether they follow {@code struct}, or stand where TypeScript has a type. */
  boolean followTypeSign(int brace) {
    return code.has(brace - 1, Role.TYPE)
        || (code.dialect.form == Form.MEMBER && code.isAny(brace - 1, ":<|&"));
  }

  /** For Java's {@code new A()} and Kotlin's {@code object : A}, where a body would be; else -1. */
  int bodyOfAnonymousClass(int keyword, int to) {
    if (code.has(keyword, Role.ANONYMOUS_TYPE)) {
      int list = code.endOfPath(keyword + 1, to);
      list = code.at(list) == '<' ? code.next(list) : list;
      return code.at(list) == '(' ? code.next(list) : -1;
    }
    boolean isValue =
        code.isAny(keyword - 1, "=(,")
            || code.is(keyword - 1, "return")
            || code.is(keyword - 1, "new");
    return isValue
            && code.has(keyword, Role.TYPE)
            && code.isKeyword(keyword)
            && !code.has(Trait.MACROS)
            && code.dialect.form != Form.TYPE_LAST
            && !code.is(keyword, "type")
        ? code.find(keyword, to, "{")
        : -1;
  }

  /** The first statement within them, after any parameters of a lambda on their first line. */
  int firstStatement(Range inside) {
    int end = code.endOfLine(inside.from(), inside.to());
    boolean parameters = code.isAny(end - 1, "|" + ARROW + FAT_ARROW) || code.is(end - 1, "in");
    return parameters
            && !code.startsLine(inside.from())
            && code.startsLine(end)
            && !code.is(inside.from(), "case")
        ? end
        : inside.from();
  }
}
