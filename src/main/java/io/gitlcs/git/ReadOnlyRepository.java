package io.gitlcs.git;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trees;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The user's repository, seen through a git that keeps its index and any new objects in a scratch
 * folder. Merges can be tried and committed here, and closing forgets them.
 */
public final class ReadOnlyRepository extends Repository {
  final ScratchDirectory scratch;
  private final Runnable dismissSweeper;
  private final Git git;

  public ReadOnlyRepository(Invocation call, GitConfig config) throws IOException {
    super(call, config);
    scratch = new ScratchDirectory(call);
    // It will hold the user's files for as long as a whole merge takes.
    dismissSweeper = Trees.deleteIfKilled(scratch.path(""));
    git =
        scratch
            .asObjectStore(super.git(), files())
            .withEnv("GIT_DIR", files().gitDirectory())
            .withSettings(
                Map.of("core.fsmonitor", "false", "maintenance.auto", "false", "gc.auto", "0"));
  }

  @Override
  public Git git() {
    return git;
  }

  /** The tree of the index; or of the tracked files as the work tree has them, markers and all. */
  public String snapshot(boolean ofWorkTree) throws IOException {
    // Git needs the index's own date to see a file that changed in the same instant.
    Files.copy(
        top().path(files().index()), scratch.path("index"), COPY_ATTRIBUTES, REPLACE_EXISTING);
    if (ofWorkTree) {
      git.withSettings(Map.of("core.safecrlf", "false")).output("add", "--update");
    }
    return git.line("write-tree", "--missing-ok");
  }

  /** A tree with other content in some of its files. */
  public String writeTree(String tree, Map<String, byte[]> contents) {
    if (contents.isEmpty()) {
      return tree;
    }
    git.output("read-tree", "--no-sparse-checkout", tree);
    List<String> entries = new ArrayList<>();
    for (var file : Stage.byPath(git.fields("ls-files", "-z", "--stage")).entrySet()) {
      byte[] content = contents.get(file.getKey());
      if (content != null) {
        String mode = file.getValue().values().iterator().next().mode();
        entries.add(mode + " " + BlobIds.of(content, tree.length()) + "\t" + file.getKey());
      }
    }
    BlobIds.store(git, contents.values());
    git.withPaths(entries).output("update-index", "-z", "--index-info");
    return git.line("write-tree", "--missing-ok");
  }

  public String commit(String tree, String message, String... parents) {
    Git committer = git.withInput(RawStrings.encode(message));
    for (String role : List.of("GIT_AUTHOR_", "GIT_COMMITTER_")) {
      committer = committer.withEnv(role + "NAME", "git-lcs").withEnv(role + "EMAIL", "");
    }
    Stream<String> words = Stream.of("commit-tree", "--no-gpg-sign", tree + "^{tree}");
    return committer.line(
        Stream.concat(words, Stream.of(parents).map(id -> "-p" + id)).toArray(String[]::new));
  }

  @Override
  public synchronized void close() {
    super.close();
    scratch.close();
    dismissSweeper.run();
  }
}
