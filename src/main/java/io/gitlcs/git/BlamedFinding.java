package io.gitlcs.git;

import io.gitlcs.check.Finding;
import io.gitlcs.check.Finding.Cause;
import io.gitlcs.check.Finding.Nature;
import io.gitlcs.check.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finding of the whole-merge check, with the commit that made its cause.
 *
 * @param commit null if the history does not show one, as in a shallow clone
 * @param isLacking whether the cause is only that a pick's branch does not have this commit
 */
public record BlamedFinding(Finding finding, @Nullable Commit commit, boolean isLacking) {
  /** Searches the history once for each cause. */
  public static List<BlamedFinding> of(
      ReadOnlyRepository repository, MergeInputs inputs, List<Finding> findings) {
    if (!findings.isEmpty() && repository.isPartialClone()) {
      repository.prefetch(pastVersions(repository.git(), inputs, findings).toList());
    }
    Map<Cause, BlamedFinding> known = new HashMap<>();
    List<BlamedFinding> blamed = new ArrayList<>();
    for (Finding finding : findings) {
      BlamedFinding first =
          known.computeIfAbsent(finding.cause(), cause -> blame(repository.git(), inputs, finding));
      blamed.add(new BlamedFinding(finding, first.commit, first.isLacking));
    }
    return blamed;
  }

  /** Such as "Till.java:5 calls Cart.total, which 3f2a1c9 (Rename total) renamed to sum". */
  public String sentence() {
    if (commit == null) {
      return finding.sentence();
    }
    String name = commit.shortId() + " (" + commit.subject() + ")";
    if (!isLacking) {
      return finding.sentence(name);
    }
    return finding.subject().endsWith("which")
        ? finding.subject() + " needs " + name + ", and this branch lacks that commit"
        : finding.sentence("this branch") + "; it lacks " + name;
  }

  private static BlamedFinding blame(Git git, MergeInputs inputs, Finding finding) {
    Cause cause = finding.cause();
    if (cause.side() == Version.RESULT) {
      return new BlamedFinding(finding, null, false);
    }
    String side = inputs.side(cause.side() == Version.OURS);
    String range = inputs.base() + ".." + side;
    // A changed declaration keeps its name, so the count of that name need not change.
    String search =
        cause.nature() == Nature.CHANGED
            ? "-G" + cause.name().replaceAll("\\W", ".")
            : "-S" + cause.name();
    List<Commit> found = List.of();
    if (cause.line() > 0 && (cause.nature() == Nature.CHANGED || cause.nature() == Nature.ADDED)) {
      String line = "-L" + cause.line() + ",+1:" + cause.path();
      found = Commit.log(git, List.of("--no-merges", line, range));
    }
    if (found.isEmpty()) {
      found = log(git, cause, search, range);
    }
    if (found.isEmpty() && inputs.isPick() && cause.side() == Version.OURS) {
      List<Commit> lacking = log(git, cause, search, side + ".." + inputs.base());
      if (!lacking.isEmpty()) {
        int maker = cause.nature() == Nature.CHANGED ? 0 : lacking.size() - 1;
        return new BlamedFinding(finding, lacking.get(maker), true);
      }
    }
    if (found.isEmpty()) {
      found = log(git, cause, "-1", range);
    }
    return new BlamedFinding(finding, found.isEmpty() ? null : found.get(0), false);
  }

  private static List<Commit> log(Git git, Cause cause, String filter, String range) {
    List<String> words = List.of("--no-merges", "--no-renames", "--no-textconv", filter, range);
    return Commit.log(git, words, cause.path());
  }

  /** The ids of all the blobs that the searches will read. */
  private static Stream<String> pastVersions(Git git, MergeInputs inputs, List<Finding> findings) {
    List<String> command =
        new ArrayList<>(List.of("log", "-z", "--format=", "--raw", "--no-abbrev", "--no-renames"));
    command.addAll(List.of(inputs.ours() + "..." + inputs.theirs(), "--"));
    findings.stream().map(finding -> finding.cause().path()).distinct().forEach(command::add);
    return PathChange.parse(git.run(command).fields()).stream().flatMap(PathChange::fileIds);
  }
}
