package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Finds some words in texts, without making a string of most other words. */
public final class WordFinder {
  /** Finds every word: each run of letters, digits and underscores. */
  public static final WordFinder ALL = new WordFinder();

  private static final int LETTERS = 16;

  private final @Nullable Set<String> words;

  /** For each first and last letter, the lengths that a wanted word has, as bits. */
  private final int[] lengths = new int[LETTERS * LETTERS];

  private WordFinder() {
    words = null;
    Arrays.fill(lengths, -1);
  }

  /** The words have one character for each byte. */
  public WordFinder(Set<String> words) {
    this.words = words;
    for (String word : words) {
      if (!word.isEmpty()) {
        lengths[slot(word.charAt(0), word.charAt(word.length() - 1))] |= 1 << word.length();
      }
    }
  }

  private static int slot(int first, int last) {
    return (first & (LETTERS - 1)) * LETTERS + (last & (LETTERS - 1));
  }

  /** The start of the first wanted word in a range, or else the end of the range. */
  public int next(byte[] bytes, int from, int to) {
    for (int start = from, end; start < to; start = end + 1) {
      end = Words.end(bytes, start, to);
      if (end > start
          && (lengths[slot(bytes[start], bytes[end - 1])] & 1 << (end - start)) != 0
          && (words == null || words.contains(Bytes.text(bytes, start, end)))) {
        return start;
      }
    }
    return to;
  }

  /** Gives each place of a wanted word, with its offset. */
  public void forEach(byte[] bytes, int from, int to, ObjIntConsumer<String> action) {
    for (int start = next(bytes, from, to), end; start < to; start = next(bytes, end, to)) {
      end = Words.end(bytes, start, to);
      action.accept(Bytes.text(bytes, start, end), start);
    }
  }

  /** The wanted words that a text has, in its order. */
  public Set<String> in(byte[] bytes, int from, int to) {
    Set<String> found = new LinkedHashSet<>();
    forEach(bytes, from, to, (word, offset) -> found.add(word));
    return found;
  }

  /** The same for a text that has one character for each byte. */
  public Set<String> in(String text) {
    return in(text.getBytes(ISO_8859_1), 0, text.length());
  }
}
