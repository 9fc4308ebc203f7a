package io.gitlcs.jgit;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.jgit.Commits.Fork;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.jgit.merge.MergeStrategy;
import org.junit.jupiter.api.Test;

/** What is not a content merge of a marked text file comes out as with JGit's own strategy. */
class UnmarkedPathsTest {
  private static final List<String> TEXTS =
      List.of("1\n2\n3\n", "one\n2\n3\n", "1\ntwo\n3\n", "1\n2\nthree\n", "");
  private static final List<String> BINARIES = List.of("\0a", "\0b", "\0c");

  private final Random random = new Random(1);

  @Test
  void randomTreesMergeAsWithRecursive() throws IOException {
    int conflicted = 0;
    for (int round = 0; round < 200; round++) {
      Commits commits = Commits.inMemory();
      Map<String, String> base = randomChanges();
      base.put(".gitattributes", "binary-* merge=lcs\nunion merge=union\n");
      Fork fork = commits.fork(base, randomChanges(), randomChanges());

      List<Object> expected = commits.outcome(MergeStrategy.RECURSIVE, fork);
      assertThat(commits.outcome(new LcsMergeStrategy(), fork)).isEqualTo(expected);
      conflicted += expected.get(0).equals(false) ? 1 : 0;
    }
    assertThat(conflicted).isBetween(30, 190);
  }

  private Map<String, String> randomChanges() {
    Map<String, String> changes = new HashMap<>();
    for (String path : List.of("a", "dir/b", "union", "binary-file")) {
      List<String> contents = path.startsWith("binary") ? BINARIES : TEXTS;
      String content = contents.get(random.nextInt(contents.size()));
      switch (random.nextInt(8)) {
        case 0 -> changes.put(path, "DELETED");
        case 1 -> changes.put(path + "*", content);
        case 2 -> changes.put(path + "@", "target" + random.nextInt(2));
        case 3, 4, 5 -> changes.put(path, content);
        default -> {}
      }
    }
    return changes;
  }
}
