package io.gitlcs.driver.merge;

import io.gitlcs.check.Finding;
import io.gitlcs.check.MergeCheck;
import io.gitlcs.check.Report;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.BlamedFinding;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.GitTrees;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Rule;
import io.gitlcs.patch.MarkedText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A merge or a pick in a repository: the settings of each path, and the whole-merge check.
 *
 * @param flags what the command line changes, over what config and attributes say
 */
public record WholeMerge(
    ReadOnlyRepository repository,
    MergeInputs inputs,
    Attributes attributes,
    UnaryOperator<MergeOptions> flags) {
  /** The drivers that git has built in, ours, and any other that the user has defined. */
  enum Driver {
    LCS,
    TEXT,
    UNION,
    BINARY,
    OTHER
  }

  /** Another merge under the same settings. */
  WholeMerge with(MergeInputs other) {
    return new WholeMerge(repository, other, attributes, flags);
  }

  PathSettings settings(String path) {
    return PathSettings.of(repository.config(), path, attributes.of(path)).with(flags);
  }

  /** Chooses as git does. Where git-lcs is not switched on, it is taken to be, for all files. */
  Driver driver(String path) {
    GitConfig config = repository.config();
    String name = attributes.of(path).get("merge");
    if (name == null) {
      boolean isOn = config.get("merge.lcs.driver") != null && attributes.anyLineGives("merge=lcs");
      name = config.get("merge.default", isOn ? "text" : "lcs");
    }
    if (!name.equals("lcs") && config.get("merge." + name + ".driver") != null) {
      return Driver.OTHER;
    }
    return switch (name) {
      case "lcs" -> Driver.LCS;
      case "union" -> Driver.UNION;
      case "binary", "unset" -> Driver.BINARY;
      default -> Driver.TEXT;
    };
  }

  /** The result that a tree or a commit holds. */
  public GitTrees.Result resultIn(String tree) {
    // The check will ask for the sides' changes too, and git can find all three at once.
    Stream.of(tree, inputs.ours(), inputs.theirs())
        .parallel()
        .forEach(each -> repository.changes(inputs.base(), each));
    return new GitTrees.Result(repository.changes(inputs.base(), tree), Map.of(), Set.of());
  }

  /**
   * The same for a snapshot of the work tree. A conflict counts as resolved once its markers are
   * gone.
   */
  public GitTrees.Result resultInWorkTree(String tree) {
    Set<String> conflicts = new TreeSet<>();
    for (var file :
        Stage.byPath(new Git(repository.top()).fields("ls-files", "-z", "--unmerged")).entrySet()) {
      byte[] text = repository.blobs().read(tree + ":" + file.getKey());
      int size = Attributes.markerSize(attributes.of(file.getKey()));
      if (text != null
          && (!Stage.areFilesOfBothSides(file.getValue())
              || !MarkedText.parse(text, size).conflicts().isEmpty())) {
        conflicts.add(file.getKey());
      }
    }
    return new GitTrees.Result(resultIn(tree).changes(), Map.of(), conflicts);
  }

  public Verdict checkWorkTree(MergeCheck.Progress progress) throws IOException {
    return check(resultInWorkTree(repository.snapshot(true)), false, progress);
  }

  /**
   * Runs the whole-merge check.
   *
   * @param onlyOurFiles whether a finding counts only in a file that our merge driver has
   */
  public Verdict check(GitTrees.Result result, boolean onlyOurFiles, MergeCheck.Progress progress)
      throws IOException {
    if (inputs.isTrivial()) {
      return new Verdict(List.of(), null);
    }
    // An attribute may switch on for a path what the config switches off, so all rules are tried.
    Report report =
        MergeCheck.ofTrees(
            new GitTrees(repository, inputs, result, attributes), Set.of(), progress);
    List<Finding> findings =
        report.findings().stream()
            .filter(found -> settings(found.use().path()).options().uses(Rule.named(found.rule())))
            .filter(found -> !onlyOurFiles || driver(found.use().path()) == Driver.LCS)
            .toList();
    return new Verdict(BlamedFinding.of(repository, inputs, findings), report.skipped());
  }
}
