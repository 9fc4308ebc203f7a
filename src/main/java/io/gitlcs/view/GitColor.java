package io.gitlcs.view;

import io.gitlcs.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Turns a colour of git's config, such as {@code bold red #202020}, into an escape sequence. */
final class GitColor {
  private static final List<String> NAMES =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
  private static final Map<String, Integer> ATTRIBUTES =
      Map.of("bold", 1, "dim", 2, "italic", 3, "ul", 4, "blink", 5, "reverse", 7, "strike", 9);
  private static final int FOREGROUND = 30;
  private static final int BACKGROUND = 40;
  private static final int BRIGHT = 60;

  private GitColor() {}

  /** Empty for a value that asks for nothing; an IllegalArgumentException for a bad one. */
  static String escape(String value) {
    Set<Integer> attributes = new TreeSet<>();
    List<String> colors = new ArrayList<>();
    boolean reset = false;
    for (String word : value.toLowerCase(Locale.ROOT).replace('\t', ' ').split(" ", -1)) {
      int attribute = attribute(word);
      if (word.equals("reset")) {
        reset = true;
      } else if (attribute > 0) {
        attributes.add(attribute);
      } else if (!word.isEmpty()) {
        if (colors.size() == 2) {
          throw invalid(value);
        }
        colors.add(color(word, colors.isEmpty() ? FOREGROUND : BACKGROUND, value));
      }
    }
    List<String> codes = new ArrayList<>(reset ? List.of("") : List.of());
    for (int attribute : attributes) {
      codes.add(Integer.toString(attribute));
    }
    colors.removeAll(List.of(""));
    codes.addAll(colors);
    return codes.isEmpty() ? "" : "\033[" + String.join(";", codes) + "m";
  }

  /** Whether a valid value sets the background and leaves the colour of the text alone. */
  static boolean isOnlyBackground(String value) {
    String escape = escape(value);
    return escape.startsWith("\033[4") && escape.charAt(3) != ';' && escape.charAt(3) != 'm';
  }

  private static int attribute(String word) {
    int prefix = word.startsWith("no-") ? 3 : word.startsWith("no") ? 2 : 0;
    int code = ATTRIBUTES.getOrDefault(word.substring(prefix), 0);
    // One code ends both bold and dim.
    return prefix == 0 || code == 0 ? code : 20 + Math.max(code, 2);
  }

  private static String color(String word, int base, String value) {
    boolean bright = word.startsWith("bright");
    int named = NAMES.indexOf(bright ? word.substring("bright".length()) : word);
    if (named >= 0) {
      return Integer.toString(base + named + (bright ? BRIGHT : 0));
    }
    if (word.equals("normal") || word.equals("-1")) {
      return "";
    }
    if (word.equals("default")) {
      return Integer.toString(base + 9);
    }
    boolean hex = word.startsWith("#") && (word.length() == 4 || word.length() == 7);
    int number;
    try {
      number = hex ? Integer.parseUnsignedInt(word.substring(1), 16) : Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw invalid(value);
    }
    if (hex) {
      int bits = word.length() == 4 ? 4 : 8;
      int most = (1 << bits) - 1;
      StringBuilder rgb = new StringBuilder().append(base + 8).append(";2");
      for (int shift = 2 * bits; shift >= 0; shift -= bits) {
        rgb.append(';').append((number >> shift & most) * (255 / most));
      }
      return rgb.toString();
    }
    if (number < 0 || number > 255) {
      throw invalid(value);
    }
    return number < 16
        ? Integer.toString(base + number % 8 + number / 8 * BRIGHT)
        : (base + 8) + ";5;" + number;
  }

  private static IllegalArgumentException invalid(String value) {
    return new IllegalArgumentException("invalid color '" + Printable.of(value) + "'");
  }
}
