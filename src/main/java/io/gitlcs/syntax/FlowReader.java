package io.gitlcs.syntax;

import io.gitlcs.syntax.Group.Bounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON, with comments too, and the bracketed values that YAML and TOML share with it. */
class FlowReader extends DataReader {
  /**
   * Nodes take some twenty times the room of their text, so a short value is read again instead.
   */
  private static final int LONGEST_REREAD = 4096;

  final @Nullable LockFormat lock;
  private final char assigns;
  private final boolean json;

  FlowReader(Tokens tokens, char assigns) {
    super(tokens);
    this.assigns = assigns;
    Format format = tokens.language().row.format;
    json = format == Format.JSON || format == Format.JSON_LINES;
    lock = LockFormat.of(tokens.language());
  }

  @Override
  List<Group> read() {
    if (tokens.language().row.format == Format.JSON_LINES) {
      List<Node> records = new ArrayList<>();
      while (!atEnd()) {
        records.add(item(List.of(), offset(), null));
      }
      return wholeFile(records);
    }
    List<Group> groups = atEnd() ? List.of() : value(List.of());
    if (!atEnd()) {
      throw unreadable();
    }
    return groups;
  }

  /** The list that the next value is, or none for a plain value. A path is the keys around it. */
  List<Group> value(List<String> path) {
    if (sign() != '{' && sign() != '[') {
      scalar(false);
      return List.of();
    }
    descend();
    boolean object = sign() == '{';
    char closer = object ? '}' : ']';
    int inside = offset() + 1;
    List<Node> nodes = new ArrayList<>();
    advance();
    while (sign() != closer) {
      nodes.add(item(path, offset(), object ? key() : null));
      if (sign() != closer) {
        expect(',');
      }
    }
    int end = offset();
    advance();
    ascend();
    return sorted(
        path,
        GroupBuilder.build(
            tokens, object ? "object" : "array", inside, end, Bounds.MARKED, ",", nodes));
  }

  private String key() {
    int start = offset();
    scalar(true);
    String key = unquoted(text(start, tokens.end(last)));
    expect(assigns);
    return key;
  }

  private Node item(List<String> path, int start, @Nullable String key) {
    int first = next;
    List<String> inner = key == null ? path : inside(path, key);
    List<Group> groups = value(inner);
    int end = tokens.end(last);
    Label label = label(path, key, start, end, groups);
    if (groups.isEmpty() || end - start > LONGEST_REREAD) {
      return new Node(label, start, end, groups);
    }
    return new Node(label, start, end, () -> reread(first, inner));
  }

  private List<Group> reread(int token, List<String> path) {
    FlowReader reader = new FlowReader(tokens, assigns);
    reader.next = token;
    return reader.value(path);
  }

  /** The label of a key, or without one of an element. */
  Label label(List<String> path, @Nullable String key, int start, int end, List<Group> groups) {
    Field field = Field.of(tokens, key == null ? Kind.ELEMENT : Kind.KEY, start, end, groups);
    if (key == null) {
      return lock == null ? KeyProfile.element(path, field) : LockFormat.element(field);
    }
    return lock == null ? KeyProfile.key(path, key, field) : lock.key(path, key, field);
  }

  List<Group> sorted(List<String> path, Group group) {
    return List.of(lock == null ? group : group.sortedBy(lock.sorting(path)));
  }

  static List<String> inside(List<String> path, String key) {
    String[] keys = path.toArray(new String[path.size() + 1]);
    keys[path.size()] = key;
    return List.of(keys);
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
