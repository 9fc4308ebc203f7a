package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.DOUBLE_COLON;
import static io.gitlcs.syntax.Code.FAT_ARROW;
import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Generics;
import io.gitlcs.syntax.Dialect.Trait;

/** Reads a declaration that starts with a type, as in C and Java. */
record TypeFirst(Code code, CodeMember member) {
  private static final int LONGEST_OPERATOR = 12;

  /** The name in {@code (*name)(int)}, given the first parenthesis; -1 for anything else. */
  static int pointerName(Code code, int opener) {
    if (!code.has(Trait.MACROS) || code.at(opener) != '(' || !code.isAny(code.next(opener), "([")) {
      return -1;
    }
    int end = code.next(opener) - 1;
    int name = code.find(opener + 1, end, "[(") - 1;
    return code.isWord(name) && code.find(opener + 1, end, "*&^") < name ? name : -1;
  }

  void read() {
    int head = member.head;
    if (code.has(head, Role.STATEMENT) || !code.isAny(head, "~($?\\" + WORD + DOUBLE_COLON)) {
      return;
    }
    int name = -1;
    int at = head;
    for (; at < member.to; at = code.next(at)) {
      if (code.is(at, "operator") && readOperator(at)) {
        return;
      }
      boolean namesFunctionType = isAlias() && code.at(at) == '(' && code.at(code.next(at)) == '(';
      int pointer = namesFunctionType && code.next(at) == at + 3 ? at + 1 : pointerName(code, at);
      if (pointer >= 0 && at > head) {
        readVariables(pointer, at);
        return;
      }
      if (code.at(at) == '@' && CodeMember.endOfAnnotations(code, at, member.to) > at) {
        at = code.endOfPath(at + 1, member.to) - 1;
      } else if (code.isWord(at) && isAttribute(at)) {
        at++;
      } else if (code.isWord(at)) {
        if (name == at - 1 && code.has(name, Role.MODIFIER)) {
          member.modifiers.add(code.text(name));
        }
        name = at;
      } else if (!isInType(at)) {
        break;
      }
    }
    if (name >= 0) {
      readNamed(name, at);
    }
  }

  /** False where the word is an ordinary name. */
  private boolean readOperator(int keyword) {
    int limit = Math.min(member.to, keyword + LONGEST_OPERATOR);
    int list = keyword + 2;
    while (list < limit && !code.isAny(list, "(,;")) {
      list++;
    }
    boolean found =
        list < limit
            && code.at(list) == '('
            && !code.isAny(keyword + 1, ",;")
            && (code.at(keyword + 1) != '=' || list == keyword + 2);
    if (found) {
      readFunction(keyword, code.text(keyword, list), list);
    }
    return found;
  }

  /** Whether a word with arguments is a part of the type, like {@code EXPORT(int)}. */
  private boolean isAttribute(int word) {
    int after = code.next(word + 1);
    boolean nameFollows =
        after < member.to - 1 && code.isAny(after, "*&" + WORD) && !code.isAny(after + 1, "{:");
    boolean modifies = code.isMacro(word) || code.is(word, "decltype") || code.is(word, "alignas");
    return code.at(word + 1) == '('
        && (code.is(word, "__attribute__") || (modifies && nameFollows));
  }

  private boolean isInType(int at) {
    return switch (code.at(at)) {
      case '.', '*', '&', '?', '~', '$', '\\', DOUBLE_COLON -> true;
      case '|' -> member.scope.isType();
      case '#' -> code.isDirective(at);
      case '<' -> code.opens(at);
      case '[' -> code.isAny(at + 1, "],") && code.isAny(code.next(at), "[?@" + WORD);
      // A tuple, or the parameters of a type of function.
      case '(' ->
          (at == member.head ? code.partsIn(at).size() > 1 : code.is(at - 1, "Function"))
              && code.isAny(code.next(at), "[?" + WORD);
      default -> false;
    };
  }

  /** Given the last word of the head, and the token that ends the head. */
  private void readNamed(int name, int stop) {
    boolean indexer = code.is(name, "this") && code.at(stop) == '[' && member.scope.isType();
    if (stop < member.to && (code.at(stop) == '(' || indexer) && code.isAny(stop - 1, ">" + WORD)) {
      int first = code.at(name - 1) == '~' ? name - 1 : name;
      member.readTypeParameters(name + 1, "<");
      readFunction(first, code.text(first, name + 1), stop);
      return;
    }
    if (!endsVariable(stop) || code.isAny(stop - 1, "*&?.")) {
      return;
    }
    int first = code.at(name - 1) == '$' ? name - 1 : startOfName(name);
    if (first > member.head ? !isCommand() : !member.modifiers.isEmpty() && code.at(stop) != '{') {
      readVariables(name, first);
    } else if (code.at(stop) == '{'
        && member.scope.isType()
        && code.dialect.ending == Ending.SEMICOLON) {
      // The compact constructor of a record.
      member.defined = true;
      member.declare(Kind.METHOD, name);
    }
  }

