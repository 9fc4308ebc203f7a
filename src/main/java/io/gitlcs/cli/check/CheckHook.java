package io.gitlcs.cli.check;

import io.gitlcs.cli.explain.Operation;
import io.gitlcs.driver.merge.DriverCheck;
import io.gitlcs.driver.merge.Verdict;
import io.gitlcs.driver.merge.WholeMerge;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitTrees;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.git.RepositoryFiles;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The whole-merge check as git's hooks run it, by way of hooks/lib/check.sh. */
public final class CheckHook {
  private CheckHook() {}

  /** Tells the findings for the hook of this name, and returns 1 if there are any. */
  public static int run(Invocation call, String hook) throws IOException {
    boolean isBroken = false;

    try (ReadOnlyRepository repository =
        new ReadOnlyRepository(call, CallingGit.of(call).config())) {
      String head = repository.commitId("HEAD");
      Attributes attributes = repository.attributes(head, true);

      for (MergeInputs inputs : merges(repository, hook, head)) {
        String tree = hook.equals("post-rewrite") ? head : repository.snapshot(false);
        WholeMerge merge = new WholeMerge(repository, inputs, attributes, options -> options);
        GitTrees.Result result = merge.resultIn(tree);
        Verdict verdict =
            hook.equals("pre-merge-commit") ? DriverCheck.verdictOn(call, inputs, result) : null;
        if (verdict == null) {
          try (ProgressBar bar = ProgressBar.start(call, "git-lcs: checking the whole merge")) {
            verdict = merge.check(result, true, bar::update);
          }
        }
        verdict.tell(call);
        isBroken |= verdict.isBroken();
      }
    }
    return isBroken ? 1 : 0;
  }

  private static List<MergeInputs> merges(ReadOnlyRepository repository, String hook, String head) {
    return switch (hook) {
      case "pre-merge-commit" ->
          MergeInputs.mergedHeads(repository.top()).keySet().stream()
              .map(theirs -> MergeInputs.ofMerge(repository, head, theirs))
              .toList();
      case "post-rewrite" -> rebased(repository);
      default -> Stream.ofNullable(Operation.underWay(repository).inputs()).toList();
    };
  }

  /** A finished rebase as one pick, so that nothing is told which a later commit has mended. */
  private static List<MergeInputs> rebased(ReadOnlyRepository repository) {
    RepositoryFiles files = repository.files();
    // Each line has the id of an old commit and that of its copy.
    String list = files.read("rebase-merge/rewritten-list") + files.read("rebase-apply/rewritten");
    String[] ids = list.strip().split("\\s+", -1);
    if (ids.length < 2) {
      return List.of();
    }
    String tip = files.read("rebase-merge/orig-head").strip();
    return List.of(
        new MergeInputs(
            List.of(MergeInputs.parentOf(repository, ids[0])),
            MergeInputs.parentOf(repository, ids[1]),
            tip.isEmpty() ? ids[ids.length - 2] : tip,
            true));
  }
}
