package io.gitlcs.syntax;

import io.gitlcs.syntax.Validation.Status;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ranges of npm, Yarn and pnpm, such as {@code ^1.2.0 || 2.x}. Pre-releases are not judged. */
final class VersionRange {
  private static final Pattern BOUND =
      Pattern.compile("([<>]=?|[=^~]?)v?((?:\\d{1,15}(?:\\.\\d{1,15}){0,2})?)(?:\\.?[xX*]){0,3}");

  private static final Pattern VERSION = Pattern.compile("\\d{1,15}\\.\\d{1,15}\\.\\d{1,15}");

  private VersionRange() {}

  static Status check(String range, String version) {
    if (!VERSION.matcher(version).matches()) {
      return Status.UNPROVEN;
    }
    String plain =
        range.startsWith("npm:") ? range.substring(Math.max(3, range.lastIndexOf('@')) + 1) : range;
    plain =
        plain.contains(" ")
            ? plain.replaceFirst("^(\\S++) - ", ">=$1 <=").replaceAll("([<>=^~]) +", "$1")
            : plain;
    Status status = Status.BROKEN;
    for (String choice : plain.replace("||", "\n").split("\n", -1)) {
      boolean all = true;
      for (String word : Row.words(choice)) {
        Matcher bound = BOUND.matcher(word);
        boolean known = bound.matches();
        status = known ? status : Status.UNPROVEN;
        all &= known && allows(bound.group(1), numbers(bound.group(2)), numbers(version));
      }
      if (all) {
        return Status.SOUND;
      }
    }
    return status;
  }

  private static long[] numbers(String version) {
    return Row.words(version.replace('.', ' ')).stream().mapToLong(Long::parseLong).toArray();
  }

  private static boolean allows(String operator, long[] bound, long[] version) {
    int order = Arrays.compare(version, 0, bound.length, bound, 0, bound.length);
    int zeros = (int) Arrays.stream(bound).takeWhile(number -> number == 0).count();
    int kept = Math.min(bound.length, operator.equals("~") ? 2 : zeros + 1);
    return switch (operator) {
      case "^", "~" -> order >= 0 && Arrays.equals(version, 0, kept, bound, 0, kept);
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      default -> order == 0;
    };
  }
}
