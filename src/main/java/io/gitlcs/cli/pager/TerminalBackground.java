package io.gitlcs.cli.pager;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what the terminal answered when the shell asked for its background colour. */
final class TerminalBackground {
  private static final String CHANNEL = "(\\p{XDigit}{2})\\p{XDigit}{0,2}";
  private static final String ANSWER = "11;rgba?:" + CHANNEL + "/" + CHANNEL + "/" + CHANNEL;

  private TerminalBackground() {}

  /** The name of the theme that suits it, or {@code auto} if it did not say. */
  static String theme(Path answer) {
    Matcher rgb;
    try {
      rgb = Pattern.compile(ANSWER).matcher(Files.readString(answer, ISO_8859_1));
    } catch (IOException notAsked) {
      return "auto";
    }
    if (!rgb.find()) {
      return "auto";
    }
    double luma = 0.299 * channel(rgb, 1) + 0.587 * channel(rgb, 2) + 0.114 * channel(rgb, 3);
    return luma > 127 ? "light" : "dark";
  }

  private static int channel(Matcher rgb, int group) {
    return Integer.parseInt(rgb.group(group), 16);
  }
}
