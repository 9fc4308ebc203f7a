package io.gitlcs.jgit;

import static java.time.Instant.EPOCH;
import static org.eclipse.jgit.dircache.DirCacheEntry.STAGE_0;
import static org.eclipse.jgit.dircache.DirCacheEntry.STAGE_1;
import static org.eclipse.jgit.dircache.DirCacheEntry.STAGE_3;
import static org.eclipse.jgit.lib.Constants.OBJ_BLOB;

import io.gitlcs.jgit.ChangedPath.Blob;
import io.gitlcs.jgit.RenamedFiles.Step;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.errors.DiffInterruptedException;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.CoreConfig.EolStreamType;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.merge.MergeResult;
import org.eclipse.jgit.merge.RecursiveMerger;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.WorkingTreeIterator;
import org.jspecify.annotations.Nullable;

/**
 * The merger of {@link LcsMergeStrategy}. Like JGit's own, it serves one merge on one thread.
 *
 * <p>If the merge throws, the index and the work tree are put back as they were. An interrupt ends
 * it with a {@link DiffInterruptedException}, unless JGit notices it first.
 */
public final class LcsMerger extends RecursiveMerger {
  private final LcsMergeStrategy strategy;
  private final HostSettings settings;
  private final List<AppliedRule> appliedRules = new ArrayList<>();
  private @Nullable Rollback rollback;
  private NavigableMap<String, ChangedPath> changed = new TreeMap<>();
  private Map<String, Step> steps = Map.of();
  private WholeMerge.Result checked = WholeMerge.Result.NONE;

  LcsMerger(LcsMergeStrategy strategy, Repository repository, boolean inCore) {
    super(repository, inCore);
    this.strategy = strategy;
    this.settings = new HostSettings(strategy, repository.getConfig());
  }

  LcsMerger(LcsMergeStrategy strategy, ObjectInserter inserter, Config config) {
    super(inserter, config);
    this.strategy = strategy;
    this.settings = new HostSettings(strategy, config);
  }

  /** The places where a rule made the merge differ from git's, by path and line. */
  public List<AppliedRule> getAppliedRules() {
    return List.copyOf(appliedRules);
  }

  /** Why the check of the whole merge was skipped, as a clause that names the limit; else null. */
  public @Nullable String getSkippedCheck() {
    return checked.skipped();
  }

  List<AppliedRule> findings() {
    return checked.rules();
  }

  @Override
  public boolean merge(boolean flush, AnyObjectId... tips) throws IOException {
    checked = WholeMerge.Result.NONE;
    appliedRules.clear();
    try (Rollback saved = inCore ? null : new Rollback(nonNullRepo())) {
      rollback = saved;
      try {
        boolean clean = super.merge(flush, tips);
        if (failed() && resultTree == null) {
          appliedRules.clear();
        }
        appliedRules.forEach(strategy.listener);
        return clean;
      } catch (IOException | RuntimeException | Error failure) {
        appliedRules.clear();
        resultTree = null;
        if (saved != null) {
          saved.restore(tips[tips.length - 1], failure);
          modifiedFiles = new ArrayList<>();
        }
        throw failure;
      }
    }
  }

  @Override
  protected boolean mergeTrees(
      AbstractTreeIterator base, RevTree ours, RevTree theirs, boolean virtualBase)
      throws IOException {
    try {
      changed = changedPaths(base, ours, theirs);
      RenamedFiles renames = new RenamedFiles(changed, reader);
      steps = settings.followsRenames() ? renames.steps(virtualBase) : Map.of();
      boolean clean = super.mergeTrees(base, ours, theirs, virtualBase);
      if (virtualBase || failed()) {
        return clean;
      }
      WholeMerge whole = new WholeMerge(this, settings, changed);
      checked =
          whole.check(new MergedTrees(reader, base, changed, renames, dircache, whole::language));
      if (checked.rules().isEmpty()) {
        return clean;
      }
      appliedRules.addAll(checked.rules());
      mergeResults.putAll(checked.conflicts());
      unmergedPaths.addAll(checked.conflicts().keySet());
      resultTree = null;
      dircache = whole.unmerge(checked.conflicts().keySet(), inCore ? dircache : null);
      return false;
    } catch (CancellationException e) {
      throw new DiffInterruptedException("the merge was interrupted", e);
    }
  }

