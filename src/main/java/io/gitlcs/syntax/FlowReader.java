package io.gitlcs.syntax;

import io.gitlcs.syntax.Group.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON, with comments too, and the bracketed values that YAML and TOML share with it. At
 * first a value is only checked, as its nodes would take some twenty times the room of its text.
 */
class FlowReader extends DataReader {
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

  /** A key or an element, which is labelled on demand. A path is the keys around it. */
  final class Entry extends Node {
    private final List<String> path;
    private final @Nullable String key;

    /** The name of its anchor in YAML; may be empty. */
    String anchor = "";

    Entry(
        List<String> path, @Nullable String key, int start, int end, Supplier<List<Group>> lists) {
      super(key == null ? Kind.ELEMENT : Kind.KEY, start, end, lists);
      this.path = path;
      this.key = key;
    }

    @Override
    String writtenKey() {
      return key == null ? "" : key;
    }

    @Override
    Label readLabel() {
      // These lists are dropped again, unless somebody descends to them.
      Field field = new Field(tokens, new Node(roughKind(), body(), end(), this::readGroups));
      Label label =
          lock != null
              ? lock.label(path, key, field)
              : key == null ? KeyProfile.element(path, field) : KeyProfile.key(path, key, field);
      return anchor.isEmpty() ? label : label.binding(anchor);
    }
  }

  @Override
  List<Group> read() {
    if (tokens.language().row.format == Format.JSON_LINES) {
      List<Node> records = new ArrayList<>();
      while (!atEnd()) {
        records.add(entry(List.of(), offset(), null));
      }
      return wholeFile(records);
    }
    List<Group> groups = atEnd() ? List.of() : list(List.of());
    require(atEnd());
    return groups;
  }

  /** The list that the next value is, or none for a plain value. */
  List<Group> list(List<String> path) {
    char opener = sign();
    int inside = offset() + 1;
    List<Node> nodes = new ArrayList<>();
    value(path, nodes);
    String role = opener == '{' ? "object" : "array";
    return opener != '{' && opener != '['
        ? List.of()
        : sorted(
            path,
            GroupBuilder.build(
                tokens, role, inside, tokens.start(last), Bounds.MARKED, ",", nodes));
  }

  /** Reads a value, and adds its items if there is a list for them. */
  private void value(List<String> path, @Nullable List<Node> nodes) {
    if (sign() != '{' && sign() != '[') {
      scalar(false);
      return;
    }
    descend();
    char closer = sign() == '{' ? '}' : ']';
    for (advance(); sign() != closer; ) {
      int start = offset();
      String key = null;
      if (closer == '}') {
        scalar(true);
        key = nodes == null ? null : unquoted(text(start, tokens.end(last)));
        expect(assigns);
      }
      if (nodes == null) {
        value(path, null);
      } else {
        nodes.add(entry(path, start, key));
      }
      if (sign() != closer) {
        expect(',');
      }
    }
    advance();
    ascend();
  }

  /** Reads the value of a key, or without one an element. */
  Node entry(List<String> path, int start, @Nullable String key) {
    int first = next;
    value(path, null);
    return new Entry(
        path,
        key,
        start,
        tokens.end(last),
        first == last ? List::of : () -> reread(first, inside(path, key)));
  }

  private List<Group> reread(int token, List<String> path) {
    FlowReader reader = new FlowReader(tokens, assigns);
    reader.next = token;
    return reader.list(path);
  }

  List<Group> sorted(List<String> path, Group group) {
    return List.of(lock == null ? group : group.sortedBy(lock.sorting(path)));
  }

  static List<String> inside(List<String> path, @Nullable String key) {
    if (key == null) {
      return path;
    }
    String[] keys = path.toArray(new String[path.size() + 1]);
    keys[path.size()] = key;
    return Arrays.asList(keys);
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
    require(next > first && !(json && tokens.sign(first) == ':'));
  }

  private boolean goesOn(int first) {
    if (json) {
      return tokens.kind(first) != Tokens.STRING && tokens.end(last) == offset() && sign() != ':';
    }
    return !atLineStart()
        && !(tokens.kind(last) == Tokens.STRING && tokens.kind(next) == Tokens.STRING);
  }
}
