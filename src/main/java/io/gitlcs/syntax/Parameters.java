package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.ELLIPSIS;

import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Declaration.Passing;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads a list of parameters. */
final class Parameters {
  private final Code code;
  private final List<Parameter> found = new ArrayList<>();

  /** How the next parameter is passed, unless it says otherwise. */
  private Passing usual = Passing.POSITIONAL;

  private Parameters(Code code) {
    this.code = code;
  }

  static List<Parameter> in(Code code, int opener) {
    return of(code, code.partsIn(opener));
  }

  static List<Parameter> of(Code code, List<Range> parts) {
    Parameters list = new Parameters(code);
    if (code.dialect.form == Form.TYPE_LAST) {
      list.readTypesLast(parts);
    } else {
      for (Range part : parts) {
        list.read(part, false);
      }
    }
    return List.copyOf(list.found);
  }

  private void read(Range part, boolean inBrackets) {
    boolean typeFirst = code.dialect.form == Form.TYPE_FIRST;
    if (typeFirst && code.isAny(part.from(), "{[") && code.next(part.from()) == part.to()) {
      // Dart puts named and optional parameters in brackets.
      usual = code.at(part.from()) == '{' ? Passing.KEYWORD_ONLY : usual;
      for (Range inner : code.partsIn(part.from())) {
        read(inner, true);
      }
      return;
    }
    CodeMember member = new CodeMember(code, part.from(), part.to(), Scope.FILE);
    int from = member.head;
    int end = code.find(from, part.to(), "=");
    boolean optional = end < part.to() || (inBrackets && !member.modifiers.contains("required"));
    String text = end == from + 1 ? code.text(from) : "";
    if (text.equals("*")) {
      usual = Passing.KEYWORD_ONLY;
    } else if (from < end
        && !text.equals("/")
        && !(text.equals("void") && code.has(Trait.MACROS))) {
      boolean variadic =
          code.find(from, end, "" + ELLIPSIS) < end
              || member.modifiers.contains("vararg")
              || member.modifiers.contains("params");
      Passing passing = variadic ? Passing.VARIADIC : usual;
      if (typeFirst) {
        readTypeFirst(member, end, passing, optional);
      } else {
        readNameFirst(member, end, passing, optional);
      }
    }
  }

  private void readTypeFirst(CodeMember member, int end, Passing passing, boolean optional) {
    int from = member.head;
    int name = -1;
    for (int at = from; at < end; at = code.next(at)) {
      // A macro after the name is an attribute, like UNUSED.
      boolean attribute = name > from && name == at - 1 && code.isMacro(at) && !isPartOfType(name);
      name = Math.max(TypeFirst.pointerName(code, at), code.isWord(at) && !attribute ? at : name);
    }
    // In C a parameter may be a type alone.
    boolean unnamed = code.has(Trait.MACROS) && (name == from || isPartOfType(name));
    String type =
        unnamed || name < 0
            ? code.text(from, end)
            : code.text(from, code.at(name - 1) == '$' ? name - 1 : name)
                + code.text(name + 1, end);
    add(unnamed ? "" : code.text(name), type, member, passing, optional);
  }

  private boolean isPartOfType(int word) {
    return code.isKeyword(word)
        || code.isAny(word + 1, "*&<")
        || code.at(word - 1) == Code.DOUBLE_COLON
        || code.has(word - 1, Role.TYPE)
        || (code.is(word - 1, "const") && code.isAny(word - 2, "(,"));
  }

  private void readNameFirst(CodeMember member, int end, Passing given, boolean hasDefault) {
    int from = member.head;
    int colon = code.find(from, end, ":");
    int name = code.at(colon - 1) == '?' ? colon - 2 : colon - 1;
    for (int at = from; at < name && code.isWord(at); at++) {
      member.modifiers.add(code.text(at));
    }
    Passing passing = given;
    boolean optional = hasDefault || code.at(colon - 1) == '?';
    boolean isReceiver = found.isEmpty() && code.has(name, Role.RECEIVER);
    if (isReceiver || (code.at(from) == '&' && colon == end)) {
      passing = Passing.IMPLICIT;
    } else if (code.at(from) == '*') {
      passing = code.at(from + 1) == '*' ? Passing.VARIADIC_KEYWORDS : Passing.VARIADIC;
      usual = code.has(Trait.COLON_BLOCKS) ? Passing.KEYWORD_ONLY : usual;
    } else if (code.at(end - 1) == '*') {
      passing = Passing.VARIADIC;
    } else if (colon < end && code.dialect.uses(Role.OPENER)) {
      // In Ruby a colon marks a keyword, and its default follows.
      add(code.text(name), "", member, Passing.KEYWORD_ONLY, colon + 1 < end);
      return;
    }
    add(
        code.isWord(name) ? code.text(name) : "",
        code.text(colon + 1, end),
        member,
        passing,
        optional);
  }

  /** In {@code (a, b int)} two names share a type, and in {@code (int, T)} there are no names. */
  private void readTypesLast(List<Range> parts) {
    boolean named = false;
    for (Range part : parts) {
      int first = part.from();
      named |=
          code.isWord(first)
              && !code.isKeyword(first)
              && first + 1 < part.to()
              && !code.touches(first + 1);
    }
    String type = "";
    for (int i = parts.size() - 1; i >= 0; i--) {
      Range part = parts.get(i);
      int first = part.from() + (named ? 1 : 0);
      type = first < part.to() ? code.text(first, part.to()) : type;
      Passing passing = code.at(first) == ELLIPSIS ? Passing.VARIADIC : Passing.POSITIONAL;
      found.add(
          new Parameter(named ? code.text(part.from()) : "", type, List.of(), passing, false));
    }
    Collections.reverse(found);
  }

  private void add(String name, String type, CodeMember member, Passing passing, boolean optional) {
    found.add(new Parameter(name, type, List.copyOf(member.modifiers), passing, optional));
  }
}
