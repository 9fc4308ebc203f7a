package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeStrategy;
import org.eclipse.jgit.merge.Merger;
import org.eclipse.jgit.merge.ResolveMerger;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * Writes and reads commits as maps from path to content, with a character for each byte. As in
 * {@code ls -F}, a path that ends in {@code *} is executable and one in {@code @} is a link.
 */
public record Commits(Repository repository) {
  public static final String MARK_ALL = "* merge=lcs diff=lcs\n";

  /** Edits to neighbouring lines: a conflict for git and JGit, which level safe resolves. */
  public static final String BASE = "host = example.org\nport = 8080\nretries = 3\ndebug = false\n";

  public static final String OURS = BASE.replace("8080", "8081");
  public static final String THEIRS = BASE.replace("= 3", "= 5");
  public static final String MERGED = OURS.replace("= 3", "= 5");

  /** Clashes with {@link #OURS} at every level. */
  public static final String RIVAL = BASE.replace("8080", "9090");

  /** Edits to different words of one line, which only level eager resolves. */
  public static final String PROSE =
      "The quick brown fox jumps over the lazy dog near the river.\n";

  public static final String OUR_PROSE = PROSE.replace("quick", "swift");
  public static final String THEIR_PROSE = PROSE.replace("river", "lake");
  public static final String MERGED_PROSE = OUR_PROSE.replace("river", "lake");

  public record Fork(ObjectId base, ObjectId ours, ObjectId theirs) {
    public boolean mergeWith(Merger merger) throws IOException {
      return merger.merge(ours, theirs);
    }
  }

  public static Commits inMemory() {
    return new Commits(new InMemoryRepository(new DfsRepositoryDescription("test")));
  }

  /** Three versions of one file beside an attributes file. */
  public Fork fork(String attributes, String path, String base, String ours, String theirs)
      throws IOException {
    return fork(
        Map.of(".gitattributes", attributes, path, base), Map.of(path, ours), Map.of(path, theirs));
  }

  public Fork fork(Map<String, String> base, Map<String, String> ours, Map<String, String> theirs)
      throws IOException {
    ObjectId root = commit(base);
    return new Fork(root, commit(ours, root), commit(theirs, root));
  }

  /** The first parent's files with some changed. The content {@code DELETED} removes a path. */
  public ObjectId commit(Map<String, String> changes, ObjectId... parents) throws IOException {
    Map<String, String> files = parents.length == 0 ? new TreeMap<>() : files(parents[0]);
    changes.forEach(
        (name, content) -> {
          files.keySet().removeIf(other -> pathOf(other).equals(pathOf(name)));
          if (!content.equals("DELETED")) {
            files.put(name, content);
          }
        });
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      DirCache index = DirCache.newInCore();
      DirCacheBuilder builder = index.builder();
      for (Map.Entry<String, String> file : files.entrySet()) {
        DirCacheEntry entry = new DirCacheEntry(pathOf(file.getKey()));
        entry.setFileMode(modeOf(file.getKey()));
        entry.setObjectId(
            inserter.insert(Constants.OBJ_BLOB, file.getValue().getBytes(ISO_8859_1)));
        builder.add(entry);
      }
      builder.finish();
      CommitBuilder commit = new CommitBuilder();
      commit.setTreeId(index.writeTree(inserter));
      commit.setParentIds(parents);
      commit.setAuthor(new PersonIdent("Test", "test@example.com"));
      commit.setCommitter(commit.getAuthor());
      commit.setMessage("Change\n");
      ObjectId id = inserter.insert(commit);
      inserter.flush();
      return id;
    }
  }

  public Map<String, String> files(ObjectId treeOrCommit) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (RevWalk commits = new RevWalk(repository);
        TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(commits.parseTree(treeOrCommit));
      walk.setRecursive(true);
      while (walk.next()) {
        FileMode mode = walk.getFileMode(0);
        String suffix =
            mode.equals(FileMode.EXECUTABLE_FILE) ? "*" : mode.equals(FileMode.SYMLINK) ? "@" : "";
        files.put(walk.getPathString() + suffix, blob(walk.getObjectId(0)));
      }
    }
    return files;
  }

  /** Whether an in-core merge is clean, then its tree, index entries and conflicts. */
  public List<Object> outcome(MergeStrategy strategy, Fork fork) throws IOException {
    ResolveMerger merger = (ResolveMerger) strategy.newMerger(repository, true);
    DirCache index = DirCache.newInCore();
    merger.setDirCache(index);
    List<Object> outcome = new ArrayList<>();
    outcome.add(fork.mergeWith(merger));
    outcome.add(merger.getResultTreeId());
    outcome.add(merger.getUnmergedPaths());
    for (int i = 0; i < index.getEntryCount(); i++) {
      DirCacheEntry entry = index.getEntry(i);
      outcome.add(
          List.of(
              entry.getPathString(), entry.getStage(), entry.getRawMode(), entry.getObjectId()));
    }
    for (var conflict : new TreeMap<>(merger.getMergeResults()).entrySet()) {
      outcome.add(conflict.getKey());
      for (MergeChunk chunk : conflict.getValue()) {
        outcome.add(List.of(chunk.getSequenceIndex(), chunk.getBegin(), chunk.getEnd()));
      }
    }
    return outcome;
  }

  String blob(ObjectId id) throws IOException {
    return new String(repository.open(id).getBytes(), ISO_8859_1);
  }

  private static String pathOf(String name) {
    return name.replaceFirst("[*@]$", "");
  }

  private static FileMode modeOf(String name) {
    return name.endsWith("*")
        ? FileMode.EXECUTABLE_FILE
        : name.endsWith("@") ? FileMode.SYMLINK : FileMode.REGULAR_FILE;
  }
}
