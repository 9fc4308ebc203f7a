package io.gitlcs.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Favor;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Merger;
import io.gitlcs.patch.ConflictMarkers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Level lines gives the bytes of git merge-file, on texts that have only one shortest diff. */
@Tag("real-git")
class ClassicMergeIT {
  @TempDir Path folder;

  @Test
  void matchesGitOnSeededMerges() throws Exception {
    Random random = new Random(2);
    for (int i = 0; i < 400; i++) {
      ConflictStyle style = List.of(ConflictStyle.values()).get(i % 3);
      Favor favor = i % 2 == 0 ? Favor.NONE : List.of(Favor.values()).get(random.nextInt(4));
      String end = random.nextInt(3) == 0 ? "\r\n" : "\n";
      int lines = random.nextInt(14);
      byte[] base = version(lines, "", end, random);
      byte[] ours = version(lines, "ours", end, random);
      byte[] theirs = version(lines, "theirs", end, random);
      MergeOptions options =
          MergeOptions.DEFAULT.withLevel(Level.LINES).withStyle(style).withFavor(favor);

      MergeResult result = new Merger(options).merge(base, ours, theirs);

      Process git = startGit(options, base, ours, theirs);
      assertThat(new String(new ConflictMarkers("ours", "base", "theirs", 9).format(result), UTF_8))
          .as("case %d", i)
          .isEqualTo(new String(git.getInputStream().readAllBytes(), UTF_8));
      assertThat(result.conflictCount()).as("case %d", i).isEqualTo(git.waitFor());
    }
  }

  private static byte[] version(int lines, String side, String end, Random random) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line <= lines; line++) {
      if (!side.isEmpty() && random.nextInt(5) == 0) {
        text.append(random.nextBoolean() ? side : "both").append(line).append(end);
      }
      if (line < lines && (side.isEmpty() || random.nextInt(6) > 0)) {
        text.append("line").append(line).append(end);
      }
    }
    return (random.nextInt(6) == 0 ? text.toString().strip() : text.toString()).getBytes(UTF_8);
  }

  private Process startGit(MergeOptions options, byte[] base, byte[] ours, byte[] theirs)
      throws Exception {
    Files.write(folder.resolve("base"), base);
    Files.write(folder.resolve("ours"), ours);
    Files.write(folder.resolve("theirs"), theirs);
    String git = System.getProperty("git.directory", "") + "git";
    List<String> command = new ArrayList<>(List.of(git, "merge-file", "-p", "--marker-size=9"));
    if (options.style().showsBase()) {
      command.add("--" + options.style().id());
    }
    if (options.favor() != Favor.NONE) {
      command.add("--" + options.favor().name().toLowerCase(Locale.ROOT));
    }
    command.addAll(List.of("ours", "base", "theirs"));
    return new ProcessBuilder(command).directory(folder.toFile()).start();
  }
}
