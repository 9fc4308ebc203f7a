package io.gitlcs.cli.resolve;

import static io.gitlcs.cli.MergeRepository.Sides.CLASH;
import static io.gitlcs.cli.MergeRepository.Sides.GAP;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS_MERGED;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS_MERGED;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import io.gitlcs.cli.MergeRepository.Sides;
import io.gitlcs.git.Git;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeFileCommandTest {
  private MergeRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-p",
        "--stdout --no-diff3",
        "-pq --diff3",
        "-p --diff3 --zdiff3",
        "-p --zdiff3 --no-diff3",
        "-p --diff3 --no-diff3 --diff3",
        "-p --ours",
        "-p --ours --theirs",
        "-p --union",
        "-p --ours --no-union",
        "-p --the",
        "-p --marker-size=3",
        "-p --marker-size 0",
        "-p --marker-size=12 --no-marker-size",
        "-p -L one",
        "-p -Lone -L --two -L -p",
        "-p --no-quiet --",
        "-p --no-stdout",
        "--no-stdout -p"
      })
  void flagsMeanWhatTheyMeanToGit(String flags) throws IOException {
    Sides sides = CLASH.then(GAP, new Sides("x\n", "same\nleft\n", "same\nright\n"));
    repo.git.output("config", "merge.conflictStyle", "zdiff3");
    write(sides);
    Git.Result git = repo.git.run(arguments(flags));
    String gitsFile = repo.read("ours");
    write(sides);

    CommandRun run = mergeFile(flags + (flags.endsWith("--") ? "" : " --level=lines"));

    assertThat(run.out()).isEqualTo(RawStrings.decode(git.out()));
    assertThat(run.status()).isEqualTo(git.status());
    assertThat(repo.read("ours")).isEqualTo(gitsFile);
  }

  @ParameterizedTest
  @ValueSource(strings = {"myers", "Histogram", "minimal", "patience", "hirschberg"})
  void takesGitsAlgorithmsAndOurs(String algorithm) throws IOException {
    write(NEIGHBOURS);
    assertThat(mergeFile("-p --diff-algorithm " + algorithm).out()).isEqualTo(NEIGHBOURS_MERGED);
  }

  @Test
  void countsConflictsUpTo127() throws IOException {
    Sides many = CLASH;
    for (int i = 0; i < 130; i++) {
      many = many.then(GAP.replace("\n", i + "\n"), CLASH);
    }
    write(many);
    assertThat(mergeFile("-q").status()).isEqualTo(127);
  }

  @Test
  void saysWhatItResolvedUnlessQuiet() throws IOException {
    write(WORDS);

    CommandRun run = mergeFile("-p --level=eager --path=a.txt");

    assertThat(run)
        .isEqualTo(
            new CommandRun(
                0, WORDS_MERGED, "git-lcs: a.txt: resolved 1 place (words); look it over\n"));
    assertThat(mergeFile("-pq --level=eager").err()).isEmpty();
  }

  @Test
  void aFlagOutranksAnAttributeWhichOutranksTheConfig() throws IOException {
    write(NEIGHBOURS);
    repo.git.output("config", "lcs.merge.level", "lines");
    repo.write(".gitattributes", "*.txt lcs-level=safe\noff.txt lcs-disable=words,neighbours\n");

    assertThat(mergeFile("-p").status()).isEqualTo(1);
    assertThat(mergeFile("-p --path a.txt").status()).isZero();
    assertThat(mergeFile("-p --path a.txt --level lines").status()).isEqualTo(1);
    assertThat(mergeFile("-p --path a.txt --disable neighbours").status()).isEqualTo(1);
    assertThat(mergeFile("-p --path off.txt").status()).isEqualTo(1);
  }

  @Test
  void writesThroughALinkAndKeepsTheMode() throws IOException {
    write(NEIGHBOURS);
    Path real = Files.move(repo.directory.resolve("ours"), repo.directory.resolve("real"));
    Path link = Files.createSymbolicLink(repo.directory.resolve("ours"), real.getFileName());
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-x---"));

    assertThat(mergeFile("-q").status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent(NEIGHBOURS_MERGED);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-x---");
    assertThat(repo.directory).isDirectoryNotContaining("glob:**/.git-lcs-*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "v=1\nand much more\n"})
  void keepsHardLinksWhetherTheFileShrinksOrGrows(String theirs) throws IOException {
    write(new Sides("v=1\n", "v=1\n", theirs));
    Files.createLink(repo.directory.resolve("twin"), repo.directory.resolve("ours"));

    assertThat(mergeFile("-q").status()).isZero();
    assertThat(repo.read("twin")).isEqualTo(theirs);
  }

  @Test
  void mergesBlobs() throws IOException {
    write(NEIGHBOURS);
    repo.git.output("add", ".");
    String empty = repo.git.line("hash-object", "--stdin");

    CommandRun run = repo.lcs("merge-file", "--object-id", ":ours", ":base", ":theirs");

    assertThat(repo.git.line("cat-file", "blob", run.out().strip()) + "\n")
        .isEqualTo(NEIGHBOURS_MERGED);
    assertThat(repo.lcs("merge-file", "-p", "--object-id", empty, empty, ":base").out())
        .isEqualTo(NEIGHBOURS.base());
    assertThat(repo.read("ours")).isEqualTo(NEIGHBOURS.ours());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ours base binary | Cannot merge binary files: binary",
        "ours missing theirs | cannot read missing: no such file",
        "ours base .git | cannot read .git",
        "ours base | THEIRS",
        "--frobnicate ours base theirs | --frobnicate",
        "--level=bold ours base theirs | choose from lines, safe, eager",
        "--disable=typo ours base theirs | unknown merge rule",
        "--diff-algorithm=x ours base theirs | unknown algorithm",
        "--marker-size=2000000000 ours base theirs | over the limit",
        "-La -Lb -Lc -Ld ours base theirs | too many labels",
        "--object-id ours base theirs | object 'ours' does not exist"
      })
  void troubleIsOneLineAndLeavesOurFile(String line, String cause) throws IOException {
    write(NEIGHBOURS);
    repo.write("binary", "a\0b\n");

    CommandRun run = repo.lcs(("merge-file " + line).split(" "));

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).hasLineCount(1).contains(cause);
    assertThat(repo.read("ours")).isEqualTo(NEIGHBOURS.ours());
  }

  private void write(Sides sides) throws IOException {
    repo.write("base", sides.base());
    repo.write("ours", sides.ours());
    repo.write("theirs", sides.theirs());
  }

  private CommandRun mergeFile(String flags) {
    return repo.lcs(arguments(flags).toArray(String[]::new));
  }

  private static List<String> arguments(String flags) {
    List<String> arguments = new ArrayList<>(List.of(("merge-file " + flags).split(" ")));
    arguments.addAll(List.of("ours", "base", "theirs"));
    return arguments;
  }
}
