package io.gitlcs.cli.replay;

import static io.gitlcs.cli.MergeRepository.Sides.CLASH;
import static io.gitlcs.cli.MergeRepository.Sides.GAP;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS_MERGED;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import io.gitlcs.cli.MergeRepository.Sides;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final Sides NOTHING = new Sides("", "", "");

  private static MergeRepository repo;

  @BeforeAll
  static void commitTwoMerges(@TempDir Path directory) throws IOException {
    repo = new MergeRepository(directory);
    repo.merge(
        Map.of(
            "as\nresolved",
            NEIGHBOURS,
            "other-choice",
            WORDS,
            "also-edited",
            NEIGHBOURS.then(GAP, NOTHING),
            "clash",
            CLASH,
            "added",
            new Sides(null, "ours\n", "theirs\n"),
            "gone\nagain",
            new Sides("w=1\n", "w=2\n", "w=3\n"),
            "binary",
            new Sides("\0a", "\0b", "\0c")));
    repo.write("as\nresolved", NEIGHBOURS_MERGED.replace("\n", "\r\n"));
    repo.write("other-choice", WORDS.ours());
    repo.write("also-edited", NEIGHBOURS_MERGED + GAP + "and more\n");
    repo.git.output("rm", "-f", "gone\nagain");
    repo.commitAll();
    repo.merge(
        Map.of(
            "clean", new Sides("a\n" + GAP + "z\n", "A\n" + GAP + "z\n", "a\n" + GAP + "Z\n"),
            "one-side", new Sides("a\n", "a\n", "b\n"),
            "twice",
                new Sides(
                    "import csv\nimport json\nimport math\n",
                    "import csv\nimport json\n",
                    "import math\nimport csv\nimport json\n")));
    repo.write("twice", "import csv\nimport json\n");
    repo.commitAll();
  }

  @Test
  void reportsEachLevelAndRuleBesideGit() {
    CommandRun run = repo.lcs("replay");

    assertThat(run.status()).isZero();
    assertThat(run.out().lines().map(line -> line.strip().replaceAll(" +", " ")))
        .containsSubsequence(
            "Replayed 2 merges, in which both sides changed 8 files.",
            "Left out: 0 merges without a single base, 1 file binary, too large or absent.",
            "Git conflicts on 6 files.",
            "git 0 0.0% 0 - - 16",
            "lines 0 0.0% 0 - - 16",
            "safe 2 33.3% 1 1 100.0% 0 0.0% 8",
            "eager 3 50.0% 2 1 50.0% 0 0.0% 6",
            "Git merges 2 files.",
            "git 0 0.0% 0 1 1 100.0%",
            "safe 1 50.0% 1 1 1 100.0%",
            "neighbours safe 2 1 1 100.0%",
            "words eager 1 1 0 0.0%");
  }

  @Test
  void listsTheFilesBehindTheFigures() {
    String commit = repo.git.line("rev-list", "--merges", "--skip=1", "HEAD");

    assertThat(repo.lcs("replay", "--list", commit).out().lines())
        .containsExactly(
            commit + "\tsafe\tunjudged\tneighbours\talso-edited",
            commit + "\tsafe\tmatches\tneighbours\tas^Jresolved",
            commit + "\teager\tdiffers\twords\tother-choice");
    assertThat(repo.lcs("replay", "--list", "-n1").out()).hasLineCount(1).contains("\tcaught\t");
    assertThat(repo.lcs("replay", "--list", "--disable=words").out()).doesNotContain("words");
  }

  @Test
  void omitsRulesThatNeverApplied() {
    assertThat(repo.lcs("replay").out())
        .contains("  neighbours ")
        .doesNotContain("lock-file", "last-copy");
  }

  @Test
  void writesNothing() throws IOException {
    List<String> before = snapshot();
    assertThat(repo.lcs("replay", "--all").out()).startsWith("Replayed 2 merges");
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void aPartialCloneCountsWhatItLacks(@TempDir Path clone) {
    String server = "--upload-pack=git -c uploadpack.allowFilter=true upload-pack";
    repo.git.output(
        "clone",
        "-q",
        "--bare",
        "--filter=blob:none",
        server,
        "file://" + repo.directory,
        clone.toString());

    CommandRun run = CommandRun.in(clone, "replay");

    assertThat(run.out()).contains("9 files binary, too large or absent", "could not read 2 more");
    assertThat(run.status()).isZero();
  }

  @Test
  void saysWhenThereIsNothingToReplay(@TempDir Path outside) {
    assertThat(repo.lcs("replay", "HEAD..HEAD").out())
        .isEqualTo("Replayed 0 merges, in which both sides changed 0 files.\n");
    assertThat(repo.lcs("replay", "nowhere").err()).hasLineCount(1).contains("nowhere");
    assertThat(CommandRun.in(outside, "replay").err()).contains("not a git repository");
  }

  private static List<String> snapshot() throws IOException {
    try (Stream<Path> files = Files.walk(repo.directory)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
