package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import io.gitlcs.process.Trees;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * An upgrade replaces the files and leaves the config of other repositories as it was. So the lines
 * that each release installed are recorded, and must work with today's files.
 */
@Tag("real-git")
class InstalledLinesIT {
  private static final Path RECORDED =
      Sandbox.PROJECT.resolve("src/test/resources/baseline/config");

  @Test
  void recordedLinesStillReachOurDrivers() {
    List<Path> releases = Trees.children(RECORDED);
    assertThat(releases).isNotEmpty();
    for (Path release : releases) {
      try (Sandbox box = Sandbox.withDrivers(Mode.RESIDENT)) {
        box.write(
            box.home() + "/.gitconfig",
            box.read(release.toString()).replace("@HOME@", SharedInstall.HOME.toString()));
        box.diverge("f", "a = 1\nb = 1\n", "a = 2\nb = 1\n", "a = 1\nb = 2\n");

        assertThat(box.git("diff", "HEAD~1")).isEqualTo(box.git("diff", "--no-ext-diff", "HEAD~1"));
        assertThat(box.git("merge", "theirs").ok().err()).doesNotContain("git's own");
        assertThat(box.read("f")).isEqualTo("a = 2\nb = 2\n");
      }
    }
  }

  @Test
  void todaysLinesAreRecorded() {
    try (Sandbox box = new Sandbox()) {
      assertThat(Trees.children(RECORDED).stream().map(release -> box.read(release.toString())))
          .as("when the lines change, add a file to %s", RECORDED)
          .contains(SharedInstall.CONFIG.replace(SharedInstall.HOME.toString(), "@HOME@"));
    }
  }
}
