package io.gitlcs.merge.structure;

import io.gitlcs.merge.Reading;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One version of a list. */
final class Siblings {
  final Reading text;
  final Group group;
  private final @Nullable String[] contents;
  private final Map<List<Kind>, Integer> leading = new HashMap<>();

  Siblings(Reading text, Group group) {
    this.text = text;
    this.group = group;
    contents = new String[group.items().size()];
  }

  int size() {
    return contents.length;
  }

  Node node(int index) {
    return group.items().get(index).node();
  }

  Label label(int index) {
    return node(index).label();
  }

  /** How many items at the list's start are of these kinds. */
  int leading(List<Kind> kinds) {
    return leading.computeIfAbsent(
        kinds,
        unused ->
            (int)
                IntStream.range(0, size()).takeWhile(i -> kinds.contains(label(i).kind())).count());
  }

  boolean isWholeFile() {
    return group.from() == 0;
  }

  /** An item with the comments above it. */
  String content(int index) {
    String content = contents[index];
    if (content == null) {
      content = text.text(node(index).start(), node(index).end());
      contents[index] = content;
    }
    return content;
  }

  /** An item without the comments above it. */
  String body(int index) {
    return text.text(node(index).body(), node(index).end());
  }

  /** The comment after an item's separator. */
  String remark(int index) {
    Group.Item item = group.items().get(index);
    return text.text(item.tailStart(), item.tailEnd());
  }

  /** The offset after an item, or for -1 that of the list's start. */
  int after(int index) {
    return index < 0 ? group.from() : node(index).end();
  }

  /** The offset of an item, or past the last that of the list's end. */
  int before(int index) {
    return index == size() ? group.to() : node(index).start();
  }

  /** What follows an item, or for -1 the list's start, up to the next item or the list's end. */
  Joint joint(int index) {
    if (index < 0) {
      return new Joint("", text.text(group.from(), before(0)));
    }
    Group.Item item = group.items().get(index);
    return new Joint(
        text.text(item.node().end(), item.tailStart()),
        text.text(item.tailEnd(), before(index + 1)));
  }

  /** Whether each item lies after the one before it, with only a separator between them. */
  boolean isRegular() {
    return group.regular()
        && group.from() <= before(0)
        && (size() == 0 || group.items().get(size() - 1).tailEnd() <= group.to());
  }
}
