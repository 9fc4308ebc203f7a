package io.gitlcs.driver.resolve;

import io.gitlcs.diff.Edit;
import io.gitlcs.driver.GitConfig;
import io.gitlcs.driver.MergeNotes;
import io.gitlcs.driver.PathSettings;
import io.gitlcs.driver.ReviewRecord;
import io.gitlcs.driver.ReviewRecord.Place;
import io.gitlcs.driver.Trouble;
import io.gitlcs.driver.Versions;
import io.gitlcs.driver.resolve.WorkTree.Stage;
import io.gitlcs.format.ConflictMarkers;
import io.gitlcs.format.MarkedText;
import io.gitlcs.format.MarkedText.Block;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.merge.Rule;
import io.gitlcs.text.Lines;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Merges unmerged paths again from the index, and brings the results into the user's files. */
public final class Solver {
  /** The values of the attribute {@code merge} that ask for a merge of text. */
  private static final Set<String> TEXT_DRIVERS = Set.of("set", "text", "lcs");

  private final WorkTree tree;
  private final GitConfig config;
  private final UnaryOperator<MergeOptions> flags;
  private final String run = "solve" + Long.toHexString(System.nanoTime());

  /**
   * @param flags what the command line changes in each path's settings
   */
  public Solver(WorkTree tree, UnaryOperator<MergeOptions> flags) {
    this.tree = tree;
    this.config = GitConfig.of(tree.call());
    this.flags = flags;
  }

  /** Reports on each unmerged path that matches; an outcome is done if no conflict is left. */
  public void solve(List<String> pathspecs, FileOutcome.Listener listener) throws IOException {
    for (var entry : tree.unmerged(pathspecs).entrySet()) {
      String path = entry.getKey();
      PathSettings settings = PathSettings.of(tree.call(), config, path);
      MergeOptions options = flags.apply(settings.options());
      try {
        listener.report(path, solve(entry.getValue(), options, settings.attributes()));
      } catch (Trouble | TextTooLargeException e) {
        listener.report(path, new FileOutcome(false, "left alone: " + e.getMessage()));
      }
    }
  }

  private FileOutcome solve(
      Map<Integer, Stage> stages, MergeOptions options, Map<String, String> attributes)
      throws IOException {
    Versions versions = versions(stages, options, attributes);
    WorkFile file = new WorkFile(tree, options.path(), markerSize(attributes));
    MarkedText current = file.text();
    // Git leaves our version of a UTF-16 file, without markers.
    boolean leftAsBinary =
        file.isUtf16()
            && Arrays.equals(file.bytes(), file.checkedOut(versions.ours()).lines().bytes());
    if (current.blocks().isEmpty() && !leftAsBinary) {
      return current.malformed()
          ? new FileOutcome(false, "left alone: it has stray conflict markers")
          : new FileOutcome(true, "has no conflict markers; 'git add' it when it is right");
    }
    ConflictMarkers markers = leftAsBinary ? ConflictMarkers.DEFAULT : markersOf(current);
    MergeOptions styled = leftAsBinary ? options : options.withStyle(styleOf(current, options));
    MergeResult result = versions.merge(styled);
    if (result.resolvers().isEmpty()) {
      return new FileOutcome(false, left(current));
    }
    MarkedText written =
        leftAsBinary ? current : Renderings.closest(tree, file, versions, styled, markers);
    ReviewRecord record = ReviewRecord.of(styled, markers, versions, result);
    boolean inPlace =
        result.resolvers().stream().noneMatch(rule -> rule.kind() == Rule.Kind.ACROSS_FILE);
    EditKeeper.Outcome outcome =
        new EditKeeper(written, file.checkedOut(record.merged())).carry(file.bytes(), inPlace);
    MarkedText solved = MarkedText.parse(outcome.text(), current.markerSize());
    String edited = outcome.skipped().isEmpty() ? "" : "; kept off the lines that you edited";
    if (!leftAsBinary && solved.conflictLines() >= current.conflictLines()) {
      return new FileOutcome(false, left(current) + edited);
    }

    file.write(outcome.text());
    ReviewRecord applied = withoutSkipped(record, outcome.skipped());
    String note =
        MergeNotes.resolved(applied.places().size(), applied.rules())
            + edited
            + "; "
            + tree.store().keep(run, applied);
    MergeNotes.printGuards(tree.call(), options.path(), result);
    if (!solved.blocks().isEmpty() || solved.malformed()) {
      return new FileOutcome(false, note + "; " + left(solved));
    }
    boolean untouched = !leftAsBinary && Arrays.equals(written.lines().bytes(), file.bytes());
    boolean waits = result.needsReview() && !config.getBoolean(MergeSettings.AUTO_UPDATE, false);
    if (!untouched || waits || hasModeConflict(stages)) {
      return new FileOutcome(true, note + ", then 'git add' it");
    }
    tree.git().output("update-index", "--", options.path());
    return new FileOutcome(true, note + "; staged");
  }

  private Versions versions(
      Map<Integer, Stage> stages, MergeOptions options, Map<String, String> attributes) {
    if (!stages.containsKey(2) || !stages.containsKey(3)) {
      throw new Trouble("one side has no such file");
    } else if (!stages.values().stream().allMatch(Stage::isFile)) {
      throw new Trouble("it is a link or a submodule");
    } else if (!TEXT_DRIVERS.contains(attributes.getOrDefault("merge", "set"))) {
      throw new Trouble("its attributes ask for another kind of merge");
    }
    Versions versions =
        new Versions(
            tree.content(stages.get(1)), tree.content(stages.get(2)), tree.content(stages.get(3)));
    if (versions.areBinary(options)) {
      throw new Trouble("it is binary");
    }
    return versions;
  }

  private static boolean hasModeConflict(Map<Integer, Stage> stages) {
    return stages.values().stream().map(Stage::mode).distinct().count() == stages.size();
  }

  private static int markerSize(Map<String, String> attributes) {
    String size = attributes.getOrDefault("conflict-marker-size", "");
    return size.matches("0*[1-9][0-9]{0,4}")
        ? Integer.parseInt(size)
        : ConflictMarkers.DEFAULT_SIZE;
  }

  private static ConflictMarkers markersOf(MarkedText text) {
    Block first = text.blocks().get(0);
    return new ConflictMarkers(
        text.label(first.open()),
        first.hasBase() ? text.label(first.base()) : "base",
        text.label(first.close()),
        text.markerSize());
  }

  /** The file's style outranks the config's, since {@code --conflict} may have set it. */
  private static ConflictStyle styleOf(MarkedText text, MergeOptions options) {
    if (!text.blocks().get(0).hasBase()) {
      return ConflictStyle.MERGE;
    }
    return options.style().showsBase() ? options.style() : ConflictStyle.DIFF3;
  }

  private static String left(MarkedText text) {
    return text.blocks().isEmpty()
        ? "stray conflict markers left"
        : MergeNotes.count(text.blocks().size(), "conflict") + " left";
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
