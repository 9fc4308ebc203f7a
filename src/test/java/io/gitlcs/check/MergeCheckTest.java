package io.gitlcs.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Text;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MergeCheckTest {
  private static final String BASE = "package shop;\npublic class Base {\n  void total() {}\n}\n";

  /** Fifty new calls, each on an unchanged subclass of the class whose method is renamed. */
  private static MemoryTrees manyCallers() {
    Map<String, String> base = new HashMap<>(Map.of("shop/Base.java", BASE));
    for (int i = 0; i < 100; i++) {
      base.put("shop/Sub" + i + ".java", "package shop;\nclass Sub" + i + " extends Base {}\n");
    }
    MemoryTrees trees = new MemoryTrees(base);
    trees.files.get(Version.OURS).put("shop/Base.java", BASE.replace("total", "sum"));
    for (int i = 0; i < 50; i++) {
      String text = "package shop;\nclass Use%d {\n  void f(Sub%d s) {\n    s.total();\n  }\n}\n";
      trees.files.get(Version.THEIRS).put("shop/Use" + i + ".java", text.formatted(i, i));
    }
    return trees.merge();
  }

  @Test
  void aMergeTooLargeToKeepInMemoryHasAllItsFindings() throws IOException {
    String padding = "// " + "x".repeat(50_000) + "\n";
    MemoryTrees trees = manyCallers().mapped(false, text -> text + padding);

    assertThat(trees.check().findings()).hasSize(50);
    assertThat(trees.batches.stream().flatMap(Set::stream).toList())
        .as("files read again")
        .hasSizeGreaterThan(102);
  }

  @Test
  void inAPartialCloneUnchangedFilesAreReadOnlyIfNeededAndInOneBatch() throws IOException {
    MemoryTrees trees = manyCallers();
    trees.isPartialClone = true;

    assertThat(trees.check().findings()).hasSize(50);
    assertThat(trees.batches).map(Set::size).containsExactly(52, 50);
  }

  @Test
  void aDisabledRuleFindsNothing() throws IOException {
    Report report =
        MergeCheck.ofTrees(manyCallers(), Set.of("removed-name"), MergeCheck.Progress.NONE);

    assertThat(report.findings()).isEmpty();
  }

  @Test
  void tooManyFilesAreSkippedUnread() throws IOException {
    MemoryTrees trees = new MemoryTrees(Map.of());
    for (int i = 0; i <= MergeCheck.MAX_FILES; i++) {
      trees.files.get(Version.OURS).put(i + ".py", "");
    }

    assertThat(trees.merge().check().skipped())
        .isEqualTo("it changes more than 10000 source files");
    assertThat(trees.batches).isEmpty();
  }

  @Test
  void wildcardsThatMayStartInEachOtherAreFollowedOnce() throws IOException {
    StringBuilder globs = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      globs.append("use library").append(i).append("::*;\n");
    }
    String text = globs + "fn old() {}\n\nfn main() {\n}\n";
    MemoryTrees trees = new MemoryTrees(Map.of("src/main.rs", text));
    trees.files.get(Version.OURS).put("src/main.rs", text.replace("fn old() {}\n", ""));
    trees
        .files
        .get(Version.THEIRS)
        .put("src/main.rs", text.replace("main() {", "main() {\n  old();"));

    assertThat(trees.merge().check().findings()).hasSize(1);
  }

  @Test
  void oneFileAloneDoesNotTellARemovalFromAMoveToAnotherFile() {
    String base = "package a\n\nimport \"os\"\n\nfunc old() {}\n\nfunc run() {\n}\n";
    String ours = "package a\n\nfunc run() {\n}\n";
    String calls = "run() {\n\told()\n\tos.Exit(1)";

    Text theirs = go(base.replace("run() {", calls));
    Text result = go(ours.replace("run() {", calls));

    List<Finding> findings =
        MergeCheck.ofFile(
            "a.go",
            go(base),
            go(ours),
            theirs,
            result,
            side ->
                Differ.DEFAULT.diff(
                    (side == Version.OURS ? go(ours) : theirs).bytes(), result.bytes()));

    assertThat(findings)
        .map(Finding::sentence)
        .containsExactly("a.go:5 uses os, which ours no longer imports");
  }

  private static Text go(String text) {
    return new Text(Lines.of(text.getBytes(UTF_8)), Language.GO);
  }
}
