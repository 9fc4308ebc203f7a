package io.gitlcs.driver.diff;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Mends {@code --output} on a git that sends a driver's patch to standard output instead. Writing
 * to the file would not do, as git overwrites it from the start with whatever else it prints. So
 * the first call removes the file that git holds open, and has git write a new one unaided.
 */
final class OutputFile {
  /** The first git that points a driver's output at the file. */
  private static final int MENDED_IN_GIT = 2_052;

  private OutputFile() {}

  /** Returns whether the file is taken care of, so that the driver must print nothing. */
  static boolean takeOver(Invocation call, CallingGit git) throws IOException {
    DiffFlags flags = DiffRequest.of(git).flags;
    String name = flags.value(DiffFlag.OUTPUT);
    if (name == null || flags.has(DiffFlag.STDIN) || git.version() >= MENDED_IN_GIT) {
      return false;
    }
    Path file = call.path(SystemPaths.isAbsolute(name) ? name : call.env("GIT_PREFIX") + name);
    if (!Files.isRegularFile(file) || SystemPaths.isSpecial(name)) {
      return false;
    }
    if (call.env("GIT_DIFF_PATH_COUNTER").equals("1")) {
      FileModes.recreate(file.toRealPath());
      runAgain(call, git);
    }
    return true;
  }

  private static void runAgain(Invocation call, CallingGit git) {
    List<String> command = new ArrayList<>(List.of(git.command()));
    command.addAll(git.arguments());
    command.removeIf("--ext-diff"::equals);
    command.add(git.command().equals("stash") ? 2 : 1, "--no-ext-diff");
    Git again = new Git(call).in(call.env("GIT_PREFIX"));
    // These may be relative to the top of the work tree, which git is about to leave.
    for (String variable : List.of("GIT_DIR", "GIT_WORK_TREE")) {
      if (!call.env(variable).isEmpty()) {
        again = again.withEnv(variable, SystemPaths.resolve(call.directory(), call.env(variable)));
      }
    }
    Git.Result result = again.run(command);
    if (result.status() > 1) {
      throw new Trouble(result.complaint());
    }
  }
}
