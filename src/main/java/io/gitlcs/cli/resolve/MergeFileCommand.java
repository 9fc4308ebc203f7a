package io.gitlcs.cli.resolve;

import io.gitlcs.cli.command.RuleOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.BlobIds;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.text.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge-file",
    header = "Merge three files, as git merge-file does, with fewer conflicts.",
    description = {
      "Brings the changes from BASE to THEIRS into OURS. Exits with the number of conflicts, at"
          + " most 127, or with 255 on trouble. As in git, --no-FLAG takes a flag back."
    },
    sortOptions = false)
public final class MergeFileCommand implements Subcommand {
  private static final int MAX_STATUS = 127;
  private static final int VERSIONS = 3;

  /** Far above any use, and low enough that the markers alone cannot fill the memory. */
  private static final int MAX_MARKER_SIZE = 1 << 16;

  @Parameters(index = "0", paramLabel = "OURS", description = "Our version, and the result.")
  private String ours = "";

  @Parameters(index = "1", paramLabel = "BASE", description = "The version that both come from.")
  private String base = "";

  @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
  private String theirs = "";

  @Option(
      names = "--path",
      paramLabel = "PATH",
      description = "The file's real name, for its type and its attributes. The default is OURS.")
  private @Nullable String path;

  @Option(
      names = "--as-driver",
      description =
          "Exit with 1 also for a result that needs review, unless lcs.merge.autoUpdate is set.")
  private boolean asDriver;

  @Mixin private RuleOptions rules = new RuleOptions();
  @Mixin private MergeFileFlags flags = new MergeFileFlags();

  @Option(
      names = "-L",
      parameterConsumer = AnyLabel.class,
      paramLabel = "LABEL",
      description = "A label for the markers: first ours, then the base's, then theirs.")
  private List<String> labels = new ArrayList<>();

  /** A label is a commit's subject as often as not, and may look like a flag. */
  static final class AnyLabel implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      if (arguments.isEmpty()) {
        throw new Trouble("-L needs a label");
      }
      option.<List<String>>getValue().add(arguments.pop());
    }
  }

  @Override
  public int troubleStatus() {
    return 255;
  }

  @Override
  public int run(Invocation call) throws IOException {
    ConflictMarkers markers = markers();
    PathSettings settings = settings(call);
    MergeOptions options = settings.options();
    FileMerge merge = FileMerge.of(call, settings, read(call, options));
    MergeResult result = merge.result();
    write(call, markers.format(result));
    if (!flags.quiet) {
      if (merge.resolvesAnything()) {
        ReviewRecord record = merge.record(options, markers);
        String caution = result.needsReview() ? "; look it over" : "";
        MergeNotes.print(call, options.path(), MergeNotes.resolved(record) + caution);
      }
      MergeNotes.onConflicts(options, result)
          .forEach(note -> MergeNotes.print(call, options.path(), note));
    }
    boolean waits = asDriver && !settings.accepts(result);
    return Math.min(Math.max(result.conflictCount(), waits ? 1 : 0), MAX_STATUS);
  }

  private ConflictMarkers markers() {
    if (labels.size() > VERSIONS) {
      throw new Trouble("too many labels: -L can be given three times");
    }
    if (flags.markerSize > MAX_MARKER_SIZE) {
      throw new Trouble("--marker-size is over the limit of " + MAX_MARKER_SIZE);
    }
    List<String> all = new ArrayList<>(labels);
    all.addAll(List.of(ours, base, theirs).subList(labels.size(), VERSIONS));
    return new ConflictMarkers(all.get(0), all.get(1), all.get(2), flags.markerSize);
  }

  private PathSettings settings(Invocation call) {
    String name = SystemPaths.withSlashes(path == null ? ours : path);
    Git git = new Git(call);
    Map<String, String> attributes = git.isInstalled() ? Attributes.fromGit(git, name) : Map.of();
    return PathSettings.of(GitConfig.of(call), name, attributes)
        .with(options -> flags.applyTo(rules.applyTo(options)));
  }

  private Versions read(Invocation call, MergeOptions options) {
    List<String> names = List.of(ours, base, theirs);
    List<byte[]> contents =
        names.stream()
            .map(name -> flags.objectIds ? readBlob(new Git(call), name) : call.read(name))
            .toList();
    Versions versions = new Versions(contents.get(1), contents.get(0), contents.get(2));
    for (int at = 0; at < VERSIONS; at++) {
      if (Bytes.isBinary(contents.get(at)) && versions.areBinary(options)) {
        throw new Trouble("Cannot merge binary files: " + names.get(at));
      }
    }
    return versions;
  }

  private static byte[] readBlob(Git git, String name) {
    // Git takes the empty blob's id whether or not the repository holds that object.
    if (name.equals(BlobIds.of(new byte[0], name.length()))) {
      return new byte[0];
    }
    try (BlobReader blobs = new BlobReader(git)) {
      if (blobs.idOf(name).isEmpty()) {
        throw new Trouble("object '" + name + "' does not exist");
      }
      return blobs.require(name);
    }
  }

  private void write(Invocation call, byte[] merged) throws IOException {
    if (flags.toStandardOutput) {
      call.out().write(merged);
    } else if (flags.objectIds) {
      call.print(new Git(call).withInput(merged).line("hash-object", "-w", "--stdin") + "\n");
    } else {
      WholeFile.write(call, ours, merged);
    }
  }
}
