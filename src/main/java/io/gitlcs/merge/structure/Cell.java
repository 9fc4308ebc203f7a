package io.gitlcs.merge.structure;

import org.jspecify.annotations.Nullable;

/**
 * Whole lines of the three texts, made of parts of a trail.
 *
 * @param merged null if the lines are for the line merge, or if the findings object
 */
record Cell(Three from, Three to, @Nullable String merged, Findings findings, int unit) {
  boolean isPlain() {
    return merged == null && findings.objection == null;
  }
}
