package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads gettext's catalogues. A message is known by its context and its original text. */
final class GettextReader extends DataReader {
  GettextReader(Tokens tokens) {
    super(tokens);
  }

  @Override
  List<Group> read() {
    List<Node> nodes = new ArrayList<>();
    while (!atEnd()) {
      nodes.add(message());
    }
    return wholeFile(nodes);
  }

  private Node message() {
    int start = offset();
    String context = sees("msgctxt") ? strings("msgctxt") + "|" : "";
    String key = context + strings("msgid");
    if (sees("msgid_plural")) {
      strings("msgid_plural");
    }
    do {
      strings("msgstr");
    } while (sees("msgstr"));
    // The message without a text is the catalogue's header, and comes first.
    Label label =
        key.isEmpty()
            ? Label.unique(Kind.BLOCK, Order.FIXED, "header")
            : Label.unique(Kind.KEY, Order.FREE, key);
    return new Node(label, start, tokens.end(last));
  }

  private boolean sees(String keyword) {
    return tokens.text(next).equals(keyword);
  }

  /** Reads a keyword and its text, however that is wrapped. */
  private String strings(String keyword) {
    if (!sees(keyword)) {
      throw unreadable();
    }
    do {
      advance();
    } while (!atEnd() && tokens.type(next) != Tokens.Type.STRING && !atLineStart());
    StringBuilder text = new StringBuilder();
    do {
      if (atEnd() || tokens.type(next) != Tokens.Type.STRING) {
        throw unreadable();
      }
      text.append(text(offset() + 1, tokens.end(next) - 1));
      advance();
    } while (!atEnd() && tokens.type(next) == Tokens.Type.STRING);
    return text.toString();
  }
}
