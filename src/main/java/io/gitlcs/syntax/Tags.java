package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Dialect.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads the attributes of a tag in JSX. */
record Tags(Outliner outliner, Scope scope) {
  /** False if the angles enclose something else, such as type arguments. */
  boolean addAttributes(int opener, List<Group> groups) {
    Code code = outliner.code;
    Range tag = code.inside(opener);
    int first = code.endOfPath(tag.from(), tag.to());
    first = code.at(first) == '<' ? code.next(first) : first;
    int end = code.at(tag.to() - 1) == '/' ? tag.to() - 1 : tag.to();
    boolean typeArguments =
        (code.touches(opener) && code.isAny(opener - 1, "?" + WORD)) || code.is(first, "extends");
    boolean spaced = first == end || (first < end && !code.touches(first));
    if (code.dialect.form != Form.MEMBER || !code.isWord(tag.from()) || typeArguments || !spaced) {
      return false;
    }
    List<Node> nodes = new ArrayList<>();
    for (int from = first, to; from < end; from = to) {
      to = code.endOfRun(from, end, "");
      while (to < end && (code.at(to) == '=' || code.at(to - 1) == '=')) {
        to = code.endOfRun(to, end, "");
      }
      nodes.add(attribute(code, from, to));
    }
    int afterName = code.end(first - 1);
    return groups.add(
        GroupBuilder.marked(code.tokens, "attributes", afterName, code.start(end), nodes));
  }

  private Node attribute(Code code, int from, int to) {
    String name = code.text(from, code.find(from, to, "="));
    // What a spread brings in depends on the attributes before and after it.
    Label label =
        code.isWord(from) ? Label.unique(Kind.ATTRIBUTE, Order.FREE, name) : Label.STATEMENT;
    int brace = code.find(from, to, "{");
    Supplier<List<Group>> lists = () -> new Lists(outliner, code.inside(brace), scope).read();
    return outliner.node(label, from, to, scope, brace < to ? lists : List::of);
  }
}
