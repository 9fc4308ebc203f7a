package io.gitlcs.git;

import io.gitlcs.diff.AlgorithmNames;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Favor;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Git's own text merge, as near to that of {@code git merge} as {@code git merge-file} gets.
 *
 * @param version as {@link Git#version}
 */
public record GitMergeFile(Invocation call, int version) {
  private static final int MAX_CONFLICTS = 127;

  /** What git made of three versions. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outcome(byte[] text, boolean clean) {}

  /** Whether this git lets {@code merge-file} use the algorithm that {@code git merge} uses. */
  public boolean hasHistogram() {
    return version >= 2_044;
  }

  /** Merges texts that are in memory, by way of temporary files. */
  public Outcome merge(Versions versions, MergeOptions options, ConflictMarkers markers) {
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      Files.write(scratch.path("ours"), versions.ours());
      Files.write(scratch.path("base"), versions.base());
      Files.write(scratch.path("theirs"), versions.theirs());
      List<String> files = Stream.of("ours", "base", "theirs").map(scratch::name).toList();
      ByteArrayOutputStream text = new ByteArrayOutputStream(versions.ours().length);
      boolean clean = merge(files, options, markers, text);
      return new Outcome(text.toByteArray(), clean);
    } catch (IOException e) {
      throw new Trouble(Trouble.describe(e), e);
    }
  }

  /** Merges our file, the base's and theirs into {@code out}, and says whether that was clean. */
  public boolean merge(
      List<String> files, MergeOptions options, ConflictMarkers markers, OutputStream out) {
    List<String> arguments = new ArrayList<>(List.of("merge-file", "-p"));
    arguments.add(
        options.style() == ConflictStyle.MERGE ? "--no-diff3" : "--" + options.style().id());
    if (options.favor() != Favor.NONE) {
      arguments.add("--" + options.favor().name().toLowerCase(Locale.ROOT));
    }
    if (hasHistogram()) {
      Algorithm algorithm = options.algorithm();
      boolean gitHasIt = AlgorithmNames.GITS.contains(algorithm.id());
      arguments.add("--diff-algorithm=" + (gitHasIt ? algorithm.id() : "histogram"));
    }
    arguments.add("--marker-size=" + markers.size());
    for (String label : List.of(markers.oursLabel(), markers.baseLabel(), markers.theirsLabel())) {
      arguments.addAll(List.of("-L", label));
    }
    arguments.add("--");
    arguments.addAll(files);
    Git.Result result = new Git(call).run(arguments, out);
    if (result.status() > MAX_CONFLICTS) {
      throw new Trouble(result.complaint());
    }
    return result.status() == 0;
  }
}
