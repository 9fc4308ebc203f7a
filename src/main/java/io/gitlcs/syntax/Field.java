package io.gitlcs.syntax;

import io.gitlcs.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A node of JSON, YAML or TOML, seen as a key and its value. */
record Field(Tokens tokens, Node node) {
  private static final Node ABSENT = new Node(Label.COMMENT, 0, 0);

  String key() {
    return node.writtenKey();
  }

  boolean exists() {
    return node.roughKind() != Kind.COMMENT;
  }

  List<Field> children() {
    return node.groups().stream()
        .flatMap(group -> group.items().stream())
        .map(item -> new Field(tokens, item.node()))
        .filter(Field::exists)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The child with this key, or else a field that does not exist and has no children. */
  Field get(String key) {
    for (Group group : node.groups()) {
      for (Group.Item item : group.items()) {
        if (item.node().writtenKey().equals(key)) {
          return new Field(tokens, item.node());
        }
      }
    }
    return new Field(tokens, ABSENT);
  }

  /** The value as it is written, without quotes; empty if there is none. */
  String text() {
    int first = tokens.from(node.body());
    int last = tokens.from(node.end()) - 1;
    if (node.roughKind() == Kind.KEY) {
      // Yarn 1 has only a space after a key.
      do {
        first++;
      } while (first <= last
          && tokens.end(first - 1) == tokens.start(first)
          && !assigns(first - 1));
      first += assigns(first) ? 1 : 0;
    } else if (tokens.sign(first) == '-'
        && first < last
        && tokens.end(first) < tokens.start(first + 1)) {
      first++;
    }
    last -= first <= last && tokens.type(last) == Tokens.Type.COMMENT ? 1 : 0;
    if (first > last) {
      return "";
    }
    int start = tokens.start(first);
    return DataReader.unquoted(Bytes.text(tokens.bytes(), start, tokens.end(last)));
  }

  private boolean assigns(int token) {
    return tokens.sign(token) == ':' || tokens.sign(token) == '=';
  }
}
