package io.gitlcs.bench;

import io.gitlcs.text.Bytes;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** The text files changed by the newest commits of a clone, merges left out. */
final class RealPairs {
  static final int COUNT = 3000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Pair(byte[] oldText, byte[] newText) {}

  private RealPairs() {}

  static List<Pair> read(String clone) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    File folder = new File(clone).getAbsoluteFile();
    try (Repository repository =
            new FileRepositoryBuilder().findGitDir(folder).setMustExist(true).build();
        RevWalk history = new RevWalk(repository)) {
      history.markStart(history.parseCommit(repository.resolve("HEAD")));
      for (RevCommit commit : history) {
        if (commit.getParentCount() == 1) {
          addChanges(repository, history.parseCommit(commit.getParent(0)), commit, pairs);
        }
        if (pairs.size() >= COUNT) {
          return pairs.subList(0, COUNT);
        }
      }
    }
    return pairs;
  }

  private static void addChanges(
      Repository repository, RevCommit parent, RevCommit commit, List<Pair> pairs)
      throws IOException {
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.reset(parent.getTree(), commit.getTree());
      walk.setRecursive(true);
      walk.setFilter(TreeFilter.ANY_DIFF);
      while (walk.next()) {
        if (isPresentFile(repository, walk, 0)
            && isPresentFile(repository, walk, 1)
            && !walk.idEqual(0, 1)) {
          byte[] oldText = repository.open(walk.getObjectId(0)).getCachedBytes(Integer.MAX_VALUE);
          byte[] newText = repository.open(walk.getObjectId(1)).getCachedBytes(Integer.MAX_VALUE);
          if (!Bytes.isBinary(oldText) && !Bytes.isBinary(newText)) {
            pairs.add(new Pair(oldText, newText));
          }
        }
      }
    }
  }

  /** A partial clone may lack the blob. */
  private static boolean isPresentFile(Repository repository, TreeWalk walk, int side)
      throws IOException {
    return (walk.getRawMode(side) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE
        && repository.getObjectDatabase().has(walk.getObjectId(side));
  }
}
