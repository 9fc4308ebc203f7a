package io.gitlcs.cli.pager;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads output as a terminal would. The constants are those of the dark theme in 256 colours. */
final class Colors {
  static final String KEYWORD = "183";
  static final String ADDED = "22";
  static final String ADDED_WORD = "28";
  static final String MOVED_HERE = "23";

  private static final String CODE = "\033\\[([0-9;]*)([mK])";

  private Colors() {}

  static String strip(String output) {
    return output.replaceAll(CODE, "");
  }

  /** How each occurrence of a text starts: {@code 183 on 22}, with a dash for no colour. */
  static List<String> of(String output, String text) {
    List<String> colors = new ArrayList<>();
    String ink = "-";
    String paper = "-";
    for (Matcher piece = Pattern.compile(CODE + "|(?s).").matcher(output); piece.find(); ) {
      if (piece.group(1) == null) {
        colors.add(ink + " on " + paper);
      } else if (piece.group(2).equals("m")) {
        Matcher code =
            Pattern.compile("([34])8;(?:5;(\\d+)|2((?:;\\d+){3}))|\\d+|^$").matcher(piece.group(1));
        while (code.find()) {
          String color =
              code.group(1) == null ? code.group() : code.group(code.group(2) == null ? 3 : 2);
          if (code.group().matches("0?")) {
            ink = "-";
            paper = "-";
          } else if (code.group().matches("3\\d.*")) {
            ink = color;
          } else if (code.group().matches("4\\d.*")) {
            paper = color;
          }
        }
      }
    }
    List<String> found = new ArrayList<>();
    String plain = strip(output);
    for (int at = plain.indexOf(text); at >= 0; at = plain.indexOf(text, at + 1)) {
      found.add(colors.get(at));
    }
    return found;
  }
}
