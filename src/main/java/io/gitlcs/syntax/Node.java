package io.gitlcs.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member, an entry or a statement, with the comments and annotations that belong to it. */
public class Node {
  private final Label label;
  private final int body;
  private int start;
  private int end;
  private final Supplier<List<Group>> source;
  private @Nullable List<Group> groups;

  /** The source is asked once, and only if a caller descends this far. */
  Node(Label label, int start, int end, Supplier<List<Group>> source) {
    this.label = label;
    this.start = start;
    this.body = start;
    this.end = end;
    this.source = source;
  }

  Node(Label label, int start, int end, List<Group> groups) {
    this(label, start, end);
    this.groups = groups;
  }

  Node(Label label, int start, int end) {
    this(label, start, end, List::of);
  }

  /** Takes in comments, while the list around it is made. */
  void widen(int newStart, int newEnd) {
    start = newStart;
    end = newEnd;
  }

  public Label label() {
    return label;
  }

  public Kind kind() {
    return label().kind();
  }

  /** Its kind if it is a comment, an import or a divider. Else any other, and no more is read. */
  Kind roughKind() {
    return label.kind();
  }

  /** What it declares, if it is code. There are several in {@code int a, b;}. */
  public List<Declaration> declarations() {
    return List.of();
  }

  /** What it imports, if it is an import. */
  public List<ImportedName> imports() {
    return List.of();
  }

  /** The offset of its first comment, or else of its body. */
  public int start() {
    return start;
  }

  /** The offset after the comments above it. */
  public int body() {
    return body;
  }

  public int end() {
    return end;
  }

  /** The lists within it that are in no other list, in order. */
  public List<Group> groups() {
    if (groups == null) {
      groups = readGroups();
    }
    return groups;
  }

  List<Group> readGroups() {
    return source.get();
  }
}
