package io.gitlcs.cli.resolve;

import io.gitlcs.git.Stage;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.merge.Rule;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts back the conflicts that rules resolved, in the file and in the index. */
public record ConflictRestorer(WorkTree tree) {
  public FileOutcome restore(ReviewRecord record) {
    WorkFile file = new WorkFile(tree, record.path(), record.markers().size());
    MarkedText written = file.checkedOut(record.merged());
    byte[] ours = record.versions().ours();
    if (!Arrays.equals(file.bytes(), written.lines().bytes()) && file.holds(ours)) {
      return new FileOutcome(false, "left alone: it is as it was before that merge");
    }
    // Git's conflict on a file that it calls binary is our version, unmerged.
    byte[] plain = record.places().isEmpty() ? ours : plainMerge(record);
    MarkedText wanted = file.checkedOut(plain);
    EditKeeper.Outcome outcome =
        Arrays.equals(file.bytes(), wanted.lines().bytes())
            ? new EditKeeper.Outcome(file.bytes(), List.of())
            : new EditKeeper(written, wanted).carry(file.bytes(), isInPlace(record.rules()));
    if (!outcome.skipped().isEmpty() && Arrays.equals(outcome.text(), file.bytes())) {
      return new FileOutcome(false, "left alone: the resolved lines have been edited since");
    }
    Map<Integer, Stage> stages = tree.stages(record.path());
    Stage staged = stages.get(0);
    Map<Integer, Stage> conflict =
        staged != null && isDispensable(staged, record) ? conflictStages(staged, record) : Map.of();
    file.write(outcome.text(), conflict);
    boolean unmerged = !(staged == null ? stages : conflict).isEmpty();
    int conflicts = MarkedText.parse(outcome.text(), record.markers().size()).conflicts().size();
    String note =
        conflicts == 0
            ? "has git's own result again"
            : "has " + MergeNotes.count(conflicts, "conflict") + " now";
    if (!outcome.skipped().isEmpty()) {
      note += "; kept your edits at " + MergeNotes.count(outcome.skipped().size(), "other place");
    }
    return new FileOutcome(
        outcome.skipped().isEmpty(), unmerged ? note : note + "; the index is as it was");
  }

  private static byte[] plainMerge(ReviewRecord record) {
    MergeResult plain = record.versions().merge(MergeSettings.withoutResolvers(record.options()));
    return record.markers().format(plain);
  }

  private static boolean isInPlace(List<String> ruleNames) {
    return Arrays.stream(Rule.values())
        .filter(rule -> rule.kind() != Rule.Kind.ACROSS_FILE)
        .map(Rule::id)
        .toList()
        .containsAll(ruleNames);
  }

  /** False if the index holds edits that exist nowhere else. */
  private boolean isDispensable(Stage staged, ReviewRecord record) {
    String path = record.path();
    return staged.holds(record.merged())
        || staged.id().equals(tree.git().line("hash-object", "--", path))
        || staged.id().equals(tree.git().run("rev-parse", "-q", "--verify", "HEAD:" + path).text());
  }

  private Map<Integer, Stage> conflictStages(Stage merged, ReviewRecord record) {
    Map<Integer, Stage> stages = new TreeMap<>();
    for (int stage = record.versions().base().length == 0 ? 2 : 1; stage <= 3; stage++) {
      byte[] content = record.versions().inStageOrder().get(stage - 1);
      stages.put(stage, new Stage(merged.mode(), tree.storeBlob(content)));
    }
    return stages;
  }
}
