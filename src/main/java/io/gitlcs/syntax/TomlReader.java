package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads TOML. The tables that belong to an element of an array of tables are its children. */
final class TomlReader extends FlowReader {
  TomlReader(Tokens tokens) {
    super(tokens, '=');
  }

  @Override
  List<Group> read() {
    List<Node> nodes = entries();
    while (!atEnd()) {
      nodes.add(table());
    }
    findTablesThatAreKeys(nodes);
    return wholeFile(nodes);
  }

  /** {@code [a.b]} cannot stand beside a key {@code b} of {@code [a]}, however far from it. */
  private void findTablesThatAreKeys(List<Node> nodes) {
    Set<String> keys = new HashSet<>();
    List<Node> tables = new ArrayList<>();
    for (Node node : nodes) {
      if (node.kind() == Kind.KEY) {
        keys.add(node.label().key());
      } else if (!node.label().claims().isEmpty()) {
        tables.add(node);
        for (Group.Item item : node.groups().get(0).items()) {
          keys.add(node.label().key() + "." + item.node().label().key());
        }
      }
    }
    for (Node table : tables) {
      if (keys.contains(table.label().key())) {
        flaws.add(new Flaw(table.start(), table.end(), "table " + table.label().key()));
      }
    }
  }

  private List<Node> entries() {
    List<Node> nodes = new ArrayList<>();
    while (!atEnd() && sign() != '[') {
      int start = offset();
      String key = dottedKey('=');
      List<Group> groups = value(key);
      endLine();
      nodes.add(new Node(Label.unique(Kind.KEY, Order.FREE, key), start, endWithComment(), groups));
    }
    return nodes;
  }

  private Node table() {
    descend();
    int start = offset();
    boolean inArray = tokens.sign(next + 1) == '[';
    String name = heading();
    int headingEnd = endWithComment();
    List<Node> nodes = entries();
    while (inArray && !atEnd() && nextHeading().startsWith(name + ".")) {
      nodes.add(table());
    }
    ascend();
    Node table = section(Label.unique(Kind.SECTION, Order.FREE, name), start, headingEnd, nodes);
    if (!inArray) {
      return table;
    }
    String id = valueOf("name", table.groups());
    Label label =
        tokens.language().isLockFile() && !id.isEmpty()
            ? LockEntries.ofPackage(id, valueOf("version", table.groups()))
            : Label.repeatable(
                Kind.SECTION, Order.DOUBTFUL, id.isEmpty() ? "" : name + " " + id, id);
    return new Node(label, start, table.end(), table.groups());
  }

  private String nextHeading() {
    int savedNext = next;
    int savedLast = last;
    String name = heading();
    next = savedNext;
    last = savedLast;
    return name;
  }

  private String heading() {
    expect('[');
    boolean inArray = sign() == '[';
    if (inArray) {
      advance();
    }
    String name = dottedKey(']');
    if (inArray) {
      expect(']');
    }
    endLine();
    return name;
  }

  private String dottedKey(char until) {
    StringBuilder key = new StringBuilder();
    do {
      if (sign() != 0 && sign() != '.' && sign() != '-') {
        throw unreadable();
      }
      key.append(unquoted(tokens.text(next)));
      advance();
      if (atLineStart()) {
        throw unreadable();
      }
    } while (sign() != until);
    advance();
    if (until == '=' && atLineStart()) {
      throw unreadable();
    }
    return key.toString();
  }

  private void endLine() {
    if (!atLineStart()) {
      throw unreadable();
    }
  }
}
