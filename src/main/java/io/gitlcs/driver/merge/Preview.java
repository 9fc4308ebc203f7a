package io.gitlcs.driver.merge;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.driver.merge.FilePreview.Outcome;
import io.gitlcs.driver.merge.FilePreview.Place;
import io.gitlcs.git.BlamedFinding;
import io.gitlcs.git.GitTrees;
import io.gitlcs.git.PathMerge;
import io.gitlcs.git.Stage;
import io.gitlcs.git.TreeMerge;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.BinaryContentException;
import io.gitlcs.merge.Favor;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.Reasons;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries a whole merge or pick without changing the repository. It merges the files that both sides
 * changed, and has the whole-merge check read the result.
 */
public final class Preview {
  private final WholeMerge merge;
  private final TreeMerge gits;
  private final Map<String, FilePreview> files = new TreeMap<>();
  private final Map<String, byte[]> contents = new HashMap<>();
  private final Set<String> unsettled = new HashSet<>();
  private final GitTrees.Result result;
  private final Verdict verdict;
  private final @Nullable EarlyMerges early;

  /**
   * @param names what git's messages are to call our side and theirs. Without names git is not
   *     asked what it would do, and only the verdict is of use
   */
  public Preview(WholeMerge given, List<String> names, MergeCheck.Progress progress)
      throws IOException {
    this(given, names, progress, null);
  }

  /**
   * @param early is given each file's merge, in the user's style of conflicts
   */
  Preview(
      WholeMerge given,
      List<String> names,
      MergeCheck.Progress progress,
      @Nullable EarlyMerges early)
      throws IOException {
    this.early = early;
    merge = given.with(TreeMerge.withOneBase(given.repository(), given.inputs()));
    PathMerge paths = new PathMerge(merge.repository(), merge.inputs());
    gits =
        names.isEmpty()
            ? TreeMerge.NOT_TRIED
            : TreeMerge.of(merge.repository(), given.inputs(), names);
    gits.conflicts().forEach(conflict -> unsettled.addAll(conflict.paths()));
    for (TreeMerge.Conflict conflict : gits.summary()) {
      stop(conflict.paths().get(0), conflict.message());
    }
    // Git calls the driver in this order.
    Map<String, Map<Integer, Stage>> unmerged = new TreeMap<>(Comparator.reverseOrder());
    unmerged.putAll(paths.bothChanged);
    unmerged.putAll(gits.unmerged());
    // Attributes may be read through the same git, which would lose its lead.
    unmerged.keySet().forEach(merge.attributes()::of);
    merge
        .repository()
        .blobs()
        .expect(
            unmerged.values().stream()
                .flatMap(stages -> new TreeMap<>(stages).values().stream())
                .map(Stage::id)
                .toList());
    int done = 0;
    for (var file : unmerged.entrySet()) {
      progress.update(done++, 2 * unmerged.size());
      if (Stage.areFilesOfBothSides(file.getValue())) {
        mergeFile(file.getKey(), file.getValue());
      } else if (!unsettled.contains(file.getKey())) {
        stop(file.getKey(), "both sides changed a link or a submodule");
      }
    }
    nameMovedCode();
    unsettled.addAll(paths.conflicts);
    result = new GitTrees.Result(paths.changes, contents, unsettled);
    verdict = merge.check(result, true, (seen, all) -> progress.update(all + seen, 2 * all));
    for (BlamedFinding found : verdict.findings()) {
      Place place = new Place(true, 0, found.finding().rule(), found.sentence(), null);
      addConflict(found.finding().use().path(), List.of(place));
    }
  }

  /** In the order of their paths. */
  public List<FilePreview> files() {
    return List.copyOf(files.values());
  }

  /** The versions of a path that git could not merge; none for any other path. */
  public Map<Integer, Stage> stages(String path) {
    return gits.unmerged().getOrDefault(path, Map.of());
  }

  public boolean fails() {
    return files.values().stream().anyMatch(file -> file.outcome().fails());
  }

  public Verdict verdict() {
    return verdict;
  }

  GitTrees.Result result() {
    return result;
  }

  /** Writes the result among the scratch objects. */
  public String writeTree() {
    return merge.repository().writeTree(gits.tree(), contents);
  }

