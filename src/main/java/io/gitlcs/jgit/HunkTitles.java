package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gitlcs.diff.Edit;
import io.gitlcs.patch.Hunk;
import io.gitlcs.patch.HunkHeaders;
import io.gitlcs.text.Lines;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.RawText;
import org.jspecify.annotations.Nullable;

/** Writes the first lines of one file's hunks, from top to bottom, as the diff driver does. */
final class HunkTitles {
  private final HunkHeaders.Finder finder;
  private final EditList edits;
  private int next;

  private HunkTitles(HunkHeaders.Finder finder, EditList edits) {
    this.finder = finder;
    this.edits = edits;
  }

  /** Null for texts past the limits. */
  static @Nullable HunkTitles of(
      HunkHeaders headers, EditList edits, RawText oldText, RawText newText) {
    try {
      Lines oldLines = Lines.of(oldText.getRawContent());
      Lines newLines = Lines.of(newText.getRawContent());
      return new HunkTitles(headers.in(oldLines, newLines, oldLines.count()), edits);
    } catch (TextTooLargeException leftToJGit) {
      return null;
    }
  }

  void writeHeader(Hunk hunk, OutputStream out) throws IOException {
    while (edits.get(next).getBeginA() < hunk.oldStart()) {
      next++;
    }
    var first = edits.get(next);
    Edit edit = new Edit(first.getBeginA(), first.getEndA(), first.getBeginB(), first.getEndB());
    byte[] title = finder.title(hunk.oldStart(), edit);
    out.write(hunk.ranges().getBytes(US_ASCII));
    if (title.length > 0) {
      out.write(' ');
      out.write(title);
    }
    out.write('\n');
  }
}
