package io.gitlcs.syntax;

import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads XML from its bytes. It resolves no entity and opens nothing that a file names. */
final class XmlReader extends DataReader {
  private int at;

  XmlReader(Tokens tokens) {
    super(tokens);
  }

  @Override
  List<Group> read() {
    List<Node> nodes = content("", new HashMap<>());
    require(at == to);
    return wholeFile(nodes);
  }

  /**
   * Reads up to a closing tag. A run of text is a node like a statement. Notes the text of each
   * child that holds nothing else.
   */
  private List<Node> content(String parent, Map<String, String> texts) {
    List<Node> nodes = new ArrayList<>();
    for (at = skipSpace(at); at < to && !sees("</"); at = skipSpace(at)) {
      int start = at;
      if (sees("<!--")) {
        skipPast("-->");
        nodes.add(new Node(Label.COMMENT, start, at));
      } else if (sees("<") && !sees("<!") && !sees("<?")) {
        nodes.add(element(parent, texts));
      } else {
        nodes.add(new Node(Label.STATEMENT, start, endOfOther()));
      }
    }
    return nodes;
  }

  private int endOfOther() {
    if (sees("<![CDATA[") || sees("<?")) {
      skipPast(sees("<?") ? "?>" : "]]>");
    } else if (sees("<!")) {
      // The declarations in the brackets of a DOCTYPE hold angles of their own.
      int angle = find(">", at);
      skipPast(new ByteRange(bytes, at, angle).find("[", at) < angle ? "]" : "<");
      skipPast(">");
    } else {
      int end = at;
      while (at < to && bytes[at] != '<') {
        end = Whitespace.isSpace(bytes[at++]) ? end : at;
      }
      return end;
    }
    return at;
  }

  private Node element(String parent, Map<String, String> siblings) {
    descend();
    int start = at++;
    String tag = name();
    List<Group> groups = new ArrayList<>(2);
    Map<String, String> attributes = new HashMap<>();
    Map<String, String> texts = new HashMap<>();
    groups.add(attributes(attributes));
    if (sees("/>")) {
      at += 2;
    } else {
      int first = ++at;
      List<Node> children = content(tag, texts);
      int end = at;
      if (children.size() == 1 && children.get(0).kind() == Kind.STATEMENT) {
        siblings.putIfAbsent(tag, text(first, end).strip());
      }
      groups.add(GroupBuilder.marked(tokens, "children", first, end, children));
      require(sees("</" + tag));
      at += tag.length() + 2;
      take(">");
    }
    ascend();
    return new Node(XmlProfile.element(parent, tag, attributes, texts), start, at, groups);
  }

  private Group attributes(Map<String, String> values) {
    int first = at;
    List<Node> nodes = new ArrayList<>();
    for (at = skipSpace(at); !sees(">") && !sees("/>"); at = skipSpace(at)) {
      int start = at;
      require(Whitespace.isSpace(bytes[at - 1]));
      String name = name();
      take("=");
      String quote = startsWith(skipSpace(at), "'") ? "'" : "\"";
      take(quote);
      int value = at;
      skipPast(quote);
      values.put(name, text(value, at - 1));
      nodes.add(new Node(XmlProfile.attribute(name), start, at));
    }
    return GroupBuilder.marked(tokens, "attributes", first, at, nodes);
  }

  private String name() {
    int start = at;
    while (at < to && " \t\r\n<>/=\"'".indexOf(bytes[at]) < 0) {
      at++;
    }
    require(at > start);
    return text(start, at);
  }

  /** Reads a sign, and the white space before it. */
  private void take(String sign) {
    at = skipSpace(at);
    require(sees(sign));
    at++;
  }

  private void skipPast(String closer) {
    int end = find(closer, at);
    require(end < to);
    at = end + closer.length();
  }

  private boolean sees(String text) {
    return startsWith(at, text);
  }

  @Override
  int offset() {
    return Math.min(at, to);
  }
}
