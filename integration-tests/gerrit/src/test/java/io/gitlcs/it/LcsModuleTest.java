package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gerrit.server.LibModuleType;
import com.google.gerrit.server.git.CodeReviewCommit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LcsModuleTest {
  private static final String CONFIG =
      """
      [gerrit]
        installModule = io.gitlcs.gerrit.LcsModule
        installBatchModule = io.gitlcs.gerrit.LcsModule
      """;

  private final Site site = new Site();

  @BeforeAll
  static void loadTheModuleTwice() throws Exception {
    Site.start(CONFIG, LibModuleType.SYS_MODULE_TYPE);
    Site.start(CONFIG, LibModuleType.SYS_BATCH_MODULE_TYPE);
  }

  @Test
  void servesARebaseThatNamesItAndLeavesSubmitAlone() throws Exception {
    assertThat(site.mergeNeighbours("lcs")).isEqualTo(Site.MERGED);
    assertThat(site.mergeNeighbours(null)).isNull();
  }

  @Test
  void servesAMergeChange() throws Exception {
    CodeReviewCommit merge = site.createMergeChange("lcs", Site.OURS, Site.THEIRS);

    assertThat(merge.getFilesWithGitConflicts()).isEmpty();
    assertThat(site.file(merge.getTree())).isEqualTo(Site.MERGED);
  }

  @Test
  void gerritMarksOnlyTheConflictsThatRemain() throws Exception {
    CodeReviewCommit merge =
        site.createMergeChange(
            "lcs", Site.OURS.replace("nobody", "us"), Site.THEIRS.replace("nobody", "them"));

    assertThat(merge.getFilesWithGitConflicts()).containsExactly("server.conf");
    assertThat(site.file(merge.getTree()))
        .startsWith(Site.MERGED.replace("owner = nobody\n", "<<<<<<< TARGET BRANCH"))
        .contains("\nowner = us\n=======\nowner = them\n>>>>>>> SOURCE BRANCH");
  }

  @Test
  void aPatchSetsAttributesDoNotDecideItsRebase() throws Exception {
    assertThat(site.mergeNeighbours("lcs", "")).isEqualTo(Site.MERGED);
    assertThat(site.mergeNeighbours("lcs", "* merge=lcs lcs-level=lines\n")).isEqualTo(Site.MERGED);
  }
}