  private void mergeFile(String path, Map<Integer, Stage> stages) {
    if (Stage.modesConflict(stages)) {
      stop(path, "the sides gave it different modes");
    }
    PathSettings settings = early == null ? merge.settings(path).whole() : merge.settings(path);
    MergeOptions plain = settings.options().withLevel(Level.LINES);
    try {
      switch (merge.driver(path)) {
        case LCS -> mergeByRules(settings, stages);
        case TEXT -> {
          keep(path, read(stages).merge(plain));
          leaveToGit(path, "git's own merge has this file, by its attributes, and conflicts");
        }
        case UNION -> keep(path, read(stages).merge(plain.withFavor(Favor.UNION)));
        case BINARY -> stop(path, "both sides changed a file that is marked as binary");
        case OTHER -> {
          String note = "your own merge driver has this file, and was not run";
          add(path, Outcome.UNKNOWN, List.of(new Place(false, 0, "", note, null)));
          unsettled.add(path);
        }
      }
    } catch (BinaryContentException e) {
      stop(path, "both sides changed a binary file");
    } catch (TextTooLargeException e) {
      unsettled.add(path);
      leaveToGit(path, Trouble.describe(e));
    }
  }

  private void mergeByRules(PathSettings settings, Map<Integer, Stage> stages) {
    String path = settings.options().path();
    FileMerge file = FileMerge.of(merge.repository().top(), settings, read(stages));
    keep(path, file.result());
    if (early != null) {
      early.keep(settings.options(), file);
    }
    List<Place> places = new ArrayList<>();
    if (file.formatted()) {
      places.add(new Place(false, 0, ReviewRecord.FORMAT, ReviewRecord.FORMAT_SUMMARY, null));
    }
    for (Region region : file.result().regions()) {
      if (region.isConflict() || region.rule() != null) {
        String rule = region.rule() == null ? "" : region.rule().id();
        int line = file.formatted() ? 0 : region.theirs().from() + 1;
        Span base = file.formatted() ? null : region.base();
        places.add(new Place(region.isConflict(), line, rule, Reasons.of(region), base));
      }
    }
    if (!file.result().isClean()) {
      addConflict(path, places);
    } else if (file.result().needsReview()) {
      add(path, Outcome.REVIEW, places);
    } else if (gits.unmerged().containsKey(path)) {
      add(path, Outcome.RESOLVED, places);
    }
  }

  private Versions read(Map<Integer, Stage> stages) {
    return merge.repository().blobs().read(stages);
  }

  /** Hands a file's result to the check, which assumes nothing about one with conflicts. */
  private void keep(String path, MergeResult result) {
    if (result.isClean()) {
      contents.put(path, ConflictMarkers.DEFAULT.format(result));
    } else {
      unsettled.add(path);
    }
  }

  private void nameMovedCode() {
    MovedCode finder = new MovedCode(merge.repository(), merge.inputs());
    for (FilePreview file : files()) {
      if (file.outcome() == Outcome.CONFLICT) {
        for (MovedCode.Move move :
            finder.from(merge.settings(file.path()).options(), stages(file.path()))) {
          Place place = new Place(true, 0, ReviewRecord.MOVED_CODE, finder.describe(move), null);
          add(file.path(), Outcome.CONFLICT, List.of(place));
        }
      }
    }
  }

  private void leaveToGit(String path, String reasonIfItStops) {
    if (gits.unmerged().containsKey(path)) {
      stop(path, reasonIfItStops);
    }
  }

  private void stop(String path, String reason) {
    add(path, Outcome.CONFLICT, List.of(new Place(true, 0, "", reason, null)));
    unsettled.add(path);
  }

  private void addConflict(String path, List<Place> places) {
    add(path, gits.unmerged().containsKey(path) ? Outcome.CONFLICT : Outcome.STOPPED, places);
  }

  /** A path that has several outcomes keeps the worst, with the places of all. */
  private void add(String path, Outcome outcome, List<Place> places) {
    FilePreview earlier = files.getOrDefault(path, new FilePreview(path, outcome, List.of()));
    List<Place> all = Stream.concat(earlier.places().stream(), places.stream()).toList();
    files.put(
        path, new FilePreview(path, Collections.max(List.of(earlier.outcome(), outcome)), all));
  }
}
