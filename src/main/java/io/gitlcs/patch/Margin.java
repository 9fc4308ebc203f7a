package io.gitlcs.patch;

/** Finds the lanes that {@code --graph} draws, perhaps in colours, before the text of a line. */
final class Margin {
  private Margin() {}

  /** The end of a margin of so many columns, or -1 if the line has none. */
  static int end(byte[] line, int width) {
    int at = 0;
    for (int column = 0; column < width; column++) {
      int next = endOfColumn(line, at);
      if (next == at) {
        return -1;
      }
      at = next;
    }
    return at;
  }

  /** How many columns at the start of a line could be a margin. */
  static int width(byte[] line) {
    int width = 0;
    for (int at = 0, next; (next = endOfColumn(line, at)) > at; at = next) {
      width++;
    }
    return width;
  }

  /** Whether a margin ends in the four spaces by which git indents a commit's message. */
  static boolean endsInIndent(byte[] line, int end) {
    int at = end;
    while (at > 0 && end - at < 4 && line[at - 1] == ' ') {
      at--;
    }
    return end - at == 4;
  }

  private static int endOfColumn(byte[] line, int start) {
    int at = ColorCodes.end(line, start, line.length);
    if (at == start) {
      return at < line.length && (line[at] == ' ' || isLane(line[at])) ? at + 1 : start;
    }
    if (at == line.length || !isLane(line[at])) {
      return start;
    }
    int end = ColorCodes.endOfReset(line, at + 1, line.length);
    return end > at + 1 ? end : start;
  }

  private static boolean isLane(byte b) {
    return b == '|' || b == '*' || b == '/' || b == '\\';
  }
}
