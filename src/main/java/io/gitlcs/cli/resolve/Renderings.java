package io.gitlcs.cli.resolve;

import io.gitlcs.diff.Differ;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitMergeFile;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.text.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds what a merge wrote to a file, so that the user's later edits can be told from it. Whatever
 * a wrong guess gets wrong counts as the user's, and is left alone.
 */
final class Renderings {
  private Renderings() {}

  /** Of the texts that git or our driver may have written, the one most like the file now. */
  static MarkedText closest(
      WorkTree tree, WorkFile file, FileMerge merge, MergeOptions options, ConflictMarkers markers)
      throws IOException {
    Versions versions = merge.given();
    List<byte[]> candidates = new ArrayList<>();
    Git.Result recorded = tree.git().run("cat-file", "blob", "AUTO_MERGE:" + options.path());
    if (recorded.status() == 0) {
      MarkedText text = file.checkedOut(recorded.out());
      if (Arrays.equals(text.lines().bytes(), file.bytes())) {
        return text;
      }
      // An older command may have left AUTO_MERGE behind; its labels then give it away.
      if (!text.conflicts().isEmpty()
          && text.label(text.conflicts().get(0).close()).equals(markers.theirsLabel())) {
        candidates.add(recorded.out());
      }
    }
    GitMergeFile gitsMerge = new GitMergeFile(tree.git(), tree.git().version());
    for (ConflictStyle style : ConflictStyle.values()) {
      if (style.showsBase() == options.style().showsBase()) {
        MergeOptions styled = options.withStyle(style);
        if (versions.inStageOrder().stream().noneMatch(Bytes::isBinary)) {
          candidates.add(gitsMerge.merge(versions, styled, markers).text());
          candidates.add(markers.format(versions.merge(styled.withLevel(Level.LINES))));
        }
        candidates.add(markers.format(versions.merge(MergeSettings.withoutResolvers(styled))));
        candidates.add(markers.format(versions.merge(styled.withLevel(Level.SAFE))));
        if (merge.formatted()) {
          candidates.add(markers.format(merge.merged().merge(styled.withLevel(Level.SAFE))));
        }
      }
    }
    return closest(file, candidates);
  }

  private static MarkedText closest(WorkFile file, List<byte[]> candidates) {
    MarkedText best = file.checkedOut(candidates.get(0));
    int bestDistance = distance(best, file);
    for (int at = 1; at < candidates.size() && bestDistance > 0; at++) {
      if (!Arrays.equals(candidates.get(at), candidates.get(at - 1))) {
        MarkedText text = file.checkedOut(candidates.get(at));
        int distance = distance(text, file);
        if (distance < bestDistance) {
          best = text;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  private static int distance(MarkedText text, WorkFile file) {
    return Differ.DEFAULT.diff(text.lines(), file.text().lines()).edits().stream()
        .mapToInt(edit -> edit.oldLength() + edit.newLength())
        .sum();
  }
}
