package io.gitlcs.merge;

import io.gitlcs.syntax.Family;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds changes to different lines that are still one decision, made two ways, about a number. */
final class Numbering {
  private static final int LOOK_AROUND = 8;

  /** More new lines than this are new code, in which numbers meet by chance. */
  private static final int MOST_NEW_LINES = 4;

  private static final Pattern VERSION_PART =
      Pattern.compile(
          "(?i)(major|minor|micro|patch)[\\w\"']{0,20}+[\\s:=>]{1,40}+[\"'(]?[0-9]{1,9}+(?![.0-9])");

  /** A whole number that is a word or starts one, and is no part of a version. */
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.])(?:0x(\\p{XDigit}{1,15})|[A-Z]?([0-9]{1,15}))(?![0-9]|\\.[0-9])");

  private Numbering() {}

  static boolean collides(Clash clash) {
    if (!clash.isChangedByBoth()) {
      return false;
    }
    Set<String> ours = ownLines(clash);
    Set<String> theirs = ownLines(clash.swapped());
    if (ours.isEmpty() || theirs.isEmpty()) {
      return false;
    }
    Set<String> ourParts = versionParts(ours, clash.base());
    Set<String> theirParts = versionParts(theirs, clash.base());
    if (!ourParts.isEmpty() && !theirParts.isEmpty() && !ourParts.equals(theirParts)) {
      return true;
    }
    // The values of settings are not serial numbers, and nor are those of a text.
    Family family = clash.language().family();
    return family != Family.SETTINGS
        && family != Family.MARKUP
        && (family != Family.PROSE || !clash.language().hasOutline())
        && Math.max(ours.size(), theirs.size()) <= MOST_NEW_LINES
        && takeNextNumber(clash.base(), ours, theirs);
  }

  private static Set<String> ownLines(Clash clash) {
    Set<String> lines = bare(clash.ours());
    lines.removeAll(bare(clash.base()));
    lines.removeAll(bare(clash.theirs()));
    return lines;
  }

  private static Set<String> bare(Span span) {
    Set<String> lines = new HashSet<>();
    for (String line : span.lineList()) {
      String text = line.strip();
      lines.add(text.endsWith(",") ? text.substring(0, text.length() - 1) : text);
    }
    return lines;
  }

  /** The parts of a version that some lines set anew. */
  private static Set<String> versionParts(Set<String> lines, Span base) {
    Set<String> parts = new HashSet<>();
    String old = base.text();
    for (String line : lines) {
      for (Matcher part = VERSION_PART.matcher(line); part.find(); ) {
        if (parts.size() < MOST_NEW_LINES && old.contains(part.group(1))) {
          parts.add(part.group(1));
        }
      }
    }
    return parts;
  }

  /** Whether each side gave the next free number, of a migration or a constant, to its own line. */
  private static boolean takeNextNumber(Span base, Set<String> ours, Set<String> theirs) {
    Set<Long> shared = numbers(ours);
    shared.retainAll(numbers(theirs));
    if (shared.isEmpty()) {
      return false;
    }
    int from = Math.max(0, base.from() - LOOK_AROUND);
    int to = Math.min(base.lines().count(), base.to() + LOOK_AROUND);
    Set<Long> taken = numbers(base.at(from, to).lineList());
    for (long number : shared) {
      boolean follows = taken.contains(number - 1) && taken.contains(number - 2);
      boolean doubles = number % 4 == 0 && taken.containsAll(List.of(number / 2, number / 4));
      if (!taken.contains(number) && (follows || doubles)) {
        return true;
      }
    }
    return false;
  }

  private static Set<Long> numbers(Collection<String> lines) {
    Set<Long> numbers = new HashSet<>();
    for (String line : lines) {
      for (Matcher number = NUMBER.matcher(line); number.find(); ) {
        String hex = number.group(1);
        numbers.add(hex != null ? Long.parseLong(hex, 16) : Long.parseLong(number.group(2)));
      }
    }
    return numbers;
  }
}
