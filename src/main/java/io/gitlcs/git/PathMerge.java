package io.gitlcs.git;

import static java.util.stream.Collectors.toSet;

import io.gitlcs.merge.ThreeWay;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Joins the changes of a merge's two sides path by path, and leaves the content of files alone. It
 * is much quicker than {@code git merge-tree}, and unlike that it writes no object.
 */
public final class PathMerge {
  /** How the result differs from the base. A file that both sides changed has our content here. */
  public final List<PathChange> changes = new ArrayList<>();

  /** The files whose content is still to be merged, by their paths in the result. */
  public final Map<String, Map<Integer, Stage>> bothChanged = new TreeMap<>();

  /** The paths on which the sides disagree in another way, such as an edit against a deletion. */
  public final Set<String> conflicts = new HashSet<>();

  public PathMerge(Repository repository, MergeInputs inputs) {
    List<List<PathChange>> sides =
        Stream.of(inputs.ours(), inputs.theirs())
            .parallel()
            .map(side -> repository.changes(inputs.base(), side))
            .toList();
    Map<String, PathChange> onlyOurs = new LinkedHashMap<>();
    sides.get(0).forEach(change -> onlyOurs.put(change.oldPath(), change));
    for (PathChange theirs : sides.get(1)) {
      PathChange ours = onlyOurs.remove(theirs.oldPath());
      if (ours == null) {
        changes.add(theirs);
      } else {
        join(ours, theirs);
      }
    }
    changes.addAll(onlyOurs.values());
    Set<String> taken = new HashSet<>();
    for (PathChange change : changes) {
      if (change.after() != null && !taken.add(change.path())) {
        conflicts.add(change.path());
      }
    }
    addStrays(repository, inputs.ours(), sides.get(0), sides.get(1));
    addStrays(repository, inputs.theirs(), sides.get(1), sides.get(0));
    repository.prefetch(
        bothChanged.values().stream()
            .flatMap(all -> all.values().stream())
            .map(Stage::id)
            .toList());
  }

  private void join(PathChange ours, PathChange theirs) {
    String path = new ThreeWay<>(ours.oldPath(), ours.path(), theirs.path()).trivialMerge();
    Stage base = ours.before();
    Stage one = ours.after();
    Stage other = theirs.after();
    if (ours.equals(theirs)) {
      changes.add(ours);
    } else if (path == null || one == null || other == null || !one.isFile() || !other.isFile()) {
      Stream.of(ours, theirs).filter(change -> change.after() != null).forEach(changes::add);
      conflicts.addAll(List.of(ours.path(), theirs.path()));
    } else {
      String id =
          new ThreeWay<>(base == null ? "" : base.id(), one.id(), other.id()).trivialMerge();
      changes.add(
          new PathChange(ours.oldPath(), path, base, id == null ? one : new Stage(one.mode(), id)));
      if (id == null) {
        Map<Integer, Stage> stages = new TreeMap<>(Map.of(2, one, 3, other));
        stages.compute(1, (number, none) -> base != null && base.isFile() ? base : null);
        bothChanged.put(path, stages);
      }
    }
  }

  /** Git moves a file that is new in a folder which the other side renamed, or asks the user. */
  private void addStrays(
      Repository repository, String side, List<PathChange> ofSide, List<PathChange> ofOther) {
    Set<String> renamedFolders =
        ofSide.stream()
            .filter(PathChange::isRename)
            .map(change -> folderOf(change.oldPath()))
            .collect(toSet());
    for (PathChange change : ofOther) {
      String folder = folderOf(change.path());
      if ((change.before() == null || change.isRename())
          && renamedFolders.contains(folder)
          && repository.blobs().idOf(side + ":" + folder).isEmpty()) {
        conflicts.add(change.path());
      }
    }
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
