package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import io.gitlcs.view.Style.MoveMode;
import java.util.ArrayList;
import java.util.List;

/** A file's patch, ready for any view. */
record ShownFile(FilePatch patch, FileText before, FileText after, List<ShownHunk> hunks) {
  static List<ShownFile> of(List<FilePatch> patches, Style style) {
    List<ShownFile> files = new ArrayList<>();
    for (FilePatch patch : patches) {
      Lines none = Lines.of(new byte[0]);
      Diff diff = patch.diff() == null ? new Diff(none, none, List.of()) : patch.diff();
      List<Hunk> hunks = patch.hunks();
      int oldEnd = hunks.isEmpty() ? 0 : hunks.get(hunks.size() - 1).oldEnd();
      int newEnd = hunks.isEmpty() ? 0 : hunks.get(hunks.size() - 1).newEnd();
      TreeEntry from = patch.header().oldSide();
      TreeEntry to = patch.header().newSide();
      Language language = style.languages().apply((to.exists() ? to : from).path());
      FileText before = FileText.whole(from.path(), language, diff.oldLines(), oldEnd, 0);
      FileText after = FileText.whole(to.path(), language, diff.newLines(), newEnd, 0);
      List<ShownHunk> shown = new ArrayList<>();
      for (Hunk hunk : hunks) {
        shown.add(new ShownHunk(style, before, after, hunk, false));
      }
      files.add(new ShownFile(patch, before, after, shown));
    }
    return files;
  }

  static List<MovedBlock> markMoves(List<ShownFile> files, MoveMode mode) {
    return MovedBlock.mark(files.stream().flatMap(file -> file.hunks.stream()).toList(), mode);
  }

  List<ShownHunk> unfolded() {
    return hunks.stream().filter(hunk -> !hunk.isFolded()).toList();
  }
}
