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
    if (at < bytes.length) {
      throw new Unreadable(at);
    }
    return List.of(GroupBuilder.marked(tokens, "file", 0, at, nodes));
  }

  /**
   * Reads up to a closing tag. A run of text is a node like a statement. Notes the text of each
   * child that holds nothing else.
   */
  private List<Node> content(String parent, Map<String, String> texts) {
    List<Node> nodes = new ArrayList<>();
    for (skipSpace(); at < bytes.length && !sees("</"); skipSpace()) {
      int start = at;
      if (sees("<!--")) {
        skipPast("-->");
        nodes.add(new Node(Label.COMMENT, start, at));
      } else if (sees("<") && !sees("<!") && !sees("<?")) {
        nodes.add(element(parent, texts));
      } else {
        Label label = Label.STATEMENT;
        nodes.add(new Node(label, start, endOfOther()));
      }
    }
    return nodes;
  }

  private int endOfOther() {
    if (sees("<![CDATA[") || sees("<?")) {
      skipPast(sees("<?") ? "?>" : "]]>");
    } else if (sees("<!")) {
      while (at < bytes.length && !sees(">") && !sees("[")) {
        at++;
      }
      if (sees("[")) {
        skipPast("]");
      }
      skipPast(">");
    } else {
      int end = at;
      while (at < bytes.length && bytes[at] != '<') {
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
      int from = ++at;
      List<Node> children = content(tag, texts);
      int to = at;
      if (children.size() == 1 && children.get(0).kind() == Kind.STATEMENT) {
        siblings.putIfAbsent(tag, text(from, to).strip());
      }
      groups.add(GroupBuilder.marked(tokens, "children", from, to, children));
      at += 2;
      if (at >= bytes.length || !name().equals(tag)) {
        throw new Unreadable(to);
      }
      skipSpace();
      take('>');
    }
    ascend();
    return new Node(XmlProfile.element(parent, tag, attributes, texts), start, at, groups);
  }

  private Group attributes(Map<String, String> values) {
    int from = at;
    List<Node> nodes = new ArrayList<>();
    for (skipSpace(); !sees(">") && !sees("/>"); skipSpace()) {
      int start = at;
      if (!Whitespace.isSpace(bytes[at - 1])) {
        throw new Unreadable(at);
      }
      String name = name();
      skipSpace();
      take('=');
      skipSpace();
      String quote = sees("'") ? "'" : "\"";
      take(quote.charAt(0));
      int value = at;
      skipPast(quote);
      values.put(name, text(value, at - 1));
      nodes.add(new Node(XmlProfile.attribute(name), start, at));
    }
    return GroupBuilder.marked(tokens, "attributes", from, at, nodes);
  }

  private String name() {
    int start = at;
    while (at < bytes.length
        && !Whitespace.isSpace(bytes[at])
        && "<>/=\"'".indexOf(bytes[at]) < 0) {
      at++;
    }
    if (at == start) {
      throw new Unreadable(at);
    }
    return text(start, at);
  }

  private void take(char sign) {
    if (at == bytes.length || bytes[at] != sign) {
      throw new Unreadable(at);
    }
    at++;
  }

  private void skipSpace() {
    while (at < bytes.length && Whitespace.isSpace(bytes[at])) {
      at++;
    }
  }

  private void skipPast(String closer) {
    int start = at;
    while (!sees(closer)) {
      if (at++ >= bytes.length) {
        throw new Unreadable(start);
      }
    }
    at += closer.length();
  }

  private boolean sees(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (at + i >= bytes.length || bytes[at + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
