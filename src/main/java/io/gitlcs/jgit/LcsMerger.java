package io.gitlcs.jgit;

import static java.time.Instant.EPOCH;
import static org.eclipse.jgit.lib.Constants.OBJ_BLOB;

import io.gitlcs.merge.MergeOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.errors.DiffInterruptedException;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.CoreConfig.EolStreamType;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.merge.RecursiveMerger;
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

  @Override
  public boolean merge(boolean flush, AnyObjectId... tips) throws IOException {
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

  /**
   * JGit's content merge is private, and the signature of {@code processEntry} differs between
   * versions. So paths are taken out of the walk before JGit sees them.
   */
  @Override
  protected boolean mergeTreeWalk(TreeWalk walk, boolean virtualBase) throws IOException {
    TreeWalk rest = new InterceptedWalk(walk, () -> mergeEntry(virtualBase));
    TreeAttributes.enable(walk, UsersAttributes.of(getRepository()));
    boolean walked = super.mergeTreeWalk(rest, virtualBase);
    if (rollback != null && !inCore) {
      rollback.saveIndex();
    }
    return walked;
  }

  /** Merges the entry that the walk is at, or returns false to leave it to JGit. */
  private boolean mergeEntry(boolean virtualBase) throws IOException {
    if (isSame(T_THEIRS, T_BASE) || isSame(T_THEIRS, T_OURS)) {
      return false;
    }
    if (rollback != null && !inCore) {
      rollback.saveFile(tw.getPathString());
    }
    if (!needsContentMerge()) {
      return false;
    }
    Attributes ours = tw.getAttributes(T_OURS);
    Attributes theirs = strategy.bothSides ? tw.getAttributes(T_THEIRS) : ours;
    // JGit reports a dirty file as a failing path, and undoes the merge.
    if (!(settings.claims(ours) || settings.claims(theirs)) || isDirty()) {
      return false;
    }
    Attributes attributes = HostSettings.agreed(ours, theirs);
    String path = tw.getPathString();
    MergeOptions options = settings.options(this, path, attributes, virtualBase);
    if (options == null) {
      return false;
    }
    MergedFile file =
        MergedFile.of(
            reader,
            List.of(tw.getObjectId(T_BASE), tw.getObjectId(T_OURS), tw.getObjectId(T_THEIRS)),
            options,
            settings.markers(this, attributes, virtualBase));
    if (file == null) {
      return false;
    }
    boolean settled = virtualBase || (settings.accepts(file.result()) && !modesConflict());
    DirCacheEntry entry = settled ? stageMerged(file.content()) : stageUnmerged(file);
    if (entry != null && !inCore) {
      // Written after the walk, once no path can turn out to be dirty.
      EolStreamType lineEnds = workTreeUpdater.detectCheckoutStreamType(ours);
      String smudge = tw.getSmudgeCommand(ours);
      workTreeUpdater.addToCheckout(path, entry, lineEnds, smudge, lineEnds, smudge);
    }
    if (!virtualBase) {
      appliedRules.addAll(file.appliedRules(path));
    }
    return true;
  }

  private boolean isSame(int tree, int otherTree) {
    return tw.getRawMode(tree) == tw.getRawMode(otherTree)
        && (tw.getRawMode(tree) == 0 || tw.idEqual(tree, otherTree));
  }

  private boolean needsContentMerge() {
    return !tw.isSubtree()
        && isFile(T_OURS)
        && isFile(T_THEIRS)
        && (isFile(T_BASE) || tw.getRawMode(T_BASE) == 0)
        && !isSame(T_OURS, T_BASE)
        && !tw.idEqual(T_OURS, T_THEIRS);
  }

  private boolean isFile(int tree) {
    return (tw.getRawMode(tree) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }

  private boolean isDirty() throws IOException {
    if (!inCore && tw.getRawMode(T_INDEX) != 0 && !isSame(T_INDEX, T_OURS)) {
      return true;
    }
    WorkingTreeIterator file =
        tw.getTreeCount() > T_FILE ? tw.getTree(T_FILE, WorkingTreeIterator.class) : null;
    if (file == null) {
      return false;
    }
    DirCacheIterator index = tw.getTree(T_INDEX, DirCacheIterator.class);
    DirCacheEntry expected = index == null ? null : index.getDirCacheEntry();
    if (expected == null) {
      expected = newEntry(tw.getObjectId(T_OURS), tw.getFileMode(T_OURS));
    }
    return file.isModified(expected, true, reader);
  }

  private boolean modesConflict() {
    return tw.getRawMode(T_BASE) == 0 && tw.getRawMode(T_OURS) != tw.getRawMode(T_THEIRS);
  }

  private FileMode mergedMode() {
    return tw.getFileMode(tw.getRawMode(T_OURS) == tw.getRawMode(T_BASE) ? T_THEIRS : T_OURS);
  }

  private DirCacheEntry stageMerged(byte[] content) throws IOException {
    return workTreeUpdater.insertToIndex(
        new ByteArrayInputStream(content),
        tw.getRawPath(),
        mergedMode(),
        DirCacheEntry.STAGE_0,
        EPOCH,
        content.length,
        null);
  }

  /** Stages the three versions, and returns what the work tree should hold if there is one. */
  private @Nullable DirCacheEntry stageUnmerged(MergedFile file) throws IOException {
    for (int tree = T_BASE; tree <= T_THEIRS; tree++) {
      if (isFile(tree)) {
        int stage = DirCacheEntry.STAGE_1 + tree;
        workTreeUpdater.addExistingToIndex(
            tw.getObjectId(tree), tw.getRawPath(), tw.getFileMode(tree), stage, EPOCH, 0);
      }
    }
    unmergedPaths.add(tw.getPathString());
    mergeResults.put(tw.getPathString(), UnmergedChunks.of(file));
    if (inCore) {
      return null;
    }
    try (ObjectInserter inserter = nonNullRepo().newObjectInserter()) {
      DirCacheEntry entry = newEntry(inserter.insert(OBJ_BLOB, file.content()), mergedMode());
      inserter.flush();
      return entry;
    }
  }

  private DirCacheEntry newEntry(AnyObjectId blob, FileMode mode) {
    DirCacheEntry entry = new DirCacheEntry(tw.getRawPath());
    entry.setObjectId(blob);
    entry.setFileMode(mode);
    return entry;
  }
}
