package io.gitlcs.cli.resolve;

import static io.gitlcs.cli.MergeRepository.Sides.CLASH;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS_MERGED;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrailersTest {

  private MergeRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  private String withTrailers() throws IOException {
    repo.write(".git/MESSAGE", "Subject\n");
    for (int twice = 0; twice < 2; twice++) {
      assertThat(repo.lcs("review", "--trailers=.git/MESSAGE"))
          .isEqualTo(new CommandRun(0, "", ""));
    }
    return repo.read(".git/MESSAGE");
  }

  @Test
  void onlyTheCommitThatHoldsAResolutionGetsItsTrailer() throws IOException {
    repo.merge(Map.of("a\nb", NEIGHBOURS, "c", CLASH));
    repo.lcs("solve");
    repo.git.output("add", "c");

    assertThat(withTrailers()).isEqualTo("Subject\n\nLcs-Resolved: \"a\\nb\" (neighbours)\n");

    repo.commitAll();
    repo.write("a\nb", NEIGHBOURS_MERGED + "more\n");
    repo.git.output("add", "-A");
    assertThat(withTrailers()).isEqualTo("Subject\n");
  }

  @Test
  void anAbortedMergeLeavesNoTrailer() throws IOException {
    repo.merge(Map.of("a", NEIGHBOURS));
    repo.lcs("solve");
    repo.git.output("merge", "--abort");
    repo.write("a", NEIGHBOURS.ours() + "more\n");
    repo.git.output("add", "a");

    assertThat(withTrailers()).isEqualTo("Subject\n");
  }
}
