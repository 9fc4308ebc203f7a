package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests that hold the diff driver against the same git without it, in both modes of the JVM. */
@Tag("real-git")
@ParameterizedClass
@EnumSource(Sandbox.Mode.class)
abstract class DiffScenario {
  @Parameter Sandbox.Mode mode;
  Sandbox repo;

  @BeforeEach
  void open() {
    repo = Sandbox.withDrivers(mode);
  }

  @AfterEach
  void close() {
    repo.close();
  }

  /**
   * Runs a shell command with the driver and without it, and requires the same output, messages and
   * status. A driver that failed would add a message.
   */
  Outcome sameAsGit(String command) {
    Outcome ours = repo.sh(command);
    assertThat(ours).as(command).isEqualTo(withoutDriver(command));
    return ours;
  }

  /** As {@link #sameAsGit}, for commands that must each print a patch. */
  void samePatches(String... commands) {
    for (String command : commands) {
      assertThat(sameAsGit(command).out()).as(command).contains("diff --git ");
    }
  }

  Outcome withoutDriver(String command) {
    return repo.sh("export GIT_CONFIG_GLOBAL=/dev/null XDG_CONFIG_HOME=/nowhere\n" + command);
  }

  /** The subcommands of all gits that a shell command starts, those of the driver included. */
  List<String> gitsStartedBy(String command) {
    String trace = repo.home() + "/trace";
    repo.write(trace, "").sh("export GIT_TRACE=\"$1\"\n" + command, trace).ok();
    return repo.read(trace)
        .lines()
        .filter(line -> line.contains("trace: built-in: git "))
        .map(line -> line.replaceFirst(".*built-in: git (\\S+).*", "$1"))
        .toList();
  }

  boolean gitIsAtLeast(int minor) {
    return Integer.parseInt(repo.git("version").out().split("\\.", -1)[1]) >= minor;
  }
}
