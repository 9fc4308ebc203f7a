package io.gitlcs.jgit;

import static io.gitlcs.jgit.Commits.BASE;
import static io.gitlcs.jgit.Commits.MERGED;
import static io.gitlcs.jgit.Commits.OURS;
import static io.gitlcs.jgit.Commits.THEIRS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.jgit.Commits.Fork;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.ResetCommand.ResetType;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file that {@code install --global} writes, and that JGit itself does not read. */
class UsersAttributesTest {
  private final SystemReader system = SystemReader.getInstance();
  private Path usersFile;
  private Path workTree;
  private Git git;
  private Commits commits;

  @BeforeEach
  void createUser(@TempDir Path home) throws IOException, GitAPIException {
    SystemReader.setInstance(
        new SystemReader.Delegate(system) {
          @Override
          public Path getXdgConfigDirectory(FS files) {
            return home;
          }
        });
    usersFile = Files.createDirectory(home.resolve("git")).resolve("attributes");
    Files.writeString(usersFile, "* diff=lcs merge=lcs\n*.bat text eol=crlf\n*.lock -merge\n");
    workTree = home.resolve("repo");
    git = Git.init().setDirectory(workTree.toFile()).call();
    commits = new Commits(git.getRepository());
  }

  @AfterEach
  void restoreUser() {
    git.close();
    SystemReader.setInstance(system);
  }

  private boolean merges(String committedAttributes, String path) throws IOException {
    return commits
        .fork(committedAttributes, path, BASE, OURS, THEIRS)
        .mergeWith(new LcsMergeStrategy().newMerger(git.getRepository(), true));
  }

  @Test
  void marksPathsUnlessSomethingOutranksIt() throws IOException {
    assertThat(merges("", "a")).isTrue();
    assertThat(merges("", "a.lock")).isFalse();
    assertThat(merges("a !merge", "a")).isFalse();

    git.getRepository().getConfig().setString("core", null, "attributesFile", usersFile + ".other");
    assertThat(merges("", "a")).isFalse();
  }

  @Test
  void convertsNoFileThatJGitWouldNot() throws IOException, GitAPIException {
    Fork fork = commits.fork("", "a.bat", BASE, OURS, THEIRS);
    git.reset().setMode(ResetType.HARD).setRef(fork.ours().name()).call();

    git.merge().include(fork.theirs()).setStrategy(new LcsMergeStrategy()).call();

    assertThat(Files.readString(workTree.resolve("a.bat"))).isEqualTo(MERGED);
    assertThat(git.status().call().isClean()).isTrue();
  }

  @Test
  void marksPathsForTheFormatter() throws IOException, GitAPIException {
    String old = "class A {\n  void run() {\n    a();\n    b();\n    c();\n    d();\n  }\n}\n";
    git.reset().setMode(ResetType.HARD).setRef(commits.commit(Map.of("A.java", old)).name()).call();
    Files.writeString(workTree.resolve("A.java"), old.replace("d()", "other()"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    try (LcsDiffFormatter formatter = new LcsDiffFormatter(out)) {
      formatter.setRepository(git.getRepository());
      formatter.format(
          new DirCacheIterator(git.getRepository().readDirCache()),
          new FileTreeIterator(git.getRepository()));
    }

    assertThat(out.toString(UTF_8)).containsPattern("@@ .*void run");
  }
}
