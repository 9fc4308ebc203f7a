package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSNode;
import org.treesitter.TSTreeCursor;

/** A node of tree-sitter's tree. Each call into native code is dear, so none is made twice. */
final class Branch {
  /** What the branches of one tree share. */
  @SuppressWarnings("ArrayRecordComponent")
  record Tree(Grammar grammar, byte[] bytes, TSTreeCursor cursor) {}

  final String type;
  final String field;
  final boolean named;
  final int start;

  /** Without the line end that some grammars give to a comment or a directive. */
  final int end;

  private final Tree tree;
  private final TSNode node;
  private @Nullable List<Branch> children;

  Branch(Tree tree, TSNode node, @Nullable String field) {
    this.tree = tree;
    this.node = node;
    this.field = field == null ? "" : field;
    type = node.getType();
    named = node.isNamed();
    int first = node.getStartByte();
    int last = node.getEndByte();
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
    return node.hasError();
  }

  boolean isError() {
    return node.isError() || node.isMissing();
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
        Branch child = new Branch(tree, cursor.currentNode(), cursor.currentFieldName());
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
