package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.STRING;
import static io.gitlcs.syntax.Code.WORD;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.syntax.Dialect.Trait;
import io.gitlcs.syntax.Scope.Place;
import java.util.List;
import java.util.Set;

/** Tells whether one line of code starts a function, a type or a test, and so can name a hunk. */
public final class Titles {
  private static final Set<Kind> TITLES = Set.of(Kind.TYPE, Kind.BLOCK, Kind.FUNCTION, Kind.METHOD);

  private Titles() {}

  /** For a line without the white space around it. Its brackets need not be closed. */
  public static boolean declares(Language language, byte[] bytes, int from, int to) {
    // C's headers may hold C++.
    Dialect dialect = language == Language.C ? Dialects.CPP : language.row.dialect;
    if (dialect == null || bytes[to - 1] == ';') {
      return false;
    }
    Code code = new Code(closed(Tokens.of(language, bytes, from, to), from, to), dialect);
    if (code.count == 0 || code.isAny(code.brackets.unpaired, ")]}")) {
      return false;
    }
    CodeMember member = new CodeMember(code, 0, code.count, Scope.FILE);
    int head = member.head;
    boolean tests = code.has(head, Role.TEST) && dialect.form != Dialect.Form.COMMAND;
    if ((tests || code.has(head, Role.CONSTRUCTOR)) && code.isAny(head + 1, "(:" + STRING + WORD)) {
      return true;
    }
    new Headings(code, member).read();
    List<Declaration> declared = member.declarations;
    Kind kind =
        declared.isEmpty()
            ? new Labels(code, member).label(declared).kind()
            : declared.get(0).kind();
    if (kind == Kind.STATEMENT && dialect.form == Dialect.Form.MEMBER) {
      return isMethod(new CodeMember(code, 0, code.count, Scope.FILE.inner(Place.TYPE)));
    }
    // In C, an indented "for_each(a) {" is a loop that a macro makes.
    boolean loops =
        code.has(Trait.MACROS)
            && from > 0
            && bytes[from - 1] != '\n'
            && member.parameterList == 1
            && Character.isLowerCase(bytes[from]);
    return !loops && (TITLES.contains(kind) || member.parameters != null);
  }

  /** Without a keyword, only a body or a modifier tells a method from a call. */
  private static boolean isMethod(CodeMember member) {
    Code code = member.code;
    int head = member.head;
    new Headings(code, member).read();
    boolean hasBody = member.body >= 0 && code.isAny(code.next(member.parameterList), "{:");
    return code.at(head + 1) == ':'
        ? code.has(head + 2, Role.FUNCTION)
        : member.parameters != null
            && !code.has(head, Role.STATEMENT)
            && !code.has(head, Role.FUNCTION)
            && (hasBody || head > 0 || member.value >= 0);
  }

  private static Tokens closed(Tokens line, int from, int to) {
    StringBuilder closers = new StringBuilder("\n");
    for (int token = line.count() - 1; token >= 0; token--) {
      if (line.nesting(token) > 0 && line.partner(token) < 0) {
        closers.append(")]}".charAt("([{".indexOf(line.sign(token))));
      }
    }
    String text = new String(line.bytes(), from, to - from, ISO_8859_1) + closers;
    return Tokens.of(line.language(), text.getBytes(ISO_8859_1));
  }
}
