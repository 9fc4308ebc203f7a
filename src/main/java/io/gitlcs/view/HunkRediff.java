package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Side;
import io.gitlcs.text.Lines;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Diffs the two texts of a hunk that was read once more. */
final class HunkRediff {
  private HunkRediff() {}

  /**
   * The first and the last line stay context if they are: a block that slid up to the edge would be
   * placed by lines that are not at hand, and shown with none around it.
   *
   * @param startsFile whether nothing lies above the hunk
   * @param endsFile whether nothing lies below it
   */
  static List<Edit> of(Diff read, Differ differ, boolean startsFile, boolean endsFile) {
    List<Edit> edits = read.edits();
    Edit first = edits.get(0);
    boolean pinsFirst = !startsFile && first.oldStart() > 0 && first.newStart() > 0;
    boolean pinsLast = !endsFile && edits.get(edits.size() - 1).oldEnd() < read.oldLines().count();
    List<Edit> again =
        differ
            .diff(
                side(read.oldLines(), pinsFirst, pinsLast),
                side(read.newLines(), pinsFirst, pinsLast))
            .edits();
    // A hunk may replace a line by itself, and that is then all it has to say.
    return again.isEmpty() ? edits : again;
  }

  /** A pinned line is compared by a key that starts with a NUL, which text does not have. */
  private static Side.Text side(Lines lines, boolean pinsFirst, boolean pinsLast) {
    byte[] bytes = lines.bytes();
    int last = pinsLast ? lines.start(lines.count() - 1) : bytes.length;
    ByteArrayOutputStream keys = new ByteArrayOutputStream(bytes.length + 3);
    keys.write(new byte[1], 0, pinsFirst ? 1 : 0);
    keys.write(bytes, 0, last);
    keys.write(new byte[2], 0, pinsLast ? 2 : 0);
    keys.write(bytes, last, bytes.length - last);
    return new Side.Text(lines, Lines.of(keys.toByteArray()));
  }
}
