package io.gitlcs.jgit;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a merge that threw, which JGit leaves half done. It works from copies, since what failed
 * may be the object store.
 */
final class Rollback implements Closeable {
  private interface Step {
    void run() throws IOException;
  }

  private final Repository repository;
  private final SavedFiles files;
  private boolean indexSaved;
  private byte @Nullable [] index;
  private @Nullable FileTime indexTime;

  Rollback(Repository repository) {
    this.repository = repository;
    this.files = new SavedFiles(repository.getWorkTree().toPath(), repository.getDirectory());
  }

  /** To be called before the path is touched, for a directory before what it holds. */
  void saveFile(String path) throws IOException {
    files.save(path);
  }

  /** To be called while the merge holds the index's lock. */
  void saveIndex() throws IOException {
    Path file = repository.getIndexFile().toPath();
    index = readIndex();
    indexTime = index == null ? null : Files.getLastModifiedTime(file);
    indexSaved = true;
  }

  /** Puts back all that it can, and adds its own errors to the failure as suppressed. */
  void restore(AnyObjectId theirs, Throwable failure) {
    boolean interrupted = Thread.interrupted();
    Step restoreFiles = () -> files.restore(failure::addSuppressed);
    for (Step step : List.of(restoreFiles, this::restoreIndex, () -> forgetMerge(theirs))) {
      try {
        step.run();
      } catch (IOException | RuntimeException e) {
        failure.addSuppressed(e);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private byte @Nullable [] readIndex() throws IOException {
    Path file = repository.getIndexFile().toPath();
    return Files.exists(file) ? Files.readAllBytes(file) : null;
  }

  private void restoreIndex() throws IOException {
    if (!indexSaved || Arrays.equals(index, readIndex())) {
      return;
    }
    Path file = repository.getIndexFile().toPath();
    DirCache lock = repository.lockDirCache();
    try {
      if (index == null) {
        Files.delete(file);
        return;
      }
      Path copy = Files.write(file.resolveSibling(file.getFileName() + ".lcs"), index);
      // With a later time, entries that were racily clean would pass for clean.
      Files.setLastModifiedTime(copy, indexTime);
      Files.move(copy, file, ATOMIC_MOVE);
    } finally {
      lock.unlock();
    }
  }

  /**
   * {@code MergeCommand} writes MERGE_HEAD before it merges. Left behind, it would make the next
   * commit a merge that drops all of their changes.
   */
  private void forgetMerge(AnyObjectId theirs) throws IOException {
    List<ObjectId> heads = repository.readMergeHeads();
    if (heads != null && heads.size() == 1 && pointsAt(heads.get(0), theirs)) {
      repository.writeMergeHeads(null);
      repository.writeMergeCommitMsg(null);
    }
  }

  private boolean pointsAt(ObjectId head, AnyObjectId commit) throws IOException {
    return head.equals(commit) || commit.equals(repository.resolve(head.name() + "^{}"));
  }

  @Override
  public void close() {
    files.close();
  }
}
