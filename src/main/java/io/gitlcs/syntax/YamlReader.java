package io.gitlcs.syntax;

import io.gitlcs.syntax.Group.Bounds;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** Reads YAML's blocks by their indentation. A key that follows {@code ?} is not read. */
final class YamlReader extends FlowReader {
  private static final int LONGEST_KEY = 1024;

  private final boolean colonIsOptional;

  YamlReader(Tokens tokens, boolean colonIsOptional) {
    super(tokens, ':');
    this.colonIsOptional = colonIsOptional;
  }

  @Override
  List<Group> read() {
    List<Group> documents = new ArrayList<>();
    while (!atEnd()) {
      if (atDocumentMarker() || sign() == '%') {
        skipLine();
      } else {
        documents.addAll(block(List.of(), -1));
        require(atEnd() || atDocumentMarker());
      }
    }
    return documents.size() < 2 ? documents : documents.stream().map(this::named).toList();
  }

  /** Lists are paired by their roles, and an edit must not go to another document. */
  private Group named(Group document) {
    Field top = new Field(tokens, new Node(Label.FILE, 0, 0, List.of(document)));
    String name = top.get("kind").text() + " " + top.get("metadata").get("name").text();
    return document.withRole(
        "document "
            + (name.isBlank()
                ? text(document.from(), document.to()).lines().findFirst().orElse("")
                : name));
  }

  private boolean atDocumentMarker() {
    int at = offset();
    return (startsWith(at, "---") || startsWith(at, "...")) && isSpaceAt(at + 3) && column(at) == 0;
  }

  private List<Group> block(List<String> path, int parentIndent) {
    boolean sequence = atDash();
    if (!sequence && endOfKey() < 0) {
      return plain(path, parentIndent);
    }
    descend();
    int indent = column(offset());
    int first = next;
    while (first > last + 1 && tokens.startsLine(first - 1) && tokens.startsLine(next)) {
      first--;
    }
    List<Node> nodes = new ArrayList<>();
    do {
      nodes.add(node(path, offset(), sequence, indent));
      require(atEnd() || (atLineStart() && column(offset()) <= indent));
    } while (!atEnd() && column(offset()) == indent && !atDocumentMarker() && atDash() == sequence);
    ascend();
    String role = sequence ? "sequence" : "mapping";
    return sorted(
        path,
        GroupBuilder.build(
            tokens, role, tokens.start(first), endWithComment(), Bounds.BLOCK, "", nodes));
  }

  /** Reads a key and its colon. */
  private String key() {
    int start = offset();
    int end = endOfKey();
    require(end >= 0);
    while (next < end || (next == end && sign() == ':')) {
      advance();
    }
    return unquoted(text(start, tokens.end(end - 1)));
  }

  private Node node(List<String> path, int start, boolean isElement, int indent) {
    String key = isElement ? null : key();
    if (isElement) {
      advance();
    }
    String anchor = "";
    while (!atLineStart() && (sign() == '&' || sign() == '!')) {
      String property = word();
      anchor = property.startsWith("&") ? property.substring(1) : anchor;
    }
    List<Group> groups = valueAfter(inside(path, key), indent, key != null);
    Entry entry = new Entry(path, key, start, endWithComment(), () -> groups);
    entry.anchor = anchor;
    return entry;
  }

  private List<Group> valueAfter(List<String> path, int indent, boolean ofKey) {
    if (!atLineStart()) {
      return ofKey ? plain(path, indent) : block(path, indent);
    }
    boolean below =
        !atEnd()
            && !atDocumentMarker()
            && (column(offset()) > indent || (ofKey && column(offset()) == indent && atDash()));
    return below ? block(path, indent) : List.of();
  }

  private List<Group> plain(List<String> path, int indent) {
    if (sign() == '[' || sign() == '{') {
      return list(path);
    }
    int start = offset();
    if (sign() == '|' || sign() == '>') {
      skipLine();
      return !atEnd() && isSpaceAt(offset()) ? blockScalar() : List.of();
    }
    boolean openQuote = sign() == '"' || sign() == '\'';
    skipLine();
    while (!atEnd() && column(offset()) > indent && !atDocumentMarker()) {
      require(openQuote || (endOfKey() < 0 && bytes[start] != '"' && bytes[start] != '\''));
      skipLine();
    }
    return List.of();
  }

  /** Its lines are a script or prose, and so are one statement to the merge, not settings. */
  private List<Group> blockScalar() {
    int end = tokens.end(next);
    int start = Math.min(end, skipSpace(offset()));
    advance();
    Node text = new Node(Label.STATEMENT, start, end);
    return List.of(GroupBuilder.build(tokens, "text", start, end, Bounds.BARE, "", List.of(text)));
  }

  /** Reads up to the next space. */
  private String word() {
    int start = offset();
    do {
      advance();
    } while (!atEnd() && tokens.end(last) == offset());
    return text(start, tokens.end(last));
  }

  private boolean atDash() {
    return sign() == '-' && isSpaceAt(offset() + 1);
  }

  /** The token after the key that starts here, or -1 if none does. */
  private int endOfKey() {
    if ("[{|>".indexOf(sign()) >= 0 || atDash()) {
      return -1;
    }
    int firstSpace = -1;
    for (int token = next + 1; token < next + LONGEST_KEY && !tokens.startsLine(token); token++) {
      if (tokens.sign(token) == ':' && isSpaceAt(tokens.end(token))) {
        return token;
      }
      if (tokens.type(token) == Tokens.Type.COMMENT) {
        break;
      }
      firstSpace = firstSpace < 0 && isSpaceAt(tokens.end(token - 1)) ? token : firstSpace;
    }
    return colonIsOptional ? firstSpace : -1;
  }

  private boolean isSpaceAt(int offset) {
    return offset >= bytes.length || Whitespace.isSpace(bytes[offset]);
  }
}
