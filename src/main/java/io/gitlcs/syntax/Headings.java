package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.ELLIPSIS;
import static io.gitlcs.syntax.Code.NUMBER;
import static io.gitlcs.syntax.Code.STRING;
import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Declaration.Passing;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;
import io.gitlcs.syntax.Scope.Place;
import java.util.ArrayList;
import java.util.List;

/** Reads what a member declares, from the text before its body. */
record Headings(Code code, CodeMember member) {
  void read() {
    int head = member.head;
    boolean implied = member.scope.keyword() >= 0;
    int keyword = implied ? member.scope.keyword() : head;
    int next = implied ? head : head + 1;
    if (head >= member.to) {
      return;
    }
    if (member.isMacro()) {
      readMacro(head + 2);
    } else if (code.dialect.form == Form.MEMBER && member.scope.place() == Place.TYPE) {
      // Here a keyword may be the name of a member.
      readBareMember();
    } else if (code.has(keyword, Role.FUNCTION)) {
      new Functions(code, member).read(keyword, next);
    } else if (code.has(keyword, Role.VARIABLE)) {
      new Variables(code, member).read(keyword, next, member.variableKind());
    } else if (code.has(keyword, Role.VARIANT) && member.scope.isType()) {
      new Variables(code, member).read(keyword, next, Kind.VARIANT);
    } else if (code.has(head, Role.PACKAGE) || code.has(head, Role.MODULE)) {
      readNamespace(next);
    } else if (code.has(head, Role.ACCESSORS)) {
      for (Range symbol : code.split(next, member.to, ',')) {
        member.declare(Kind.FIELD, symbol.to() - 1);
      }
    } else if (code.has(head, Role.EXTENSION)) {
      new Types(code, member).readExtension(next);
    } else if (code.has(head, Role.CONSTRUCTOR) && member.scope.isType()) {
      new Functions(code, member).readSignature(code.isAny(next, "?!") ? next + 1 : next);
      member.declare(Kind.METHOD, head);
    } else if (code.at(head) == '{' && member.modifiers.contains("extern")) {
      member.findBody(head);
      member.declare(Kind.BLOCK, head, "");
    } else if (!code.has(keyword, Role.TYPE) || !new Types(code, member).read(keyword, next)) {
      readWithoutKeyword();
    }
  }

  private void readMacro(int name) {
    if (code.at(name + 1) == '(' && code.touches(name + 1)) {
      List<Parameter> parameters = new ArrayList<>();
      for (Range part : code.split(name + 2, code.find(name + 2, member.to, ")"), ',')) {
        Passing passing =
            code.at(part.to() - 1) == ELLIPSIS ? Passing.VARIADIC : Passing.POSITIONAL;
        parameters.add(new Parameter(code.text(part.from()), "", List.of(), passing, false));
      }
      member.parameters = List.copyOf(parameters);
    }
    member.modifiers.add("define");
    member.defined = true;
    member.declare(member.parameters == null ? Kind.VARIABLE : Kind.FUNCTION, name);
  }

  private void readNamespace(int name) {
    if (name < member.to && code.isAny(name, "{" + WORD + STRING)) {
      int end = code.endOfPath(name, member.to);
      member.modifiers.add(code.text(member.head));
      member.findBody(end);
      member.declare(
          Kind.BLOCK, name, code.at(name) == STRING ? code.unquoted(name) : code.text(name, end));
    }
  }

  private void readWithoutKeyword() {
    int head = member.head;
    Form form = code.dialect.form;
    boolean oneWord =
        code.isAny(head, "" + WORD + STRING)
            && !code.has(head, Role.STATEMENT)
            && (head + 1 == member.to || !code.isWord(head + 1));
    if (member.scope.place() == Place.ENUM && oneWord) {
      readVariant();
    } else if (form == Form.TYPE_FIRST) {
      new TypeFirst(code, member).read();
    } else if (form == Form.TYPE_LAST && member.scope.isType() && code.at(head + 1) == '(') {
      readBareMember();
    } else if (form == Form.COMMAND) {
      readCommand();
    } else {
      new Variables(code, member).readWithoutKeyword();
    }
  }

  private void readCommand() {
    int head = member.head;
    int end = code.endOfRun(head, member.to, "(=");
    // In "A=1 run" the variable is the command's own.
    boolean assigns =
        end == head + 1 && code.at(end) == '=' && code.endOfRun(end, member.to, "") == member.to;
    if (code.isWord(head) && code.at(end) == '(' && code.next(end) == end + 2) {
      member.findBody(end);
      member.declare(Kind.FUNCTION, head, code.text(head, end));
    } else if (code.isWord(head) && assigns) {
      member.findValue(end, member.to);
      member.declare(Kind.VARIABLE, head);
    }
  }

  private void readVariant() {
    int next = member.head + 1;
    if (next < member.to && code.at(next) == '(' && code.has(Trait.VARIANT_FIELDS)) {
      member.readParameters(next);
    }
    member.findBody(next);
    member.findValue(next, member.to);
    member.declare(Kind.VARIANT, member.head);
  }

  /** A method or a field with no keyword and no type before its name. */
  private void readBareMember() {
    int first = code.at(member.head) == '*' ? member.head + 1 : member.head;
    int name = code.at(first) == '#' ? first + 1 : first;
    boolean initializer = code.is(name, "static") && code.at(name + 1) == '{';
    if (name >= member.to || initializer || !code.isAny(name, "[" + WORD + STRING + NUMBER)) {
      return;
    }
    int at = code.next(name);
    String text = code.name(first, at);
    if (code.isAny(at, "?!")) {
      member.modifiers.add(code.text(at++));
    }
    if (at < member.to && code.isAny(at, "(<")) {
      new Functions(code, member).readSignature(at);
      member.declare(Kind.METHOD, name, text);
    } else {
      new Variables(code, member).readTypeAndValue(at, member.to);
      member.declare(Kind.FIELD, name, text);
    }
  }
}
