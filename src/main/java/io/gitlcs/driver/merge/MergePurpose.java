package io.gitlcs.driver.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitConfig;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;

/** Why git calls the merge driver. Not every call is a merge that the user wants resolved. */
enum MergePurpose {
  /** A merge whose result the user gets in the work tree. */
  WORK_TREE,
  /** A merge of trees alone, where nobody can look a result over and stage it. */
  TREES,
  /** {@code git checkout -m PATH}: the user asks for the conflict. */
  RESTORE_CONFLICT,
  /** {@code git rerere forget} finds a conflict by making it again, just as the merge made it. */
  REPEAT_CONFLICT,
  /** {@code --remerge-diff} shows all that a commit did beyond git, our rules' work included. */
  REMERGE,
  /** rerere carries a recorded resolution over, by merging texts that hold conflict markers. */
  REUSE_RESOLUTION;

  static MergePurpose of(Invocation call, CallingGit git, MergeCall file, byte[] base) {
    if (isRerereImage(file, base)) {
      return REUSE_RESOLUTION;
    }
    return switch (git.command()) {
      case "merge-tree", "replay" -> TREES;
      case "log", "show", "diff-tree", "whatchanged", "range-diff", "reflog" -> REMERGE;
      case "rerere" -> REPEAT_CONFLICT;
      case "restore" -> RESTORE_CONFLICT;
      case "checkout" -> checksOutPaths(file.labelled(call, git)) ? RESTORE_CONFLICT : WORK_TREE;
      default -> WORK_TREE;
    };
  }

  /** The user's options, less what does not suit this purpose. */
  MergeOptions adjust(MergeOptions options, GitConfig config) {
    return switch (this) {
      case WORK_TREE, REPEAT_CONFLICT -> options;
      case TREES ->
          options.level() == Level.EAGER && !config.getBoolean(MergeSettings.AUTO_UPDATE, false)
              ? options.withLevel(Level.SAFE)
              : options;
      case RESTORE_CONFLICT -> MergeSettings.withoutResolvers(options);
      case REMERGE -> options.withLevel(Level.LINES);
      case REUSE_RESOLUTION -> MergeOptions.DEFAULT.withLevel(Level.LINES);
    };
  }

  /** Whether the call is for a merge, or for the very conflict that one made. */
  boolean mayFormat() {
    return this == WORK_TREE || this == TREES || this == REPEAT_CONFLICT;
  }

  /** rerere gives no labels, and strips them from the markers that it records. */
  private static boolean isRerereImage(MergeCall file, byte[] base) {
    if (file.hasLabels()) {
      return file.markers().oursLabel().isEmpty() && file.markers().theirsLabel().isEmpty();
    }
    String text = new String(base, ISO_8859_1);
    String first = "<".repeat(file.markers().size()) + "\n";
    return text.contains("\n" + first.replace('<', '>'))
        && (text.startsWith(first) || text.contains("\n" + first));
  }

  /** Tells {@code checkout -m PATH} from {@code checkout -m BRANCH}, which is a real merge. */
  private static boolean checksOutPaths(ConflictMarkers labels) {
    return labels.oursLabel().equals("ours") && labels.theirsLabel().equals("theirs");
  }
}
