package io.gitlcs.driver.merge;

import io.gitlcs.merge.Span;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a merge would do to one path, if that is anything but what git merges by itself. */
public record FilePreview(String path, Outcome outcome, List<Place> places) {
  /** From best to worst. */
  public enum Outcome {
    RESOLVED("resolved"),
    /** Merged by a rule of level eager. */
    REVIEW("to review"),
    /** Its attributes name a driver of the user's, which is not run. */
    UNKNOWN("left to another driver"),
    /** Git conflicts too. */
    CONFLICT("in conflict"),
    /** Git would merge it. */
    STOPPED("stopped, which git would merge");

    public final String inWords;

    Outcome(String inWords) {
      this.inWords = inWords;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean fails() {
      return this == CONFLICT || this == STOPPED;
    }
  }

  /**
   * A place that a rule merged, or that conflicts.
   *
   * @param line in their version, counted from 1; or 0 if this is not about lines of it
   * @param rule empty if none had a part
   * @param base the lines of the base that the sides changed
   */
  public record Place(
      boolean conflict, int line, String rule, String reason, @Nullable Span base) {}
}
