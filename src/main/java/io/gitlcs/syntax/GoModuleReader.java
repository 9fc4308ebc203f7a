package io.gitlcs.syntax;

import io.gitlcs.syntax.Group.Bounds;
import java.util.ArrayList;
import java.util.List;

/** Reads go.mod and go.sum. */
final class GoModuleReader extends DataReader {
  private final boolean checksums;

  GoModuleReader(Tokens tokens, boolean checksums) {
    super(tokens);
    this.checksums = checksums;
  }

  @Override
  List<Group> read() {
    List<Node> nodes = new ArrayList<>();
    while (!atEnd()) {
      boolean opens = tokens.sign(next + 1) == '(' && tokens.sign(next + 2) != ')';
      nodes.add(checksums ? checksum() : opens ? block() : directive(""));
    }
    Group file = wholeFile(nodes).get(0);
    return List.of(checksums ? file.sortedBy(LockFormat.GO_SUM.sorting(List.of())) : file);
  }

  private Node checksum() {
    int start = offset();
    List<String> words = line();
    if (words.size() != 3) {
      throw new Unreadable(start);
    }
    String key = words.get(0) + " " + words.get(1);
    String name = words.get(0) + (key.endsWith("/go.mod") ? " go.mod" : "");
    Label label = new Label(Kind.PACKAGE, Order.FREE, key, name, List.of(), List.of(key));
    return new Node(label, start, tokens.end(last));
  }

  private Node block() {
    int start = offset();
    String verb = tokens.text(next);
    advance();
    int from = offset() + 1;
    advance();
    List<Node> nodes = new ArrayList<>();
    // A module may be named once in all the blocks together.
    List<String> claims = new ArrayList<>();
    while (sign() != ')') {
      Node node = directive(verb + " ");
      nodes.add(node);
      claims.addAll(node.label().claims());
    }
    Group group = group("block", from, offset(), Bounds.MARKED, "", nodes);
    advance();
    Label label = Label.repeatable(Kind.BLOCK, Order.FREE, verb, verb);
    return new Node(
        label.withClaims(claims.stream().distinct().toList()),
        start,
        endWithComment(),
        List.of(group));
  }

  private Node directive(String blockVerb) {
    int start = offset();
    List<String> words = Row.words(blockVerb + String.join(" ", line()));
    int length =
        switch (words.get(0)) {
          case "module", "go", "toolchain" -> 1;
          case "require", "godebug" -> 2;
          case "replace" -> words.indexOf("=>");
          default -> words.size();
        };
    if (length < 1 || words.size() < 2) {
      throw new Unreadable(start);
    }
    String key = String.join(" ", words.subList(0, length)).split("=", 2)[0];
    return new Node(Label.unique(Kind.KEY, Order.FREE, key), start, endWithComment());
  }

  private List<String> line() {
    int start = offset();
    skipLine();
    return Row.words(text(start, tokens.end(last)).replace('\t', ' '));
  }
}
