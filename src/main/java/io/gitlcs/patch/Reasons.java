package io.gitlcs.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.text.RawStrings;
import java.util.BitSet;

/** Words why a region of a merge is what it is, as a clause that is one of the RawStrings. */
public final class Reasons {
  private Reasons() {}

  /** What a rule found; or, for a conflict that no rule speaks of, what the two sides did. */
  public static String of(Region region) {
    if (!region.reason().isEmpty()) {
      return RawStrings.decode(region.reason().getBytes(ISO_8859_1));
    } else if (region.base().lines().count() == 0) {
      return "both sides added the file, with different lines";
    } else if (region.base().isEmpty()) {
      return "both sides added lines at one place, and their order may matter";
    } else if (region.ours().isEmpty() || region.theirs().isEmpty()) {
      return region.ours().isEmpty()
          ? "ours lacks the lines that theirs changed"
          : "theirs lacks the lines that ours changed";
    }
    BitSet ours = changedLines(region.base(), region.ours());
    return ours.intersects(changedLines(region.base(), region.theirs()))
        ? "both sides changed the same lines"
        : "the changes touch, and one may depend on the other";
  }

  private static BitSet changedLines(Span base, Span side) {
    BitSet lines = new BitSet();
    for (Edit edit : Differ.DEFAULT.diff(base.toBytes(), side.toBytes()).edits()) {
      lines.set(edit.oldStart(), edit.oldEnd());
    }
    return lines;
  }
}
