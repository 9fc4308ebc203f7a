package io.gitlcs.jgit;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.FileUtils;
import org.eclipse.jgit.util.SystemReader;

/**
 * Undoes a merge that threw, which JGit leaves half done. It works from copies of the files, since
 * what failed may be the object store. No symbolic link is ever followed.
 */
final class Rollback implements Closeable {
  private interface Step {
    void run() throws IOException;
  }

  private final Repository repository;
  private final Path top;

  /** Holds the copies. A path that did not exist has none. */
  private final Path folder;

  /** The number of a path in this list is the name of its copy. */
  private final List<Path> saved = new ArrayList<>();

  private boolean indexSaved;
  private boolean restoredAll = true;

  Rollback(Repository repository) throws IOException {
    this.repository = repository;
    this.top = repository.getWorkTree().toPath();
    this.folder = Files.createTempDirectory(repository.getDirectory().toPath(), "lcs-rollback");
  }

  /** To be called before the path is touched, and for a directory before what it holds. */
  void saveFile(String name) throws IOException {
    try {
      SystemReader.getInstance().checkPath(name);
    } catch (CorruptObjectException neverWritten) {
      // Such as "../file" or ".git/config", which JGit refuses too.
      return;
    }
    Path path = top.resolve(name);
    if (exists(path)) {
      Files.copy(path, folder.resolve("" + saved.size()), COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    }
    saved.add(path);
  }

  /** To be called while the merge holds the index's lock. */
  void saveIndex() throws IOException {
    if (repository.getIndexFile().exists()) {
      // With a later time, entries that were racily clean would pass for clean.
      Files.copy(repository.getIndexFile().toPath(), folder.resolve("index"), COPY_ATTRIBUTES);
    }
    indexSaved = true;
  }

  /** Puts back all that it can, and adds its own errors to the failure as suppressed. */
  void restore(AnyObjectId theirs, Throwable failure) {
    Deque<Step> steps = new ArrayDeque<>();
    for (int i = 0; i < saved.size(); i++) {
      Path path = saved.get(i);
      Path copy = folder.resolve("" + i);
      // A directory is removed after what it holds, and put back before it.
      steps.addFirst(() -> clear(path, copy));
      steps.addLast(() -> putBack(path, copy));
    }
    steps.add(this::restoreIndex);
    steps.add(() -> forgetMerge(theirs));
    boolean interrupted = Thread.interrupted();
    for (Step step : steps) {
      try {
        step.run();
      } catch (IOException | RuntimeException e) {
        restoredAll = false;
        failure.addSuppressed(e);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void clear(Path path, Path copy) throws IOException {
    if (exists(path) && !(isDirectory(path) && isDirectory(copy))) {
      Files.delete(path);
    }
  }

  private static void putBack(Path path, Path copy) throws IOException {
    if (Files.exists(copy, NOFOLLOW_LINKS) && !(isDirectory(path) && isDirectory(copy))) {
      Files.move(copy, path, REPLACE_EXISTING);
    }
  }

  /** False also for a path that lies behind a link. */
  private boolean exists(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS)
        && Stream.iterate(path.getParent(), above -> !above.equals(top), Path::getParent)
            .allMatch(Rollback::isDirectory);
  }

  private static boolean isDirectory(Path path) {
    return Files.isDirectory(path, NOFOLLOW_LINKS);
  }

  private void restoreIndex() throws IOException {
    if (!indexSaved) {
      return;
    }
    DirCache lock = repository.lockDirCache();
    try {
      if (Files.exists(folder.resolve("index"))) {
        Files.move(folder.resolve("index"), repository.getIndexFile().toPath(), ATOMIC_MOVE);
      } else {
        Files.deleteIfExists(repository.getIndexFile().toPath());
      }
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
    ObjectId head = heads != null && heads.size() == 1 ? heads.get(0) : null;
    if (head != null
        && (head.equals(theirs) || theirs.equals(repository.resolve(head.name() + "^{}")))) {
      repository.writeMergeHeads(null);
      repository.writeMergeCommitMsg(null);
    }
  }

  /** A copy that could not be put back may hold uncommitted work, and so is kept. */
  @Override
  public void close() throws IOException {
    if (restoredAll) {
      FileUtils.delete(folder.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
    }
  }
}
