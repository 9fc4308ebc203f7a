package io.gitlcs.syntax;

import io.gitlcs.syntax.Grammar.Role;
import io.gitlcs.syntax.Group.Bounds;
import io.gitlcs.syntax.TreeLabels.Scope;
import io.gitlcs.text.Interrupts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the lists in tree-sitter's tree, and makes nodes of their items on demand. */
final class TreeReader {
  private static final String OPENERS = "{([";
  private static final String CLOSERS = "})]";

  private final Tokens tokens;
  private final TreeLabels labels;

  TreeReader(Tokens tokens, EarlierVersions known) {
    this.tokens = tokens;
    labels = new TreeLabels(tokens, known);
  }

  Node root(Branch file) {
    int length = tokens.bytes().length;
    return new Node(
        Label.unnamed(Kind.BLOCK, Order.FREE),
        0,
        length,
        () -> List.of(body("file", 0, length, Bounds.MARKED, file.children(), Scope.FILE)));
  }

  /** The outermost lists among some sibling branches. */
  private List<Group> groups(List<Branch> branches, Scope scope) {
    List<Group> groups = new ArrayList<>();
    Deque<Branch> waiting = new ArrayDeque<>(branches);
    List<Branch> comments = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Interrupts.check();
      Branch branch = waiting.pop();
      if (branch.kind() == Kind.COMMENT) {
        comments.add(branch);
        continue;
      }
      if (!addList(branch, comments, scope, groups)) {
        List<Branch> children = branch.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          waiting.push(children.get(i));
        }
      }
      comments.clear();
    }
    return groups;
  }

  private boolean addList(Branch list, List<Branch> commentsAbove, Scope outer, List<Group> out) {
    Role role = list.role();
    if (role == Role.ATTRIBUTES) {
      return addAttributes(list, out);
    }
    if (role == null || !isList(role, list)) {
      return false;
    }
    List<Branch> children = role == Role.UNION ? alternatives(list) : list.children();
    int first = 0;
    while (first < children.size() && isHeading(list, children.get(first))) {
      first++;
    }
    int end = children.size();
    boolean marked =
        first > 0
            && end > first
            && isBracket(children.get(first - 1), OPENERS)
            && isBracket(children.get(end - 1), CLOSERS);
    while (end > first && (marked ? end == children.size() : !children.get(end - 1).named)) {
      end--;
    }
    List<Branch> items = new ArrayList<>(children.subList(first, end));
    boolean isBody = role == Role.BODY || role == Role.BUNDLE;
    if (!marked && isBody && first == 0) {
      // The grammars leave the comment on a block's first member outside the block.
      for (int i = commentsAbove.size() - 1; i >= 0 && startsLine(commentsAbove.get(i)); i--) {
        items.add(0, commentsAbove.get(i));
      }
    }
    if (!marked && items.isEmpty()) {
      return true;
    }
    int from = marked ? children.get(first - 1).end : items.get(0).start;
    int to = marked ? children.get(end).start : items.get(items.size() - 1).end;
    int inside = tokens.from(from);
    if (items.isEmpty() && inside < tokens.from(to)) {
      // The parser was not given these items.
      out.add(new Group(list.type, from, to, Bounds.MARKED, "", null, false, List.of()));
      return true;
    }
    Scope scope = outer.within(list);
    if (isBody) {
      out.add(body(list.type, from, to, marked ? Bounds.MARKED : Bounds.BLOCK, items, scope));
      return true;
    }
    // The constants of an enum may be followed by a semicolon and other members.
    int semicolon = 0;
    while (semicolon < items.size() && !items.get(semicolon).is(";")) {
      semicolon++;
    }
    int stop = semicolon < items.size() ? items.get(semicolon).start : to;
    Bounds bounds = marked ? Bounds.MARKED : Bounds.BARE;
    out.add(separated(list.type, role, from, stop, bounds, items.subList(0, semicolon)));
    if (semicolon < items.size()) {
      List<Branch> members = items.subList(semicolon + 1, items.size());
      out.add(body("members", stop + 1, to, bounds, members, scope));
    }
    return true;
  }

  private boolean addAttributes(Branch tag, List<Group> out) {
    List<Branch> children = tag.children();
    int first = 0;
    while (first < children.size() && !children.get(first).field.equals("attribute")) {
      first++;
    }
    int end = children.size() - 1;
    first = Math.min(first, end);
    if (first < 2) {
      return false;
    }
    List<Branch> items = children.subList(first, end);
    out.add(
        body(
            "attributes",
            children.get(first - 1).end,
            children.get(end).start,
            Bounds.MARKED,
            items,
            Scope.LOCAL));
    return true;
  }

  private static boolean isList(Role role, Branch branch) {
    return switch (role) {
      case BODY, LIST, ARGUMENTS, PARAMETERS, NAMES, MEMBERS, UNION -> true;
      case BUNDLE -> branch.has("(");
      default -> false;
    };
  }

  /** Whether a child comes before a list's items: a keyword, a bracket, a source or a condition. */
  private static boolean isHeading(Branch list, Branch child) {
    if (child.named) {
      return child.field.equals("module_name")
          || (list.kind() == Kind.BLOCK
              && (child.field.equals("name") || child.field.equals("condition")));
    }
    return !isBracket(child, CLOSERS) && !child.is(";");
  }

  private static boolean isBracket(Branch branch, String brackets) {
    return !branch.named && branch.type.length() == 1 && brackets.contains(branch.type);
  }

  private boolean startsLine(Branch branch) {
    return tokens.startsLine(tokens.from(branch.start));
  }

  private static List<Branch> alternatives(Branch union) {
    Deque<Branch> all = new ArrayDeque<>(union.children());
    while (!all.isEmpty() && all.getFirst().role() == Role.UNION) {
      List<Branch> inner = all.pop().children();
      for (int i = inner.size() - 1; i >= 0; i--) {
        all.push(inner.get(i));
      }
    }
    return new ArrayList<>(all);
  }

  /** Members or statements, each with the annotations before it and the semicolon after it. */
  private Group body(
      String role, int from, int to, Bounds bounds, List<Branch> branches, Scope scope) {
    List<Node> nodes = new ArrayList<>();
    for (int first = 0, end; first < branches.size(); first = end) {
      Branch main = branches.get(first);
      end = first + 1;
      if (main.kind() == Kind.COMMENT) {
        nodes.add(Node.comment(main.start, main.end));
        continue;
      }
      while (end < branches.size() && isPreamble(main)) {
        main = branches.get(end++);
      }
      end = endOfMember(branches, main, end);
      List<Branch> parts = branches.subList(first, end);
      nodes.add(node(labels.ofMember(main, scope), parts, main, scope));
    }
    return GroupBuilder.build(tokens.bytes(), role, from, to, bounds, "", nodes);
  }

  /** Goes past a member's semicolon, accessors or docstring, and any comments among them. */
  private int endOfMember(List<Branch> branches, Branch main, int from) {
    int end = from;
    for (int i = from; i < branches.size(); i++) {
      Branch next = branches.get(i);
      if (next.role() == Role.SUFFIX
          || (i == end && !next.named && !startsLine(next))
          || (i == end && documents(next, main))) {
        end = i + 1;
      } else if (next.kind() != Kind.COMMENT) {
        break;
      }
    }
    return end;
  }

  private boolean documents(Branch string, Branch variable) {
    return tokens.language().has(Trait.DOCSTRINGS)
        && tokens.bytes()[string.start] == '"'
        && labels.core(string).type.equals("string")
        && labels.core(variable).role() == Role.ASSIGNMENT;
  }

  private static boolean isPreamble(Branch branch) {
    return branch.kind() == Kind.ANNOTATION || branch.kind() == Kind.COMMENT;
  }

  /** Items that are all that stands between two separators, but for comments at the ends. */
  private Group separated(
      String type, Role role, int from, int to, Bounds bounds, List<Branch> branches) {
    String separator = role == Role.UNION ? "|" : ",";
    List<Node> nodes = new ArrayList<>();
    for (int first = 0, end; first < branches.size(); first = end) {
      Branch main = branches.get(first);
      end = first + 1;
      if (main.kind() == Kind.COMMENT) {
        nodes.add(Node.comment(main.start, main.end));
      } else if (!main.is(separator)) {
        for (int i = end; i < branches.size() && !branches.get(i).is(separator); i++) {
          end = branches.get(i).kind() == Kind.COMMENT ? end : i + 1;
          main = isPreamble(main) ? branches.get(i) : main;
        }
        List<Branch> parts = branches.subList(first, end);
        nodes.add(node(labels.ofItem(main, role, parts), parts, main, Scope.LOCAL));
      }
    }
    return GroupBuilder.build(tokens.bytes(), type, from, to, bounds, separator, nodes);
  }

  private Node node(Label label, List<Branch> parts, Branch main, Scope scope) {
    int start = parts.get(0).start;
    int end = parts.get(parts.size() - 1).end;
    return new Node(label, start, end, () -> groupsOf(label, parts, main, scope));
  }

  private List<Group> groupsOf(Label label, List<Branch> parts, Branch main, Scope scope) {
    List<Branch> flat = new ArrayList<>();
    for (Branch part : parts) {
      Role role = part.role();
      flat.addAll(
          part == main && (role == null || !isList(role, part)) ? part.children() : List.of(part));
    }
    int annotated = 0;
    List<Node> annotations = new ArrayList<>();
    for (int i = 0; i < flat.size() && isPreamble(flat.get(i)); i++) {
      annotated = flat.get(i).kind() == Kind.ANNOTATION ? i + 1 : annotated;
    }
    for (Branch branch : flat.subList(0, annotated)) {
      annotations.add(
          branch.kind() == Kind.COMMENT
              ? Node.comment(branch.start, branch.end)
              : new Node(
                  labels.ofAnnotation(branch),
                  branch.start,
                  branch.end,
                  () -> argumentsOf(branch)));
    }
    List<Group> groups = new ArrayList<>();
    if (annotated < flat.size() && (annotated > 0 || !label.key().isEmpty())) {
      int to = annotated == 0 ? parts.get(0).start : flat.get(annotated).start;
      groups.add(
          GroupBuilder.build(
              tokens.bytes(),
              "annotations",
              parts.get(0).start,
              to,
              Bounds.PREFIX,
              "",
              annotations));
    }
    groups.addAll(
        groups(flat.subList(annotated, flat.size()), scope.inside(label, labels.core(main))));
    return groups;
  }

  /** An attribute of Rust holds bare tokens, which are a list by their commas. */
  private List<Group> argumentsOf(Branch annotation) {
    List<Branch> parts = annotation.parts();
    Branch arguments = parts.isEmpty() ? null : parts.get(0).child("arguments");
    if (arguments == null || arguments.role() != null || arguments.children().size() < 2) {
      return groups(annotation.children(), Scope.LOCAL);
    }
    List<Branch> inner = arguments.children().subList(1, arguments.children().size() - 1);
    return List.of(
        separated(
            "tokens", Role.LIST, arguments.start + 1, arguments.end - 1, Bounds.MARKED, inner));
  }
}
