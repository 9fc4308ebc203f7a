package io.gitlcs.merge.structure;

import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import org.jspecify.annotations.Nullable;

/**
 * An item of a merged list, or one of the list's two ends.
 *
 * @param index where each version has it in this place
 * @param label null for an end
 */
record Placed(Three index, @Nullable Label label, String content, String remark) {
  boolean is(Kind kind) {
    return label != null && label.kind() == kind;
  }

  boolean hasKindOf(Placed other) {
    return label != null && other.is(label.kind());
  }
}
