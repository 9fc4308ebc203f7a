package io.gitlcs.cli.resolve;

import io.gitlcs.git.BlobIds;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Before;
import io.gitlcs.review.StoredText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts back the conflicts that rules resolved, in the file and in the index. */
record ConflictRestorer(WorkTree tree) {
  FileOutcome restore(ReviewRecord record) throws IOException {
    Versions versions = versions(record);
    WorkFile file =
        new WorkFile(tree, tree.settings(record.path()), record.markers().size(), versions);
    byte[] merged = merged(record);
    if (!file.holds(merged) && file.holds(versions.ours())) {
      return new FileOutcome(false, "left alone: it is as it was before that merge");
    }
    // Git's conflict on a file that it calls binary is our version, unmerged.
    byte[] plain =
        record.places().isEmpty()
            ? versions.ours()
            : record
                .markers()
                .format(versions.merge(MergeSettings.withoutResolvers(record.options())));
    EditKeeper.Outcome outcome = back(file, merged, plain, record.isInPlace());
    if (!outcome.skipped().isEmpty() && Arrays.equals(outcome.text(), file.bytes())) {
      return new FileOutcome(false, "left alone: the resolved lines have been edited since");
    }
    Map<Integer, Stage> stages = tree.stages(record.path());
    Stage staged = stages.get(0);
    if (staged != null && isDispensable(staged, record)) {
      // A record of format 1 or 2 may hold versions that git has lost.
      BlobIds.store(tree.git(), versions.inStageOrder());
      stages = tree.asConflict(stages, versions);
    }
    apply(List.of(file.change(outcome.text(), stages)));
    int conflicts = file.parse(outcome.text()).conflicts().size();
    String note =
        conflicts == 0
            ? "has git's own result again"
            : "has " + MergeNotes.count(conflicts, "conflict") + " now";
    if (!outcome.skipped().isEmpty()) {
      note += "; kept your edits at " + MergeNotes.count(outcome.skipped().size(), "other place");
    }
    boolean unmerged = WorkTree.isUnmerged(stages);
    return new FileOutcome(
        outcome.skipped().isEmpty(), unmerged ? note : note + "; the index is as it was");
  }

  /** Takes back a change to several files: all of it, or nothing. */
  FileOutcome restoreTogether(List<ReviewRecord> records) throws IOException {
    List<FileChange> changes = new ArrayList<>();
    for (ReviewRecord record : records) {
      String path = record.path();
      Before before = Objects.requireNonNull(record.before());
      byte[] text = read(before.text());
      if (!tree.hasFile(path) && read(record.merged()).length == 0) {
        changes.add(new FileChange(path, null, tree.checkedOut(path, text), before.stages()));
        continue;
      }
      WorkFile file =
          new WorkFile(tree, tree.settings(path), record.markers().size(), versions(record));
      EditKeeper.Outcome outcome = back(file, merged(record), text, false);
      Stage staged = tree.stages(path).get(0);
      if (!outcome.skipped().isEmpty() || (staged != null && !isDispensable(staged, record))) {
        throw new Declined(path + " was changed together with it, and has been edited since");
      }
      changes.add(file.change(outcome.text(), before.stages()));
    }
    apply(changes);
    return new FileOutcome(true, "is as git's merge left it");
  }

  private void apply(List<FileChange> changes) throws IOException {
    FileChange.applyAll(tree, changes);
    for (FileChange change : changes) {
      tree.store.markUndone(change.path());
    }
  }

  private static EditKeeper.Outcome back(WorkFile file, byte[] from, byte[] to, boolean separable) {
    return file.holds(to)
        ? new EditKeeper.Outcome(file.bytes(), List.of())
        : file.carry(from, to, separable);
  }

  private Versions versions(ReviewRecord record) {
    return new Versions(read(record.texts().get(0)), read(record.ours()), read(record.theirs()));
  }

  /** No commit refers to a result that is not staged, so git may prune it while the file has it. */
  private byte[] merged(ReviewRecord record) {
    boolean isTheFile = record.merged().id().equals(tree.hash(record.path()));
    return isTheFile ? tree.checkedIn(record.path()) : read(record.merged());
  }

  private byte[] read(StoredText text) {
    byte[] content = text.read(tree.blobs());
    if (content == null) {
      throw new Declined("git no longer has the versions of that merge");
    }
    return content;
  }

  /** False if the index holds edits that exist nowhere else. */
  private boolean isDispensable(Stage staged, ReviewRecord record) {
    String path = record.path();
    return staged.id().equals(record.merged().id(staged.id().length()))
        || staged.id().equals(tree.hash(path))
        || staged.id().equals(tree.git().idOf("HEAD:" + path))
        || (record.before() != null && record.before().stages().containsValue(staged));
  }
}
