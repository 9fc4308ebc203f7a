package io.gitlcs.syntax;

import static org.treesitter.TSInputEncoding.TSInputEncodingUTF8;

import io.gitlcs.text.Interrupts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSParserProgress;
import org.treesitter.TSReader;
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

  private final TSLanguage language;

  TreeSitter(Class<?> languageClass) throws ReflectiveOperationException {
    language = languageClass.asSubclass(TSLanguage.class).getConstructor().newInstance();
  }

  /** Null if the budget runs out, or there are too many. */
  @Nullable List<Flaw> flaws(byte[] bytes) {
    int[] reportsLeft = {SPARE_REPORTS + bytes.length / BYTES_PER_REPORT};
    TSReader reader =
        (piece, offset, position) -> {
          int length = Math.max(0, Math.min(piece.length, bytes.length - offset));
          System.arraycopy(bytes, Math.min(offset, bytes.length), piece, 0, length);
          return length;
        };
    TSParserProgress stop = state -> --reportsLeft[0] < 0 || Thread.currentThread().isInterrupted();
    try (TSParser parser = new TSParser();
        TSTree tree =
            parser.setLanguage(language)
                ? parser.parseWithOptions(
                    new byte[PIECE_BYTES], null, reader, TSInputEncodingUTF8, stop)
                : null) {
      Interrupts.check();
      return tree == null ? null : flaws(tree.getRootNode(), bytes);
    }
  }

  /** Each flaw is known by its line, which an edit elsewhere leaves alone. */
  private static @Nullable List<Flaw> flaws(TSNode file, byte[] bytes) {
    List<Flaw> flaws = new ArrayList<>();
    Deque<TSNode> waiting = new ArrayDeque<>(file.hasError() ? List.of(file) : List.of());
    try (TSTreeCursor cursor = new TSTreeCursor(file)) {
      while (!waiting.isEmpty() && flaws.size() < MOST_FLAWS) {
        TSNode node = waiting.pop();
        int before = waiting.size();
        cursor.reset(node);
        boolean more = !node.isError() && cursor.gotoFirstChild();
        for (; more; more = cursor.gotoNextSibling()) {
          if (cursor.currentNode().hasError()) {
            waiting.push(cursor.currentNode());
          }
        }
        if (waiting.size() == before) {
          int start = node.getStartByte();
          flaws.add(new Flaw(start, node.getEndByte(), lineAt(bytes, start)));
        }
      }
    }
    return waiting.isEmpty() ? flaws : null;
  }

  private static String lineAt(byte[] bytes, int offset) {
    ByteRange near =
        new ByteRange(
            bytes,
            Math.max(0, offset - SIGNATURE_BYTES),
            Math.min(bytes.length, offset + SIGNATURE_BYTES));
    return near.text(offset - near.column(offset), near.lineEnd(offset)).strip();
  }
}
