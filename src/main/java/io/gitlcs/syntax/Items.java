package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.ELLIPSIS;
import static io.gitlcs.syntax.Code.STRING;

import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Generics;
import io.gitlcs.syntax.Dialect.Trait;
import java.util.ArrayList;
import java.util.List;

/** Labels the items that declare nothing: values, keys, annotations, settings and styles. */
record Items(Code code) {
  /** Whether a key or a route can match what another matches, so that the first one wins. */
  static boolean isPattern(String text) {
    return text.startsWith("/")
        || text.startsWith(":")
        || text.chars().anyMatch(c -> "^*|\\[".indexOf(c) >= 0);
  }

  /** Whether a list has such a key, so that the place of each of its keys may matter. */
  boolean hasPatternKey(int opener) {
    for (Range item : code.partsIn(opener)) {
      int key = code.isWord(item.from()) ? item.from() + 1 : item.from();
      if (code.at(key) == STRING
          && code.isAny(key + 1, code.keySigns())
          && isPattern(code.unquoted(key))) {
        return true;
      }
    }
    return false;
  }

  /**
   * @param bracket what opens the list
   * @param matched whether keys of the list are patterns
   */
  Label ofValue(Range item, char bracket, boolean matched) {
    int first = item.from();
    if (code.isAny(first, "*" + ELLIPSIS) || (code.at(first) == '.' && code.at(first + 1) == '.')) {
      // What a spread brings in depends on the keys before and after it.
      return Label.ARGUMENT;
    }
    int name = code.isAny(first, ".:") ? first + 1 : first;
    // A string may have a prefix, as in r"a".
    name += code.isWord(name) && code.at(name + 1) == STRING && code.touches(name + 1) ? 1 : 0;
    int end = code.isWord(name) ? code.endOfPath(name, item.to()) : code.next(name);
    boolean keyed =
        end < item.to() ? code.isAny(end, code.keySigns()) : bracket == '{' && isShorthand(item);
    if (!keyed) {
      return bracket == '(' ? Label.ARGUMENT : Label.ELEMENT;
    }
    String key = code.name(name, end);
    // C++ wants designators in the order of the fields.
    boolean designates = code.at(first) == '.' && code.dialect.generics == Generics.SPECIALIZED;
    boolean free = bracket != '(' && !matched && !designates && !code.has(Trait.FIXED_ORDER);
    return Label.unique(Kind.KEY, free ? Order.FREE : Order.DOUBTFUL, key);
  }

  /** In JavaScript and Rust, {@code { a }} is short for {@code { a: a }}. */
  private boolean isShorthand(Range item) {
    Form form = code.dialect.form;
    return item.to() == item.from() + 1
        && code.isWord(item.from())
        && (form == Form.MEMBER || form == Form.KEYWORD);
  }

  Label ofParameter(Range item) {
    List<Parameter> read = Parameters.of(code, List.of(item));
    String name = read.size() == 1 ? read.get(0).name() : "";
    if (name.isEmpty() || name.equals("_")) {
      return Label.ARGUMENT;
    }
    Label label = Label.repeatable(Kind.ARGUMENT, Order.FIXED, name, name).binding(name);
    // In Rust's struct Point(i32, i32), a word alone is a type.
    boolean untyped = code.dialect.form == Form.KEYWORD && read.get(0).type().isEmpty();
    return untyped ? label : label.claiming(name);
  }

  Label ofAnnotation(Range annotation) {
    int end = annotation.from() + 1;
    while (end < annotation.to() && !code.isAny(end, "(]={" + STRING)) {
      end++;
    }
    String name = code.text(annotation.from(), end);
    Label label = Label.repeatable(Kind.ANNOTATION, Order.DOUBTFUL, name, name);
    // One with arguments may be meant to repeat.
    return end < annotation.to() && code.at(end) != ']' ? label : label.claiming(name);
  }

  /** An attribute or a block of HCL. */
  Label ofSetting(int from, int to, Scope scope) {
    int end = code.find(from, to, "=:{");
    if (end == from || end == to) {
      return Label.STATEMENT;
    }
    if (code.at(end) != '{') {
      return Label.unique(Kind.KEY, Order.FREE, code.name(from, end)).binding(code.name(from, end));
    }
    String key = code.text(from, end);
    String name = code.unquoted(end - 1);
    if (scope.depth() > 0) {
      // A block within another may repeat, and some run in their order.
      return Label.repeatable(Kind.SECTION, Order.DOUBTFUL, key, name);
    }
    Label label = Label.repeatable(Kind.SECTION, Order.FREE, key, name);
    return end == from + 1 || code.has(from, Role.REPEATABLE)
        ? label
        : label.binding(name).claiming(key);
  }

  /** A rule or a property of a style sheet, where the later of two wins. */
  Label ofStyle(int from, int to) {
    boolean atRule = code.at(from) == '@';
    if (code.at(to - 1) == '}') {
      int end = code.find(from, to, "{");
      while (code.next(end) < to) {
        end = code.find(code.next(end), to, "{");
      }
      String key = code.spacedText(from, end);
      if (!atRule || !code.has(from + 1, Role.FUNCTION)) {
        return new Label(Kind.SECTION, Order.DOUBTFUL, key, key, properties(end, to), List.of());
      }
      String name = code.spacedText(from + 2, code.find(from, end, "("));
      key = code.text(from + 1) + " " + name;
      return Label.repeatable(Kind.FUNCTION, Order.FREE, key, name).binding(name).claiming(key);
    }
    int colon = code.find(from, to, ":");
    if (code.at(to - 1) == ';' && atRule && code.has(from + 1, Role.IMPORT)) {
      return Label.unique(Kind.IMPORT, Order.DOUBTFUL, code.spacedText(from, to - 1));
    }
    // Nothing may follow a property that lacks its semicolon.
    if (code.at(to - 1) != ';' || colon == from || colon == to) {
      return Label.STATEMENT;
    }
    String key = code.spacedText(from, colon);
    return atRule || key.startsWith("$") || key.startsWith("--")
        ? Label.unique(Kind.VARIABLE, Order.FREE, key).binding(key.replaceFirst("^[-$@]+", ""))
        : new Label(Kind.KEY, Order.DOUBTFUL, key, key, properties(from, to), List.of(key));
  }

  /** The words in the names of the properties that some styles set; none if those do not tell. */
  private List<String> properties(int from, int to) {
    List<String> words = new ArrayList<>();
    boolean inName = false;
    for (int at = to - 1; at >= from; at--) {
      if (code.at(at) == '@' || (inName && code.has(at, Role.SHORTHAND))) {
        return List.of();
      }
      if (inName && code.isWord(at)) {
        words.add(code.text(at));
      }
      inName = code.at(at) == ':' || (inName && code.isAny(at, "-" + Code.WORD));
    }
    return words;
  }
}
