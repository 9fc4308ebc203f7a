package io.gitlcs.syntax;

import io.gitlcs.syntax.Group.Bounds;
import io.gitlcs.syntax.Group.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Group} of nodes, and gives each comment between them to the node it is about. */
final class GroupBuilder extends ByteRange {
  /** A comment such as {@code #cloud-config}, which programs read only on a file's first line. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "#[!%@]|#[a-z-]++$|#+ *+(-\\*-|:schema|syntax=|@package|template:|vim:|yaml-)");

  private final Tokens tokens;
  private final Bounds bounds;
  private final String separator;
  private final List<Item> items = new ArrayList<>();
  private final List<Node> comments = new ArrayList<>();
  private int start;

  private GroupBuilder(Tokens tokens, int start, Bounds bounds, String separator) {
    super(tokens.bytes(), 0, tokens.bytes().length);
    this.tokens = tokens;
    this.start = start;
    this.bounds = bounds;
    this.separator = separator;
  }

  /** A list between brackets or the like, with only white space between its items. */
  static Group marked(Tokens tokens, String role, int from, int to, List<Node> nodes) {
    return build(tokens, role, from, to, Bounds.MARKED, "", nodes);
  }

  static Group build(
      Tokens tokens,
      String role,
      int from,
      int to,
      Bounds bounds,
      String separator,
      List<Node> nodes) {
    GroupBuilder builder = new GroupBuilder(tokens, from, bounds, separator);
    int at = from;
    for (Node node : nodes) {
      builder.addComments(at, node.start());
      builder.add(node, to);
      at = node.end();
    }
    builder.addComments(at, to);
    // Among separators a comment cannot be an item, so the last ones count as closing space.
    builder.setApart(separator.isEmpty() ? builder.comments.size() : 0);
    List<Item> items = List.copyOf(builder.items);
    return new Group(
        role,
        builder.start,
        to,
        bounds,
        separator,
        builder.indent(),
        builder.isRegular(),
        items,
        null);
  }

  private void addComments(int after, int before) {
    int token = skipSpace(after) < before ? tokens.from(after) : tokens.count();
    for (; token < tokens.count() && tokens.end(token) <= before; token++) {
      if (tokens.kind(token) == Tokens.COMMENT) {
        boolean directs =
            token == 0
                && !tokens.language().isCode()
                && DIRECTIVE.matcher(tokens.text(0)).lookingAt();
        add(
            new Node(
                directs ? Label.STATEMENT : Label.COMMENT, tokens.start(token), tokens.end(token)),
            before);
      }
    }
  }

  private void addComment(Node comment) {
    Item last = items.isEmpty() ? null : items.get(items.size() - 1);
    boolean trails =
        comments.isEmpty()
            && !startsLine(comment.start())
            && endsLine(comment.end())
            && lineFeeds(last == null ? start : last.tailEnd(), comment.start()) == 0;
    if (trails && last == null && bounds == Bounds.MARKED) {
      start = comment.end();
    } else if (trails && last != null) {
      int end = comment.end();
      last.node().widen(last.node().start(), separator.isEmpty() ? end : last.node().end());
      items.set(
          items.size() - 1,
          new Item(last.node(), separator.isEmpty() ? end : last.tailStart(), end));
    } else {
      comments.add(comment);
    }
  }

  private void add(Node node, int limit) {
    if (node.roughKind() == Kind.COMMENT) {
      addComment(node);
      return;
    }
    int first = comments.size();
    int top = node.start();
    // A comment above an import heads a group of them, and outlives the first.
    boolean leads = node.roughKind() != Kind.IMPORT && node.roughKind() != Kind.DIVIDER;
    while (first > 0
        && (!separator.isEmpty() || (leads && touches(comments.get(first - 1), top)))) {
      top = comments.get(--first).start();
    }
    setApart(first);
    int after = separator.isEmpty() ? limit : skip(" \t", node.end());
    int tail = after < limit && startsWith(after, separator) ? after + 1 : node.end();
    node.widen(top, node.end());
    items.add(new Item(node, tail, tail));
  }

  /** A {@code #!} line is about the file, whatever follows it. */
  private boolean touches(Node comment, int below) {
    boolean namesInterpreter = comment.start() == textStart() && startsWith(comment.start(), "#!");
    return !namesInterpreter && lineFeeds(comment.end(), below) < 2;
  }

  /** Makes items of the first few waiting comments, one for each paragraph, and drops the rest. */
  private void setApart(int count) {
    for (int first = 0, last = 0; first < count; first = ++last) {
      while (last + 1 < count
          && lineFeeds(comments.get(last).end(), comments.get(last + 1).start()) < 2) {
        last++;
      }
      items.add(
          new Item(new Node(Label.COMMENT, comments.get(first).start(), comments.get(last).end())));
    }
    comments.clear();
  }

  private boolean isRegular() {
    for (int i = 1; i < items.size(); i++) {
      Item above = items.get(i - 1);
      int next = items.get(i).node().start();
      int at = skipSpace(above.tailEnd());
      boolean separated = separator.isEmpty() || above.tailStart() > above.node().end();
      if (above.tailEnd() > next
          || (!separated && !startsWith(at, separator))
          || (separated ? at : skipSpace(at + 1)) < next) {
        return false;
      }
    }
    return true;
  }

  private @Nullable String indent() {
    for (Item item : items) {
      int body = item.node().body();
      // The first key of an element of YAML stands after a dash, which counts as indentation.
      if (item.node().roughKind() != Kind.COMMENT && (startsLine(body) || bounds == Bounds.BLOCK)) {
        int line = marginStart(body, " \t-");
        return line == 0 || bytes[line - 1] == '\n' ? text(line, body).replace('-', ' ') : null;
      }
    }
    return null;
  }

  private boolean startsLine(int offset) {
    int at = marginStart(offset, " \t");
    return at <= textStart() || bytes[at - 1] == '\n';
  }

  private boolean endsLine(int offset) {
    int at = skip(" \t\r", offset);
    return at == to || bytes[at] == '\n';
  }

  private int marginStart(int offset, String characters) {
    int at = offset;
    while (at > 0 && characters.indexOf(bytes[at - 1]) >= 0) {
      at--;
    }
    return at;
  }
}
