package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LcsDiffFormatterTest {
  private static final String FIRST = "/**\n * First.\n */\nvoid first() {}\n\n";
  private static final String SECOND = "/**\n * Second.\n */\nvoid second() {}\n";

  /** JGit slides the new comment down, so that it starts in its middle. */
  private static final Edit JGITS = new Edit(1, 1, 1, 6);

  private static final Edit OURS = new Edit(0, 0, 0, 5);

  private final Commits commits = Commits.inMemory();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private DiffFormatter attach(DiffFormatter formatter, boolean withRepository) {
    if (withRepository) {
      formatter.setRepository(commits.repository());
    } else {
      formatter.setReader(commits.repository().newObjectReader(), new Config());
    }
    return formatter;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void choosesTheAlgorithmByPath(boolean withRepository) throws IOException {
    ObjectId before =
        commits.commit(
            Map.of(
                ".gitattributes", "[attr]smart diff=lcs\n",
                "in/.gitattributes", "*.c smart\n",
                "a.c", SECOND,
                "in/deep/a.c", SECOND,
                "z.c", SECOND));
    String both = FIRST + SECOND;
    ObjectId after = commits.commit(Map.of("a.c", both, "in/deep/a.c", both, "z.c", both), before);

    try (DiffFormatter formatter = attach(new LcsDiffFormatter(out), withRepository)) {
      assertThat(formatter.scan(before, after))
          .flatExtracting(entry -> formatter.toFileHeader(entry).toEditList())
          .containsExactly(JGITS, OURS, JGITS);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void followsARenamedFile(boolean withRepository) throws IOException {
    String rest = "// Enough lines that stay the same.\n".repeat(9);
    ObjectId before = commits.commit(Map.of(".gitattributes", "*.c diff=lcs", "a", SECOND + rest));
    ObjectId after = commits.commit(Map.of("a", "DELETED", "b.c", FIRST + SECOND + rest), before);

    try (DiffFormatter formatter = attach(new LcsDiffFormatter(out), withRepository)) {
      formatter.setDetectRenames(true);
      assertThat(formatter.scan(before, after))
          .flatExtracting(entry -> formatter.toFileHeader(entry).toEditList())
          .containsExactly(OURS);
    }
  }

  @Test
  void writesUnmarkedPathsAsJGitDoes() throws IOException {
    ObjectId before =
        commits.commit(
            Map.of(".gitattributes", "*.c diff=cpp\n", "a.c", SECOND, "b", "\0", "c", "gone\n"));
    ObjectId after =
        commits.commit(Map.of("a.c", FIRST + SECOND, "b*", "\0\1", "c", "DELETED"), before);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();

    try (DiffFormatter plain = attach(new DiffFormatter(expected), true);
        DiffFormatter formatter = attach(new LcsDiffFormatter(out), true)) {
      plain.format(before, after);
      formatter.format(before, after);
    }
    assertThat(out.toString(ISO_8859_1)).isNotEmpty().isEqualTo(expected.toString(ISO_8859_1));
  }

  @Test
  void aChosenAlgorithmServesTheOtherPaths() throws IOException {
    ObjectId before =
        commits.commit(Map.of(".gitattributes", "a diff=lcs\n", "a", SECOND, "b", SECOND));
    ObjectId after = commits.commit(Map.of("a", FIRST + SECOND, "b", FIRST + SECOND), before);

    try (DiffFormatter formatter = attach(new LcsDiffFormatter(out), true)) {
      formatter.setDiffAlgorithm(
          new DiffAlgorithm() {
            @Override
            public <S extends Sequence> EditList diff(SequenceComparator<? super S> c, S a, S b) {
              return diffNonCommon(c, a, b);
            }

            @Override
            public <S extends Sequence> EditList diffNonCommon(
                SequenceComparator<? super S> c, S a, S b) {
              return EditList.singleton(new Edit(0, a.size(), 0, b.size()));
            }
          });
      assertThat(formatter.scan(before, after))
          .flatExtracting(entry -> formatter.toFileHeader(entry).toEditList())
          .containsExactly(OURS, new Edit(0, 4, 0, 9));
    }
  }

  @Test
  void followsTheDriversSettings() throws Exception {
    String head = "Scenario: one\nother\n" + " same\n".repeat(3);
    ObjectId before =
        commits.commit(Map.of(".gitattributes", "a diff=lcs\n", "a", head + "unique\nx\nx\nx\n"));
    ObjectId after = commits.commit(Map.of("a", head + "x\nx\nx\nunique\n"), before);
    Config config = new Config();
    config.fromText(
        "[diff \"lcs\"]\nxfuncname = ^Scenario: (.*)\n[lcs \"diff\"]\nalgorithm = patience");

    try (DiffFormatter configured = new LcsDiffFormatter(out);
        DiffFormatter chosen = new LcsDiffFormatter(out, Algorithm.AUTO)) {
      configured.setReader(commits.repository().newObjectReader(), config);
      configured.format(before, after);
      assertThat(out.toString(ISO_8859_1)).contains("@@ one\n", "+x\n+x\n+x\n unique\n");
      chosen.setReader(commits.repository().newObjectReader(), config);
      chosen.format(before, after);
      assertThat(out.toString(ISO_8859_1)).endsWith("-unique\n x\n x\n x\n+unique\n");
    }
  }

  @Test
  void withoutTheIndentHeuristicBlocksStayLow() throws IOException {
    ObjectId before = commits.commit(Map.of(".gitattributes", "* diff=lcs\n", "a.c", SECOND));
    ObjectId after = commits.commit(Map.of("a.c", FIRST + SECOND), before);
    commits.repository().getConfig().setBoolean("diff", null, "indentHeuristic", false);

    try (DiffFormatter formatter = attach(new LcsDiffFormatter(out), true)) {
      assertThat(formatter.toFileHeader(formatter.scan(before, after).get(0)).toEditList())
          .containsExactly(JGITS);
    }
  }

  @Test
  void aFilePastTheLimitsGoesToJGit() throws IOException {
    String rest = "\n".repeat(Limits.MAX_LINES);
    ObjectId before = commits.commit(Map.of(".gitattributes", "a diff=lcs\n", "a", "x\n" + rest));
    ObjectId after = commits.commit(Map.of("a", "y\n" + rest), before);

    try (DiffFormatter formatter = attach(new LcsDiffFormatter(out), true)) {
      formatter.format(before, after);
    }
    assertThat(out.toString(ISO_8859_1)).endsWith("@@ -1,4 +1,4 @@\n-x\n+y\n \n \n \n");
  }

  @Test
  void titlesEachHunkInTheFilesOwnBytes(@TempDir Path top) throws Exception {
    String body = "    pass\n".repeat(8);
    String text = "def caf\u00e9():\n" + body + "    x = 1\n\ndef tea():\n" + body + "    y = 1\n";
    try (WorkTree tree = WorkTree.in(top);
        DiffFormatter formatter = new LcsDiffFormatter(out)) {
      tree.checkOut(
          tree.commits().commit(Map.of(".gitattributes", Commits.MARK_ALL, "a.py", text)));
      tree.write("a.py", text.replace("= 1", "= 2"));
      formatter.setRepository(tree.git().getRepository());
      formatter.format(
          new DirCacheIterator(tree.git().getRepository().readDirCache()),
          new FileTreeIterator(tree.git().getRepository()));
    }

    assertThat(out.toString(ISO_8859_1).lines().filter(line -> line.startsWith("@@")))
        .containsExactly("@@ -7,7 +7,7 @@ def caf\u00e9():", "@@ -18,4 +18,4 @@ def tea():");
  }
}
