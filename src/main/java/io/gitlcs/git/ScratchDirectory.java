package io.gitlcs.git;

import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trees;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A private directory for files that git is to read or write, removed on closing. */
public final class ScratchDirectory implements AutoCloseable {
  private final String name;
  private final Path path;

  public ScratchDirectory(Invocation call) throws IOException {
    String parent = call.temporaryFolder();
    path = Files.createTempDirectory(call.path(parent), "git-lcs-");
    name = parent + "/" + path.getFileName();
  }

  /** The absolute name of an entry, for git. */
  public String name(String entry) {
    return name + "/" + entry;
  }

  public Path path(String entry) {
    return path.resolve(entry);
  }

  /** A git that keeps its index and new objects here, so that the repository stays as it is. */
  public Git asObjectStore(CallingGit git) throws IOException {
    return asObjectStore(git.git(), git.repository());
  }

  Git asObjectStore(Git git, RepositoryFiles repository) throws IOException {
    if (!repository.gitDirectory().isEmpty()) {
      Files.write(
          Files.createDirectories(path("info")).resolve("alternates"),
          RawStrings.encode(PathQuoting.quote(repository.objectDirectory(), true) + "\n"));
    }
    return git.withEnv("GIT_OBJECT_DIRECTORY", name)
        .withEnv("GIT_INDEX_FILE", name("index"))
        .withSettings(Map.of("core.splitIndex", "false", "core.hooksPath", "/dev/null"));
  }

  @Override
  public void close() {
    Trees.delete(path);
  }
}
