package io.gitlcs.cli.resolve;

import io.gitlcs.diff.AlgorithmNames;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Favor;
import io.gitlcs.merge.MergeOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags of {@code git merge-file}. As there, the last flag for a choice wins, and the negation
 * of any style or favour brings back the default.
 */
final class MergeFileFlags {
  @Option(
      names = {"-p", "--stdout"},
      negatable = true,
      description = "Print the result, and leave OURS as it is.")
  boolean toStandardOutput;

  @Option(
      names = "--object-id",
      negatable = true,
      description = "Merge three blobs, store the result and print its id.")
  boolean objectIds;

  @Option(
      names = {"-q", "--quiet"},
      negatable = true,
      description = "Do not say what was resolved or stopped beyond git.")
  boolean quiet;

  @Option(names = "--marker-size", paramLabel = "N", description = "The length of the markers.")
  int markerSize;

  private @Nullable ConflictStyle style;
  private Favor favor = Favor.NONE;
  private Algorithm algorithm = Algorithm.AUTO;

  @Option(names = "--diff3", negatable = true, description = "Show the base in each conflict.")
  void diff3(boolean given) {
    style = given ? ConflictStyle.DIFF3 : ConflictStyle.MERGE;
  }

  @Option(
      names = "--zdiff3",
      negatable = true,
      description = "Show the base, and keep the lines that both sides share outside.")
  void zealousDiff3(boolean given) {
    style = given ? ConflictStyle.ZDIFF3 : ConflictStyle.MERGE;
  }

  @Option(names = "--ours", negatable = true, description = "In a conflict, take our lines.")
  void ours(boolean given) {
    favor = given ? Favor.OURS : Favor.NONE;
  }

  @Option(names = "--theirs", negatable = true, description = "In a conflict, take their lines.")
  void theirs(boolean given) {
    favor = given ? Favor.THEIRS : Favor.NONE;
  }

  @Option(
      names = "--union",
      negatable = true,
      description = "In a conflict, take ours, then theirs.")
  void union(boolean given) {
    favor = given ? Favor.UNION : Favor.NONE;
  }

  @Option(
      names = "--diff-algorithm",
      paramLabel = "NAME",
      description = "One of git's algorithms or of ours. The default is auto.")
  void algorithm(String name) {
    algorithm = AlgorithmNames.gits(name);
  }

  @Option(names = "--no-marker-size", hidden = true)
  void noMarkerSize(boolean given) {
    markerSize = given ? 0 : markerSize;
  }

  MergeOptions applyTo(MergeOptions options) {
    return options
        .withStyle(style == null ? options.style() : style)
        .withFavor(favor)
        .withAlgorithm(algorithm);
  }
}
