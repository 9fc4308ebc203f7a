package io.gitlcs.cli.compare;

import io.gitlcs.cli.pager.ReadAhead;
import io.gitlcs.driver.diff.DiffFlags;
import io.gitlcs.driver.diff.DiffRequest;
import io.gitlcs.driver.diff.FilePair;
import io.gitlcs.driver.diff.FilePair.Version;
import io.gitlcs.driver.diff.StoredContent;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitCommand;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Repository;
import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the files that {@code git diff} would. Git chooses them and finds the renames. */
final class RevisionComparison {
  /** The start of a record of {@code git diff --raw}. An id of zeros means the work tree. */
  private static final Pattern RAW =
      Pattern.compile(":([0-7]{6}) ([0-7]{6}) ([0-9a-f]+) ([0-9a-f]+) ([A-Z])([0-9]{0,3})");

  /** What is left to do once a pair has been read, and the bytes that it holds. */
  private record Read(int bytes, ReadAhead.Taker<DiffRun> step) {}

  private record Change(FilePair pair, boolean isUnmerged) {}

  final DiffRequest request;
  private final Invocation top;
  private final List<Change> changes = new ArrayList<>();

  RevisionComparison(Invocation call, GitConfig config, DiffFlags flags) {
    // Outside a repository this fails, where git diff would go on to compare two files.
    top = new Repository(call, config).top();
    request =
        new DiffRequest(
            new CallingGit(top, 0, new GitCommand("diff", List.of()), config), flags, "");
    List<String> command =
        new ArrayList<>(List.of("diff", "--raw", "-z", "--no-abbrev", "--no-relative"));
    command.addAll(flags.fileWords());
    for (Iterator<String> words = new Git(call).fields(command.toArray(new String[0])).iterator();
        words.hasNext(); ) {
      changes.add(parse(words));
    }
  }

  private Change parse(Iterator<String> words) {
    Matcher raw = RAW.matcher(words.next());
    if (!raw.matches()) {
      throw new Trouble("--git compares two sides, and these revisions name more");
    }
    String from = words.next();
    String to = from;
    List<String> details = new ArrayList<>();
    if ("RC".contains(raw.group(5))) {
      String verb = raw.group(5).equals("R") ? "rename" : "copy";
      to = words.next();
      details.add("similarity index " + Integer.parseInt(raw.group(6)) + "%");
      details.add(verb + " from " + PathQuoting.quote(from, request.naming.escapeNonAscii()));
      details.add(verb + " to " + PathQuoting.quote(to, request.naming.escapeNonAscii()));
    }
    Version old = Version.of(from, Integer.parseInt(raw.group(1), 8), from, raw.group(3));
    Version now = Version.of(to, Integer.parseInt(raw.group(2), 8), to, raw.group(4));
    return new Change(new FilePair(old, now, details), raw.group(5).equals("U"));
  }

  /** Reads the next pairs while one is diffed, as both take as long. */
  void compare(DiffRun run) throws IOException {
    try (BlobReader blobs = new BlobReader(new Git(top))) {
      for (Change change : changes) {
        expect(change.pair.oldFile(), true, blobs);
        expect(change.pair.newFile(), false, blobs);
      }
      Iterator<Change> next = changes.iterator();
      Callable<Optional<Read>> source =
          () -> next.hasNext() ? Optional.of(read(next.next(), blobs)) : Optional.empty();
      ReadAhead.forEach(source, Read::bytes, read -> read.step.take(run), () -> {});
    }
  }

  private void expect(Version file, boolean isOld, BlobReader blobs) {
    if (file.side().exists()
        && !file.isSubmodule()
        && !file.isInWorkTree()
        && !request.isWorkTree(isOld)) {
      blobs.expect(List.of(file.id()));
    }
  }

  private Read read(Change change, BlobReader blobs) throws IOException {
    String path = change.pair.newFile().side().path();
    if (change.isUnmerged) {
      return new Read(0, run -> run.skip(path + " is unmerged", 1));
    }
    try {
      FilePair pair =
          change.pair.read(
              request.isWorkTree(true), (file, old, other) -> read(file, old, other, blobs));
      boolean binary = "unset".equals(request.git.attributes(path).get("diff"));
      return new Read(
          pair.oldFile().content().length + pair.newFile().content().length,
          run -> run.add(pair, binary));
    } catch (Trouble e) {
      return new Read(0, run -> run.skip(e.getMessage(), 2));
    }
  }

  /** The version as git stores it, or would store it. */
  private Version read(Version file, boolean isOld, byte[] other, BlobReader blobs)
      throws IOException {
    String name = file.side().path();
    if (!file.side().exists()) {
      return file;
    } else if (file.isSubmodule()) {
      String id = file.isInWorkTree() ? new Git(top).in(name).line("rev-parse", "HEAD") : file.id();
      return new Version(
          file.side(), name, id, RawStrings.encode("Subproject commit " + id + "\n"));
    }
    // In looking for renames git gives ids to files of the work tree, but does not store them.
    if (file.isInWorkTree() || request.isWorkTree(isOld)) {
      Version unread = Version.of(name, file.side().mode(), name, "0".repeat(file.id().length()));
      Version found = unread;
      if (Files.isSymbolicLink(top.path(name))) {
        found = unread.holding(PathComparison.linkTarget(top, name));
      } else if (file.isInWorkTree() || Files.isRegularFile(top.path(name))) {
        found = new StoredContent(top, request, name).read(unread, other);
      }
      if (file.isInWorkTree() || found.id().equals(file.id())) {
        return found;
      }
    }
    byte[] content = blobs.read(file.id());
    if (content == null) {
      throw new Trouble(
          "cannot read %s: it is missing or over %s MiB".formatted(name, Limits.MAX_BYTES >> 20));
    }
    return file.holding(content);
  }
}
