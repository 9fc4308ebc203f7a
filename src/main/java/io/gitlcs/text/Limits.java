package io.gitlcs.text;

/** The largest text that is diffed or merged. One line may fill a whole file. */
public final class Limits {
  public static final int MAX_BYTES = 256 << 20;
  public static final int MAX_LINES = 8_000_000;

  private Limits() {}

  /** Refuses a file of this many bytes, so that a caller can ask before it reads one. */
  public static void checkSize(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new TextTooLargeException(
          bytes + " bytes is over the limit of " + (MAX_BYTES >> 20) + " MiB for a file");
    }
  }

  static void checkLineCount(int lines) {
    if (lines > MAX_LINES) {
      throw new TextTooLargeException("a file is over the limit of " + MAX_LINES + " lines");
    }
  }
}
