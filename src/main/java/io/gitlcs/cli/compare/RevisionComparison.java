package io.gitlcs.cli.compare;

import io.gitlcs.cli.pager.ReadAhead;
import io.gitlcs.driver.diff.DiffFlags;
import io.gitlcs.driver.diff.DiffedRepository;
import io.gitlcs.git.BlobIds;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Compares the files that {@code git diff} would. Git chooses them and finds the renames. */
final class RevisionComparison implements PairSource {
  /** What is left to do once a pair has been read, and the bytes that it holds. */
  private record Read(int bytes, ReadAhead.Taker<DiffRun> step) {}

  private final Git git;
  private final DiffedRepository repository;
  private final List<RawChange> changes;

  public RevisionComparison(Invocation call, GitConfig config, DiffFlags flags) {
    git = new Git(call);
    // Outside a repository this fails, where git diff would go on to compare two files.
    git.line("rev-parse", "--git-dir");
    List<String> command =
        new ArrayList<>(List.of("diff", "--raw", "-z", "--no-abbrev", "--no-relative"));
    command.addAll(flags.fileWords());
    changes = RawChange.parse(git.output(command.toArray(new String[0])));
    repository = new DiffedRepository(call, config, flags);
  }

  @Override
  public String abbreviate(String id) {
    return repository.abbreviate(id);
  }

  @Override
  public Naming naming() {
    return repository.naming();
  }

  @Override
  public void compare(DiffRun run) throws IOException {
    try (BlobReader blobs = new BlobReader(git)) {
      blobs.expect(storedIds());
      Iterator<RawChange> next = changes.iterator();
      new ReadAhead<Read>(
              () -> next.hasNext() ? Optional.of(tryReading(next.next(), blobs)) : Optional.empty(),
              Read::bytes)
          .forEach(read -> read.step().take(run), () -> {});
    }
  }

  private List<String> storedIds() {
    List<String> ids = new ArrayList<>();
    for (RawChange change : changes) {
      if (isStoredBlob(change.oldSide(), change.oldId(), true)) {
        ids.add(change.oldId());
      }
      if (isStoredBlob(change.newSide(), change.newId(), false)) {
        ids.add(change.newId());
      }
    }
    return ids;
  }

  private boolean isStoredBlob(TreeEntry side, String id, boolean oldSide) {
    return side.mode() != TreeEntry.SUBMODULE && !isZeros(id) && !repository.isWorkTree(oldSide);
  }

  private Read tryReading(RawChange change, BlobReader blobs) throws IOException {
    try {
      return change.kind() == 'U'
          ? new Read(0, run -> run.unmerged(change.oldSide().path()))
          : read(change, blobs);
    } catch (Trouble e) {
      return new Read(0, run -> run.trouble(String.valueOf(e.getMessage())));
    }
  }

  private Read read(RawChange change, BlobReader blobs) throws IOException {
    FileVersion before;
    FileVersion after;
    if (repository.isWorkTree(true) || (change.oldSide().exists() && isZeros(change.oldId()))) {
      after = stored(change.newSide(), change.newId(), new byte[0], blobs);
      before = read(change.oldSide(), change.oldId(), after.content(), blobs, true);
    } else {
      before = stored(change.oldSide(), change.oldId(), new byte[0], blobs);
      after = read(change.newSide(), change.newId(), before.content(), blobs, false);
    }
    boolean binary = repository.isMarkedBinary(change.newSide().path());
    List<String> details = change.details(naming().escapeNonAscii());
    return new Read(
        before.content().length + after.content().length,
        run -> run.add(before, after, details, binary));
  }

  /** In looking for renames git gives ids to files of the work tree, but does not store them. */
  private FileVersion read(
      TreeEntry side, String id, byte[] other, BlobReader blobs, boolean oldSide)
      throws IOException {
    if (side.exists()
        && side.mode() != TreeEntry.SUBMODULE
        && !isZeros(id)
        && repository.isWorkTree(oldSide)
        && isFileOrLink(side.path())) {
      byte[] content = fromWorkTree(side, other);
      if (BlobIds.of(content, id.length()).equals(id)) {
        return new FileVersion(side, content, id);
      }
    }
    return stored(side, id, other, blobs);
  }

  private boolean isFileOrLink(String name) {
    Path path = repository.top().path(name);
    return Files.isSymbolicLink(path) || Files.isRegularFile(path);
  }

  /** The version as git stores it, or would store it if its id is all zeros. */
  private FileVersion stored(TreeEntry side, String id, byte[] other, BlobReader blobs)
      throws IOException {
    if (!side.exists()) {
      return FileVersion.missing(side.path(), id.length());
    }
    if (side.mode() == TreeEntry.SUBMODULE) {
      String commit =
          isZeros(id) ? new Git(repository.top()).in(side.path()).line("rev-parse", "HEAD") : id;
      return new FileVersion(side, RawStrings.encode("Subproject commit " + commit + "\n"), commit);
    }
    byte[] content = isZeros(id) ? fromWorkTree(side, other) : blobs.read(id);
    if (content == null) {
      throw new Trouble(
          "cannot read "
              + side.path()
              + ": it is missing or over "
              + (Limits.MAX_BYTES >> 20)
              + " MiB");
    }
    return new FileVersion(side, content, isZeros(id) ? BlobIds.of(content, id.length()) : id);
  }

  private byte[] fromWorkTree(TreeEntry side, byte[] other) throws IOException {
    Disk disk = new Disk(repository.top());
    return disk.isLink(side.path())
        ? disk.linkTarget(side.path())
        : repository.storedForm(side, other);
  }

  private static boolean isZeros(String id) {
    return id.replace("0", "").isEmpty();
  }
}
