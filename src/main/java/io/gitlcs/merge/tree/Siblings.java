package io.gitlcs.merge.tree;

import io.gitlcs.diff.Member;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.LineOutliner;
import io.gitlcs.text.Bytes;
import java.util.Arrays;
import java.util.List;

/** One version of a list, and the node that holds it. */
record Siblings(Member parent, Group group) {
  int size() {
    return group.items().size();
  }

  Member get(int index) {
    return new Member("", parent.tokens(), parent, group.items().get(index).node());
  }

  Kind kind(int index) {
    return group.items().get(index).node().kind();
  }

  boolean has(int index) {
    return index >= 0 && index < size();
  }

  boolean isOfLines() {
    return group.role().equals(LineOutliner.ROLE);
  }

  /** The comment after an item's separator. */
  String remark(int index) {
    Group.Item item = group.items().get(index);
    return slice(item.tailStart(), item.tailEnd());
  }

  /** The offset of an item, or past the last that of the list's end. */
  int before(int index) {
    return index == size() ? group.to() : group.items().get(index).node().start();
  }

  /** What follows an item, or for -1 the list's start, up to the next item or the list's end. */
  Delimiter delimiter(int index) {
    if (index < 0) {
      return new Delimiter("", slice(group.from(), before(0)));
    }
    Group.Item item = group.items().get(index);
    return new Delimiter(
        slice(item.node().end(), item.tailStart()), slice(item.tailEnd(), before(index + 1)));
  }

  /** Whether each item lies after the one before it, with only a separator between them. */
  boolean isRegular() {
    return group.regular()
        && group.from() <= before(0)
        && (size() == 0 || group.items().get(size() - 1).tailEnd() <= group.to());
  }

  /** Whether an item, with what follows it, has the same bytes as one of another version. */
  boolean isSame(int index, Siblings other, int otherIndex) {
    return Arrays.equals(
        parent.tokens().bytes(),
        before(index),
        before(index + 1),
        other.parent.tokens().bytes(),
        other.before(otherIndex),
        other.before(otherIndex + 1));
  }

  /** This list without some items at each end. */
  Siblings trimmed(int head, int tail) {
    int from = head == 0 ? group.from() : before(head);
    List<Group.Item> items = group.items().subList(head, size() - tail);
    return new Siblings(parent, group.with(from, before(size() - tail), items));
  }

  private String slice(int from, int to) {
    return Bytes.text(parent.tokens().bytes(), from, to);
  }
}
