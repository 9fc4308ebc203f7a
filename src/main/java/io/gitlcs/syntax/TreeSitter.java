package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;

/** Parses one language within a budget of steps. Any number of threads may use it. */
final class TreeSitter {
  /** The parser reports after each hundred steps, and real code takes under one step a byte. */
  private static final int BYTES_PER_REPORT = 20;

  private static final int SPARE_REPORTS = 1000;

  /** The text goes over in pieces, as the parser asks again whenever it steps back over an edge. */
  private static final int PIECE_BYTES = 4096;

  private static final int MOST_FLAWS = 1000;
  private static final int SIGNATURE_BYTES = 200;

  private final Grammar grammar;
  private final TSLanguage language;

  TreeSitter(Grammar grammar, Class<?> languageClass) throws ReflectiveOperationException {
    this.grammar = grammar;
    language = languageClass.asSubclass(TSLanguage.class).getConstructor().newInstance();
  }

  Outline parse(Tokens tokens, byte[] abridged, IntUnaryOperator original, EarlierVersions known) {
    Lines lines = Lines.of(abridged);
    TSTree tree = tree(lines, known.tree);
    if (tree == null) {
      Interrupts.check();
      return Outline.NONE;
    }
    TSNode root = tree.getRootNode();
    TSTreeCursor cursor = new TSTreeCursor(root);
    Branch file =
        new Branch(
            new Branch.Tree(grammar, tokens.bytes(), original, cursor, new HashMap<>()),
            root,
            null,
            true);
    if (known.tree == null && !file.hasError()) {
      known.tree = new SoundTree(grammar, lines, tree);
    }
    List<Flaw> flaws = flaws(file, tokens.bytes());
    return new Outline(
        flaws == null || file.isError() ? null : new TreeReader(tokens, known).root(file),
        flaws,
        () -> {
          known.tree = null;
          cursor.close();
          tree.close();
        });
  }

  private @Nullable TSTree tree(Lines lines, @Nullable SoundTree earlier) {
    try (TSTree edited =
        earlier != null && earlier.grammar().equals(grammar) ? earlier.editedTo(lines) : null) {
      TSTree tree = tree(lines.bytes(), edited);
      if (edited == null || tree == null || !tree.getRootNode().hasError()) {
        return tree;
      }
      tree.close();
    }
    // How the parser gets over an error must not depend on what it read before.
    return tree(lines.bytes(), null);
  }

  private @Nullable TSTree tree(byte[] bytes, @Nullable TSTree edited) {
    int[] reportsLeft = {SPARE_REPORTS + bytes.length / BYTES_PER_REPORT};
    try (TSParser parser = new TSParser()) {
      if (!parser.setLanguage(language)) {
        return null;
      }
      return parser.parseWithOptions(
          new byte[PIECE_BYTES],
          edited,
          (piece, offset, position) -> {
            int length = Math.max(0, Math.min(piece.length, bytes.length - offset));
            System.arraycopy(bytes, Math.min(offset, bytes.length), piece, 0, length);
            return length;
          },
          TSInputEncoding.TSInputEncodingUTF8,
          state -> --reportsLeft[0] < 0 || Thread.currentThread().isInterrupted());
    }
  }

  /** Each flaw is known by its line, which an edit elsewhere leaves alone. Null for too many. */
  private static @Nullable List<Flaw> flaws(Branch file, byte[] bytes) {
    List<Flaw> flaws = new ArrayList<>();
    Deque<Branch> waiting = new ArrayDeque<>(file.hasError() ? List.of(file) : List.of());
    while (!waiting.isEmpty() && flaws.size() < MOST_FLAWS) {
      Branch branch = waiting.pop();
      int before = waiting.size();
      for (Branch child : branch.isError() ? List.<Branch>of() : branch.children()) {
        if (child.hasError()) {
          waiting.push(child);
        }
      }
      if (waiting.size() == before) {
        flaws.add(new Flaw(branch.start, branch.end, lineAt(bytes, branch.start)));
      }
    }
    return waiting.isEmpty() ? flaws : null;
  }

  private static String lineAt(byte[] bytes, int offset) {
    int start = offset;
    while (start > Math.max(0, offset - SIGNATURE_BYTES) && bytes[start - 1] != '\n') {
      start--;
    }
    int end = offset;
    while (end < Math.min(bytes.length, offset + SIGNATURE_BYTES) && bytes[end] != '\n') {
      end++;
    }
    return new String(bytes, start, end - start, ISO_8859_1).strip();
  }
}
