package io.gitlcs.driver.merge;

import io.gitlcs.git.Attributes;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.process.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The merge settings of one path, for the commands that git does not call. */
public record PathSettings(MergeOptions options, Map<String, String> attributes) {
  /** For a path relative to the call's directory, which need not be in a repository. */
  public static PathSettings of(Invocation call, GitConfig config, String path) {
    Map<String, String> attributes =
        mayBeInRepository(call) && new Git(call).isInstalled()
            ? Attributes.fromGit(new Git(call), path)
            : Map.of();
    return new PathSettings(MergeSettings.options(config::getAll, path, attributes), attributes);
  }

  /** Spares a process where there can be no attributes. */
  private static boolean mayBeInRepository(Invocation call) {
    for (Path folder = call.path(call.directory()); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return true;
      }
    }
    return !call.env("GIT_DIR").isEmpty();
  }
}
