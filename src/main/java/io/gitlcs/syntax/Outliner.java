package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.STRING;

import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Group.Bounds;
import io.gitlcs.syntax.Scope.Place;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes the nodes and the groups of code. A node's groups are read when they are asked for. */
final class Outliner {
  final Code code;
  private final Tokens tokens;
  private final Statements statements;

  Outliner(Code code) {
    this.code = code;
    tokens = code.tokens;
    statements = new Statements(code);
  }

  /** The members or statements in some tokens, which lie between two offsets. */
  Group body(String role, Range range, int start, int end, Bounds bounds, Scope scope) {
    List<Node> nodes = new ArrayList<>();
    for (int from = range.from(), to; from < range.to(); from = to) {
      Interrupts.check();
      to = statements.end(from, range.to(), scope);
      nodes.add(statement(from, to, scope));
    }
    Group group = GroupBuilder.build(tokens, role, start, end, bounds, "", nodes);
    // In { a }, nothing would part a second statement from the first.
    boolean ended =
        code.dialect.ending == Ending.SEMICOLON
            || code.startsLine(range.to())
            || code.isAny(range.to() - 1, ";,");
    return ended || nodes.isEmpty() ? group : group.irregular();
  }

  /** The statements between two brackets or the like. */
  Group between(int from, int to, Scope scope) {
    if (code.dialect.form == Form.COMMAND && from < to) {
      // A shell allows no empty block.
      return indented(from, to, tokens.end(tokens.from(code.start(to)) - 1), scope);
    }
    int after = code.end(from - 1);
    int before = code.start(to);
    return body("body", new Range(from, to), after, before, Bounds.MARKED, scope);
  }

  /** The statements after a colon, with the comments above the first, up to an offset. */
  Group indented(int from, int to, int end, Scope scope) {
    int first = tokens.from(code.end(from - 1));
    while (!tokens.startsLine(first) && tokens.start(first) < code.start(from)) {
      first++;
    }
    return body("body", new Range(from, to), tokens.start(first), end, Bounds.BLOCK, scope);
  }

  /** The items with a separator between them. */
  Group list(
      String role, Range range, Bounds bounds, char separator, Function<Range, Node> reader) {
    List<Node> nodes = new ArrayList<>();
    for (Range part : code.split(range.from(), range.to(), separator)) {
      nodes.add(reader.apply(part));
    }
    boolean marked = bounds == Bounds.MARKED;
    int start = marked ? code.end(range.from() - 1) : code.start(range.from());
    int end = marked ? code.start(range.to()) : code.end(range.to() - 1);
    Group group =
        GroupBuilder.build(tokens, role, start, end, bounds, String.valueOf(separator), nodes);
    for (int at = range.from(); at < range.to(); at = code.next(at)) {
      // The text of a directive or a here-document is no part of one item.
      if (code.isDirective(at)
          || (code.at(at) == STRING && tokens.bytes()[code.start(at)] == '<')) {
        return group.irregular();
      }
    }
    return group;
  }

  Node node(Label label, int from, int to, Scope scope, Supplier<List<Group>> groups) {
    return new Node(
        label, code.start(from), code.end(to - 1), scope.isDeepest() ? List::of : groups);
  }

  /** A node that declares nothing, with the lists in its brackets. */
  Node plain(Label label, Range range, Scope scope) {
    return node(label, range.from(), range.to(), scope, () -> new Lists(this, range, scope).read());
  }

  private Node statement(int from, int to, Scope scope) {
    Range range = new Range(from, to);

    int labels = statements.endOfLabels(from, to, scope);
    if (statements.isDirectiveItem(from, to) && !code.has(from + 1, Role.IMPORT)) {
      return directive(from, to, scope);
    } else if (statements.endOfDivider(from, to) > from) {
      return plain(Label.divider(code.text(from, to)), range, scope);
    } else if (labels > from) {
      return switchCase(from, labels, to, scope);
    } else if (isBundle(from, to)) {
      return bundle(from, to, scope);
    }
    return switch (code.dialect.form) {
      case LABELLED_BLOCK -> plain(new Items(code).ofSetting(from, to, scope), range, scope);
      case STYLE_RULE -> plain(new Items(code).ofStyle(from, to), range, scope);
      default -> member(range, scope);
    };
  }

  Node member(Range range, Scope scope) {
    return new MemberNode(this, new CodeMember(code, range.from(), range.to(), scope));
  }

  private Node directive(int from, int to, Scope scope) {
    if (code.is(from + 1, "define") && from + 2 < to) {
      return member(new Range(from, to), scope);
    }
    String key = code.text(from, code.next(from));
    Order order = scope.isLocal() ? Order.FIXED : scope.ordered() ? Order.DOUBTFUL : Order.FREE;
    return to > code.next(from)
        ? node(
            Label.repeatable(Kind.BLOCK, order, key, ""),
            from,
            to,
            scope,
            () -> branches(from, scope))
        : node(Label.divider(key), from, to, scope, List::of);
  }

  private List<Group> branches(int first, Scope scope) {
    List<Group> groups = new ArrayList<>();
    for (int at = first, next; (next = code.brackets.nextBranch(at)) > at; at = next) {
      groups.add(between(code.next(at), next, scope.inner(scope.place(), scope.ordered())));
    }
    return groups;
  }

  /** Go's {@code const (...)} and the like, where one keyword stands for all the lines. */
  private boolean isBundle(int keyword, int to) {
    return code.dialect.form == Form.TYPE_LAST
        && code.at(keyword + 1) == '('
        && code.next(keyword + 1) == to
        && (code.has(keyword, Role.IMPORT) || code.declares(keyword));
  }

  private Node bundle(int keyword, int to, Scope scope) {
    boolean counts = IntStream.range(keyword, to).anyMatch(at -> code.is(at, "iota"));
    Scope inner = new Scope(scope.place(), counts, keyword, scope.depth() + 1);
    Order order = scope.isLocal() ? Order.FIXED : Order.FREE;
    Label label = Label.repeatable(Kind.BLOCK, order, code.text(keyword) + "(", "");
    return node(label, keyword, to, scope, () -> List.of(between(keyword + 2, to - 1, inner)));
  }

  private Node switchCase(int from, int labels, int to, Scope scope) {
    List<String> claims = new ArrayList<>();
    for (int at = from, end; at < labels; at = end) {
      end = statements.endOfLabel(at, to, scope);
      claims.add(code.text(at, end - 1));
    }
    Label label = new Label(Kind.STATEMENT, Order.FIXED, claims.get(0), "", List.of(), claims);
    Scope inner = scope.inner(Place.LOCAL);
    Supplier<List<Group>> body = () -> List.of(indented(labels, to, code.end(to - 1), inner));
    return node(label, from, to, scope, labels == to ? List::of : body);
  }

  /** The offset at which a statement ends. That of an indented block has its last comments. */
  int endOfBlock(int from, int to) {
    int end = code.end(to - 1);
    if (code.dialect.ending != Ending.INDENTATION
        || code.endOfLine(CodeMember.endOfAnnotations(code, from, to), to) == to) {
      return end;
    }
    int column = code.column(from);
    int limit = to < code.count ? tokens.from(code.start(to)) : tokens.count();
    for (int token = tokens.from(end); token < limit; token++) {
      if (tokens.startsLine(token) && code.columnAt(tokens.start(token)) <= column) {
        break;
      }
      end = tokens.end(token);
    }
    return end;
  }
}
