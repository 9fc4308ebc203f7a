package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The outline of last resort: each line is an item, and holds the lines that are indented below it.
 * It serves files that have no finer outline, and the text within a node that has no lists.
 */
public final class LineOutliner {
  /** The role of a list of lines. */
  public static final String ROLE = "lines";

  private static final Pattern SETTING = Pattern.compile("(?:export )?([\\w./-]++)\\s*+=");

  private final Tokens tokens;
  private final byte[] bytes;

  private LineOutliner(Tokens tokens) {
    this.tokens = tokens;
    bytes = tokens.bytes();
  }

  /** A node that holds some whole lines of a text. */
  public static Node read(Tokens tokens, int from, int to) {
    LineOutliner outliner = new LineOutliner(tokens);
    return new Node(Label.STATEMENT, from, to, () -> List.of(outliner.group(from, to, 0)));
  }

  private Group group(int from, int to, int depth) {
    List<Group.Item> items = new ArrayList<>();
    String indent = null;
    for (int start = skipSpace(from, to); start < to; ) {
      int column = column(start);
      int firstEnd = lineEnd(start, to);
      int end = firstEnd;
      int next = skipSpace(end, to);
      while (next < to && column(next) > column && depth < Outline.MAX_DEPTH) {
        end = lineEnd(next, to);
        next = skipSpace(end, to);
      }
      indent = indent != null ? indent : new String(bytes, start - column, column, ISO_8859_1);
      items.add(new Group.Item(node(start, firstEnd, end, depth), end, end));
      start = next;
    }
    Group.Bounds bounds = depth == 0 ? Group.Bounds.MARKED : Group.Bounds.BLOCK;
    return new Group(ROLE, from, to, bounds, "", indent, true, items, null);
  }

  private Node node(int start, int firstEnd, int end, int depth) {
    return new Node(
        label(start, firstEnd),
        start,
        end,
        () -> end == firstEnd ? List.of() : List.of(group(firstEnd, end, depth + 1)));
  }

  private Label label(int start, int end) {
    Language language = tokens.language();
    int token = tokens.at(start);
    Tokens.Type type = token < tokens.count() ? tokens.type(token) : Tokens.Type.SIGN;
    if (type == Tokens.Type.COMMENT && tokens.end(token) >= end) {
      return Label.unnamed(Kind.COMMENT, Order.FIXED);
    }
    if (language.hasUnorderedLines()) {
      return Label.ELEMENT;
    }
    if (language.family() == Family.SETTINGS && type != Tokens.Type.STRING) {
      Matcher setting = SETTING.matcher(new String(bytes, start, end - start, ISO_8859_1));
      if (setting.lookingAt()) {
        return Label.unique(Kind.KEY, Order.DOUBTFUL, setting.group(1));
      }
    }
    return Label.STATEMENT;
  }

  private int skipSpace(int from, int to) {
    int at = from;
    while (at < to && Whitespace.isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  private int column(int offset) {
    int start = offset;
    while (start > 0 && bytes[start - 1] != '\n') {
      start--;
    }
    return offset - start;
  }

  /** The end of a line's content, before its LF or CRLF. */
  private int lineEnd(int start, int to) {
    int end = start;
    while (end < to && bytes[end] != '\n') {
      end++;
    }
    return end < to && bytes[end - 1] == '\r' ? end - 1 : end;
  }
}
