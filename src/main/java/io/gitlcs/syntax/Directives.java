package io.gitlcs.syntax;

import io.gitlcs.syntax.Dialect.Ending;
import java.util.ArrayList;
import java.util.List;

/** Reads the lines of a preprocessor, other than includes. */
record Directives(Code code) {
  /** The {@code #endif} of an {@code #if} whose branches are balanced; else the directive. */
  int last(int directive, int to) {
    int last = directive;
    while (code.text(directive + 1).startsWith("if") && code.brackets.nextBranch(last) > last) {
      last = code.brackets.nextBranch(last);
    }
    return last < to && code.is(last + 1, "endif") ? last : directive;
  }

  /** False for a conditional that holds only the start of what follows, such as an annotation. */
  boolean isItem(int directive, int to) {
    if (!code.isDirective(directive)) {
      return false;
    }
    int last = last(directive, to);
    boolean holdsCode = false;
    for (int at = directive; at < last; at = code.next(at)) {
      if (code.isAny(at, ";{")) {
        return true;
      }
      holdsCode |= !code.isDirective(at);
    }
    return !holdsCode || code.dialect.ending != Ending.SEMICOLON || code.next(last) >= to;
  }

  Node node(Outliner outliner, int from, int to, Scope scope) {
    String key = code.text(from, code.next(from));
    if (to > code.next(from)) {
      Order order = scope.isLocal() ? Order.FIXED : scope.ordered() ? Order.DOUBTFUL : Order.FREE;
      Label label = Label.repeatable(Kind.BLOCK, order, key, "");
      return outliner.node(label, from, to, scope, () -> branches(outliner, from, scope));
    }
    return code.is(from + 1, "define") && from + 2 < to
        ? outliner.member(new Range(from, to), scope)
        : outliner.node(
            Label.repeatable(Kind.DIVIDER, Order.FIXED, key, ""), from, to, scope, List::of);
  }

  private List<Group> branches(Outliner outliner, int first, Scope scope) {
    List<Group> groups = new ArrayList<>();
    Scope inner = new Scope(scope.place(), scope.ordered(), -1, scope.depth() + 1);
    for (int at = first, next; (next = code.brackets.nextBranch(at)) > at; at = next) {
      groups.add(outliner.between(code.next(at), next, inner));
    }
    return groups;
  }
}
