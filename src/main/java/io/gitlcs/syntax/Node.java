package io.gitlcs.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member, an entry or a statement, with the comments and annotations that belong to it. */
public final class Node {
  private final Label label;
  private final int start;
  private final int body;
  private final int end;
  private final Supplier<List<Group>> source;
  private @Nullable List<Group> groups;

  /** The source is asked once, and only if a caller descends this far. */
  Node(Label label, int start, int end, Supplier<List<Group>> source) {
    this(label, start, start, end, source);
  }

  Node(Label label, int start, int end, List<Group> groups) {
    this(label, start, start, end, () -> groups);
  }

  private Node(Label label, int start, int body, int end, Supplier<List<Group>> source) {
    this.label = label;
    this.start = start;
    this.body = body;
    this.end = end;
    this.source = source;
  }

  static Node comment(int start, int end) {
    return new Node(Label.unnamed(Kind.COMMENT, Order.FREE), start, end, List.of());
  }

  Node widened(int newStart, int newEnd) {
    return new Node(label, newStart, body, newEnd, source);
  }

  public Label label() {
    return label;
  }

  public Kind kind() {
    return label.kind();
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
    List<Group> known = groups;
    if (known == null) {
      known = source.get();
      groups = known;
    }
    return known;
  }
}
