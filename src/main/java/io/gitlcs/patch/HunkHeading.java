package io.gitlcs.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a hunk that was read.
 *
 * @param ranges from the first {@code @} to the last; empty if the hunk has no first line
 * @param versions one for each parent and, last, the result; none in a range diff
 */
public record HunkHeading(
    String margin,
    String ranges,
    String title,
    String lineEnd,
    Coloring coloring,
    List<Range> versions) {
  /** Who coloured a hunk, which tells which of its codes are colours. */
  public enum Coloring {
    NOBODY,
    GIT,
    GIT_LCS;

    /** The text that follows the signs of a line, before which there was a colour or none. */
    String strip(String text, boolean hasColor) {
      return switch (this) {
        case NOBODY -> text;
        case GIT -> ColorCodes.stripGits(text, hasColor);
        case GIT_LCS -> ColorCodes.strip(text);
      };
    }
  }

  /** How many lines of one version come before the hunk, and how many are in it. */
  public record Range(int skipped, int count) {}

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:,(\\d{1,9}))?");
  private static final String NUMBERS =
      "(?: -N)++ \\+N \\3(?!@)".replace("N", "\\d{1,9}(?:,\\d{1,9})?");
  private static final String AROUND =
      "(CODE*+)((@@++)%s)(RESET{0,2}+)"
          .replace("CODE", ColorCodes.CODE)
          .replace("RESET", ColorCodes.RESET);
  private static final Pattern COUNTED = Pattern.compile(AROUND.replace("%s", NUMBERS));
  private static final Pattern UNCOUNTED = Pattern.compile(AROUND.replace("%s", ""));
  private static final Pattern BEFORE_TITLE = Pattern.compile("^" + ColorCodes.CODE + "*+ ?");

  /** Null for any other line. In a range diff, no numbers follow the at signs. */
  static @Nullable HunkHeading parse(String line, int marginEnd, boolean counted) {
    Matcher parts = (counted ? COUNTED : UNCOUNTED).matcher(line).region(marginEnd, line.length());
    if (!parts.lookingAt()) {
      return null;
    }
    List<Range> versions = new ArrayList<>();
    for (Matcher range = RANGE.matcher(parts.group(2)); range.find(); ) {
      int count = range.group(2) == null ? 1 : Integer.parseInt(range.group(2));
      versions.add(
          new Range(Math.max(0, Integer.parseInt(range.group(1)) - Math.min(count, 1)), count));
    }
    if (counted && versions.size() != parts.group(3).length()) {
      return null;
    }
    boolean isOurs = parts.group(4).lastIndexOf('\033') > 0;
    boolean isPlain = parts.group(1).isEmpty() && parts.group(4).isEmpty();
    Coloring coloring = isOurs ? Coloring.GIT_LCS : isPlain ? Coloring.NOBODY : Coloring.GIT;
    int end = line.length() - (line.endsWith("\n") ? 1 : 0);
    String cr = line.startsWith("\r", end - 1) ? "\r" : "";
    String rest = line.substring(parts.end(), end - cr.length());
    rest = isPlain && !rest.startsWith(" ") ? rest : BEFORE_TITLE.matcher(rest).replaceFirst("");
    String title = coloring.strip(rest, true);
    return new HunkHeading(
        line.substring(0, marginEnd), parts.group(2), title, cr + "\n", coloring, versions);
  }

  /** For the part of a range diff's hunk that is about the next file. */
  HunkHeading continued() {
    return new HunkHeading(margin, "", "", "", coloring, versions);
  }
}