  private NavigableMap<String, ChangedPath> changedPaths(
      AbstractTreeIterator base, RevTree ours, RevTree theirs) throws IOException {
    try (TreeWalk walk = new TreeWalk(db, reader)) {
      if (attributesNodeProvider != null) {
        walk.setAttributesNodeProvider(attributesNodeProvider);
      }
      TreeAttributes.enable(walk, TreeAttributes.withUsersFile(db));
      walk.addTree(base);
      walk.addTree(ours);
      walk.addTree(theirs);
      if (workingTreeIterator != null) {
        // For attributes that are not committed yet.
        walk.addTree(new FileTreeIterator(nonNullRepo()));
      }
      return ChangedPath.allIn(walk, settings);
    } finally {
      base.reset();
    }
  }

  /**
   * JGit's content merge is private, and the signature of {@code processEntry} differs between
   * versions. So paths are taken out of the walk before JGit sees them.
   */
  @Override
  protected boolean mergeTreeWalk(TreeWalk walk, boolean virtualBase) throws IOException {
    TreeAttributes users = TreeAttributes.withUsersFile(getRepository());
    if (users != null) {
      walk.setAttributesNodeProvider(users);
    }
    boolean walked =
        super.mergeTreeWalk(new InterceptedWalk(walk, () -> mergeEntry(virtualBase)), virtualBase);
    if (walked && failed()) {
      workTreeUpdater.revertModifiedFiles();
    }
    if (rollback != null && !inCore) {
      rollback.saveIndex();
    }
    return walked && !failed();
  }

  /** Merges the entry that the walk is at, or returns false to leave it to JGit. */
  private boolean mergeEntry(boolean virtualBase) throws IOException {
    List<Blob> blobs = ChangedPath.blobsAt(tw);
    Blob ours = blobs.get(T_OURS);
    Blob theirs = blobs.get(T_THEIRS);
    Step step = steps.get(tw.getPathString());
    if (step == null && (theirs.equals(blobs.get(T_BASE)) || theirs.equals(ours))) {
      return false;
    }
    if (rollback != null && !inCore) {
      rollback.saveFile(tw.getPathString());
    }
    if (step != null) {
      follow(step, virtualBase);
      return true;
    }
    ChangedPath file =
        needsContentMerge(blobs) && !tw.isSubtree() ? changed.get(tw.getPathString()) : null;
    Attributes attributes = file == null ? null : file.attributes();
    // JGit reports a dirty file as a failing path, and undoes the merge.
    return attributes != null
        && dirt() == null
        && mergeContent(new Step(blobs, attributes, 0), virtualBase);
  }

  private static boolean needsContentMerge(List<Blob> blobs) {
    Blob base = blobs.get(T_BASE);
    Blob ours = blobs.get(T_OURS);
    return ours.isFile()
        && blobs.get(T_THEIRS).isFile()
        && (base.isFile() || !base.exists())
        && !ours.equals(base)
        && !ours.id().equals(blobs.get(T_THEIRS).id());
  }

  /** At the old or the new path of a renamed file. */
  private void follow(Step step, boolean virtualBase) throws IOException {
    Blob base = step.blobs().get(T_BASE);
    Blob ours = step.blobs().get(T_OURS);
    Blob theirs = step.blobs().get(T_THEIRS);
    MergeFailureReason dirt = dirt();
    if (dirt != null) {
      failingPaths.put(tw.getPathString(), dirt);
    } else if (!ours.exists() && !theirs.exists()) {
      addDeletion(
          tw.getPathString(),
          tw.getRawMode(T_OURS) != 0,
          inCore ? step.attributes() : tw.getAttributes(T_OURS));
      if (base.exists()) {
        stageConflict(step.blobs(), UnmergedChunks.whole(new byte[0]));
      }
    } else {
      // A file that only one side edited needs no text, and so may be binary.
      Blob edited = ours.id().equals(base.id()) ? theirs : ours;
      boolean both = ours.exists() && theirs.exists();
      if (both && (theirs.id().equals(base.id()) || theirs.id().equals(edited.id()))) {
        settle(step, edited.id(), null);
      } else if (!both || !mergeContent(step, virtualBase)) {
        ObjectId kept = (ours.exists() && step.onlyStage() != STAGE_3 ? ours : theirs).id();
        settle(step, kept, virtualBase ? null : chunksOf(kept));
      }
    }
  }

