package io.gitlcs.patch;

import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import org.jspecify.annotations.Nullable;

/** Names a hunk as git does, by the nearest line above it that has a title. */
class NearestHeaders implements HunkHeaders {
  /** The title that this line gives to what follows it, if any. */
  byte @Nullable [] titleOf(Lines lines, int line) {
    return startsWithName(lines, line)
        ? Finder.cut(lines.bytes(), lines.start(line), lines.end(line))
        : null;
  }

  static boolean startsWithName(Lines lines, int line) {
    int first = lines.bytes()[lines.start(line)];
    return ((first | 0x20) >= 'a' && (first | 0x20) <= 'z') || first == '_' || first == '$';
  }

  @Override
  public boolean startsSection(Lines lines, int line) {
    return titleOf(lines, line) != null;
  }

  @Override
  public Finder in(Lines oldLines, Lines newLines, int oldEnd) {
    return new Finder() {
      private int searched;
      private byte[] last = new byte[0];

      @Override
      public byte[] title(int hunkOldStart, Edit firstEdit) {
        for (int line = hunkOldStart - 1; line >= searched; line--) {
          byte[] title = titleOf(oldLines, line);
          if (title != null) {
            last = title;
            break;
          }
        }
        searched = hunkOldStart;
        return last;
      }
    };
  }
}
