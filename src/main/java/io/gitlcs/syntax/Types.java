package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.FAT_ARROW;
import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;
import java.util.List;

/** Reads the heading of a type, or of an extension of one. */
record Types(Code code, CodeMember member) {
  /** False if the keyword declares nothing, as in {@code struct point *origin}. */
  boolean read(int keyword, int next) {
    int limit = code.opens(keyword) ? code.endOfLine(next, member.to) : member.to;
    int name = afterAttributes(next, limit);
    boolean anonymous = name >= limit || !code.isWord(name) || code.has(name, Role.SUPERTYPES);
    int at = anonymous ? name : code.endOfPath(name, limit);
    if (!declares(at, anonymous)) {
      return false;
    }
    String text = code.text(name, at);
    member.modifiers.add(code.text(keyword));
    boolean array = code.dialect.form == Form.TYPE_LAST && !code.touches(at);
    at = at < limit && !array ? member.readTypeParameters(at, "<[") : at;
    if (code.dialect.form == Form.TYPE_LAST) {
      readUnderlyingType(text, at);
    } else if (at < limit && code.at(at) == '=') {
      readAlias(at + 1);
    } else {
      readSupertypes(at, limit);
      member.findBody(code.opens(keyword) ? keyword : at);
      member.defined |= !code.has(Trait.MACROS);
    }
    // In C the body may be followed by variables or aliases, which then name the type.
    int rest = code.has(Trait.MACROS) && member.body >= 0 ? code.next(member.body) : member.to;
    if (!anonymous || rest >= member.to - 1) {
      member.declare(Kind.TYPE, name, text);
    }
    member.type = text;
    for (Range annotation : member.annotations) {
      boolean derives = code.is(annotation.from() + 2, "derive");
      for (Range trait : derives ? code.partsIn(annotation.from() + 3) : List.<Range>of()) {
        member.claims.add(member.condition() + code.text(trait.to() - 1) + " for " + text);
      }
    }
    new TypeFirst(code, member).readDeclarators(rest, -1);
    return true;
  }

  private int afterAttributes(int from, int limit) {
    int at = from;
    while (code.has(Trait.MACROS) && at < limit && (code.isAny(at, "([") || isAttribute(at))) {
      at = code.next(at);
    }
    return at;
  }

  private boolean isAttribute(int word) {
    return code.isMacro(word) && code.isAny(word + 1, "(" + WORD) && !code.is(word + 1, "final");
  }

  private boolean declares(int afterName, boolean anonymous) {
    if (anonymous) {
      return code.dialect.ending != Ending.INDENTATION
          && (code.isAny(afterName, "{:<") || code.has(afterName, Role.SUPERTYPES));
    }
    int next = code.at(afterName) == '<' ? code.next(afterName) : afterName;
    return !code.has(Trait.MACROS) || code.isAny(next, "{:;=") || code.is(next, "final");
  }

  private void readAlias(int from) {
    int end = code.at(member.to - 1) == ';' ? member.to - 1 : member.to;
    member.type = code.text(from, end);
    member.defined = true;
    if (code.at(from) == '{' && code.next(from) == end) {
      member.body = from;
    } else if (code.find(from, end, "|") < end && code.find(from, end, "?" + FAT_ARROW) == end) {
      member.value = from;
      member.bareLists.add(new Range(code.at(from) == '|' ? from + 1 : from, end));
    }
  }

  /** Go's {@code type A struct {...}} and {@code type A B}. */
  private void readUnderlyingType(String name, int at) {
    if (at + 1 >= member.to || !code.has(at, Role.TYPE) || code.at(at + 1) != '{') {
      member.type = code.text(code.at(at) == '=' ? at + 1 : at, member.to);
      member.defined = true;
      return;
    }
    member.modifiers.add(code.text(at));
    member.findBody(at);
    int end = code.next(at + 1) - 1;
    for (int line = at + 2; line < end; line = code.endOfLine(line, end)) {
      Range embedded = new Variables(code, member).embeddedType(line, code.endOfLine(line, end));
      if (embedded != null) {
        member.supertypes.add(code.text(embedded.from(), embedded.to()));
      } else {
        // The methods of the type stand beside it, and cannot have the name of a field.
        member.claims.add(name + "." + code.text(line));
      }
    }
  }

  /** Reads a primary constructor too, as that comes first. */
  private void readSupertypes(int from, int limit) {
    int at = new CodeMember(code, from, limit, member.scope).head;
    at += code.has(at, Role.CONSTRUCTOR) ? 1 : 0;
    if (at < limit && code.at(at) == '(' && code.dialect.ending == Ending.INDENTATION) {
      addSupertypes(code.partsIn(at));
      return;
    }
    at = at < limit && code.at(at) == '(' ? member.readParameters(at) : at;
    int end =
        code.findWord(
            at, code.find(at, limit, code.has(Trait.COLON_BLOCKS) ? "{;:" : "{;"), "where");
    while (at < end) {
      int start = code.next(at);
      int stop = start;
      while (stop < end && !startsList(stop)) {
        stop = code.next(stop);
      }
      if (startsList(at) && start < stop && stop <= end) {
        member.bareLists.add(new Range(start, stop));
        addSupertypes(code.is(at, "permits") ? List.of() : code.split(start, stop, ','));
      }
      at = stop;
    }
  }

  private boolean startsList(int token) {
    return code.has(token, Role.SUPERTYPES)
        || code.is(token, "permits")
        || (code.isAny(token, ":<") && !code.opens(token));
  }

  private void addSupertypes(List<Range> parts) {
    for (Range part : parts) {
      for (Range bound : code.split(part.from(), part.to(), '+')) {
        int name = new CodeMember(code, bound.from(), bound.to(), member.scope).head;
        int end = code.endOfPath(name, bound.to());
        if (end > name && code.at(end) != '=') {
          member.supertypes.add(code.text(name, end));
        }
      }
    }
  }

  /** Rust's {@code impl<T> Trait for Type} and Swift's {@code extension Type: Protocol}. */
  void readExtension(int next) {
    int at = member.readTypeParameters(next, "<");
    member.findBody(at);
    if (member.body < 0) {
      return;
    }
    int where = code.findWord(at, member.body, "where");
    int keyword = code.findWord(at, where, "for");
    if (keyword < where) {
      addSupertypes(List.of(new Range(at, keyword)));
      // A trait may be named with or without its path.
      member.claims.add(member.condition() + code.text(at, where).replaceAll("\\b\\w++::", ""));
      at = keyword + 1;
    }
    // The target may be written as &'a mut dyn Type.
    while (at < where
        && (!code.isWord(at)
            || code.at(at - 1) == '\''
            || (code.isKeyword(at) && code.at(at + 1) != Code.DOUBLE_COLON))) {
      at++;
    }
    int end = code.endOfPath(at, where);
    member.container = code.text(at, end);
    addSupertypes(code.at(end) == ':' ? code.split(end + 1, where, ',') : List.of());
    member.modifiers.add(code.text(member.head));
    member.declare(Kind.BLOCK, at, "");
  }
}
