package io.gitlcs.cli.resolve;

import io.gitlcs.cli.resolve.Solution.Rewrite;
import io.gitlcs.diff.Edit;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.BlobIds;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Merges one file again, and brings the result into the user's copy.
 *
 * @param unmerged the file's stages; none if the index knows of no conflict
 */
record FileSolver(
    WorkTree tree, GitConfig config, WorkFile file, Map<Integer, Stage> unmerged, String run) {
  /** For a file that a merge of these versions wrote, and that the user may have edited. */
  Solution solve(Versions versions, PathSettings settings) throws IOException {
    return solve(versions, settings, true);
  }

  /** For a file that holds nothing but what is in these versions. It is never staged. */
  Solution solveAsItStands(Versions versions, PathSettings settings) throws IOException {
    return solve(versions, settings, false);
  }

  private Solution solve(Versions versions, PathSettings configured, boolean mayBeEdited)
      throws IOException {
    MarkedText current = file.text();
    boolean marked = !current.conflicts().isEmpty();
    ConflictMarkers markers =
        marked
            ? markersOf(current)
            : new ConflictMarkers("ours", "base", "theirs", current.markerSize());
    PathSettings settings =
        configured.with(given -> marked ? given.withStyle(styleOf(current, given)) : given);
    MergeOptions options = settings.options();
    FileMerge merge = FileMerge.of(tree.call(), config, settings, versions);
    MergeResult result = merge.result();
    if (!merge.resolvesAnything()) {
      return Solution.unchanged(new FileOutcome(false, left(current)));
    }
    MarkedText written =
        mayBeEdited ? Renderings.closest(tree, file, merge, options, markers) : current;
    ReviewRecord record = merge.record(options, markers);
    EditKeeper.Outcome kept =
        new EditKeeper(written, file.checkedOut(record.merged()))
            .carry(file.bytes(), merge.isInPlace());
    MarkedText solved = MarkedText.parse(kept.text(), current.markerSize());
    boolean edited = !Arrays.equals(written.lines().bytes(), file.bytes());
    String skipped = kept.skipped().isEmpty() ? "" : "; kept off the lines that you edited";
    // The earlier merge may have had a higher level, or flags that are no longer known.
    if (marked && solved.conflictLines() >= current.conflictLines()) {
      return Solution.unchanged(new FileOutcome(false, left(current) + skipped));
    }

    boolean clean = solved.conflicts().isEmpty() && !solved.malformed();
    boolean autoUpdate = config.getBoolean(MergeSettings.AUTO_UPDATE, false);
    boolean needsNoLook = mayBeEdited && !edited && (autoUpdate || !result.needsReview());
    Stage entry = clean && needsNoLook ? entryFor(record.merged()) : null;
    String next = unmerged.isEmpty() ? "" : entry == null ? ", then 'git add' it" : "; staged";
    return new Solution(
        new Rewrite(file, kept.text(), entry, record.merged()),
        () -> {
          MergeNotes.printConflicts(tree.call(), options, result);
          ReviewRecord applied = withoutSkipped(record, kept.skipped());
          String note = MergeNotes.resolved(applied) + skipped;
          note += "; " + tree.store().keep(run, applied);
          return new FileOutcome(clean, note + (clean ? next : "; " + left(solved)));
        });
  }

  /** The merged entry, or null if the modes conflict. */
  private @Nullable Stage entryFor(byte[] merged) {
    List<String> modes = unmerged.values().stream().map(Stage::mode).toList();
    if (Stage.modesConflict(unmerged)) {
      return null;
    }
    Stage base = unmerged.get(1);
    String mode =
        modes.stream()
            .filter(other -> base != null && !other.equals(base.mode()))
            .findAny()
            .orElse(modes.get(0));
    return new Stage(mode, BlobIds.of(merged, unmerged.values().iterator().next().id().length()));
  }

  static ConflictMarkers markersOf(MarkedText text) {
    Conflict first = text.conflicts().get(0);
    return new ConflictMarkers(
        text.label(first.open()),
        first.hasBase() ? text.label(first.base()) : "base",
        text.label(first.close()),
        text.markerSize());
  }

  /** The file's style outranks the config's, since {@code --conflict} may have set it. */
  static ConflictStyle styleOf(MarkedText text, MergeOptions options) {
    if (!text.conflicts().get(0).hasBase()) {
      return ConflictStyle.MERGE;
    }
    return options.style().showsBase() ? options.style() : ConflictStyle.DIFF3;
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
    List<Place> places = new ArrayList<>();
    int next = 0;
    for (Place place : record.places()) {
      int start = place.line() - 1;
      while (next < skipped.size() && skipped.get(next).newEnd() < start) {
        next++;
      }
      if (next == skipped.size()
          || skipped.get(next).newStart() > start + Lines.of(place.result()).count()) {
        places.add(place);
      }
    }
    List<String> rules = places.stream().map(Place::rule).distinct().toList();
    return new ReviewRecord(
        record.options(), record.markers(), rules, places, record.versions(), record.merged());
  }
}
