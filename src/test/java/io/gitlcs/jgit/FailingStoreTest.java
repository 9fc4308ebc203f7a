package io.gitlcs.jgit;

import static io.gitlcs.jgit.Commits.BASE;
import static io.gitlcs.jgit.Commits.MERGED;
import static io.gitlcs.jgit.Commits.OURS;
import static io.gitlcs.jgit.Commits.RIVAL;
import static io.gitlcs.jgit.Commits.THEIRS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.withSettings;

import io.gitlcs.jgit.Commits.Fork;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.MergeCommand;
import org.eclipse.jgit.api.errors.FilterFailedException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.DiffInterruptedException;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.invocation.InvocationOnMock;

class FailingStoreTest {
  private static final Set<String> STORE_CALLS = Set.of("open", "insert", "flush");

  private final IOException outage = new IOException("the object store is down");
  private int callsLeft;
  private WorkTree tree;

  @BeforeEach
  void createRepository(@TempDir Path top) throws Exception {
    tree = WorkTree.in(top);
  }

  @AfterEach
  void close() {
    tree.close();
  }

  /** The repository, with a store that fails for good once {@link #callsLeft} runs out. */
  private Repository failing() {
    Repository real = tree.git().getRepository();
    Repository repository = spy(real);
    doAnswer(call -> failing(ObjectInserter.class, real.newObjectInserter()))
        .when(repository)
        .newObjectInserter();
    return repository;
  }

  private <T> T failing(Class<T> type, T real) {
    return mock(type, withSettings().stubOnly().defaultAnswer(call -> answer(call, real)));
  }

  private Object answer(InvocationOnMock call, Object real) throws Throwable {
    if (STORE_CALLS.contains(call.getMethod().getName()) && callsLeft-- <= 0) {
      throw outage;
    }
    Object result = delegatesTo(real).answer(call);
    return result instanceof ObjectReader reader ? failing(ObjectReader.class, reader) : result;
  }

  /** A merge that writes in each way: by us and by JGit, new, deleted, linked and retyped. */
  private Fork busyFork(boolean conflicting) throws IOException {
    Map<String, String> base = new HashMap<>();
    base.putAll(Map.of(".gitattributes", "*.lcs merge=lcs\n", "a.lcs", BASE, "z.lcs", BASE));
    base.putAll(Map.of("b", "1\n2\n3\n4\n5\n", "gone/file*", "old\n", "link@", "b"));
    base.putAll(Map.of("retyped", "file\n", "updated", "old\n", "untouched", "old\n"));
    Map<String, String> theirs = new HashMap<>();
    theirs.putAll(Map.of("a.lcs*", THEIRS, "z.lcs", conflicting ? RIVAL : THEIRS));
    theirs.putAll(Map.of("b", "1\n2\n3\n4\nfive\n", "gone/file", "DELETED", "link@", "a.lcs"));
    theirs.putAll(Map.of("retyped", "DELETED", "retyped/file", "new\n", "updated", "new\n"));
    theirs.put("new/deep/file", "new\n");
    return tree.commits()
        .fork(base, Map.of("a.lcs", OURS, "z.lcs", OURS, "b", "one\n2\n3\n4\n5\n"), theirs);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureAtAnyCallReachesTheCallerAndChangesNothing(boolean conflicting) throws Exception {
    Fork fork = busyFork(conflicting);
    tree.checkOut(fork.ours());
    tree.write("untouched", "unsaved work\n");
    Map<Path, String> before = tree.everything();
    Repository repository = failing();

    int failures = 0;
    while (true) {
      callsLeft = failures;
      LcsMerger merger = new LcsMergeStrategy().newMerger(repository);
      merger.setWorkingTreeIterator(new FileTreeIterator(tree.git().getRepository()));
      Throwable thrown = catchThrowable(() -> fork.mergeWith(merger));
      if (callsLeft >= 0) {
        assertThat(thrown).isNull();
        break;
      }
      assertThat(thrown instanceof JGitInternalException ? thrown.getCause() : thrown)
          .isSameAs(outage)
          .hasNoSuppressedExceptions();
      assertThat(tree.everything()).as("after %d calls", failures).isEqualTo(before);
      assertThat(merger.getResultTreeId()).isNull();
      failures++;
    }

    assertThat(failures).isGreaterThan(20);
    assertThat(tree.read("a.lcs")).isEqualTo(MERGED);
    assertThat(tree.read("retyped/file")).isEqualTo("new\n");
  }

  @Test
  void theMergeCommandLeavesNoMergeInProgress() throws Exception {
    Fork fork = busyFork(false);
    tree.checkOut(fork.ours());
    Map<Path, String> before = tree.everything();
    callsLeft = 20;

    assertThatThrownBy(
            Git.wrap(failing()).merge().include(fork.theirs()).setStrategy(new LcsMergeStrategy())
                ::call)
        .hasRootCause(outage);
    assertThat(tree.everything()).isEqualTo(before);
  }

  @Test
  void aFailingFilterIsUndoneEvenForFilesTooLargeForMemory() throws Exception {
    String large = "a line of a large file\n".repeat(400_000);
    Fork fork =
        tree.commits()
            .fork(
                Map.of(".gitattributes", "new/* filter=broken\n", "a", large, "b", "old\n"),
                Map.of("c", "ours\n"),
                Map.of("a", "DELETED", "b", "DELETED", "new/file", "new\n"));
    MergeCommand merge = tree.merging(fork);
    tree.configure("filter", "broken", "smudge", "exit 1");

    assertThatThrownBy(merge::call).hasRootCauseInstanceOf(FilterFailedException.class);
    assertThat(tree.read("a").equals(large)).isTrue();
    assertThat(tree.read("b")).isEqualTo("old\n");
  }

  @Test
  void anInterruptChangesNothingAndStaysSet() throws Exception {
    Fork fork = busyFork(false);
    tree.checkOut(fork.ours());
    Map<Path, String> before = tree.everything();
    LcsMerger merger = new LcsMergeStrategy().newMerger(tree.git().getRepository());

    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowable(() -> fork.mergeWith(merger));

    assertThat(Thread.interrupted()).isTrue();
    // Later JGit notices first, as it reads an object.
    assertThat(thrown)
        .isInstanceOfAny(DiffInterruptedException.class, InterruptedIOException.class);
    assertThat(tree.everything()).isEqualTo(before);
  }
}
