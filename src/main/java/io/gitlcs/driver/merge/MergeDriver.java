package io.gitlcs.driver.merge;

import io.gitlcs.git.BlobIds;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitMergeFile;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.git.Versions;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.merge.Favor;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewStore;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Limits;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.text.Whitespace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Merges one file for git. The result goes to standard output; putting it in place is not ours. */
public record MergeDriver(Invocation call, CallingGit git, MergeCall file) {
  private static final int CLEAN = 0;
  private static final int UNMERGED = 1;

  /** Git calls a file of more than this size binary. */
  private static final long GIT_TEXT_LIMIT = 1023L << 20;

  /** More than git reads of a file to tell whether it is binary. */
  private static final int PROBE_BYTES = 8192;

  /** An older git merges with histogram, whatever it is told. */
  private static final int CHOOSES_ALGORITHM = 2_050;

  /**
   * Takes {@code %O %A %B %L %P %S %X %Y}. Returns 0 if the file is merged, and 1 if it has
   * conflicts or waits for the user's review.
   */
  public static int run(Invocation call, List<String> arguments) throws IOException {
    return new MergeDriver(call, CallingGit.of(call), MergeCall.parse(arguments)).merge();
  }

  private int merge() throws IOException {
    boolean isOff = call.env("GIT_LCS").equals("0");
    PathSettings settings =
        isOff
            ? new PathSettings(git.config(), MergeSettings.gitsOwn(git.config()::getAll), Map.of())
            : PathSettings.of(git.config(), file.path(), git.attributes(file.path()));
    MergeOptions options = MergeFlags.of(git).applyTo(settings.options());
    // Git's merge-file cannot ignore white space, so then our plain merge is nearer to git's.
    if (largestSize() > Limits.MAX_BYTES || (isOff && options.whitespace() == Whitespace.EXACT)) {
      return leaveToGit(options);
    }
    try {
      Versions versions = read();
      MergePurpose purpose = MergePurpose.of(call, git, file, versions.base());
      UnaryOperator<MergeOptions> flags =
          given -> purpose.adjust(MergeFlags.of(git).applyTo(given), git.config());
      // Only the attributes can name a formatter.
      Map<String, String> attributes = purpose.mayFormat() ? settings.attributes() : Map.of();
      settings = new PathSettings(git.config(), flags.apply(settings.options()), attributes);
      return versions.areBinary(settings.options())
          ? takeOneSide(settings.options().favor())
          : merge(versions, settings, purpose, flags);
    } catch (TextTooLargeException e) {
      return leaveToGit(options);
    }
  }

  private int merge(
      Versions versions,
      PathSettings settings,
      MergePurpose purpose,
      UnaryOperator<MergeOptions> flags)
      throws IOException {
    MergeOptions options = settings.options();
    if (git.command().equals("merge") && options.level() != Level.LINES) {
      DriverCheck.noteCall(git, () -> file.labelled(call, git), flags);
    }
    MergeResult ordinary = EarlyMerges.of(git).merge(versions, options);
    FileMerge merge = FileMerge.of(call, settings, versions, ordinary);
    MergeResult result = merge.result();
    boolean resolved = merge.resolvesAnything();
    boolean isFinal = result.isClean() && settings.accepts(result);
    ConflictMarkers markers =
        result.isClean() && !resolved ? file.markers() : file.labelled(call, git);
    boolean isRepeated = purpose == MergePurpose.REPEAT_CONFLICT;
    boolean isRealMerge = purpose == MergePurpose.WORK_TREE || purpose == MergePurpose.TREES;
    // No resolver's result is committed unseen in a merge that is broken.
    // And if rerere has recorded a conflict, that is what the merge left.
    if (resolved
        && isFinal
        && (isRepeated || (isRealMerge && DriverCheck.of(git, markers).isBroken(call, flags)))) {
      call.out().write(markers.format(versions.merge(MergeSettings.withoutResolvers(options))));
      if (isRealMerge) {
        tell("git's conflict stays, as the whole merge did not pass the check");
      }
      return UNMERGED;
    }
    call.out().write(markers.format(result));
    if (resolved && isRealMerge) {
      ReviewRecord record = merge.record(options, markers);
      String note = MergeNotes.resolved(record);
      if (purpose == MergePurpose.WORK_TREE) {
        if (merge.formatted() || !gitStoresAllVersions()) {
          BlobIds.store(new Git(call), record.contents());
        }
        ReviewStore store = new ReviewStore(call.path(git.gitDirectory()), git.config());
        note += "; " + store.keep(Long.toString(git.pid()), List.of(record));
        note += result.isClean() && !isFinal ? ", then 'git add' it" : "";
      }
      tell(note);
    }
    if (!isRepeated) {
      MergeNotes.onConflicts(options, result).forEach(this::tell);
    }
    if (purpose == MergePurpose.WORK_TREE && !result.isClean() && options.level() != Level.LINES) {
      DriverCheck.of(git, markers).tellMoves(call, options, versions);
      tell(MergeNotes.count(result.conflictCount(), "conflict") + " left; see 'git lcs explain'");
    }
    return isFinal ? CLEAN : UNMERGED;
  }

