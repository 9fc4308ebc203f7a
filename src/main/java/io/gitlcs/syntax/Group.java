package io.gitlcs.syntax;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of sibling nodes, such as a class's members or an object's keys.
 *
 * @param role what the list is to its node, by which it is known in another version
 * @param from the offset after the opening bracket, or else of the first item
 * @param separator what stands between two items besides white space; may be empty
 * @param indent that of the items' lines, or null if no item starts a line
 * @param regular whether nothing but separators and white space stands between the items
 * @param sorting the order in which a tool writes the items, if one does
 */
public record Group(
    String role,
    int from,
    int to,
    Bounds bounds,
    String separator,
    @Nullable String indent,
    boolean regular,
    List<Item> items,
    @Nullable Comparator<Label> sorting) {
  Group withRole(String other) {
    return new Group(other, from, to, bounds, separator, indent, regular, items, sorting);
  }

  Group sortedBy(@Nullable Comparator<Label> order) {
    return new Group(role, from, to, bounds, separator, indent, regular, items, order);
  }

  Group irregular() {
    return new Group(role, from, to, bounds, separator, indent, false, items, sorting);
  }

  /** What marks a list's ends. */
  public enum Bounds {
    /** Brackets, a heading or the ends of the file. It may be empty. */
    MARKED,
    /** Nothing: the items are lines, and without any the text would mean something else. */
    BLOCK,
    /** Nothing: the items follow a keyword, and there must be one. */
    BARE,
    /** Nothing: the items stand before their node, and there may be none. */
    PREFIX
  }

  /**
   * A node, and the comment after its separator. Without such a comment both offsets are after the
   * separator, if that is on the node's line, and else at the node's end.
   */
  public record Item(Node node, int tailStart, int tailEnd) {
    Item(Node node) {
      this(node, node.end(), node.end());
    }
  }

  /** The items that reach into a range of bytes. */
  public List<Item> itemsIn(int start, int end) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (items.get(middle).node().end() <= start) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    while (high < items.size() && items.get(high).node().start() < end) {
      high++;
    }
    return items.subList(low, high);
  }

  /** The same kind of list, in another range and with other items. */
  public Group with(int newFrom, int newTo, List<Item> newItems) {
    String newIndent = newItems.isEmpty() ? null : indent;
    return new Group(
        role, newFrom, newTo, bounds, separator, newIndent, regular, newItems, sorting);
  }
}
