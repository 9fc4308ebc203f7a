package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.DiffArguments.Version;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitCommand;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Repository;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.util.List;

/** A repository's files as the diff driver would see them under some {@code git diff}. */
public final class DiffedRepository {
  private final Invocation top;
  private final CallingGit git;
  private final DiffRequest request;

  /** For a call in any folder of the repository, and the arguments of that {@code git diff}. */
  public DiffedRepository(Invocation call, GitConfig config, DiffFlags flags) {
    top = new Repository(call, config).top();
    git = new CallingGit(top, 0, new GitCommand("diff", List.of()), config);
    request = new DiffRequest(git, flags);
  }

  /** The call as if it were made at the top of the work tree, where git's paths start. */
  public Invocation top() {
    return top;
  }

  public Naming naming() {
    return request.naming;
  }

  public String abbreviate(String id) {
    return request.abbreviate(id);
  }

  /** Whether the old, or else the new, side of the diff is the work tree. */
  public boolean isWorkTree(boolean oldSide) {

    return request.comparands.endsInWorkTree() && oldSide == request.flags.has(DiffFlag.REVERSE);
  }

  /** Whether the attributes {@code -diff} or {@code binary} are set for a path. */
  public boolean isMarkedBinary(String path) {
    return "unset".equals(git.attributes(path).get("diff"));
  }

  /** What git would store for a regular file, given the bytes that it is compared with. */
  public byte[] storedForm(TreeEntry file, byte[] other) throws IOException {
    Version version = new Version(file, file.path(), "0");
    return new StoredContent(top, git, file.path()).read(version, other, false);
  }
}
