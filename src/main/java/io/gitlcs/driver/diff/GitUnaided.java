package io.gitlcs.driver.diff;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Runs the calling git's command again without the driver, where an older git mishandles one. */
record GitUnaided(Invocation call, DiffRequest request) {
  /** The first git that points a driver's output at the file of {@code --output}. */
  private static final int REDIRECTS_DRIVERS = 2_052;

  /** Whether the driver must print nothing, as it would miss the file of {@code --output}. */
  boolean mustWriteFile() {
    String name = request.flags.value(DiffFlag.OUTPUT);
    return name != null
        && request.flags.has(DiffFlag.OUTPUT)
        && !request.flags.has(DiffFlag.STDIN)
        && request.git.version() < REDIRECTS_DRIVERS
        && Files.isRegularFile(Comparands.typed(call, name))
        && !SystemPaths.isSpecial(name);
  }

  /**
   * Writing to the file would not do, as git overwrites it from the start with whatever else it
   * prints. So this removes the file that git holds open, and has another git write a new one.
   *
   * @return whether that git's exit status tells of a difference
   */
  boolean writeFile() throws IOException {
    FileModes.recreate(
        Comparands.typed(call, String.valueOf(request.flags.value(DiffFlag.OUTPUT))).toRealPath());
    Git.Result result = run(List.of());
    if (result.status() > 1) {
      throw new Trouble(result.complaint());
    }
    return result.status() == 1;
  }

  /** The patch of {@code git diff} from one path on; nothing for any other command. */
  String patchFrom(String path) {
    boolean isDiff = request.git.command().equals("diff");
    String text = isDiff ? RawStrings.decode(run(List.of("--skip-to=" + path)).out()) : "";
    // The calling git has printed what comes before the patch, such as --stat.
    int header = text.indexOf("diff --git ");
    return header < 0 ? "" : text.substring(text.lastIndexOf('\n', header) + 1);
  }

  private Git.Result run(List<String> flags) {
    CallingGit git = request.git;
    List<String> command = new ArrayList<>(List.of(git.command()));
    command.addAll(git.arguments());
    command.removeIf("--ext-diff"::equals);
    int first = git.command().equals("stash") ? 2 : 1;
    command.addAll(first, flags);
    command.add(first, "--no-ext-diff");
    Git again = new Git(call).in(call.env("GIT_PREFIX"));
    // These may be relative to the top of the work tree, which git is about to leave.
    for (String variable : List.of("GIT_DIR", "GIT_WORK_TREE")) {
      if (!call.env(variable).isEmpty()) {
        again = again.withEnv(variable, SystemPaths.resolve(call.directory(), call.env(variable)));
      }
    }
    return again.run(command);
  }
}
