package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads TOML. The tables that belong to an element of an array of tables are its children. */
final class TomlReader extends FlowReader {
  private static final int LONGEST_PATH = 16;

  private final Set<String> arrays = new HashSet<>();

  TomlReader(Tokens tokens) {
    super(tokens, '=');
  }

  @Override
  List<Group> read() {
    List<Node> nodes = entries(List.of());
    while (!atEnd()) {
      nodes.add(table(false));
    }
    return sorted(List.of(), wholeFile(nodes).get(0));
  }

  private List<Node> entries(List<String> path) {
    List<Node> nodes = new ArrayList<>();
    while (!atEnd() && sign() != '[') {
      int start = offset();
      String key = dottedKey('=');
      Node entry = entry(path, start, key);
      require(atLineStart());
      entry.widen(start, endWithComment());
      nodes.add(entry);
    }
    return nodes;
  }

  private Node table(boolean nested) {
    descend();
    int start = offset();
    boolean inArray = tokens.sign(next + 1) == '[';
    String name = heading();
    int headingEnd = endWithComment();
    List<String> path = List.of(name.split("\\.", LONGEST_PATH));
    List<Node> nodes = entries(path);
    while (inArray && !atEnd() && nextHeading().startsWith(name + ".")) {
      nodes.add(table(true));
    }
    ascend();
    // Away from its array, a table belongs to whichever element is the last above it.
    boolean astray = !nested && isInArray(path);
    Order order = astray || KeyProfile.isPattern(name) ? Order.FIXED : Order.FREE;
    Node table = section(Label.unique(Kind.SECTION, order, name), start, headingEnd, nodes);
    Label label = astray ? table.label().withClaims(List.of()) : table.label();
    if (inArray) {
      arrays.add(name);
      Field field = new Field(tokens, table);
      String id = field.get("name").text();
      String key = id.isEmpty() ? "" : name + " " + id;
      label =
          lock != null && !id.isEmpty()
              ? LockFormat.table(id, field)
              : Label.repeatable(Kind.SECTION, astray ? order : Order.DOUBTFUL, key, id);
    }
    return new Node(label, start, table.end(), sorted(path, table.groups().get(0)));
  }

  private boolean isInArray(List<String> path) {
    return IntStream.range(1, path.size())
        .anyMatch(length -> arrays.contains(String.join(".", path.subList(0, length))));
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
    require(atLineStart());
    return name;
  }

  private String dottedKey(char until) {
    StringBuilder key = new StringBuilder();
    do {
      require(sign() == 0 || sign() == '.' || sign() == '-');
      key.append(unquoted(tokens.text(next)));
      advance();
      require(!atLineStart());
    } while (sign() != until);
    advance();
    require(until != '=' || !atLineStart());
    return key.toString();
  }
}
