package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.FilePair.Version;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.lcs.WorkLimitException;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.view.Style;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Git's {@code diff.lcs.command}: prints the patch for one pair of files. */
public final class DiffDriver {
  private static final int STOP_GIT = 2;

  /** An older git diffs the link /dev/fd/N itself. */
  private static final int READS_NAMED_PIPES = 2_042;

  private final Invocation call;
  private final DiffRequest request;
  private final DiffFlags flags;
  private final Map<String, StoredContent> stores = new HashMap<>();

  private DiffDriver(Invocation call) {
    this.call = call;
    request = DiffRequest.of(CallingGit.of(call));
    flags = request.flags;
  }

  /** Writes the patch to the call's output, and returns the exit status that git should see. */
  public static int run(Invocation call, List<String> gitArguments) throws IOException {
    return new DiffDriver(call).run(gitArguments);
  }

  private int run(List<String> arguments) throws IOException {
    GitUnaided unaided = new GitUnaided(call, request);
    if (unaided.mustWriteFile()) {
      boolean differs = call.env("GIT_DIFF_PATH_COUNTER").equals("1") && unaided.writeFile();
      return differs && request.statusIsUnreliable(call) ? stopForStatus() : 0;
    }
    if (request.comparands == Comparands.TWO_FILES && arguments.size() > 7) {
      FilePair pair = FilePair.parse(arguments);
      if (isDrainedPipe(pair.oldFile()) || isDrainedPipe(pair.newFile())) {
        return stop(
            "git gives a diff driver nothing of what it reads from a pipe; add --no-ext-diff");
      }
    }
    if (!request.statusIsUnreliable(call)) {
      boolean changed = print(arguments, call.out());
      call.out().flush();
      return changed && request.reportsChange() ? 1 : 0;
    }
    // This git would exit with 0 whatever the driver finds, unless the driver fails. So it fails at
    // the first real change, and prints all the rest of the patch first.
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    if (!print(arguments, patch)) {
      return 0;
    }
    String path = request.fullPath(arguments.get(arguments.size() > 7 ? 7 : 0));
    String rest = patch.size() == 0 ? "" : unaided.patchFrom(path);
    call.out().write(rest.isEmpty() ? patch.toByteArray() : RawStrings.encode(rest));
    return stopForStatus();
  }

  private int stopForStatus() {
    return stop(
        "the files differ. Before 2.46, git exits with 0 here unless the driver fails; to get 1, add --no-ext-diff");
  }

  private int stop(String reason) {
    call.err().println("git-lcs: " + reason);
    return STOP_GIT;
  }

  /** Git passes standard input as a missing file, and any other pipe by its name, but read dry. */
  private boolean isDrainedPipe(Version version) throws IOException {
    if (!version.side().exists()) {
      return version.side().path().equals("-");
    } else if (version.side().mode() == TreeEntry.SYMLINK) {
      return RawStrings.decode(call.read(version.file())).startsWith("pipe:[")
          && request.git.version() >= READS_NAMED_PIPES;
    }
    return Files.readAttributes(call.path(version.file()), BasicFileAttributes.class).isOther();
  }

  /** Returns whether there was anything to show. */
  private boolean print(List<String> arguments, OutputStream target) throws IOException {
    String prefix = flags.value(DiffFlag.LINE_PREFIX);
    OutputStream prefixed = prefix == null ? target : new LinePrefixStream(target, prefix);
    OutputStream out = flags.silent() ? OutputStream.nullOutputStream() : prefixed;
    if (arguments.size() == 1) {
      out.write(RawStrings.encode("* Unmerged path " + arguments.get(0) + "\n"));
      return true;
    }
    boolean changed = false;
    // Git parts a change of type into two calls itself, unless diff.external is set as well.
    for (FilePair pair : FilePair.parse(arguments).splitTypeChange()) {
      boolean hasSubmodule = pair.oldFile().isSubmodule() || pair.newFile().isSubmodule();
      if (hasSubmodule && List.of("log", "diff").contains(request.submoduleFormat())) {
        changed |= new Handover(call, request, out).submodule(pair);
      } else if (isHuge(pair.oldFile()) || isHuge(pair.newFile())) {
        FileHeader header =
            header(pair.read(false, (version, old, other) -> hashedByGit(version)), flags.binary());
        changed |= new Handover(call, request, out).files(header, pair);
      } else {
        changed |=
            print(
                pair.read(false, (version, old, other) -> stored(version).read(version, other)),
                out);
      }
    }
    return changed;
  }

  private boolean print(FilePair pair, OutputStream out) throws IOException {
    boolean encoded =
        flags.binary()
            && request.settings.areBinary(
                pair.oldFile().content(), pair.newFile().content(), false);
    FileHeader header = header(pair, encoded);
    String whitespace = stored(pair.newFile()).attributes.getOrDefault("whitespace", "unspecified");
    if (!encoded && !flags.needsGit() && !call.env("GIT_LCS").equals("0")) {
      try {
        Style style = request.style(call, whitespace);
        FilePatch patch =
            request.maker.patch(header, pair, false, style != null && style.forPerson());
        request.maker.writer(style, out).write(List.of(patch));
        return !patch.isEmpty();
      } catch (TextTooLargeException expected) {
        // Too many lines, which shows before anything is written.
      } catch (WorkLimitException e) {
        call.err().println("git-lcs: " + Trouble.describe(e) + "; using git's own diff");
      }
    }
    return new Handover(call, request, out).contents(header, pair, encoded, whitespace);
  }

  private StoredContent stored(Version version) {
    return stores.computeIfAbsent(
        request.fullPath(version.side().path()), path -> new StoredContent(call, request, path));
  }

  /** A file that is too big to read, or that git takes for binary by its size alone. */
  private boolean isHuge(Version version) throws IOException {
    long limit =
        Math.min(Limits.MAX_BYTES, request.config.getLong("core.bigFileThreshold", Long.MAX_VALUE));
    return version.side().exists() && Files.size(call.path(version.file())) > limit;
  }

  private Version hashedByGit(Version version) {
    String id =
        version.isInWorkTree()
            ? new Git(call).line("hash-object", "--", version.file())
            : version.id();
    return new Version(version.side(), version.file(), id, version.content());
  }

  private FileHeader header(FilePair pair, boolean needsFullIds) {
    return pair.details().isEmpty()
        ? request.maker.header(pair, needsFullIds)
        : new FileHeader(
            pair.oldFile().side(), pair.newFile().side(), pair.details(), request.naming);
  }
}
