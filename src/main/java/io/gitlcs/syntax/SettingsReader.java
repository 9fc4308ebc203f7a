package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads INI files and Java's properties. */
final class SettingsReader extends DataReader {
  private final boolean hasSections;

  SettingsReader(Tokens tokens, boolean hasSections) {
    super(tokens);
    this.hasSections = hasSections;
  }

  @Override
  List<Group> read() {
    List<Node> nodes = entries();
    while (!atEnd()) {
      int start = offset();
      skipLine();
      int end = tokens.end(last);
      String heading = text(start + 1, end);
      String name = heading.substring(0, Math.max(0, heading.lastIndexOf(']'))).strip();
      // Of sections that are patterns, the last that matches wins.
      Order order = name.contains("*") ? Order.DOUBTFUL : Order.FREE;
      nodes.add(
          section(Label.unique(Kind.SECTION, order, "[" + name + "]"), start, end, entries()));
    }
    return wholeFile(nodes);
  }

  private List<Node> entries() {
    List<Node> nodes = new ArrayList<>();
    while (!atEnd() && !(hasSections && sign() == '[')) {
      int start = offset();
      skipLine();
      String key = keyOf(text(start, tokens.end(last)));
      while (!atEnd() && (endsInBackslash() || (hasSections && column(offset()) > column(start)))) {
        skipLine();
      }
      Label label = Label.unique(Kind.KEY, Order.FREE, key);
      nodes.add(new Node(label, start, tokens.end(last), List.of()));
    }
    return nodes;
  }

  private boolean endsInBackslash() {
    int count = 0;
    for (int at = tokens.end(last) - 1; at >= 0 && bytes[at] == '\\'; at--) {
      count++;
    }
    return count % 2 == 1;
  }

  private String keyOf(String line) {
    String enders = hasSections ? "=:" : "=: \t";
    int end = 0;
    while (end < line.length() && enders.indexOf(line.charAt(end)) < 0) {
      end += line.charAt(end) == '\\' ? 2 : 1;
    }
    return line.substring(0, Math.min(end, line.length())).strip();
  }
}
