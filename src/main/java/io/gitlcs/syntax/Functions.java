package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.ARROW;
import static io.gitlcs.syntax.Code.FAT_ARROW;
import static io.gitlcs.syntax.Code.NUMBER;
import static io.gitlcs.syntax.Code.STRING;
import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Declaration.Passing;
import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the heading of a function. */
record Functions(Code code, CodeMember member) {
  /** Reads one that a keyword starts. */
  void read(int keyword, int next) {
    int at = code.isAny(next, "*&!") && code.isWord(next + 1) ? next + 1 : next;
    at = member.readTypeParameters(at, "<");
    int receiver = isReceiver(at) ? at : -1;
    int name = receiver >= 0 ? code.next(at) : member.readContainer(at);
    boolean anonymous = code.at(name) == '(';
    if (name >= member.to || (anonymous && !member.modifiers.contains("default"))) {
      return;
    }
    int end = anonymous ? name : endOfName(name);
    member.modifiers.add(code.text(keyword));
    if (code.opens(keyword)) {
      readKeywordBlock(keyword, end);
    } else {
      readSignature(end);
    }
    if (receiver >= 0) {
      addReceiver(receiver);
    }
    member.declare(member.functionKind(), name, anonymous ? "default" : code.name(name, end));
  }

  /** Go's {@code func (a *A) run()}. */
  private boolean isReceiver(int opener) {
    int name = code.next(opener);
    return code.dialect.form == Form.TYPE_LAST
        && code.at(opener) == '('
        && code.isWord(name)
        && code.at(name + 1) == '(';
  }

  private void addReceiver(int opener) {
    member.container = code.text(code.find(opener + 1, code.next(opener) - 1, "[") - 1);
    List<Parameter> all = new ArrayList<>();
    for (Parameter each : Parameters.in(code, opener)) {
      all.add(new Parameter(each.name(), each.type(), List.of(), Passing.IMPLICIT, false));
    }
    all.addAll(Objects.requireNonNullElse(member.parameters, List.of()));
    member.parameters = List.copyOf(all);
  }

  /** The name of an operator is signs, and in Ruby any name may end in one. */
  private int endOfName(int name) {
    boolean signs = !code.isAny(name, "" + WORD + STRING) || code.dialect.uses(Role.OPENER);
    return signs ? code.endOfRun(name, member.to, "(;{") : name + 1;
  }

  /** From {@code def} to {@code end}, where the parameters need no parentheses. */
  private void readKeywordBlock(int keyword, int afterName) {
    if (code.at(afterName) == '(') {
      member.readParameters(afterName);
    } else {
      int end = code.find(afterName, code.endOfLine(afterName - 1, member.to), ";");
      member.parameters = Parameters.of(code, code.split(afterName, end, ','));
    }
    member.body = keyword;
    member.defined = true;
  }

  /** Reads what follows the name: type parameters, parameters, result and body. */
  void readSignature(int from) {
    // The brackets of an indexer hold its parameters.
    int at = member.readTypeParameters(from, code.is(from - 1, "this") ? "" : "<[");
    if (at < member.to && code.isAny(at, "([")) {
      at = member.readParameters(at);
    }
    at = readResult(at);
    if (at < member.to && code.is(at, "throws")) {
      member.bareLists.add(new Range(at + 1, code.find(at, member.to, "{;")));
    }
    member.findBody(at);
    int equals = code.find(at, member.to, "=" + FAT_ARROW);
    if (equals < member.to && code.has(Trait.MACROS) && code.at(equals + 1) == NUMBER) {
      member.modifiers.add("abstract");
    } else {
      member.defined |= equals < member.to;
    }
  }

  /** Reads any modifiers after the parameters, and a type that stands there. */
  private int readResult(int from) {
    Dialect dialect = code.dialect;
    int at = from;
    if (dialect.form == Form.TYPE_LAST) {
      return member.readType(at, member.to);
    }
    for (;
        at < member.to
            && (code.has(at, Role.MODIFIER) || code.is(at, "const") || code.at(at) == '(');
        at = code.next(at)) {
      if (code.isWord(at)) {
        member.modifiers.add(code.text(at));
      }
    }
    // Elsewhere a colon opens a block, or starts what a constructor calls.
    boolean typeAfterColon =
        dialect.form == Form.MEMBER
            || (code.has(member.head, Role.FUNCTION) && dialect.ending != Ending.INDENTATION);
    boolean marked = code.at(at) == ARROW || (code.at(at) == ':' && typeAfterColon);
    return at < member.to && marked ? member.readType(at + 1, member.to) : at;
  }

  /** Reads the parameters if a value is a function. */
  void readLambda(int value, int to) {
    int at = code.is(value, "async") && code.at(value + 1) != FAT_ARROW ? value + 1 : value;
    int list = code.at(at) == '<' ? code.next(at) : at;
    int after = code.next(list);
    if (code.is(at, "lambda") && code.has(Trait.COLON_BLOCKS)) {
      member.parameters = Parameters.of(code, code.split(at + 1, code.find(at, to, ":"), ','));
    } else if (code.has(at, Role.FUNCTION)) {
      list = code.find(at, to, "(");
      boolean calledAtOnce = code.isAny(code.next(code.find(list, to, "{")), "(.");
      if (list < to && !calledAtOnce) {
        member.readParameters(list);
      }
    } else if (code.isWord(list) && after < to && code.at(after) == FAT_ARROW) {
      member.parameters = Parameters.of(code, List.of(new Range(list, after)));
    } else if (code.at(list) == '('
        && code.isAny(after, ":" + FAT_ARROW)
        && code.find(after, to, "" + FAT_ARROW) < to) {
      member.readParameters(list);
    }
    if (member.parameters != null && at > value) {
      member.modifiers.add("async");
    }
  }
}
