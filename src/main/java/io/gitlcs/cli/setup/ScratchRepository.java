package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A repository in which real git runs, out of reach of the user's config and hooks. Its files ask
 * for the drivers, which stay unused until a git is given their settings.
 */
record ScratchRepository(ScratchDirectory directory, Git git) {
  private static final List<String> KEPT =
      List.of("GIT_EXEC_PATH", "GIT_LCS_JAVA", "GIT_LCS_JAVA_OPTS");
  private static final Map<String, String> SETTINGS =
      Map.of(
          "user.name", "Test", "user.email", "a@example.com", "core.attributesFile", "/dev/null");

  static ScratchRepository create(Invocation call, ScratchDirectory directory) throws IOException {
    Map<String, String> environment = new HashMap<>(call.environment());
    environment.keySet().removeIf(name -> name.startsWith("GIT_") && !KEPT.contains(name));
    environment.put("GIT_CONFIG_GLOBAL", "/dev/null");
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    Git git = new Git(call.movedTo(directory.name("."), environment)).withSettings(SETTINGS);
    git.output("init", "-q", "-b", "main", "--template=");
    Files.writeString(directory.path(".gitattributes"), "* diff=lcs merge=lcs\n");
    return new ScratchRepository(directory, git);
  }

  String read(String name) throws IOException {
    return Files.readString(directory.path(name));
  }

  void commit(String subject, String name, String content) throws IOException {
    Files.writeString(directory.path(name), content);
    git.output("add", "-f", ".");
    git.output("commit", "-q", "-m", subject);
  }

  /** Commits a base, then theirs on the branch {@code topic} and ours on {@code main}. */
  void diverge(String name, String base, String ours, String theirs) throws IOException {
    commit("Base", name, base);
    git.output("checkout", "-q", "-B", "topic");
    commit("Theirs", name, theirs);
    git.output("checkout", "-q", "main");
    commit("Ours", name, ours);
  }
}
