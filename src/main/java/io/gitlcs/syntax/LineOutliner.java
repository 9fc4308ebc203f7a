package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The outline of last resort: each line is an item, and holds the lines that are indented below it.
 * It serves files that have no finer outline, and the text within a node that has no lists.
 */
public final class LineOutliner extends ByteRange {
  /** The role of a list of lines. */
  public static final String ROLE = "lines";

  private static final Pattern SETTING = Pattern.compile("(?:export )?([\\w./-]++)\\s*+=");

  private final Tokens tokens;

  private LineOutliner(Tokens tokens, int to) {
    super(tokens.bytes(), 0, to);
    this.tokens = tokens;
  }

  /** A node that holds some whole lines of a text. */
  public static Node read(Tokens tokens, int from, int to) {
    LineOutliner outliner = new LineOutliner(tokens, to);
    return new Node(Label.STATEMENT, from, to, () -> List.of(outliner.group(from, to, 0)));
  }

  private Group group(int first, int last, int depth) {
    List<Group.Item> items = new ArrayList<>();
    int top = skipSpace(first);
    for (int start = top, end; start < last; start = skipSpace(end)) {
      int column = column(start);
      int headEnd = lineEnd(start);
      end = headEnd;
      for (int next;
          (next = skipSpace(end)) < last && column(next) > column && depth < Outline.MAX_DEPTH; ) {
        end = lineEnd(next);
      }
      items.add(new Group.Item(node(start, headEnd, end, depth)));
    }
    String indent = top < last ? text(top - column(top), top) : null;
    Group.Bounds bounds = depth == 0 ? Group.Bounds.MARKED : Group.Bounds.BLOCK;
    return new Group(ROLE, first, last, bounds, "", indent, true, items, null);
  }

  private Node node(int start, int headEnd, int end, int depth) {
    Supplier<List<Group>> below = () -> List.of(group(headEnd, end, depth + 1));
    return new Node(label(start, headEnd), start, end, end == headEnd ? List::of : below);
  }

  private Label label(int start, int end) {
    Language language = tokens.language();
    int token = tokens.at(start);
    Tokens.Type type = tokens.type(token);
    if (type == Tokens.Type.COMMENT && tokens.end(token) >= end) {
      return Label.unnamed(Kind.COMMENT, Order.FIXED);
    }
    if (language.row.unorderedLines) {
      return Label.ELEMENT;
    }
    if (language.family() == Family.SETTINGS && type != Tokens.Type.STRING) {
      Matcher setting = SETTING.matcher(text(start, end));
      if (setting.lookingAt()) {
        return Label.unique(Kind.KEY, Order.DOUBTFUL, setting.group(1));
      }
    }
    return Label.STATEMENT;
  }
}
