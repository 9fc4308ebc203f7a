package io.gitlcs.bench;

import io.gitlcs.bench.RealMerges.Triple;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Merger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How long each real conflicted file takes at {@code safe} in a warm JVM, parsing included. */
public final class ConflictTimes {
  private static final int ROUNDS = 3;

  private ConflictTimes() {}

  /** Takes pairs of a clone and its list of merges, which may be an empty string. */
  public static void main(String[] args) throws IOException {
    List<Triple> triples = new ArrayList<>();
    for (int i = 0; i + 1 < args.length; i += 2) {
      triples.addAll(RealMerges.read(args[i], args[i + 1]));
    }
    triples.removeIf(triple -> isClean(triple, Level.LINES));
    for (int round = 1; round <= ROUNDS; round++) {
      double[] times = triples.stream().mapToDouble(ConflictTimes::millis).sorted().toArray();
      System.out.printf(
          "round %d, %d files: median %.1f ms, 95%% under %.1f ms, longest %.0f ms%n",
          round,
          times.length,
          times[times.length / 2],
          times[times.length * 95 / 100],
          times[times.length - 1]);
    }
  }

  private static double millis(Triple triple) {
    long start = System.nanoTime();
    isClean(triple, Level.SAFE);
    return (System.nanoTime() - start) / 1e6;
  }

  private static boolean isClean(Triple triple, Level level) {
    return new Merger(MergeOptions.DEFAULT.withLevel(level).withPath(triple.path()))
        .merge(triple.base(), triple.ours(), triple.theirs())
        .isClean();
  }
}
