package io.gitlcs.patch;

/**
 * The lanes that {@code --graph} draws, perhaps in colours, before the text of a line.
 *
 * @param width in columns
 * @param end the offset of what follows
 */
record Margin(int width, int end) {
  /** As many columns at the start of a line as could be a margin, up to a limit. */
  static Margin of(String line, int most) {
    int width = 0;
    int end = 0;
    for (; width < most; width++) {
      int at = ColorCodes.end(line, end);
      int next = at == end ? at + 1 : ColorCodes.endOfReset(line, at + 1);
      String lanes = at == end ? " |*/\\" : next > at + 1 ? "|*/\\" : "";
      if (at == line.length() || lanes.indexOf(line.charAt(at)) < 0) {
        break;
      }
      end = next;
    }
    return new Margin(width, end);
  }
}
