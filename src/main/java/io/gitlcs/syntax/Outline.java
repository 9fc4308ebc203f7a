package io.gitlcs.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The structure of one version of a file. Its nodes are read on demand, by one thread.
 *
 * @param root null if nothing can read the language, or the text is past a limit or too flawed
 * @param flaws null if the text could not be judged. Those of code are in its brackets and its
 *     indentation; {@link Grammars#flaws} finds more
 */
public record Outline(@Nullable Node root, @Nullable List<Flaw> flaws) {
  /** Nothing is nested deeper in a text that gets an outline, so that readers may recurse. */
  public static final int MAX_DEPTH = 200;

  static final Outline NONE = new Outline(null, null);

  public static Outline of(Tokens tokens) {
    Row row = tokens.language().row;
    if (row.format != null) {
      return DataReader.read(row.format, tokens);
    }
    return row.dialect == null ? NONE : CodeReader.read(tokens, row.dialect);
  }

  /** The imports of the file, with those in its namespaces and conditionals. */
  public List<Node> imports() {
    List<Node> found = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>(root == null ? List.of() : List.of(root));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (node.roughKind() == Kind.IMPORT) {
        found.add(node);
      } else if (node.kind() == Kind.BLOCK) {
        node.groups().forEach(group -> group.items().forEach(item -> waiting.add(item.node())));
      }
    }
    return found;
  }

  /** The package or namespace that is declared for the whole file, as written; may be empty. */
  public String namespace() {
    for (Group file : root == null ? List.<Group>of() : root.groups()) {
      for (Group.Item item : file.items()) {
        if (item.node().roughKind() == Kind.DIVIDER && !item.node().declarations().isEmpty()) {
          return item.node().declarations().get(0).name();
        }
      }
    }
    return "";
  }
}
