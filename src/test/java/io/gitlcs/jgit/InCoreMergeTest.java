package io.gitlcs.jgit;

import static io.gitlcs.jgit.Commits.BASE;
import static io.gitlcs.jgit.Commits.MARK_ALL;
import static io.gitlcs.jgit.Commits.MERGED;
import static io.gitlcs.jgit.Commits.MERGED_PROSE;
import static io.gitlcs.jgit.Commits.OURS;
import static io.gitlcs.jgit.Commits.OUR_PROSE;
import static io.gitlcs.jgit.Commits.PROSE;
import static io.gitlcs.jgit.Commits.RIVAL;
import static io.gitlcs.jgit.Commits.THEIRS;
import static io.gitlcs.jgit.Commits.THEIR_PROSE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import io.gitlcs.jgit.AppliedRule.Outcome;
import io.gitlcs.jgit.Commits.Fork;
import io.gitlcs.jgit.LcsMergeStrategy.Level;
import io.gitlcs.text.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;
import org.eclipse.jgit.merge.MergeStrategy;
import org.eclipse.jgit.merge.ResolveMerger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InCoreMergeTest {
  private final Commits commits = Commits.inMemory();
  private final Config config = new Config();
  private LcsMergeStrategy strategy = new LcsMergeStrategy();

  /** As Gerrit merges: with no repository, and so with no attributes provider. */
  private LcsMerger merge(Fork fork) throws IOException {
    LcsMerger merger = strategy.newMerger(commits.repository().newObjectInserter(), config);
    fork.mergeWith(merger);
    return merger;
  }

  private Map<String, String> result(ResolveMerger merger) throws IOException {
    assertThat(merger.getUnmergedPaths()).isEmpty();
    return commits.files(merger.getResultTreeId());
  }

  @SuppressWarnings("unchecked")
  private static String formatted(ResolveMerger merger, String path) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MergeResult<RawText> result = (MergeResult<RawText>) merger.getMergeResults().get(path);
    assertThat(result.containsConflicts()).isTrue();
    new MergeFormatter().formatMerge(out, result, List.of("B", "O", "T"), ISO_8859_1);
    return out.toString(ISO_8859_1);
  }

  private Fork prose(String attributes) throws IOException {
    return commits.fork(attributes, "a.txt", PROSE, OUR_PROSE, THEIR_PROSE);
  }

  @Test
  void mergesAMarkedPathAndNamesTheRule() throws IOException {
    LcsMerger merger = merge(commits.fork(MARK_ALL, "a.conf", BASE, OURS, THEIRS));

    assertThat(result(merger)).containsEntry("a.conf", MERGED);
    assertThat(merger.getAppliedRules())
        .extracting(
            AppliedRule::getPath,
            AppliedRule::getName,
            AppliedRule::getOutcome,
            AppliedRule::getBeginLine,
            AppliedRule::getEndLine)
        .containsExactly(tuple("a.conf", "neighbours", Outcome.RESOLVED, 1, 3));
  }

  @Test
  void worksOnADfsRepositoryAndABareOne(@TempDir Path directory) throws Exception {
    try (Git bare = Git.init().setBare(true).setDirectory(directory.toFile()).call()) {
      for (Commits store : List.of(commits, new Commits(bare.getRepository()))) {
        LcsMerger merger = strategy.newMerger(store.repository());

        assertThat(store.fork(MARK_ALL, "a", BASE, OURS, THEIRS).mergeWith(merger)).isTrue();
        assertThat(store.files(merger.getResultTreeId())).containsEntry("a", MERGED);
      }
    }
  }

  @Test
  void readsNestedAttributesAndMacrosFromTheTrees() throws IOException {
    Map<String, String> base = new HashMap<>();
    Map<String, String> ours = new HashMap<>();
    Map<String, String> theirs = new HashMap<>();
    for (String path : List.of("top.conf", "top.txt", "in/deep/a.txt", "in/a.conf", "out/a.txt")) {
      base.put(path, BASE);
      ours.put(path, OURS);
      theirs.put(path, THEIRS);
    }
    base.put(".gitattributes", "[attr]smart merge=lcs\n*.conf smart\n");
    base.put("in/.gitattributes", "*.txt smart\n*.conf !merge\n");

    assertThat(merge(commits.fork(base, ours, theirs)).getUnmergedPaths())
        .containsExactly("in/a.conf", "out/a.txt", "top.txt");
  }

  @Test
  void ourSideDecidesTheAttributes() throws IOException {
    Map<String, String> base = Map.of("a", BASE);
    Map<String, String> marking = Map.of("a", THEIRS, ".gitattributes", MARK_ALL);

    assertThat(merge(commits.fork(base, Map.of("a", OURS), marking)).getUnmergedPaths())
        .containsExactly("a");
    assertThat(result(merge(commits.fork(base, marking, Map.of("a", OURS)))))
        .containsEntry("a", MERGED);
  }

  @Test
  void readingAttributesDoesNotTurnOnUnionForJGit() throws IOException {
    Fork fork =
        commits.fork(
            Map.of(".gitattributes", "a merge=lcs\nb merge=union\n", "a", BASE, "b", BASE),
            Map.of("a", OURS, "b", OURS),
            Map.of("a", THEIRS, "b", RIVAL));
    ResolveMerger plain =
        (ResolveMerger)
            MergeStrategy.RECURSIVE.newMerger(commits.repository().newObjectInserter(), config);
    fork.mergeWith(plain);

    assertThat(plain.getUnmergedPaths()).containsExactly("a", "b");
    assertThat(merge(fork).getUnmergedPaths()).containsExactly("b");
  }

  @ParameterizedTest
  @CsvSource({"'', true", "a -merge, false", "a merge=text, false", "a binary, false"})
  void allTextFilesMeansThoseWithNoOtherDriver(String attributes, boolean merged)
      throws IOException {
    Fork fork = commits.fork(attributes, "a", BASE, OURS, THEIRS);
    assertThat(merge(fork).getUnmergedPaths()).containsExactly("a");

    strategy = strategy.withAllTextFiles();
    assertThat(merge(fork).getUnmergedPaths().isEmpty()).isEqualTo(merged);

    strategy = new LcsMergeStrategy();
    config.setString("merge", null, "default", "lcs");
    assertThat(merge(fork).getUnmergedPaths().isEmpty()).isEqualTo(merged);
  }

  @Test
  void anAttributeCannotRaiseTheLevelPastTheCap() throws IOException {
    config.setBoolean("lcs", "merge", "autoUpdate", true);
    Fork fork = prose("* merge=lcs lcs-level=eager\n");
    assertThat(formatted(merge(fork), "a.txt")).startsWith("<<<<<<< O\n");

    strategy = strategy.withMaxLevel(Level.EAGER);
    assertThat(result(merge(fork))).containsEntry("a.txt", MERGED_PROSE);
    assertThat(merge(prose(MARK_ALL)).getUnmergedPaths()).containsExactly("a.txt");
  }

  @Test
  void theHostsConfigSetsTheLevelBelowAnExplicitCap() throws IOException {
    config.setBoolean("lcs", "merge", "autoUpdate", true);
    config.setString("lcs", "merge", "level", "eager");
    assertThat(result(merge(prose(MARK_ALL)))).containsEntry("a.txt", MERGED_PROSE);

    strategy = strategy.withMaxLevel(Level.SAFE);
    assertThat(merge(prose(MARK_ALL)).getUnmergedPaths()).containsExactly("a.txt");
  }

  @Test
  void anEagerResultIsOfferedButLeftUnmerged() throws IOException {
    strategy = strategy.withLevel(Level.EAGER);
    LcsMerger merger = merge(prose(MARK_ALL));

    assertThat(merger.getResultTreeId()).isNull();
    assertThat(formatted(merger, "a.txt")).isEqualTo(MERGED_PROSE);
    assertThat(merger.getAppliedRules())
        .extracting(AppliedRule::getOutcome)
        .containsExactly(Outcome.NEEDS_REVIEW);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lcs-level=lines", "lcs-disable=neighbours", "lcs-level=x", "lcs-disable=x"})
  void anAttributeCanHoldTheMergeBack(String attribute) throws IOException {
    LcsMerger merger = merge(commits.fork("* merge=lcs " + attribute, "a", BASE, OURS, THEIRS));

    assertThat(merger.getUnmergedPaths()).containsExactly("a");
    assertThat(merger.getAppliedRules()).isEmpty();
  }

  @Test
  void aMistakeInTheHostsConfigIsNamed() throws IOException {
    config.setString("lcs", "merge", "level", "bold");
    Fork fork = commits.fork(MARK_ALL, "a", BASE, OURS, THEIRS);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> merge(fork))
        .withMessageContainingAll("lcs.merge.level", "bold");
  }

  @Test
  void aConflictKeepsTheResolvedPlacesAndTheTrueLineNumbers() throws IOException {
    String gap = "\n[one]\n[two]\n[three]\n[four]\n\n";
    LcsMerger merger =
        merge(
            commits.fork(
                MARK_ALL, "a", "x\n" + gap + BASE, "y\n" + gap + OURS, "z\n" + gap + THEIRS));

    assertThat(formatted(merger, "a"))
        .isEqualTo("<<<<<<< O\ny\n=======\nz\n>>>>>>> T\n" + gap + MERGED);
    assertThat(merger.getAppliedRules())
        .extracting(AppliedRule::getBeginLine)
        .containsExactly(5 + 6 + 1);
  }

  @ParameterizedTest
  @CsvSource({"OURS, 8081", "THEIRS, 9090", "UNION, '8081\nport = 9090'"})
  void followsTheContentStrategy(ContentMergeStrategy content, String port) throws IOException {
    LcsMerger merger = strategy.newMerger(commits.repository(), true);
    merger.setContentMergeStrategy(content);
    commits.fork(MARK_ALL, "a", BASE, OURS, RIVAL).mergeWith(merger);

    assertThat(result(merger)).containsEntry("a", BASE.replace("8080", port));
  }

  @Test
  void mergesUtf16AsTextAndHandsItsConflictsOverWhole() throws IOException {
    assertThat(result(merge(commits.fork(MARK_ALL, "a", wide(BASE), wide(OURS), wide(THEIRS)))))
        .containsEntry("a", wide(MERGED));

    LcsMerger merger = merge(commits.fork(MARK_ALL, "a", wide(BASE), wide(OURS), wide(RIVAL)));
    assertThat(formatted(merger, "a"))
        .isEqualTo(
            wide(
                BASE.replace(
                    "port = 8080\n",
                    "<<<<<<< OURS\nport = 8081\n=======\nport = 9090\n>>>>>>> THEIRS\n")));
  }

  private static String wide(String text) {
    return new String(text.getBytes(UTF_16), ISO_8859_1);
  }

  @Test
  void mergesACrissCross() throws IOException {
    String end = "\n[log]\nlevel = info\nformat = plain\n";
    Fork first = commits.fork(MARK_ALL, "a", BASE + end, OURS + end, BASE + end + "colour = on\n");
    String both = OURS + end + "colour = on\n";
    ObjectId ours =
        commits.commit(Map.of("a", both.replace("= 3", "= 4")), first.ours(), first.theirs());
    ObjectId theirs =
        commits.commit(Map.of("a", both.replace("8081", "8082")), first.theirs(), first.ours());

    LcsMerger merger = merge(new Fork(first.base(), ours, theirs));

    assertThat(result(merger))
        .containsEntry("a", both.replace("= 3", "= 4").replace("8081", "8082"));
    assertThat(merger.getAppliedRules()).hasSize(1);
  }

  @Test
  void aCrissCrossThatWasSettledBothWaysIsAConflict() throws IOException {
    Fork first = commits.fork(MARK_ALL, "a", BASE, OURS, RIVAL);
    ObjectId ours = commits.commit(Map.of(), first.ours(), first.theirs());
    ObjectId theirs = commits.commit(Map.of(), first.theirs(), first.ours());

    assertThat(formatted(merge(new Fork(first.base(), ours, theirs)), "a"))
        .contains("<<<<<<< O\nport = 8081\n=======\nport = 9090\n>>>>>>> T\n");
  }

  @Test
  void aFilePastTheLimitsGoesToJGit() throws IOException {
    String tooLong = "\n".repeat(Limits.MAX_LINES);
    LcsMerger merger = merge(commits.fork(MARK_ALL, "a", BASE, OURS, THEIRS + tooLong));

    assertThat(merger.getUnmergedPaths()).containsExactly("a");
    assertThat(merger.getAppliedRules()).isEmpty();
  }

  /** Merges an upload that has its own attributes with a branch, each in turn as our side. */
  private List<LcsMerger> mergeBothWays(String atBase, String onBranch, String uploaded)
      throws IOException {
    strategy = strategy.withAttributesOfBothSides();
    Fork fork =
        commits.fork(
            Map.of("a", BASE, ".gitattributes", atBase),
            Map.of("a", OURS, ".gitattributes", onBranch),
            Map.of("a", THEIRS, ".gitattributes", uploaded));
    return List.of(
        merge(fork),
        merge(new Fork(fork.base(), /* ours= */ fork.theirs(), /* theirs= */ fork.ours())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "* -merge",
        "* merge=lcs lcs-level=lines",
        "* merge=lcs lcs-disable=neighbours",
        "* merge=lcs lcs-level=x"
      })
  void onAServerOneSideAloneCannotSwitchARuleOff(String uploaded) throws IOException {
    for (LcsMerger merger : mergeBothWays(MARK_ALL, MARK_ALL, uploaded)) {
      assertThat(result(merger)).containsEntry("a", MERGED);
    }
  }

  @Test
  void onAServerAChangeThatIsOlderThanTheMarkMergesEitherWay() throws IOException {
    for (LcsMerger merger : mergeBothWays("", "[attr]smart merge=lcs\n* smart\n", "")) {
      assertThat(result(merger)).containsEntry("a", MERGED);
    }
  }

  @Test
  void onAServerAnAttributeThatBothSidesHaveCounts() throws IOException {
    String lines = "* merge=lcs lcs-level=lines\n";
    for (LcsMerger merger : mergeBothWays(lines, lines, lines)) {
      assertThat(merger.getUnmergedPaths()).containsExactly("a");
    }
  }
}
