package io.gitlcs.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CheckCasesTest {
  private static final List<CheckCase> CASES = CheckCase.all();

  static List<CheckCase> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheExpectedFindings(CheckCase known) throws IOException {
    Report report = known.trees().check();
    List<String> sentences = report.findings().stream().map(Finding::sentence).toList();

    assertThat(report.skipped()).isNull();
    assertThat(known.trees().conflicts.isEmpty()).isEqualTo(!known.name().contains("conflict"));
    assertThat(sentences).as(known.name()).hasSameSizeAs(known.findings());
    for (int i = 0; i < sentences.size(); i++) {
      assertThat(sentences.get(i)).as(known.name()).contains(known.findings().get(i));
      Finding.Site use = report.findings().get(i).use();
      byte[] text = known.trees().files.get(Version.RESULT).get(use.path()).getBytes(UTF_8);
      if (report.findings().get(i).cause().nature() == Finding.Nature.RENAMED) {
        assertThat(new String(text, use.start(), use.end() - use.start(), UTF_8))
            .isEqualTo(report.findings().get(i).cause().name());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheSameInAPartialCloneWithTheSidesSwappedAndOtherLineEnds(CheckCase known)
      throws IOException {
    MemoryTrees other =
        known.trees().mapped(true, text -> "\ufeff" + text.stripTrailing().replace("\n", "\r\n"));

    other.isPartialClone = true;

    assertThat(other.check().findings().stream().map(Finding::rule))
        .as(known.name())
        .containsExactlyInAnyOrderElementsOf(
            known.trees().check().findings().stream().map(Finding::rule).toList());
  }

  @Test
  void everyRuleHasACase() throws IOException {
    List<Fault> faults = new java.util.ArrayList<>();
    for (CheckCase known : CASES) {
      known.trees().check().findings().forEach(finding -> faults.add(finding.fault()));
    }

    assertThat(faults).contains(Fault.values());
  }
}
