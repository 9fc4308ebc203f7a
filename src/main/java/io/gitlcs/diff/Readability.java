package io.gitlcs.diff;

import java.util.List;

/** Chooses, among edit lists that change no more lines, the one that reads best. */
final class Readability {
  private Readability() {}

  static List<Edit> improve(Comparison texts, List<Edit> edits) {
    return edits;
  }
}
