package io.gitlcs.driver.merge;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.git.TestRepository;
import io.gitlcs.text.Whitespace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeFlagReaderTest {
  private static final MergeFlags NONE = new MergeFlags(null, Whitespace.EXACT, "histogram", null);

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "merge -Xours topic, ours, EXACT,,",
    "-C -Xours -c merge merge topic -qnX theirs, theirs, EXACT,,",
    "merge --strategy-o=ours --strategy-option theirs topic, theirs, EXACT,,",
    "merge -Xours --no-strategy-option topic,, EXACT,,",
    "merge -m -Xours --mess -Xours -SXours --strategy ours -s ours -- -Xours,, EXACT,,",
    "merge -Xignore-all-space -Xignore-cr-at-eol -Xpatience,, IGNORE_ALL, patience,",
    "merge -Xhistogram -Xdiff-algorithm=Default,, EXACT, myers,",
    "cherry-pick -sXtheirs -m 1 HEAD, theirs, EXACT,,",
    "revert --strategy-option=ignore-space-change HEAD,, IGNORE_CHANGE,,",
    "merge-tree --write-tree -X ours a b, ours, EXACT,,",
    "merge-subtree --theirs base -- HEAD --ours, theirs, EXACT,,",
    "checkout --conf diff3 file,, EXACT,, diff3",
    "checkout -m --ours file,, EXACT,,",
    "restore --conflict=zdiff3 --no-conflict file,, EXACT,,",
    "apply -3 --uni patch, union, EXACT,,",
    "stash pop -Xours,, EXACT,,",
  })
  void readsTheCommandLine(
      String line, String favor, Whitespace whitespace, String algorithm, String style) {
    assertThat(MergeFlags.of(TestRepository.at(directory).calledBy(line.split(" ", -1))))
        .isEqualTo(
            new MergeFlags(favor, whitespace, algorithm == null ? "histogram" : algorithm, style));
  }

  @Test
  void putsTheCommandLineAfterTheOptionsOfTheCurrentBranch() {
    TestRepository repository = TestRepository.init(directory);
    repository.git().output("config", "branch.main.mergeOptions", "-X 'ours' -Xpatience");
    repository.git().output("config", "branch.other.mergeOptions", "-Xignore-all-space");

    assertThat(MergeFlags.of(repository.calledBy("merge", "-Xtheirs")))
        .isEqualTo(new MergeFlags("theirs", Whitespace.EXACT, "patience", null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {" --theirs --ignore-space-change\n", "\"theirs\" \"ignore-space-change\"\n"})
  void readsWhatOldAndNewGitsSaveOfARebase(String saved) throws IOException {
    TestRepository repository = TestRepository.init(directory);
    repository.write(".git/rebase-merge/strategy_opts", saved);

    assertThat(MergeFlags.of(repository.calledBy("rebase", "--continue")))
        .isEqualTo(new MergeFlags("theirs", Whitespace.IGNORE_CHANGE, "histogram", null));
    assertThat(MergeFlags.of(repository.calledBy("cherry-pick", "HEAD"))).isEqualTo(NONE);
  }

  @Test
  void readsTheSequencersOptionsOnlyWhenItGoesOn() {
    TestRepository repository = TestRepository.init(directory);
    assertThat(directory.resolve(".git/sequencer").toFile().mkdir()).isTrue();
    repository
        .git()
        .output("config", "-f", ".git/sequencer/opts", "options.strategy-option", "ours");

    assertThat(MergeFlags.of(repository.calledBy("cherry-pick", "--continue")).favor())
        .isEqualTo("ours");
    assertThat(MergeFlags.of(repository.calledBy("cherry-pick", "HEAD"))).isEqualTo(NONE);
  }
}