  private void tell(String note) {
    MergeNotes.print(call, file.path(), note);
  }

  /** A review record holds only ids. Where git has the objects anyway, that spares a process. */
  private boolean gitStoresAllVersions() {
    return List.of("merge", "rebase", "cherry-pick", "revert").contains(git.command())
        && !git.config().getBoolean("merge.renormalize", false)
        && !String.join(" ", git.arguments()).contains("renormalize");
  }

  private Versions read() throws IOException {
    ByteArrayOutputStream ours =
        new ByteArrayOutputStream((int) Files.size(call.path(file.oursFile())));
    file.copyOurs(call, ours);
    return new Versions(
        call.read(file.baseFile()), ours.toByteArray(), call.read(file.theirsFile()));
  }

  private long largestSize() throws IOException {
    long largest = 0;
    for (String name : file.files()) {
      largest = Math.max(largest, Files.size(call.path(name)));
    }
    return largest;
  }

  /** Git's own result, without holding any of the files in memory. */
  private int leaveToGit(MergeOptions options) throws IOException {
    boolean binary = largestSize() > GIT_TEXT_LIMIT;
    for (String name : file.files()) {
      try (InputStream content = Files.newInputStream(call.path(name))) {
        binary |= Bytes.isBinary(content.readNBytes(PROBE_BYTES));
      }
    }
    if (binary) {
      return takeOneSide(options.favor());
    }
    GitMergeFile gitsMerge = new GitMergeFile(call, git.version());
    MergeOptions asGits = options.withAlgorithm(gitsAlgorithm(options));
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      try (OutputStream ours = Files.newOutputStream(scratch.path("ours"))) {
        file.copyOurs(call, ours);
      }
      List<String> files = List.of(scratch.name("ours"), file.baseFile(), file.theirsFile());
      return gitsMerge.merge(files, asGits, file.labelled(call, git), call.out())
          ? CLEAN
          : UNMERGED;
    }
  }

  private Algorithm gitsAlgorithm(MergeOptions options) {
    if (git.version() < CHOOSES_ALGORITHM) {
      return Algorithm.AUTO;
    }
    return MergeFlags.of(git).algorithm().equals("myers") ? Algorithm.MYERS : options.algorithm();
  }

  /** Git's way with binary files: the favoured side, or else ours and a conflict. */
  private int takeOneSide(Favor favor) throws IOException {
    if (favor == Favor.THEIRS) {
      Files.copy(call.path(file.theirsFile()), call.out());
    } else {
      file.copyOurs(call, call.out());
    }
    if (favor == Favor.OURS || favor == Favor.THEIRS) {
      return CLEAN;
    }
    ConflictMarkers labels = file.labelled(call, git);
    String sides = labels.oursLabel() + " vs. " + labels.theirsLabel();
    MergeNotes.print(
        call, "warning: Cannot merge binary files: " + file.path() + " (" + sides + ")");
    return UNMERGED;
  }
}
