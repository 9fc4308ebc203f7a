package io.gitlcs.driver.diff;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.driver.merge.MergeFlagReader;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.TestRepository;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.HunkGrouper;
import io.gitlcs.patch.HunkHeaders;
import io.gitlcs.patch.HunkOptions;
import io.gitlcs.patch.PatchWriter;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Given git's own edits of random files, the hunks are git's, byte for byte. */
class HunksAgainstGitTest {
  private static final int FILES = 400;
  private static final List<Diff> DIFFS = new ArrayList<>();

  @TempDir static Path directory;

  @BeforeAll
  static void makeFiles() throws IOException {
    TestRepository files = TestRepository.at(directory);
    Random random = new Random(11);
    List<Lines> texts = new ArrayList<>();
    for (int file = 0; file < FILES; file++) {
      StringBuilder before = new StringBuilder();
      StringBuilder after = new StringBuilder();
      for (int i = random.nextInt(70); i > 0; i--) {
        boolean changes = random.nextInt(5) == 0;
        String line = randomLine(random, changes);
        (changes && random.nextBoolean() ? after : before).append(line);
        after.append(changes ? "" : line);
      }
      // A last line of its own makes the files differ, so that git lists every pair.
      before.append(random.nextBoolean() ? "" : "old end");
      after.append(before.indexOf("old end") < 0 ? "# new end\n" : "");
      files.write("a/" + (1000 + file), before.toString());
      files.write("b/" + (1000 + file), after.toString());
      texts.add(Lines.of(RawStrings.encode(before.toString())));
      texts.add(Lines.of(RawStrings.encode(after.toString())));
    }
    for (String patch : gitPatches(List.of("-U1000"))) {
      int file = DIFFS.size();
      DIFFS.add(new Diff(texts.get(2 * file), texts.get(2 * file + 1), editsOf(patch)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-U0",
        "-U1",
        "-U7",
        "-U1 --inter-hunk-context=3",
        "-W",
        "-W -U0",
        "-W -U1",
        "--ignore-blank-lines",
        "--ignore-blank-lines -U1",
        "-I^#",
        "-I^# -U0",
        "-I^# -I5$ --ignore-blank-lines --inter-hunk-context=2"
      })
  void groupsAndWritesAsGitDoes(String line) throws IOException {
    List<String> flags = MergeFlagReader.splitWords(line);
    List<String> ours = ourPatches(flags);
    List<String> gits = gitPatches(flags);

    for (int i = 0; i < Math.min(ours.size(), gits.size()); i++) {
      assertThat(ours.get(i)).isEqualTo(gits.get(i));
    }
    assertThat(ours).hasSameSizeAs(gits);
  }

  /** Git is no oracle here: where -W reaches back to an ignored edit, its hunk can be corrupt. */
  @ParameterizedTest
  @ValueSource(strings = {"-U0", "-U1", "-U3"})
  void wholeFunctionsAroundIgnoredEditsFitTheOldText(String context) throws IOException {
    List<String> flags = List.of("-W", "-I^#", "--ignore-blank-lines", context);

    assertThat(ourPatches(flags))
        .hasSameSizeAs(gitPatches(flags))
        .allMatch(HunksAgainstGitTest::fitsOldText);
  }

  @Test
  void wholeFunctionsOverAMillionLinesAndManyEditsMakeOneHunk() {
    Lines lines =
        Lines.of(RawStrings.encode(" x\n".repeat(500_000) + "\n".repeat(500_000) + "f\n"));
    List<Edit> edits = new ArrayList<>();
    for (int line = 0; line < 1_000_000; line += 10) {
      edits.add(new Edit(line, line + 1, line, line + 1));
    }
    HunkOptions options =
        new DiffSettings(
                GitConfig.parse(new byte[0]), new DiffFlags("diff", List.of("-W", "-U9")), "")
            .hunks;
    HunkOptions narrow =
        new DiffSettings(
                GitConfig.parse(new byte[0]), new DiffFlags("diff", List.of("-W", "-U0")), "")
            .hunks;

    assertThat(HunkGrouper.group(new Diff(lines, lines, edits), options, HunkHeaders.GIT))
        .hasSize(1);
    assertThat(HunkGrouper.group(new Diff(lines, lines, edits), narrow, HunkHeaders.GIT))
        .hasSize(1);
  }

  private static List<String> ourPatches(List<String> flags) throws IOException {
    HunkOptions options =
        new DiffSettings(GitConfig.parse(new byte[0]), new DiffFlags("diff", flags), "").hunks;
    List<String> ours = new ArrayList<>();
    for (int file = 0; file < FILES; file++) {
      TreeEntry side = new TreeEntry("" + (1000 + file), TreeEntry.FILE);
      FileHeader header = new FileHeader(side, side, List.of(), FileHeader.Naming.DEFAULT);
      Diff diff = DIFFS.get(file);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      new PatchWriter(out, false)
          .write(
              List.of(
                  new FilePatch(header, diff, HunkGrouper.group(diff, options, HunkHeaders.GIT))));
      if (out.size() > 0) {
        ours.add(RawStrings.decode(out.toByteArray()));
      }
    }

    return ours;
  }

  private static boolean fitsOldText(String patch) {
    int file =
        Integer.parseInt(patch.substring("diff --git a/".length(), patch.indexOf(" b/"))) - 1000;
    List<String> old = RawStrings.decode(DIFFS.get(file).oldLines().bytes()).lines().toList();
    int at = 0;
    for (String line : patch.lines().skip(3).toList()) {
      if (line.startsWith("@@")) {
        at = Integer.parseInt(line.split("[ ,]", -1)[1].substring(1)) - 1;
      } else if ((line.startsWith(" ") || line.startsWith("-"))
          && !line.substring(1).equals(old.get(at++))) {
        return false;
      }
    }
    return true;
  }

  private static String randomLine(Random random, boolean changes) {
    int number = random.nextInt(100_000);
    return switch (random.nextInt(changes ? 5 : 10)) {
      case 0 -> "function" + number + "\n";
      case 1 -> "\n";
      case 2, 3 -> "# comment " + number + "\n";
      default -> "  body " + number + "\n";
    };
  }

  private static List<String> gitPatches(List<String> flags) {
    List<String> command = new ArrayList<>(List.of("diff", "--no-index", "--no-prefix"));
    command.addAll(flags);
    command.addAll(List.of("a", "b"));
    String all = RawStrings.decode(TestRepository.at(directory).git().run(command).out());
    return List.of(all.replaceAll("(?m)^index .*\n", "").split("(?m)^(?=diff --git)"));
  }

  private static List<Edit> editsOf(String wholeFilePatch) {
    List<Edit> edits = new ArrayList<>();
    Edit run = new Edit(0, 0, 0, 0);
    for (String line : (wholeFilePatch + " \n").lines().skip(4).toList()) {
      int removed = line.startsWith("-") ? 1 : 0;
      int added = line.startsWith("+") ? 1 : 0;
      run = new Edit(run.oldStart(), run.oldEnd() + removed, run.newStart(), run.newEnd() + added);
      if (line.startsWith(" ")) {
        if (run.oldLength() + run.newLength() > 0) {
          edits.add(run);
        }
        run = new Edit(run.oldEnd() + 1, run.oldEnd() + 1, run.newEnd() + 1, run.newEnd() + 1);
      }
    }
    return edits;
  }
}
