package io.gitlcs.bench;

import java.util.ArrayList;
import java.util.List;

/** The git on PATH, with its defaults whatever the user has configured. */
final class PlainGit {
  private PlainGit() {}

  static ProcessBuilder diff(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "diff", "--no-index", "--no-ext-diff"));
    command.addAll(List.of(arguments));
    ProcessBuilder git = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    git.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    git.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    return git;
  }
}
