package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;
import io.gitlcs.syntax.Group.Bounds;
import io.gitlcs.syntax.Scope.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the outermost lists within one node. */
final class Lists {
  private final Outliner outliner;
  private final Code code;
  private final Braces braces;
  private final Items items;
  private final CodeMember member;
  private final Scope local;
  private final List<Group> groups = new ArrayList<>();

  /** Whether the node is an argument or an element. */
  private boolean isValue;

  /** The brace that opens the latest class without a name. */
  private int anonymous = -1;

  Lists(Outliner outliner, CodeMember member) {
    this.outliner = outliner;
    this.member = member;
    code = outliner.code;
    braces = new Braces(code);
    items = new Items(code);
    local = member.scope.inner(Place.LOCAL);
  }

  /** For a node that declares nothing. */
  Lists(Outliner outliner, Range range, Scope scope) {
    this(outliner, new CodeMember(outliner.code, range.from(), range.to(), scope));
    isValue = true;
  }

  List<Group> read() {
    addAll(member.from, member.to);
    return groups;
  }

  List<Group> read(Label label, @Nullable Imports imports) {
    int head = CodeMember.endOfAnnotations(code, member.from, member.to);
    if (head > member.from || (!label.key().isEmpty() && code.dialect.annotation != 0)) {
      List<Node> nodes =
          member.annotations.stream()
              .filter(each -> each.to() <= head)
              .map(this::annotation)
              .toList();
      groups.add(
          GroupBuilder.build(
              code.tokens,
              "annotations",
              code.start(member.from),
              code.start(head),
              Bounds.PREFIX,
              "",
              nodes));
    }
    if (imports == null) {
      addAll(head, member.to);
    } else if (code.opens(imports.list)) {
      groups.add(names(code.inside(imports.list), Bounds.MARKED, Order.FREE));
    } else if (imports.list >= 0) {
      groups.add(names(new Range(imports.list, member.to), Bounds.BARE, Order.FREE));
    }
    return groups;
  }

  private Node annotation(Range range) {
    int name = range.from() + (code.at(range.from()) == '#' ? 2 : 1);
    Supplier<List<Group>> lists =
        code.is(name, "derive") && code.opens(name + 1)
            ? () -> List.of(names(code.inside(name + 1), Bounds.MARKED, Order.DOUBTFUL))
            : () -> new Lists(outliner, new Range(name, range.to()), local).read();
    return outliner.node(items.ofAnnotation(range), range.from(), range.to(), local, lists);
  }

  private Group names(Range range, Bounds bounds, Order order) {
    return outliner.list("names", range, bounds, ',', part -> name(part, order));
  }

  private Node name(Range part, Order order) {
    int brace = code.find(part.from(), part.to(), "{");
    Label label = Label.unique(Kind.NAME, order, code.text(part.from(), brace));
    Supplier<List<Group>> inner = () -> List.of(names(code.inside(brace), Bounds.MARKED, order));
    return outliner.node(
        label, part.from(), part.to(), local, brace < part.to() ? inner : List::of);
  }

  /** Brackets that hold no list are looked into, as any other tokens are. */
  private void addAll(int from, int to) {
    for (int at = from, bare = 0; at < to; ) {
      if (bare < member.bareLists.size() && member.bareLists.get(bare).from() <= at) {
        Range range = member.bareLists.get(bare++);
        at = range.from() == at && range.to() > at ? addBare(range) : at;
      } else if (code.has(Trait.COLON_BLOCKS)
          && !isValue
          && code.at(at) == ':'
          && at + 1 < to
          && code.startsLine(at + 1)) {
        at = addIndented(at, from, to);
      } else {
        anonymous = at > anonymous ? braces.bodyOfAnonymousClass(at, to) : anonymous;
        at = code.opens(at) && code.next(at) <= to && addEnclosed(at) ? code.next(at) : at + 1;
      }
    }
  }

  private int addBare(Range range) {
    boolean union = member.value >= 0;
    Function<Range, Node> reader = part -> outliner.plain(Label.ELEMENT, part, local);
    String role = union ? "alternatives" : "supertypes";
    groups.add(outliner.list(role, range, Bounds.BARE, union ? '|' : ',', reader));
    return range.to();
  }

  private int addIndented(int colon, int from, int to) {
    int end = colon + 1;
    do {
      end = code.endOfLine(end, to);
    } while (end < to && code.column(end) >= code.column(colon + 1));
    groups.add(outliner.indented(colon + 1, end, outliner.endOfBlock(from, end), scopeIn(colon)));
    return end;
  }

