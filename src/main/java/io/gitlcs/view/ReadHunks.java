package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Side;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.Hunk;
import io.gitlcs.patch.HunkHeading;
import io.gitlcs.patch.PatchPart;
import io.gitlcs.patch.ReadHunk;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Prepares hunks that were read for the screen. A hunk alone does not tell whether it lies within a
 * string, or what kind of script it is from. Where that matters, the rest of the file is fetched.
 */
record ReadHunks(Style style, PagedPatch.Options options) {
  List<ShownHunk> of(List<PatchPart> parts) {
    List<ShownHunk> all = new ArrayList<>();
    for (int at = 0; at < parts.size(); at++) {
      List<ShownHunk> ofFile = new ArrayList<>();
      boolean needsFile = false;
      String id = "";
      for (; at < parts.size() && parts.get(at) instanceof ReadHunk read; at++) {
        ofFile.add(alone(read));
        needsFile = needsFile || needsFile(ofFile.get(ofFile.size() - 1));
        id = read.file.oldId();
      }
      all.addAll(needsFile ? withinFile(id, ofFile) : ofFile);
    }
    return all;
  }

  private ShownHunk alone(ReadHunk read) {
    Diff diff = read.diff();
    List<Edit> edits = diff.edits();
    int oldCount = diff.oldLines().count();
    boolean endsFile = false;
    if (read.isUnified()) {
      int above = edits.get(0).oldStart();
      int below = oldCount - edits.get(edits.size() - 1).oldEnd();
      // Only the end of the file leaves a hunk less context below than above.
      endsFile = read.skipped(true) + oldCount == 0 || below < above;
      Differ differ = options.differ();
      if (differ != null && read.heading.coloring() != HunkHeading.Coloring.NOBODY) {
        // A block that slid up to the edge would be placed by lines that are not at hand.
        boolean pinsFirst = read.skipped(true) > 0 && above > 0;
        boolean pinsLast = !endsFile && below > 0;
        Side.Text oldSide = side(diff.oldLines(), pinsFirst, pinsLast);
        List<Edit> again = differ.diff(oldSide, side(diff.newLines(), pinsFirst, pinsLast)).edits();
        // A hunk may replace a line by itself, and that is then all it has to say.
        edits = again.isEmpty() ? edits : again;
      }
    }
    FileHeader header = read.file.header();
    return new ShownHunk(
        style,
        text(header.oldSide().path(), diff.oldLines(), read.skipped(true), endsFile),
        text(header.newSide().path(), diff.newLines(), read.skipped(false), endsFile),
        new Hunk(0, oldCount, 0, diff.newLines().count(), edits, ""),
        !read.isUnified());
  }

  /** A pinned line stays context, as its key starts with a NUL, which text does not have. */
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

  private FileText text(String path, Lines lines, int skipped, boolean endsFile) {
    return FileText.part(path, style.languages().apply(path), lines, skipped, endsFile);
  }

  private static boolean needsFile(ShownHunk alone) {
    FileText before = alone.before;
    if (alone.isCombined || before.skipped == 0) {
      return false;
    } else if (before.language == Language.UNKNOWN) {
      return before.path.lastIndexOf('.') <= before.path.lastIndexOf('/');
    }
    boolean replaces =
        alone.hunk.edits().stream().anyMatch(edit -> edit.oldLength() > 0 && edit.newLength() > 0);
    return alone.keepsLetters()
        || (replaces && before.roles(0, before.lines.count()).startsInLiteral());
  }

  /** The same hunks within the old file, and within what they make of it, if they fit. */
  private List<ShownHunk> withinFile(String id, List<ShownHunk> alone) {
    ShownHunk first = alone.get(0);
    byte[] file = options.files().read(id, first.before.path);
    if (file == null || file.length > SyntaxRoles.MOST_BYTES) {
      return alone;
    }
    Lines oldLines = Lines.of(file);
    ByteArrayOutputStream patched = new ByteArrayOutputStream(file.length);
    List<Hunk> placed = new ArrayList<>();
    int oldEnd = 0;
    int newEnd = 0;
    for (ShownHunk shown : alone) {
      int oldStart = shown.before.skipped;
      int newStart = newEnd + oldStart - oldEnd;
      int end = oldStart + shown.hunk.oldEnd();
      if (shown.isCombined
          || oldStart < oldEnd
          || end > oldLines.count()
          || !Arrays.equals(oldLines.copy(oldStart, end), shown.before.lines.bytes())) {
        return alone;
      }
      patched.writeBytes(oldLines.copy(oldEnd, oldStart));
      patched.writeBytes(shown.after.lines.bytes());
      oldEnd = end;
      newEnd = newStart + shown.hunk.newEnd();
      List<Edit> edits =
          shown.hunk.edits().stream().map(edit -> edit.shifted(oldStart, newStart)).toList();
      placed.add(new Hunk(oldStart, oldEnd, newStart, newEnd, edits, ""));
    }
    patched.writeBytes(oldLines.copy(oldEnd, oldLines.count()));
    Lines newLines = Lines.of(patched.toByteArray());
    if (newLines.count() - newEnd != oldLines.count() - oldEnd) {
      return alone;
    }
    // Earlier hunks of the file may have been shown already, and have moved its lines.
    int shift = first.after.skipped - placed.get(0).newStart();
    Language language = first.after.language;
    FileText before = FileText.whole(first.before.path, language, oldLines, oldEnd, 0);
    FileText after = FileText.whole(first.after.path, language, newLines, newEnd, shift);
    return placed.stream().map(hunk -> new ShownHunk(style, before, after, hunk, false)).toList();
  }
}
