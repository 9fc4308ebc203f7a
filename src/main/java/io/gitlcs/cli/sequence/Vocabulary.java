package io.gitlcs.cli.sequence;

import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns texts into symbols, one for each distinct line, word or character, and back. */
final class Vocabulary {
  /** What one symbol is. Line ends are no part of a line, and white space is no word. */
  enum Unit {
    LINE,
    WORD,
    CHAR
  }

  /** A line or word as it was first seen. */
  @SuppressWarnings("ArrayRecordComponent") // A view of shared bytes, never compared as a record.
  private record Token(byte[] bytes, int from, int to, boolean endsInCrLf) {
    int compareTo(Token other) {
      return Arrays.compareUnsigned(bytes, from, to, other.bytes, other.from, other.to);
    }
  }

  final Unit unit;
  private final LineInterner ids = new LineInterner(1024);
  private final List<Token> tokens = new ArrayList<>();

  Vocabulary(Unit unit) {
    this.unit = unit;
  }

  int[] symbols(byte[] content) {
    return switch (unit) {
      case LINE -> lines(Lines.of(withLineFeeds(content)));
      case WORD -> words(content);
      case CHAR -> RawStrings.decode(content).codePoints().toArray();
    };
  }

  /** Renumbers the symbols of every sequence so far, so that they sort as their bytes do. */
  void sort(int[][] sequences) {
    if (unit == Unit.CHAR) {
      return;
    }
    tokens.sort(Token::compareTo);
    int[] ranks = new int[tokens.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      Token token = tokens.get(rank);
      ranks[ids.find(token.bytes, token.from, token.to)] = rank;
    }
    for (int[] sequence : sequences) {
      Arrays.setAll(sequence, i -> ranks[sequence[i]]);
    }
  }

  /** One symbol, as one of the {@link RawStrings}. */
  String spell(int symbol) {
    if (unit == Unit.CHAR) {
      return Character.toString(symbol);
    }
    Token token = tokens.get(symbol);
    return RawStrings.decode(token.bytes, token.from, token.to);
  }

  /** Lines each with their line end, words with spaces between them, or characters. */
  String spell(int[] symbols) {
    StringBuilder text = new StringBuilder();
    for (int symbol : symbols) {
      text.append(unit == Unit.WORD && !text.isEmpty() ? " " : "").append(spell(symbol));
      if (unit == Unit.LINE) {
        text.append(tokens.get(symbol).endsInCrLf ? "\r\n" : "\n");
      }
    }
    return text.toString();
  }

  private int[] lines(Lines lines) {
    int[] symbols = new int[lines.count()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = intern(lines.bytes(), lines.start(i), lines.contentEnd(i), lines.endsInCrLf(i));
    }
    return symbols;
  }

  private int[] words(byte[] content) {
    int[] bounds = Words.split(content, 0, content.length);
    return IntStream.range(1, bounds.length)
        .filter(i -> !Whitespace.isSpace(content[bounds[i - 1]]))
        .map(i -> intern(content, bounds[i - 1], bounds[i], false))
        .toArray();
  }

  private int intern(byte[] bytes, int from, int to, boolean endsInCrLf) {
    int id = ids.intern(bytes, from, to);
    if (id == tokens.size()) {
      tokens.add(new Token(bytes, from, to, endsInCrLf));
    }
    return id;
  }

  /** In a text with no line feed, each CR ends a line. */
  private static byte[] withLineFeeds(byte[] content) {
    boolean hasLineFeed = IntStream.range(0, content.length).anyMatch(at -> content[at] == '\n');
    return hasLineFeed
        ? content
        : RawStrings.encode(RawStrings.decode(content).replace('\r', '\n'));
  }
}
