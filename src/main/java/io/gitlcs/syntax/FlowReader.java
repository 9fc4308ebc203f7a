package io.gitlcs.syntax;

import io.gitlcs.syntax.Group.Bounds;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON, with comments too, and the bracketed values that YAML and TOML share with it. */
class FlowReader extends DataReader {
  private final char assigns;
  private final boolean json;

  FlowReader(Tokens tokens, char assigns) {
    super(tokens);
    this.assigns = assigns;
    json = tokens.language().row.format == Format.JSON;
  }

  @Override
  List<Group> read() {
    List<Group> groups = atEnd() ? List.of() : value("");
    if (!atEnd()) {
      throw unreadable();
    }
    return groups;
  }

  /** The list that the next value is, or none for a plain value. */
  List<Group> value(String key) {
    if (sign() != '{' && sign() != '[') {
      scalar(false);
      return List.of();
    }
    descend();
    boolean object = sign() == '{';
    char closer = object ? '}' : ']';
    int from = offset() + 1;
    List<Node> nodes = new ArrayList<>();
    advance();
    while (sign() != closer) {
      nodes.add(object ? pair(key) : element());
      if (sign() != closer) {
        expect(',');
        if (sign() == closer && (json || (object && assigns == '='))) {
          flaws.add(new Flaw(tokens.start(last), offset(), "comma"));
        }
      }
    }
    int to = offset();
    advance();
    ascend();
    return List.of(group(object ? "object" : "array", from, to, Bounds.MARKED, ",", nodes));
  }

  private Node pair(String parent) {
    int start = offset();
    scalar(true);
    String key = unquoted(text(start, tokens.end(last)));
    expect(assigns);
    List<Group> groups = value(key);
    return new Node(keyLabel(parent, key, groups), start, tokens.end(last), groups);
  }

  private Node element() {
    int start = offset();
    List<Group> groups = value("");
    int end = tokens.end(last);
    return new Node(elementLabel(start, end, groups), start, end, groups);
  }

  Label keyLabel(String parent, String key, List<Group> groups) {
    Label locked =
        tokens.language().isLockFile() && !groups.isEmpty()
            ? LockEntries.ofKey(tokens.language(), parent, key, valueOf("version", groups))
            : null;
    return locked != null
        ? locked
        : Label.unique(Kind.KEY, Order.FREE, key.isEmpty() ? "\"\"" : key);
  }

  Label elementLabel(int start, int end, List<Group> groups) {
    String name = groups.isEmpty() ? "" : valueOf("name", groups);
    if (tokens.language().isLockFile()) {
      String key = name.isEmpty() ? unquoted(text(start, end)) : name;
      return Label.repeatable(Kind.ELEMENT, Order.FREE, key, key.split(" ", -1)[0]);
    }
    name = name.isEmpty() && !groups.isEmpty() ? valueOf("id", groups) : name;
    return Label.repeatable(Kind.ELEMENT, Order.DOUBTFUL, name, name);
  }

  /** Only YAML's and TOML's plain values may hold spaces, and none may hold a line end. */
  private void scalar(boolean isKey) {
    int first = next;
    while (!atEnd()
        && ",[]{}".indexOf(sign()) < 0
        && !(isKey && sign() == assigns)
        && (next == first || goesOn(first))) {
      advance();
    }
    if (next == first || (json && tokens.sign(first) == ':')) {
      throw unreadable();
    }
  }

  private boolean goesOn(int first) {
    boolean quoted = tokens.type(first) == Tokens.Type.STRING;
    if (json) {
      return !quoted && tokens.end(last) == offset() && sign() != ':';
    }
    return !atLineStart()
        && !(tokens.type(last) == Tokens.Type.STRING && tokens.type(next) == Tokens.Type.STRING);
  }
}
