package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When one side converted the file's line ends, or added or dropped its byte order mark, does the
 * same to the other two versions, so that only the real changes are left to merge.
 */
final class LineEnds {
  private static final byte[] MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private enum Ending {
    LF,
    CRLF
  }

  private LineEnds() {}

  /** The three texts in the converted form, or null if no side converted anything. */
  static @Nullable ThreeWay harmonize(ThreeWay texts) {
    Lines base = texts.base();
    Lines ours = texts.ours().newLines();
    Lines theirs = texts.theirs().newLines();
    if (base.count() == 0 || ours.count() == 0 || theirs.count() == 0) {
      return null;
    }
    Ending byUs = conversion(texts.ours());
    Ending byThem = conversion(texts.theirs());
    Ending ending = byUs == null ? byThem : byThem == null || byThem == byUs ? byUs : null;
    boolean marked = hasMark(ours) != hasMark(base) ? hasMark(ours) : hasMark(theirs);
    if (ending == null && hasMark(ours) == hasMark(theirs)) {
      return null;
    }
    return ThreeWay.compare(
        convert(base, ending, marked),
        convert(ours, ending, marked),
        convert(theirs, ending, marked),
        texts.options());
  }

  /**
   * Names this rule on each change that was merged in converted form and has no other. If the sides
   * differed in nothing but that form, all of the file is its work.
   */
  static List<Region> credit(List<Region> regions) {
    boolean alike = true;
    for (Region region : regions) {
      alike &= region.ours().sameBytes(region.theirs());
    }
    List<Region> credited = new ArrayList<>(regions.size());
    for (Region region : regions) {
      boolean changed =
          !region.isConflict()
              && region.rule() == null
              && (alike || !region.ours().sameBytes(region.theirs()));
      credited.add(
          changed
              ? new Region(
                  region.base(), region.ours(), region.theirs(), region.merged(), Rule.LINE_ENDS)
              : region);
    }
    return credited;
  }

  /**
   * The ending that a side gave to every line, if the base had lines that end otherwise. Deleting
   * the odd lines of a mixed file is no conversion, so one of them has to be there still.
   */
  private static @Nullable Ending conversion(Diff side) {
    Lines base = side.oldLines();
    Lines now = side.newLines();
    boolean crLf = now.endsInCrLf(0);
    Set<String> odd = new HashSet<>();
    for (Edit edit : side.edits()) {
      for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
        if (base.hasLineEnd(line) && base.endsInCrLf(line) != crLf) {
          odd.add(content(base, line));
        }
      }
    }
    boolean converted = false;
    for (int line = 0; !odd.isEmpty() && line < now.count(); line++) {
      if (now.hasLineEnd(line) && now.endsInCrLf(line) != crLf) {
        return null;
      }
      converted = converted || (now.hasLineEnd(line) && odd.contains(content(now, line)));
    }
    return !converted ? null : crLf ? Ending.CRLF : Ending.LF;
  }

  private static String content(Lines lines, int line) {
    return Span.of(lines).line(line).stripTrailing();
  }

  private static boolean hasMark(Lines lines) {
    byte[] bytes = lines.bytes();
    return Arrays.equals(bytes, 0, Math.min(bytes.length, MARK.length), MARK, 0, MARK.length);
  }

  private static byte[] convert(Lines lines, @Nullable Ending ending, boolean marked) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(lines.bytes().length + MARK.length);
    if (marked) {
      out.writeBytes(MARK);
    }
    for (int line = 0; line < lines.count(); line++) {
      int start = line == 0 && hasMark(lines) ? MARK.length : lines.start(line);
      out.write(lines.bytes(), start, lines.contentEnd(line) - start);
      if (lines.hasLineEnd(line)) {
        if (ending == null ? lines.endsInCrLf(line) : ending == Ending.CRLF) {
          out.write('\r');
        }
        out.write('\n');
      }
    }
    return out.toByteArray();
  }
}
