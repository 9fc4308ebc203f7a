package io.gitlcs.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member, an entry or a statement, with the comments and annotations that belong to it. */
public class Node {
  private final Kind roughKind;
  private @Nullable Label label;
  private final int body;
  private int start;
  private int end;
  private final Supplier<List<Group>> source;
  private @Nullable List<Group> groups;

  /**
   * For one that reads its label on demand.
   *
   * @param source is asked only if a caller descends this far
   */
  Node(Kind roughKind, int start, int end, Supplier<List<Group>> source) {
    this.roughKind = roughKind;
    this.start = start;
    this.body = start;
    this.end = end;
    this.source = source;
  }

  Node(Label label, int start, int end, Supplier<List<Group>> source) {
    this(label.kind(), start, end, source);
    this.label = label;
  }

  Node(Label label, int start, int end, List<Group> groups) {
    this(label, start, end, () -> groups);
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
    if (label == null) {
      label = readLabel();
    }
    return label;
  }

  Label readLabel() {
    return Label.unnamed(roughKind, Order.FIXED);
  }

  /** The key as it stands in a data file. */
  String writtenKey() {
    return label().key();
  }

  public Kind kind() {
    return label().kind();
  }

  /** What its first tokens show it to be. That is exact for a comment, an import and a divider. */
  public Kind roughKind() {
    return roughKind;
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
