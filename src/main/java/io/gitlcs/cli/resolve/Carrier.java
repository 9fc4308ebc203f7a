package io.gitlcs.cli.resolve;

import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.MovedCode.Move;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Before;
import io.gitlcs.review.StoredText;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Carries edits to the files that their code has moved to, in one change to all of them. */
final class Carrier {
  private final WorkTree tree;
  private final UnaryOperator<MergeOptions> flags;
  private final Map<String, CarriedEdits> edits = new HashMap<>();
  private final Map<String, Revision> revisions = new TreeMap<>();

  Carrier(WorkTree tree, UnaryOperator<MergeOptions> flags) {
    this.tree = tree;
    this.flags = flags;
  }

  /** Plans all the moves out of one file, or none and throws a {@link Declined}. */
  void plan(String source, List<Move> moves) {
    Map<String, CarriedEdits> tried = new LinkedHashMap<>();
    for (Move move : moves) {
      tried.computeIfAbsent(source, this::editsOf).giveUp(move);
      tried.computeIfAbsent(move.moved().path(), this::editsOf).receive(move);
    }
    Map<String, Revision> planned = new HashMap<>();
    for (Map.Entry<String, CarriedEdits> file : tried.entrySet()) {
      planned.put(file.getKey(), revise(file.getKey(), file.getValue()));
    }
    edits.putAll(tried);
    revisions.putAll(planned);
  }

  Collection<Revision> revisions() {
    return revisions.values();
  }

  private CarriedEdits editsOf(String path) {
    CarriedEdits earlier = edits.get(path);
    if (earlier != null) {
      return earlier.copy();
    }
    Map<Integer, Stage> stages = tree.stages(path);
    if (!tree.hasFile(path) || stages.isEmpty() || !tree.settings(path).asksForText()) {
      throw new Declined(path + " is missing, or its attributes ask for another kind of merge");
    }
    return new CarriedEdits(tree.settings(path).with(flags).options(), versions(stages));
  }

  /** A file that git merged counts as three equal versions. */
  private Versions versions(Map<Integer, Stage> stages) {
    Stage merged = stages.get(0);
    return tree.blobs().read(merged == null ? stages : Map.of(1, merged, 2, merged, 3, merged));
  }

  private Revision revise(String path, CarriedEdits edited) {
    Map<Integer, Stage> stages = tree.stages(path);
    Versions old = versions(stages);
    Versions versions = edited.versions();
    PathSettings configured = tree.settings(path).with(flags);
    WorkFile file = new WorkFile(tree, configured, configured.markerSize(), old);
    Map<Integer, Stage> after = tree.asConflict(stages, versions);
    // Where one side deleted the file, git has left the other side's version.
    int only = Stage.areFilesOfBothSides(after) ? 0 : after.containsKey(2) ? 2 : 3;
    boolean isDeleted = only > 0 && edited.isUnchangedBy(only);
    byte[] merged =
        only > 0
            ? isDeleted ? new byte[0] : versions.inStageOrder().get(only - 1)
            : file.markers.format(FileMerge.of(tree.top(), file.settings, versions).result());
    byte[] before = only > 0 ? old.inStageOrder().get(only - 1) : written(file, old, merged);
    EditKeeper.Outcome kept = file.carry(before, merged, false);
    if (!kept.skipped().isEmpty() || (isDeleted && kept.text().length > 0)) {
      throw new Declined("you have edited those lines of " + path);
    }
    String note = String.join("; ", edited.notes);
    MarkedText text = file.parse(kept.text());
    boolean done = isDeleted || (only == 0 && text.conflicts().isEmpty());
    String next = ", then 'git add' it";
    if (only > 0) {
      next = isDeleted ? "; deleted" : "; the rest of that change is still in this deleted file";
    } else if (!done) {
      next = "; " + MergeNotes.count(text.conflicts().size(), "conflict") + " left";
    }
    String lacking =
        edited.lacking.isEmpty()
            ? ""
            : "; it now needs " + String.join(", ", edited.lacking) + ", which it does not import";
    Before undone = new Before(StoredText.of(before), stages);
    return new Revision(
        file.change(isDeleted ? null : kept.text(), isDeleted ? Map.of() : after),
        Revision.record(file, ReviewRecord.MOVED_CODE, note, undone, versions, merged),
        note + lacking,
        new FileOutcome(done, next));
  }

  /** The text from which the user's edits count, and which an undo brings back. */
  private byte[] written(WorkFile file, Versions versions, byte[] merged) {
    FileMerge merge = FileMerge.of(tree.top(), file.settings, versions);
    byte[] closest = file.written(merge);
    // Git may have marked another conflict differently, and the user may have decided that one.
    return file.carry(closest, merged, false).skipped().isEmpty()
        ? closest
        : file.markers.format(merge.result());
  }
}
