package io.gitlcs.syntax;

import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.List;

/** What the readers of data formats share: a place among the tokens, and the making of lists. */
abstract class DataReader extends ByteRange {
  /** Ends the reading of a text that is not well-formed, or, with no offset, is too deep. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;
    final int offset;

    Unreadable(int offset) {
      super(null, null, false, false);
      this.offset = offset;
    }
  }

  final Tokens tokens;

  /** Flaws that do not stop the reading, and that no parser of a library looks for. */
  final List<Flaw> flaws = new ArrayList<>();

  /** The next token to read, which is never a comment. */
  int next;

  /** The last token read. */
  int last = -1;

  private int depth;

  DataReader(Tokens tokens) {
    super(tokens.bytes(), 0, tokens.bytes().length);
    this.tokens = tokens;
    skipComments();
  }

  /** The lists of the whole file. */
  abstract List<Group> read();

  static Outline read(Format format, Tokens tokens) {
    DataReader reader =
        switch (format) {
          case JSON, JSON_LINES -> new FlowReader(tokens, ':');
          case YAML, YARN -> new YamlReader(tokens, format == Format.YARN);
          case TOML -> new TomlReader(tokens);
          case XML -> new XmlReader(tokens);
          case SECTIONS -> new SectionReader(tokens);
          default -> new LineReader(tokens, format);
        };
    try {
      Node root = new Node(Label.FILE, 0, reader.bytes.length, reader.read());
      return new Outline(root, List.copyOf(reader.flaws));
    } catch (Unreadable e) {
      return e.offset < 0
          ? Outline.NONE
          : new Outline(null, List.of(new Flaw(e.offset, e.offset, "syntax")));
    }
  }

  boolean atEnd() {
    return next >= tokens.count();
  }

  char sign() {
    return tokens.sign(next);
  }

  /** The offset of the next token. */
  int offset() {
    return atEnd() ? bytes.length : tokens.start(next);
  }

  void advance() {
    require(!atEnd());
    last = next++;
    skipComments();
  }

  void expect(char sign) {
    require(sign() == sign);
    advance();
  }

  private void skipComments() {
    while (!atEnd() && tokens.type(next) == Tokens.Type.COMMENT) {
      next++;
    }
  }

  /** Whether the next token is on a later line than the last, or there is none. */
  boolean atLineStart() {
    for (int token = last + 1; token <= next; token++) {
      if (tokens.startsLine(token)) {
        return true;
      }
    }
    return false;
  }

  void skipLine() {
    do {
      advance();
    } while (!atLineStart());
  }

  /** The end of the last token, or of a comment after it on its line. */
  int endWithComment() {
    boolean commented = last + 1 < next && !tokens.startsLine(last + 1);
    return tokens.end(commented ? last + 1 : last);
  }

  /** Ends the reading at the next token, unless the text is well-formed. */
  void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new Unreadable(offset());
    }
  }

  void descend() {
    Interrupts.check();
    if (++depth > Outline.MAX_DEPTH) {
      throw new Unreadable(-1);
    }
  }

  void ascend() {
    depth--;
  }

  static String unquoted(String text) {
    boolean quoted =
        text.length() > 1
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
            && text.indexOf(text.charAt(0), 1) == text.length() - 1;
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  List<Group> wholeFile(List<Node> nodes) {
    return List.of(GroupBuilder.marked(tokens, "file", 0, to, nodes));
  }

  /** A heading that ends at an offset, and the nodes below it. */
  Node section(Label label, int start, int headingEnd, List<Node> nodes) {
    int end = nodes.isEmpty() ? headingEnd : nodes.get(nodes.size() - 1).end();
    return new Node(
        label, start, end, List.of(GroupBuilder.marked(tokens, "section", headingEnd, end, nodes)));
  }
}
