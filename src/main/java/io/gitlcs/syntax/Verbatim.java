package io.gitlcs.syntax;

import io.gitlcs.text.Lines;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the fenced lines of Markdown, in which nothing is a heading or a bullet. */
final class Verbatim {
  /** A fence may stand in a quotation or a list. */
  private static final Pattern OPENER =
      Pattern.compile(
          "[\\s>*+.)\\d-]*+(?:(`{3,}+(?!.*`)|~{3,}+|:{3,}+(?=.)|\\$\\$$)"
              + "|<(pre|script|style|textarea)\\b|\\{%-? *+(raw|highlight|comment)\\b)");

  private Verbatim() {}

  /** The lines after each opening one, up to and with the closing one. */
  static BitSet lines(Lines lines, IntFunction<String> text) {
    int count = lines.count();
    BitSet fenced = new BitSet();
    for (int line = 0; line < count; line++) {
      Pattern closer = mayOpen(lines, line) ? closer(text.apply(line)) : null;
      while (closer != null && ++line < count) {
        fenced.set(line);
        closer = closer.matcher(text.apply(line)).find() ? null : closer;
      }
    }
    return fenced;
  }

  /** Spares most lines a string and a pattern. */
  private static boolean mayOpen(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    boolean afterLetter = false;
    for (int at = lines.start(line), end = lines.end(line); at < end; at++) {
      if (bytes[at] == '<' || (!afterLetter && "`~:${".indexOf(bytes[at]) >= 0)) {
        return true;
      }
      afterLetter |= bytes[at] >= 'A';
    }
    return false;
  }

  /** What closes the fence or the comment that a line leaves open; null if there is none. */
  private static @Nullable Pattern closer(String line) {
    Matcher opener = OPENER.matcher(line);
    boolean opens = opener.lookingAt();
    String fence = opens ? opener.group(1) : null;
    if (fence != null) {
      return Pattern.compile("^[\\s>]*+[" + fence.charAt(0) + "]{" + fence.length() + ",}+$");
    }
    int start = opens ? opener.end() : line.lastIndexOf("<!--");
    String closer =
        !opens ? "-->" : opener.group(2) != null ? "</" + opener.group(2) : "end" + opener.group(3);
    return start < 0 || line.contains("`<!--") || line.indexOf(closer, start) >= 0
        ? null
        : Pattern.compile(closer);
  }
}
