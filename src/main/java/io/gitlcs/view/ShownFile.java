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
final class ShownFile {
  final FilePatch patch;
  final FileText before;
  final FileText after;
  final List<ShownHunk> hunks;

  /** Filled by {@link MemberChanges}. Empty if a version of the file has no outline. */
  final List<MemberChanges.Entry> members = new ArrayList<>();

  private ShownFile(FilePatch patch, Style style) {
    this.patch = patch;
    Lines none = Lines.of(new byte[0]);
    Diff diff = patch.diff() == null ? new Diff(none, none, List.of()) : patch.diff();
    Hunk last = patch.hunks().isEmpty() ? null : patch.hunks().get(patch.hunks().size() - 1);
    TreeEntry from = patch.header().oldSide();
    TreeEntry to = patch.header().newSide();
    Language language = style.languages().apply((to.exists() ? to : from).path());
    before =
        FileText.whole(from.path(), language, diff.oldLines(), last == null ? 0 : last.oldEnd(), 0);
    after =
        FileText.whole(to.path(), language, diff.newLines(), last == null ? 0 : last.newEnd(), 0);
    hunks =
        patch.hunks().stream()
            .map(hunk -> new ShownHunk(style, before, after, hunk, false))
            .toList();
  }

  static List<ShownFile> of(List<FilePatch> patches, Style style) {
    return patches.stream().map(patch -> new ShownFile(patch, style)).toList();
  }

  static List<MovedBlock> markMoves(List<ShownFile> files, MoveMode mode) {
    return MovedBlock.mark(files.stream().flatMap(file -> file.hunks.stream()).toList(), mode);
  }

  int folded() {
    return hunks.size() - unfolded().size();
  }

  List<ShownHunk> unfolded() {
    return hunks.stream().filter(hunk -> !hunk.isFolded()).toList();
  }
}
