package io.gitlcs.patch;

import io.gitlcs.text.Lines;
import org.jspecify.annotations.Nullable;

/** See {@link HunkHeaders#GIT}. */
final class GitHeaders extends NearestHeaders {
  @Override
  byte @Nullable [] titleOf(Lines lines, int line) {
    return startsWithName(lines, line)
        ? Finder.cut(lines.bytes(), lines.start(line), lines.end(line))
        : null;
  }

  static boolean startsWithName(Lines lines, int line) {
    int first = lines.bytes()[lines.start(line)];
    return ((first | 0x20) >= 'a' && (first | 0x20) <= 'z') || first == '_' || first == '$';
  }
}
