package io.gitlcs.cli.preview;

import java.util.List;
import java.util.Locale;

/** What a merge would do to one path, if that is anything but what git merges by itself. */
record FilePreview(String path, Outcome outcome, List<Finding> findings) {
  enum Outcome {
    RESOLVED("resolved"),
    /** Merged by a rule of level eager. */
    REVIEW("to review"),
    /** Git conflicts too. */
    CONFLICT("in conflict"),
    /** Git would merge it. */
    STOPPED("stopped, which git would merge");

    final String inWords;

    Outcome(String inWords) {
      this.inWords = inWords;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean fails() {
      return this == CONFLICT || this == STOPPED;
    }
  }

  /**
   * @param line in their version, counted from 1; or 0 if this is about the whole file
   * @param rule empty if none had a part
   */
  record Finding(boolean conflict, int line, String rule, String reason) {
    static Finding conflict(String reason) {
      return new Finding(true, 0, "", reason);
    }
  }
}
