package io.gitlcs.it;

import static com.google.gerrit.server.LibModuleType.SYS_MODULE_TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.CreationException;
import org.junit.jupiter.api.Test;

class LcsSubmitModuleTest {
  private static final String CONFIG =
      "[gerrit]\ninstallModule = io.gitlcs.gerrit.LcsSubmitModule\n";

  private final Site site = new Site();

  @Test
  void switchesSubmit() throws Exception {
    assertThat(site.mergeNeighbours(null)).isNull();

    Site.start(CONFIG, SYS_MODULE_TYPE);

    assertThat(site.mergeNeighbours(null)).isEqualTo(Site.MERGED);
    assertThat(site.mergeNeighbours(null, "")).isEqualTo(Site.MERGED);
    assertThat(site.mergeNeighbours("lcs")).isEqualTo(Site.MERGED);
  }

  @Test
  void stopsTheStartWhereSubmitWouldNotUseIt() {
    assertThatThrownBy(
            () -> Site.start(CONFIG + "[core]\nuseRecursiveMerge = false\n", SYS_MODULE_TYPE))
        .isInstanceOf(CreationException.class)
        .hasMessageContainingAll("cannot switch the strategy for submit", "useRecursiveMerge");
  }
}