  /** A property has a body, a bit field has a width, and in C++ braces may hold a value. */
  private boolean endsVariable(int stop) {
    boolean property = member.scope.isType() || member.modifiers.contains("get");
    return stop >= member.to
        || code.isAny(stop, "=;,[")
        || (property && code.isAny(stop, "{:" + FAT_ARROW))
        || (code.at(stop) == '{' && code.dialect.generics == Generics.SPECIALIZED);
  }

  /** Without semicolons, {@code println x} is a call and {@code String x} a declaration. */
  private boolean isCommand() {
    return code.dialect.ending != Ending.SEMICOLON
        && member.modifiers.isEmpty()
        && !code.isKeyword(member.head)
        && !Character.isUpperCase(code.text(member.head).charAt(0));
  }

  /** The first of a name's qualifiers, which it keeps as the container. */
  private int startOfName(int name) {
    int first = name;
    StringBuilder container = new StringBuilder();
    for (int at = member.head; at < name; at = code.next(at)) {
      if (code.isWord(at)) {
        boolean joined = at > member.head && code.isAny(at - 1, "." + DOUBLE_COLON) && first < name;
        container.setLength(joined ? container.length() : 0);
        container.append(joined ? code.text(at - 1) : "").append(code.text(at));
        first = joined ? first : at;
      }
    }
    boolean qualified = code.isAny(name - 1, "." + DOUBLE_COLON);
    member.container = qualified ? container.toString() : "";
    return qualified ? first : name;
  }

  private void readFunction(int name, String text, int list) {
    int first = startOfName(name);
    boolean hasBody = code.find(list, member.to, "{" + FAT_ARROW) < member.to;
    boolean typed = first > member.head;
    if (typed && member.scope.isLocal() && !hasBody) {
      // In C++ this makes an object.
      if (code.has(Trait.MACROS)) {
        readVariables(name, first);
      }
    } else if (typed ? hasBody || !isCommand() : isUntypedFunction(name, list, hasBody)) {
      member.type = typeBefore(first);
      new Functions(code, member).readSignature(list);
      member.declare(isAlias() ? Kind.TYPE : member.functionKind(), name, text);
    }
  }

  /** Whether what looks like a call is a constructor, or a function that a macro defines. */
  private boolean isUntypedFunction(int name, int list, boolean hasBody) {
    boolean semicolons = code.dialect.ending == Ending.SEMICOLON;
    boolean constructs = member.scope.isType() && (semicolons ? !code.isMacro(name) : hasBody);
    boolean defines = semicolons && hasBody && code.isAny(code.next(list), "{:" + WORD);
    return !member.scope.isLocal() && (constructs || defines || !member.modifiers.isEmpty());
  }

  private boolean isAlias() {
    return member.modifiers.contains("typedef") || member.modifiers.contains("delegate");
  }

  private String typeBefore(int name) {
    int end = code.at(name - 1) == '$' || code.has(name - 1, Role.MODIFIER) ? name - 1 : name;
    return code.text(member.head, end);
  }

  /** Given the first name, and the token after the type. */
  private void readVariables(int name, int afterType) {
    member.type = typeBefore(afterType);
    readDeclarators(afterType, name);
  }

  /**
   * Reads the variables or the aliases that follow a type.
   *
   * @param first the name of the first, or -1 if that is not known yet
   */
  void readDeclarators(int from, int first) {
    for (Range part : code.split(from, member.to, ',')) {
      int name = first >= part.from() ? first : code.find(part.from(), part.to(), "(" + WORD);
      name = code.at(name) == '(' ? pointerName(code, name) : name;
      if (name < part.to() && code.isWord(name) && !code.is(name, "__attribute__")) {
        member.findValue(part.from(), part.to());
        member.defined |= isAlias() || hasAccessorBody(part);
        Kind kind =
            member.modifiers.contains("get") ? member.functionKind() : member.variableKind();
        member.declare(isAlias() ? Kind.TYPE : kind, name);
      }
    }
  }

  /** C#'s {@code { get; set; }} has none. */
  private boolean hasAccessorBody(Range part) {
    int sign = code.find(part.from(), part.to(), "{" + FAT_ARROW);
    int end = code.next(sign) - 1;
    boolean automatic =
        code.at(sign) == '{'
            && code.at(end - 1) == ';'
            && code.find(sign + 1, end, "{" + FAT_ARROW) == end
            && !member.modifiers.contains("get");
    return sign < part.to() && !automatic;
  }
}
