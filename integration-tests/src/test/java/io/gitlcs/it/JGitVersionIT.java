package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Keeps the runs for each JGit from passing on the wrong class path. */
class JGitVersionIT {
  @Test
  void theBuiltJarRunsBesideTheJGitThatWasAskedFor() throws IOException {
    assertThat(Jars.header(Jars.jgit(), "Bundle-Version"))
        .isEqualTo(System.getProperty("jgit.version"));
    assertThat(Jars.header(Jars.library(), "Implementation-Version"))
        .isEqualTo(System.getProperty("project.version"));
  }
}