  /** False if the content is not for git-lcs to merge. */
  private boolean mergeContent(Step step, boolean virtualBase) throws IOException {
    String path = tw.getPathString();
    MergeOptions options = settings.options(this, path, step.attributes(), virtualBase);
    ConflictMarkers markers = settings.markers(this, step.attributes(), virtualBase);
    MergedFile file =
        options == null ? null : MergedFile.of(reader, step.blobs(), options, markers);
    if (file == null) {
      return false;
    }
    boolean modesConflict =
        !step.blobs().get(T_BASE).exists() && tw.getRawMode(T_OURS) != tw.getRawMode(T_THEIRS);
    boolean settled = virtualBase || (settings.accepts(file.result()) && !modesConflict);
    // In core, nothing reads the blob of a conflict.
    boolean stored = settled || !inCore || step.onlyStage() != 0;
    ObjectId merged = stored ? insert(file.content()) : ObjectId.zeroId();
    settle(step, merged, settled ? null : UnmergedChunks.of(file));
    if (!virtualBase) {
      appliedRules.addAll(file.appliedRules(path));
    }
    return true;
  }

  private ObjectId insert(byte[] content) throws IOException {
    ObjectId id = getObjectInserter().insert(OBJ_BLOB, content);
    if (!inCore) {
      // The checkout reads through an inserter of its own.
      getObjectInserter().flush();
    }
    return id;
  }

  /** Stages a path as merged or as a conflict, and gives the work tree this content. */
  private void settle(Step step, ObjectId content, @Nullable MergeResult<RawText> conflict)
      throws IOException {
    int ours = step.blobs().get(T_OURS).mode();
    int theirs = step.blobs().get(T_THEIRS).mode();
    boolean byThem = ours == 0 || (theirs != 0 && ours == step.blobs().get(T_BASE).mode());
    Blob result = new Blob(content, byThem ? theirs : ours);
    DirCacheEntry entry;
    if (conflict == null && step.onlyStage() == 0) {
      entry = stage(result, STAGE_0);
    } else {
      List<Blob> stages = new ArrayList<>(step.blobs());
      if (step.onlyStage() != 0) {
        stages.replaceAll(blob -> Blob.NONE);
        stages.set(step.onlyStage() - STAGE_1, result);
      }
      stageConflict(stages, conflict == null ? chunksOf(content) : conflict);
      entry = result.entry(tw.getRawPath(), STAGE_0);
    }
    if (!inCore) {
      // Written after the walk, once no path can turn out to be dirty.
      Attributes attributes = tw.getAttributes(tw.getRawMode(T_OURS) == 0 ? T_THEIRS : T_OURS);
      EolStreamType lineEnds = workTreeUpdater.detectCheckoutStreamType(attributes);
      String smudge = tw.getSmudgeCommand(attributes);
      workTreeUpdater.addToCheckout(tw.getPathString(), entry, lineEnds, smudge, lineEnds, smudge);
    }
  }

  private MergeResult<RawText> chunksOf(ObjectId blob) throws IOException {
    ObjectLoader loader = reader.open(blob);
    return loader.isLarge() ? UnmergedChunks.none() : UnmergedChunks.whole(loader.getCachedBytes());
  }

  private void stageConflict(List<Blob> blobs, MergeResult<RawText> chunks) {
    for (int tree = T_BASE; tree <= T_THEIRS; tree++) {
      if (blobs.get(tree).exists()) {
        stage(blobs.get(tree), STAGE_1 + tree);
      }
    }
    unmergedPaths.add(tw.getPathString());
    mergeResults.put(tw.getPathString(), chunks);
  }

  private DirCacheEntry stage(Blob blob, int stage) {
    return workTreeUpdater.addExistingToIndex(
        blob.id(), tw.getRawPath(), FileMode.fromBits(blob.mode()), stage, EPOCH, 0);
  }

  /** Why the path may not be written, if it holds work that is not committed. */
  private @Nullable MergeFailureReason dirt() throws IOException {
    Blob ours = ChangedPath.blobAt(tw, T_OURS);
    if (!inCore && tw.getRawMode(T_INDEX) != 0 && !ours.equals(ChangedPath.blobAt(tw, T_INDEX))) {
      return MergeFailureReason.DIRTY_INDEX;
    }
    WorkingTreeIterator file =
        tw.getTreeCount() > T_FILE ? tw.getTree(T_FILE, WorkingTreeIterator.class) : null;
    if (file == null) {
      return null;
    }
    DirCacheIterator index = tw.getTree(T_INDEX, DirCacheIterator.class);
    DirCacheEntry expected = index == null ? null : index.getDirCacheEntry();
    boolean dirty =
        !ours.exists()
            || file.isModified(
                expected == null ? ours.entry(tw.getRawPath(), STAGE_0) : expected, true, reader);
    return dirty ? MergeFailureReason.DIRTY_WORKTREE : null;
  }
}
