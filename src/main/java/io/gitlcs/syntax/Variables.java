package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.COLON_EQUALS;
import static io.gitlcs.syntax.Code.DOUBLE_COLON;
import static io.gitlcs.syntax.Code.STRING;
import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;
import org.jspecify.annotations.Nullable;

/** Reads declarations of variables and fields whose names come before their types. */
record Variables(Code code, CodeMember member) {
  /** Reads those after a keyword. */
  void read(int keyword, int from, Kind kind) {
    member.modifiers.add(code.text(keyword));
    if (code.dialect.form == Form.TYPE_LAST) {
      readNames(from, kind);
      return;
    }
    for (Range part : code.split(from, member.to, ',')) {
      // A comma in a value may be a lambda's, so only a name with its value or type goes on.
      int second = code.next(part.from());
      if (part.from() > from && second < part.to() && !code.isAny(second, "=:;(")) {
        return;
      }
      readDeclarator(part, kind);
    }
  }

  private void readDeclarator(Range part, Kind kind) {
    int first = part.from();
    first += code.is(first, "mut") && code.isWord(first + 1) ? 1 : 0;
    int name = member.readContainer(member.readTypeParameters(first, "<"));
    boolean pattern = kind == Kind.VARIABLE && code.isAny(code.endOfPath(name, part.to()), "({");
    if (name < part.to() && (pattern || code.isAny(name, "([{"))) {
      readPattern(name, code.find(name, part.to(), "=:"), part.to(), kind);
    } else if (name < part.to() && code.isAny(name, "" + WORD + STRING)) {
      readTypeAndValue(name + 1, part.to());
      member.declare(kind, name);
    }
  }

  /** The names in {@code {a, b: c = 1}} or {@code Some(d)} are a, c and d. */
  private void readPattern(int from, int end, int to, Kind kind) {
    readTypeAndValue(end, to);
    for (int at = from; at < end; at++) {
      at = code.at(at) == '=' ? code.find(at, end, ",}]") : at;
      boolean qualifies = at + 1 < end && code.isAny(at + 1, ":({." + DOUBLE_COLON);
      if (at < end && code.isWord(at) && !code.isKeyword(at) && !qualifies) {
        member.declare(kind, at);
      }
    }
  }

  void readWithoutKeyword() {
    int head = member.head;
    Form form = code.dialect.form;
    int end = head + 1;
    while (code.at(end) == ',' && code.isWord(end + 1) && end + 2 < member.to) {
      end += 2;
    }
    if (form == Form.TYPE_LAST && member.scope.isType()) {
      Range embedded = embeddedType(head, member.to);
      if (embedded != null) {
        member.type = code.text(embedded.from(), embedded.to());
        member.declare(Kind.FIELD, embedded.to() - 1);
      } else if (code.isWord(head) && code.find(head, member.to, "|") == member.to) {
        readNames(head, Kind.FIELD);
      }
    } else if (code.isWord(head) && end < member.to && !code.has(head, Role.STATEMENT)) {
      boolean annotated = code.at(end) == ':' && end == head + 1 && !code.startsLine(end + 1);
      boolean declares =
          switch (form) {
            case TYPE_LAST -> code.at(end) == COLON_EQUALS;
            case ASSIGNMENT ->
                (code.at(end) == '=' && code.at(end + 1) != '~')
                    || (annotated && code.has(Trait.COLON_BLOCKS));
            default -> annotated && member.scope.isType();
          };
      if (declares) {
        readNames(head, member.variableKind());
      }
    }
  }

  /** The name of the type that is all of a field in Go, or null. */
  @Nullable Range embeddedType(int from, int to) {
    int name = code.at(from) == '*' ? from + 1 : from;
    int end = code.endOfPath(name, to);
    int after = code.at(end) == '[' && code.touches(end) ? code.next(end) : end;
    return end > name && (after >= to || code.isAny(after, ";" + STRING))
        ? new Range(name, end)
        : null;
  }

  /** Names with commas between them, which share a type or a value. */
  private void readNames(int from, Kind kind) {
    int end = from + 1;
    while (code.at(end) == ',' && end + 1 < member.to) {
      end += 2;
    }
    if (from < member.to && code.isWord(from)) {
      readTypeAndValue(end, member.to);
      for (int name = from; name < end; name += 2) {
        member.declare(kind, name);
      }
    }
  }

  void readTypeAndValue(int from, int to) {
    int at = code.at(from) == '!' ? from + 1 : from;
    boolean marked = code.at(at) == ':';
    member.type = "";
    if (at < to
        && (marked || (code.dialect.form == Form.TYPE_LAST && code.at(at) != COLON_EQUALS))) {
      at = member.readType(marked ? at + 1 : at, to);
    }
    member.parameters = null;
    member.defined = at < to && !code.isAny(at, ";," + STRING);
    if (at + 1 < to && (code.isAny(at, "=" + COLON_EQUALS) || code.is(at, "by"))) {
      member.value = member.value < 0 ? at + 1 : member.value;
      new Functions(code, member).readLambda(at + 1, to);
    }
  }
}
