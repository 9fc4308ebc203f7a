package io.gitlcs.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what both sides added at one place in a changelog: entries with ours first, and releases
 * with the newest first. An entry beside the other side's release stays a conflict, as it would
 * land in a release that it may not be part of.
 */
final class Changelog implements Resolver {
  private static final List<String> NAMES =
      List.of("changelog", "changes", "news", "history", "release", "relnotes", "whatsnew");
  private static final int VERSION_PARTS = 4;
  private static final int LONGEST_HEADING = 40;
  private static final int[] UNRELEASED = {Integer.MAX_VALUE};

  @Override
  public Rule rule() {
    return Rule.CHANGELOG;
  }

  static boolean isChangelog(FileName file) {
    String extension = file.extension();
    boolean isText =
        file.kind() == FileKind.PROSE
            || extension.length() < 2
            || extension.equals("txt")
            || extension.equals("rdoc");
    for (String name : NAMES) {
      if (isText && (file.name().startsWith(name) || file.folder().startsWith(name))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Span resolve(Clash clash) {
    if (!clash.base().isEmpty()
        || !isChangelog(clash.file())
        || clash.base().lines().count() == 0) {
      return null;
    }
    Span ours = clash.ours();
    Span theirs = clash.theirs();
    if (ours.lacksLineEnd() || theirs.lacksLineEnd()) {
      return null;
    }
    // A heading that both sides started with is written once, and so is the blank line that ends
    // it.
    int head = 0;
    int shorter = Math.min(ours.count(), theirs.count());
    while (head < shorter
        && ours.lines().sameLine(ours.from() + head, theirs.lines(), theirs.from() + head)) {
      head++;
    }
    String heading = ours.at(ours.from(), ours.from() + head).text();
    int tail = 0;
    if (heading.isBlank()) {
      head = 0;
      heading = "";
    } else {
      while (head + tail < shorter
          && ours.lines().isBlank(ours.to() - 1 - tail)
          && ours.lines().sameLine(ours.to() - 1 - tail, theirs.lines(), theirs.to() - 1 - tail)) {
        tail++;
      }
    }
    Span a = ours.at(ours.from() + head, ours.to() - tail);
    Span b = theirs.at(theirs.from() + head, theirs.to() - tail);
    int order = order(a, b);
    if (order == 0) {
      return null;
    }
    String both = order < 0 ? a.text() + b.text() : b.text() + a.text();
    return Span.of(heading + both + ours.at(a.to(), ours.to()).text());
  }

  /**
   * Below zero for ours first, above for theirs first, and zero where neither is known to be right.
   */
  private static int order(Span ours, Span theirs) {
    List<int[]> a = releases(ours);
    List<int[]> b = releases(theirs);
    if (a.isEmpty() && b.isEmpty()) {
      return startsWithBullet(ours) && startsWithBullet(theirs) ? -1 : 0;
    }
    if (a.isEmpty() || b.isEmpty() || !startsWithRelease(ours) || !startsWithRelease(theirs)) {
      return 0;
    }
    if (a.get(0) != UNRELEASED && b.get(0) != UNRELEASED && a.get(0)[0] != b.get(0)[0]) {
      // Some projects order the releases of two major versions by date, and others by number.
      return 0;
    }
    return Arrays.compare(a.get(a.size() - 1), b.get(0)) > 0
        ? -1
        : Arrays.compare(b.get(b.size() - 1), a.get(0)) > 0 ? 1 : 0;
  }

  private static boolean startsWithBullet(Span span) {
    String text = span.text().stripLeading();
    boolean issueNumber =
        text.length() > 1 && text.charAt(0) == '#' && LineText.isDigit(text.charAt(1));
    return issueNumber || text.startsWith("* ") || text.startsWith("- ") || text.startsWith("+ ");
  }

  private static boolean startsWithRelease(Span span) {
    int line = span.from();
    while (line < span.to() && !LineText.hasName(span.line(line))) {
      line++;
    }
    return release(span.line(line)) != null;
  }

  private static List<int[]> releases(Span span) {
    List<int[]> found = new ArrayList<>();
    for (String line : span.lineList()) {
      int[] version = release(line);
      if (version != null) {
        found.add(version);
      }
    }
    return found;
  }

  /** The version that a heading names, or null for any other line. */
  private static int @Nullable [] release(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    if (lower.isBlank() || " \t*-+".indexOf(lower.charAt(0)) >= 0) {
      return null;
    }
    int start = 0;
    while (start < lower.length() && !LineText.isDigit(lower.charAt(start))) {
      start++;
    }
    int[] version = new int[VERSION_PARTS];
    int part = 0;
    for (int at = start; at < lower.length() && part < VERSION_PARTS; at++) {
      char c = lower.charAt(at);
      if (LineText.isDigit(c)) {
        version[part] = 10 * version[part] + c - '0';
      } else if (c == '.' && at + 1 < lower.length() && LineText.isDigit(lower.charAt(at + 1))) {
        part++;
      } else {
        break;
      }
    }
    // A word such as "Version" or the project's name may come first, but not a sentence.
    if (part > 0 && LineText.names(lower.substring(0, start)).size() <= 2) {
      return version;
    }
    return lower.length() < LONGEST_HEADING && lower.contains("unreleased") ? UNRELEASED : null;
  }
}
