package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTreeCursor;

/** A node of tree-sitter's tree. Each call into native code is dear, so none is made twice. */
final class Branch {
  /** What the branches of one tree share. */
  @SuppressWarnings("ArrayRecordComponent")
  record Tree(
      Grammar grammar,
      byte[] bytes,
      IntUnaryOperator original,
      TSTreeCursor cursor,
      Map<Integer, Symbol> symbols) {}

  record Symbol(String type, boolean named) {}

  /** {@link TSNode}'s own methods make a second call each, to see that the node exists. */
  private static final class Calls extends TSParser {
    static Symbol symbol(TSNode node, Map<Integer, Symbol> known) {
      return known.computeIfAbsent(
          ts_node_symbol(node), id -> new Symbol(node.getType(), node.isNamed()));
    }

    static int start(TSNode node) {
      return ts_node_start_byte(node);
    }

    static int end(TSNode node) {
      return ts_node_end_byte(node);
    }

    static boolean hasError(TSNode node) {
      return ts_node_has_error(node);
    }
  }

  final String type;
  final String field;
  final boolean named;
  final int start;

  /** Without the line end that some grammars give to a comment or a directive. */
  final int end;

  private final Tree tree;
  private final TSNode node;
  private final boolean hasError;
  private @Nullable List<Branch> children;

  Branch(Tree tree, TSNode node, @Nullable String field, boolean inFlawed) {
    this.tree = tree;
    this.node = node;
    this.field = field == null ? "" : field;
    Symbol symbol = Calls.symbol(node, tree.symbols);
    type = symbol.type;
    named = symbol.named;
    hasError = inFlawed && Calls.hasError(node);
    int from = Calls.start(node);
    int to = Calls.end(node);
    int first = tree.original.applyAsInt(from);
    int last = to == from ? first : tree.original.applyAsInt(to - 1) + 1;
    while (first < last && Whitespace.isSpace(tree.bytes[first])) {
      first++;
    }
    while (last > first && Whitespace.isSpace(tree.bytes[last - 1])) {
      last--;
    }
    start = first;
    end = last;
  }

  Grammar.@Nullable Role role() {
    return named ? tree.grammar.role(type) : null;
  }

  @Nullable Kind kind() {
    return named ? tree.grammar.kind(type) : null;
  }

  boolean isOrdered() {
    return tree.grammar.isOrdered(type);
  }

  /** Whether this is the keyword or sign with this text. */
  boolean is(String token) {
    return !named && type.equals(token);
  }

  boolean hasError() {
    return hasError;
  }

  boolean isError() {
    return hasError && (node.isError() || node.isMissing());
  }

  String text() {
    return new String(tree.bytes, start, end - start, ISO_8859_1);
  }

  List<Branch> children() {
    List<Branch> known = children;
    if (known == null) {
      known = new ArrayList<>();
      TSTreeCursor cursor = tree.cursor;
      if (named) {
        cursor.reset(node);
      }
      for (boolean more = named && cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
        Branch child = new Branch(tree, cursor.currentNode(), cursor.currentFieldName(), hasError);
        if (child.end > child.start || child.isError()) {
          known.add(child);
        }
      }
      for (int i = known.size() - 1; i >= 0; i--) {
        if (known.get(i).role() == Grammar.Role.TRANSPARENT) {
          known.addAll(i, known.remove(i).children());
        }
      }
      children = known;
    }
    return known;
  }

  @Nullable Branch child(String fieldName) {
    for (Branch child : children()) {
      if (child.field.equals(fieldName)) {
        return child;
      }
    }
    return null;
  }

  @Nullable Branch child(Grammar.Role role) {
    for (Branch child : children()) {
      if (child.role() == role) {
        return child;
      }
    }
    return null;
  }

  boolean has(String token) {
    for (Branch child : children()) {
      if (child.is(token)) {
        return true;
      }
    }
    return false;
  }

  /** The named children that are neither comments nor annotations. */
  List<Branch> parts() {
    List<Branch> parts = new ArrayList<>();
    for (Branch child : children()) {
      if (child.named && child.kind() != Kind.COMMENT && child.kind() != Kind.ANNOTATION) {
        parts.add(child);
      }
    }
    return parts;
  }
}
