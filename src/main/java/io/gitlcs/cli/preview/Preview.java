package io.gitlcs.cli.preview;

import io.gitlcs.cli.preview.FilePreview.Finding;
import io.gitlcs.cli.preview.FilePreview.Outcome;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.BinaryContentException;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Region;
import io.gitlcs.patch.Reasons;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Merges two commits in a scratch folder. Git merges the trees twice: once by itself, as a host
 * would, and once with a driver that always fails, to hand over each file that both sides changed
 * with its renames followed.
 */
final class Preview {
  private final Invocation user;
  private final GitConfig config;
  private final UnaryOperator<MergeOptions> flags;
  private final ScratchDirectory scratch;

  Preview(Invocation user, UnaryOperator<MergeOptions> flags, ScratchDirectory scratch) {
    this.user = user;
    this.config = GitConfig.of(user);
    this.flags = flags;
    this.scratch = scratch;
  }

  List<FilePreview> of(Tip ours, Tip theirs) throws IOException {
    Files.writeString(scratch.path("attributes"), "* merge=text\n");
    Map<String, String> withoutDrivers =
        Map.of(
            "core.attributesFile",
            scratch.name("attributes"),
            // Only .git/info/attributes can still name our driver.
            "merge.lcs.driver",
            "git merge-file -q %A %O %B");
    TreeMerge gits = TreeMerge.run(gitIn("host").withSettings(withoutDrivers), ours, theirs);

    Git git = withAttributesOf(ours);
    Map<String, String> handingOver =
        Map.of("merge.default", config.get("merge.default", "lcs"), "merge.lcs.driver", "false");
    TreeMerge handed = TreeMerge.run(git.withSettings(handingOver), ours, theirs);

    Set<String> paths = new TreeSet<>(handed.unmerged().keySet());
    paths.addAll(gits.treeConflicts().keySet());
    Map<String, Map<String, String>> attributes = Attributes.fromGit(git, paths);
    List<FilePreview> files = new ArrayList<>();
    try (BlobReader blobs = new BlobReader(git)) {
      for (String path : paths) {
        PathSettings settings =
            PathSettings.of(config, path, attributes.getOrDefault(path, Map.of())).with(flags);
        FilePreview file =
            of(settings, handed.unmerged().getOrDefault(path, Map.of()), gits, blobs);
        if (file != null) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /** Null if git merges the file by itself, and no guard objects. */
  private @Nullable FilePreview of(
      PathSettings settings, Map<Integer, Stage> stages, TreeMerge gits, BlobReader blobs) {
    String path = settings.options().path();
    List<Finding> findings = new ArrayList<>();
    List<String> ofTree = gits.treeConflicts().getOrDefault(path, List.of());
    ofTree.forEach(message -> findings.add(Finding.conflict(message)));
    boolean gitStops = !ofTree.isEmpty() || gits.unmerged().containsKey(path);
    boolean needsReview = false;
    if (Stage.areFilesOfBothSides(stages)) {
      try {
        needsReview = merge(blobs, settings, stages, findings);
      } catch (TextTooLargeException e) {
        // The driver leaves such a file to git.
        findings.addAll(gitStops ? List.of(Finding.conflict(Trouble.describe(e))) : List.of());
      }
    } else if (findings.isEmpty() && gitStops) {
      findings.add(Finding.conflict("it is a link, a submodule or part of another conflict"));
    }
    if (findings.stream().anyMatch(Finding::conflict)) {
      return new FilePreview(path, gitStops ? Outcome.CONFLICT : Outcome.STOPPED, findings);
    } else if (gitStops || needsReview) {
      return new FilePreview(path, needsReview ? Outcome.REVIEW : Outcome.RESOLVED, findings);
    }
    return null;
  }

  /** Adds what the merge of a file finds, and says whether its result needs review. */
  private boolean merge(
      BlobReader blobs, PathSettings settings, Map<Integer, Stage> stages, List<Finding> findings) {
    if (Stage.modesConflict(stages)) {
      findings.add(Finding.conflict("the sides gave it different modes"));
    }
    if (!settings.asksForText()) {
      findings.add(Finding.conflict("its attributes ask for another kind of merge, which fails"));
      return false;
    }
    try {
      FileMerge merge = FileMerge.of(user, config, settings.whole(), blobs.read(stages));
      if (merge.formatted()) {
        findings.add(new Finding(false, 0, ReviewRecord.FORMAT, ReviewRecord.FORMAT_SUMMARY));
      }
      for (Region region : merge.result().regions()) {
        if (region.isConflict() || region.rule() != null) {
          String rule = region.rule() == null ? "" : region.rule().id();
          int line = merge.formatted() ? 0 : region.theirs().from() + 1;
          findings.add(new Finding(region.isConflict(), line, rule, Reasons.of(region)));
        }
      }
      return merge.result().needsReview();
    } catch (BinaryContentException e) {
      findings.add(Finding.conflict("both sides changed a binary file"));
      return false;
    }
  }

  /** A merge reads the attributes of the branch that is checked out, so only those files are. */
  private Git withAttributesOf(Tip ours) throws IOException {
    Git git = gitIn("ours");
    git.output("read-tree", ours.id());
    List<String> names =
        RawStrings.splitAtNul(git.output("ls-files", "-z")).stream()
            .filter(path -> ("/" + path).endsWith("/.gitattributes"))
            .toList();
    git.withPaths(names).output("checkout-index", "-z", "--stdin");
    return git;
  }

  /** The user's repository with an empty work tree, and with its index and new objects in ours. */
  private Git gitIn(String workTree) throws IOException {
    Git here = new Git(user);
    Files.createDirectories(scratch.path(workTree));
    String objects = here.line("rev-parse", "--path-format=absolute", "--git-path", "objects");
    return scratch
        .asObjectStore(here.in(scratch.name(workTree)), objects)
        .withEnv("GIT_DIR", here.line("rev-parse", "--absolute-git-dir"))
        .withEnv("GIT_WORK_TREE", scratch.name(workTree))
        .withEnv("GIT_INDEX_FILE", scratch.name(workTree + ".index"))
        .withSettings(
            Map.of(
                "core.sparseCheckout", "false",
                "core.fsmonitor", "false",
                "attr.tree", "",
                "merge.lcs.recursive", "text",
                "merge.lcs.driver", "false"));
  }
}
