package io.gitlcs.text;

/** What a reader takes for one character: a code point with its marks, or an emoji sequence. */
public final class Graphemes {
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private Graphemes() {}

  /** The offset after the character that starts at {@code at}. A stray byte is one character. */
  public static int end(byte[] bytes, int at, int to) {
    int first = Utf8.codePointAt(bytes, at, to);
    int end = at + Utf8.length(first);
    int previous = first;
    while (first >= ' ' && end < to && bytes[end] < 0) {
      int next = Utf8.codePointAt(bytes, end, to);
      boolean flag = end == at + 4 && isRegionalIndicator(first) && isRegionalIndicator(next);
      boolean joined = previous == ZERO_WIDTH_JOINER && isSymbol(next);
      if (!flag && !joined && !extendsPrevious(next)) {
        break;
      }
      end += Utf8.length(next);
      previous = next;
    }
    return end;
  }

  static boolean extendsPrevious(int codePoint) {
    if (codePoint < 0x300) {
      return false;
    }
    int type = Character.getType(codePoint);
    boolean skinTone = codePoint >= 0x1F3FB && codePoint <= 0x1F3FF;
    boolean hangulVowelOrFinal = codePoint >= 0x1160 && codePoint <= 0x11FF;
    boolean flagTag = codePoint >= 0xE0020 && codePoint <= 0xE007F;
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || codePoint == ZERO_WIDTH_JOINER
        || codePoint == ZERO_WIDTH_NON_JOINER
        || skinTone
        || hangulVowelOrFinal
        || flagTag;
  }

  static boolean isRegionalIndicator(int codePoint) {
    return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
  }

  private static boolean isSymbol(int codePoint) {
    // The range also holds emoji that are newer than the JDK's tables.
    return (codePoint >= 0x1F000 && codePoint <= 0x1FAFF)
        || (codePoint > 0 && Character.getType(codePoint) == Character.OTHER_SYMBOL);
  }
}
