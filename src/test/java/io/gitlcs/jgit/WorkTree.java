package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.jgit.Commits.Fork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.MergeCommand;
import org.eclipse.jgit.api.ResetCommand.ResetType;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.StoredConfig;

/** A repository with a work tree, driven through JGit's commands. */
public record WorkTree(Path top, Git git, Commits commits) implements AutoCloseable {
  public static WorkTree in(Path top) throws GitAPIException {
    Git git = Git.init().setDirectory(top.toFile()).setInitialBranch("main").call();
    return new WorkTree(top, git, new Commits(git.getRepository()));
  }

  public void configure(String section, String subsection, String name, String value)
      throws IOException {
    StoredConfig config = git.getRepository().getConfig();
    config.setString(section, subsection, name, value);
    config.save();
  }

  public void checkOut(ObjectId commit) throws GitAPIException {
    git.reset().setMode(ResetType.HARD).setRef(commit.name()).call();
  }

  /** Checks out our side, and prepares to merge theirs. */
  MergeCommand merging(Fork fork) throws GitAPIException {
    checkOut(fork.ours());
    return git.merge().include("topic", fork.theirs()).setStrategy(new LcsMergeStrategy());
  }

  String read(String path) throws IOException {
    return Files.readString(top.resolve(path), ISO_8859_1);
  }

  void write(String path, String content) throws IOException {
    Files.writeString(top.resolve(path), content, ISO_8859_1);
  }

  public Map<String, String> head() throws IOException {
    return commits.files(git.getRepository().resolve("HEAD"));
  }

  /** A path's contents in the index, by stage. */
  Map<Integer, String> stages(String path) throws IOException {
    Map<Integer, String> stages = new TreeMap<>();
    DirCache index = git.getRepository().readDirCache();
    for (int i = 0; i < index.getEntryCount(); i++) {
      DirCacheEntry entry = index.getEntry(i);
      if (entry.getPathString().equals(path)) {
        stages.put(entry.getStage(), commits.blob(entry.getObjectId()));
      }
    }
    return stages;
  }

  /** Every file, link and directory but the objects, with the index and the refs among them. */
  Map<Path, String> everything() throws IOException {
    Map<Path, String> all = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(top)) {
      for (Path path : paths.filter(p -> !p.startsWith(top.resolve(".git/objects"))).toList()) {
        all.put(top.relativize(path), describe(path));
      }
    }
    return all;
  }

  private static String describe(Path path) throws IOException {
    if (Files.isSymbolicLink(path)) {
      return "link to " + Files.readSymbolicLink(path);
    } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return "directory";
    }
    return Files.getPosixFilePermissions(path) + Files.readString(path, ISO_8859_1);
  }

  @Override
  public void close() {
    git.close();
  }
}
