package io.gitlcs.cli.resolve;

import io.gitlcs.diff.Edit;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.text.TextTooLargeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Merges one file again, and plans how the result gets into the user's copy. Nothing is written, so
 * any thread may do it.
 *
 * @param stages if they are not those of a conflict, the versions are read from the file's markers
 */
record FileSolver(WorkTree tree, PathSettings settings, Map<Integer, Stage> stages) {
  /**
   * @param outcome what holds until the revision is made
   * @param revision null if there is nothing to do
   * @param notes for standard error
   */
  record Plan(FileOutcome outcome, @Nullable Revision revision, List<String> notes) {
    Plan(FileOutcome outcome) {
      this(outcome, null, List.of());
    }
  }

  Plan plan() {
    try {
      return open();
    } catch (Declined | TextTooLargeException | Trouble e) {
      return new Plan(FileOutcome.leftAlone(e));
    }
  }

  private Plan open() {
    if (!settings.asksForText()) {
      throw new Declined("its attributes ask for another kind of merge");
    }
    Versions staged = WorkTree.isUnmerged(stages) ? fromIndex() : null;
    WorkFile file = new WorkFile(tree, settings, settings.markerSize(), staged);
    MarkedText text = file.text;
    if (staged != null && file.isLeftAsBinary(staged)) {
      return solve(file, staged, false);
    } else if (text.conflicts().isEmpty() && text.malformed()) {
      throw new Declined("it has stray conflict markers");
    } else if (text.conflicts().isEmpty()) {
      String next = staged != null ? "; 'git add' it when it is right" : "";
      return new Plan(new FileOutcome(true, "has no conflict markers" + next));
    } else if (staged != null) {
      return solve(file, staged, true);
    } else if (text.malformed() || !text.conflicts().stream().allMatch(Conflict::hasBase)) {
      throw new Declined("it is not unmerged, and its markers do not show the base as diff3 does");
    }
    return solve(
        file,
        new Versions(
            text.taking(Section.BASE), text.taking(Section.OURS), text.taking(Section.THEIRS)),
        false);
  }

  private Versions fromIndex() {
    if (!Stage.areFilesOfBothSides(stages)) {
      boolean isOfBoth = stages.containsKey(2) && stages.containsKey(3);
      throw new Declined(isOfBoth ? "it is a link or a submodule" : "one side has no such file");
    }
    Versions versions = tree.blobs().read(stages);
    if (versions.areBinary(settings.options())) {
      throw new Declined("it is binary");
    }
    return versions;
  }

  /**
   * @param mayBeEdited false for a file that holds nothing but these versions; it is never staged
   */
  private Plan solve(WorkFile file, Versions versions, boolean mayBeEdited) {
    MergeOptions options = file.settings.options();
    FileMerge merge = FileMerge.of(tree.top(), file.settings, versions);
    FileOutcome unsolved = new FileOutcome(false, left(file.text));
    if (!merge.resolvesAnything()) {
      return new Plan(unsolved);
    }
    MarkedText written = mayBeEdited ? file.checkedOut(file.written(merge)) : file.text;
    ReviewRecord record = merge.record(options, file.markers);
    byte[] merged = Objects.requireNonNull(record.merged().held());
    EditKeeper.Outcome kept =
        new EditKeeper(written, file.checkedOut(merged)).carry(file.bytes(), record.isInPlace());
    MarkedText solved = file.parse(kept.text());
    String skipped = kept.skipped().isEmpty() ? "" : "; kept off the lines that you edited";
    // The earlier merge may have had a higher level, or flags that are no longer known.
    if (!file.text.conflicts().isEmpty() && solved.conflictLines() >= file.text.conflictLines()) {
      return new Plan(new FileOutcome(false, left(file.text) + skipped));
    }
    boolean clean = solved.conflicts().isEmpty() && !solved.malformed();
    boolean isUntouched = mayBeEdited && Arrays.equals(written.lines().bytes(), file.bytes());
    boolean isStaged =
        clean && isUntouched && settings.accepts(merge.result()) && !Stage.modesConflict(stages);
    String next = !WorkTree.isUnmerged(stages) ? "" : isStaged ? "; staged" : ", then 'git add' it";
    record = withoutSkipped(record, kept.skipped());
    Revision revision =
        new Revision(
            file.change(
                kept.text(),
                isStaged ? Map.of(0, new Stage(mergedMode(), tree.idOf(merged))) : null),
            record,
            MergeNotes.resolved(record),
            new FileOutcome(clean, clean ? next + skipped : skipped + "; " + left(solved)));
    return new Plan(unsolved, revision, MergeNotes.onConflicts(options, merge.result()));
  }

  /** The mode that a side chose, or else the one that all have. */
  private String mergedMode() {
    List<String> modes = new TreeMap<>(stages).values().stream().map(Stage::mode).toList();
    return modes.get(modes.get(0).equals(modes.get(1)) ? modes.size() - 1 : 1);
  }

  private static String left(MarkedText text) {
    return text.conflicts().isEmpty()
        ? "stray conflict markers left"
        : MergeNotes.count(text.conflicts().size(), "conflict") + " left";
  }

  private static ReviewRecord withoutSkipped(ReviewRecord record, List<Edit> skipped) {
    if (skipped.isEmpty()) {
      return record;
    }
    BitSet lines = new BitSet();
    skipped.forEach(edit -> lines.set(edit.newStart(), edit.newEnd() + 1));
    List<Place> places = new ArrayList<>(record.places());
    places.removeIf(
        place -> {
          int next = lines.nextSetBit(place.line() - 1);
          return next >= 0 && next <= place.excerpts().get(3).to();
        });
    List<String> rules = places.stream().map(Place::rule).distinct().toList();
    return new ReviewRecord(
        record.options(), record.markers(), rules, places, record.texts(), null);
  }
}
