package io.gitlcs.patch;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Writes plain patches in git's format. The stream should be buffered.
 *
 * @param bareEmptyContext whether an empty line of context has no leading space
 */
public record PatchWriter(OutputStream out, boolean bareEmptyContext) {
  public void write(List<FilePatch> patches) throws IOException {
    for (FilePatch patch : patches) {
      Diff diff = patch.diff();
      if (patch.isEmpty()) {
        continue;
      }
      writeLine(String.join("\n", patch.header().lines()));
      if (diff == null) {
        writeLine(patch.header().binaryNotice());
      } else if (!patch.hunks().isEmpty()) {
        writeLine(String.join("\n", patch.header().labels()));
        for (Hunk hunk : patch.hunks()) {
          writeHunk(diff, hunk);
        }
      }
    }
  }

  private void writeHunk(Diff diff, Hunk hunk) throws IOException {
    writeLine(hunk.title().isEmpty() ? hunk.ranges() : hunk.ranges() + " " + hunk.title());
    int context = hunk.newStart();
    for (Edit edit : hunk.edits()) {
      writeRange(' ', diff.newLines(), context, edit.newStart());
      writeRange('-', diff.oldLines(), edit.oldStart(), edit.oldEnd());
      writeRange('+', diff.newLines(), edit.newStart(), edit.newEnd());
      context = edit.newEnd();
    }
    writeRange(' ', diff.newLines(), context, hunk.newEnd());
  }

  private void writeRange(char sign, Lines lines, int from, int to) throws IOException {
    for (int line = from; line < to; line++) {
      int start = lines.start(line);
      if (!(bareEmptyContext && sign == ' ' && lines.bytes()[start] == '\n')) {
        out.write(sign);
      }
      out.write(lines.bytes(), start, lines.end(line) - start);
      if (!lines.hasLineEnd(line)) {
        writeLine("\n\\ No newline at end of file");
      }
    }
  }

  private void writeLine(String line) throws IOException {
    out.write(RawStrings.encode(line));
    out.write('\n');
  }
}
