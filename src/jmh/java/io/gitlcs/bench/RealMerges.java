package io.gitlcs.bench;

import io.gitlcs.text.Bytes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** Text files that both parents of a clone's merge commits changed, in different ways. */
final class RealMerges {
  private static final int COUNT = 1000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Triple(String path, byte[] base, byte[] ours, byte[] theirs) {}

  private RealMerges() {}

  /** The files of the newest merges, or those that a list names if there is one. */
  static List<Triple> read(String clone, String list) throws IOException {
    List<Triple> triples = new ArrayList<>();
    File folder = new File(clone).getAbsoluteFile();
    try (Repository repository =
            new FileRepositoryBuilder().findGitDir(folder).setMustExist(true).build();
        RevWalk history = new RevWalk(repository);
        ObjectReader reader = repository.newObjectReader()) {
      if (list.isEmpty()) {
        history.markStart(history.parseCommit(repository.resolve("HEAD")));
        for (RevCommit commit = history.next();
            commit != null && triples.size() < COUNT;
            commit = history.next()) {
          if (commit.getParentCount() == 2) {
            addMerge(reader, commit, triples);
          }
        }
      } else {
        for (String row : Files.readAllLines(Path.of(list))) {
          addRow(reader, row.split("\t", -1), triples);
        }
      }
    }
    if (triples.isEmpty()) {
      throw new IllegalArgumentException(
          clone + " has no merges of a file that both sides changed");
    }
    return triples;
  }

  /** A row has any first field, the blob ids of base, ours and theirs, and last the path. */
  private static void addRow(ObjectReader reader, String[] fields, List<Triple> triples)
      throws IOException {
    List<ObjectId> ids = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      Collection<ObjectId> found = reader.resolve(AbbreviatedObjectId.fromString(fields[i]));
      ids.add(found.isEmpty() ? ObjectId.zeroId() : found.iterator().next());
    }
    add(reader, fields[fields.length - 1], ids, triples);
  }

  private static void addMerge(ObjectReader reader, RevCommit merge, List<Triple> triples)
      throws IOException {
    try (RevWalk bases = new RevWalk(reader);
        TreeWalk walk = new TreeWalk(reader)) {
      RevCommit ours = bases.parseCommit(merge.getParent(0));
      RevCommit theirs = bases.parseCommit(merge.getParent(1));
      bases.setRevFilter(RevFilter.MERGE_BASE);
      bases.markStart(List.of(ours, theirs));
      RevCommit base = bases.next();
      if (base == null) {
        return;
      }
      walk.reset(base.getTree(), ours.getTree(), theirs.getTree());
      walk.setFilter(TreeFilter.ANY_DIFF);
      while (walk.next()) {
        boolean allDiffer = !walk.idEqual(0, 1) && !walk.idEqual(0, 2) && !walk.idEqual(1, 2);
        if (allDiffer && walk.isSubtree()) {
          walk.enterSubtree();
        } else if (allDiffer && (walk.getRawMode(0) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE) {
          add(
              reader,
              walk.getPathString(),
              List.of(walk.getObjectId(0), walk.getObjectId(1), walk.getObjectId(2)),
              triples);
        }
      }
    }
  }

  private static void add(
      ObjectReader reader, String path, List<ObjectId> ids, List<Triple> triples)
      throws IOException {
    List<byte[]> texts = new ArrayList<>();
    for (ObjectId id : ids) {
      // A side may have deleted the file, and a partial clone may lack the blob.
      byte[] text = reader.has(id) ? reader.open(id).getCachedBytes(Integer.MAX_VALUE) : null;
      if (text == null || Bytes.isBinary(text)) {
        return;
      }
      texts.add(text);
    }
    triples.add(new Triple(path, texts.get(0), texts.get(1), texts.get(2)));
  }
}