  /** Adds the list that a token opens. False if what it encloses is to be looked into. */
  private boolean addEnclosed(int opener) {
    Range inside = code.inside(opener);
    if (opener == member.parameterList) {
      return addList(
          "parameters", inside, part -> outliner.plain(items.ofParameter(part), part, local));
    }
    boolean afterValue =
        opener > member.from && code.endsValue(opener - 1) && !code.startsLine(opener);
    return switch (code.at(opener)) {
      case '(' -> (afterValue || code.holds(opener, ",")) && addValues(opener);
      case '[' ->
          !(afterValue && code.touches(opener) && code.at(opener - 1) != '!') && addValues(opener);
      case '{' -> addBraces(opener, inside);
      case '<' -> new Tags(outliner, local).addAttributes(opener, groups);
      case WORD -> addKeywordBlock(opener, inside);
      default -> true;
    };
  }

  /** False where the commas may be those of a loop or a comprehension. */
  private boolean addValues(int opener) {
    Range inside = code.inside(opener);
    int loop = code.findWord(inside.from(), inside.to(), "for");
    boolean loops =
        loop < inside.to() && (code.has(Trait.COLON_BLOCKS) || !code.isAny(loop + 1, ":=("));
    if (loops || code.holds(opener, ";")) {
      return false;
    }
    char bracket = code.at(opener);
    boolean matched = items.hasPatternKey(opener);
    String role = bracket == '(' ? "arguments" : "elements";
    return addList(role, inside, part -> value(part, bracket, matched));
  }

  private boolean addList(String role, Range range, Function<Range, Node> reader) {
    return groups.add(outliner.list(role, range, Bounds.MARKED, ',', reader));
  }

  private Node value(Range item, char bracket, boolean matched) {
    int name = new CodeMember(code, item.from(), item.to(), local).head;
    boolean method =
        code.dialect.form == Form.MEMBER
            && bracket == '{'
            && code.at(name + 1) == '('
            && code.at(item.to() - 1) == '}';
    return method
        ? outliner.member(item, member.scope.inner(Place.TYPE))
        : outliner.plain(items.ofValue(item, bracket, matched), item, local);
  }

  private boolean addBraces(int opener, Range inside) {
    boolean isBody = opener == member.body;
    boolean ofVariant = member.scope.place() == Place.ENUM && code.has(Trait.VARIANT_FIELDS);
    if (isBody && (ofVariant || member.has(Role.COMMA_TYPE))) {
      return addCommaMembers(inside, scopeIn(opener));
    }
    // TypeScript's "a: { b: string }" may have line ends for commas.
    boolean isType =
        code.has(opener - 1, Role.TYPE)
            || (braces.followTypeSign(opener)
                && !isValue
                && member.value < 0
                && !code.holds(opener, ","));
    if (!isBody
        && !isType
        && opener != anonymous
        && braces.isLiteral(opener, isValue && opener == member.from)) {
      return addValues(opener);
    }
    boolean interpolates = code.touches(opener) && code.isAny(opener - 1, "$#");
    return !interpolates
        && groups.add(
            outliner.between(braces.firstStatement(inside), inside.to(), scopeIn(opener)));
  }

  /** The constants of an enum, which other members may follow, or the fields of Rust. */
  private boolean addCommaMembers(Range inside, Scope scope) {
    int semicolon = code.find(inside.from(), inside.to(), ";");
    String role = scope.place() == Place.ENUM ? "variants" : "body";
    addList(role, new Range(inside.from(), semicolon), part -> outliner.member(part, scope));
    return semicolon == inside.to()
        || groups.add(outliner.between(semicolon + 1, inside.to(), member.scope.inner(Place.TYPE)));
  }

  /** The first line of such a block is its head. One that has no other line is no list. */
  private boolean addKeywordBlock(int opener, Range inside) {
    int first = inside.from();
    while (first < inside.to() && (!code.startsLine(first) || code.isAny(first - 1, ",&"))) {
      first = code.next(first);
    }
    if (first > inside.to() || !code.startsLine(first)) {
      return false;
    }
    addAll(inside.from(), first);
    return groups.add(outliner.between(first, inside.to(), scopeIn(opener)));
  }

  /** The scope within what a token opens. */
  private Scope scopeIn(int opener) {
    if (opener != member.body || member.declarations.isEmpty()) {
      boolean type =
          opener == anonymous || (code.at(opener) == '{' && braces.followTypeSign(opener));
      return type ? member.scope.inner(Place.TYPE, code.has(opener - 1, Role.ORDERED_TYPE)) : local;
    }
    Declaration owner = member.declarations.get(0);
    return switch (owner.kind()) {
      case FUNCTION, METHOD -> local;
      case BLOCK -> member.scope.inner(member.has(Role.EXTENSION) ? Place.TYPE : Place.FILE);
      default ->
          member.scope.inner(
              owner.has("enum") ? Place.ENUM : Place.TYPE, member.has(Role.ORDERED_TYPE));
    };
  }
}
