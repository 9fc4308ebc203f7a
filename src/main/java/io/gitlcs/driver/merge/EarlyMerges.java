package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The merges that a {@link TrialMerge} has made of files for which git is yet to call the driver.
 */
final class EarlyMerges {
  /** Of our sides. A merge takes some four times as much. */
  private static final long MOST_BYTES = 8 << 20;

  private final Map<MergeOptions, FileMerge> waiting = new HashMap<>();
  private final Set<String> called = new HashSet<>();
  private long bytes;

  static EarlyMerges of(CallingGit git) {
    return git.once(EarlyMerges.class, EarlyMerges::new);
  }

  synchronized void keep(MergeOptions options, FileMerge merge) {
    if (!merge.formatted() && !called.remove(options.path()) && bytes < MOST_BYTES) {
      waiting.put(options, merge);
      bytes += merge.given().ours().length;
    }
  }

  /** Keeps nothing from now on. */
  synchronized void close() {
    waiting.clear();
    bytes = MOST_BYTES;
  }

  /** The same as {@link Versions#merge}. */
  MergeResult merge(Versions versions, MergeOptions options) {
    FileMerge early = take(options);
    // Git may give other bytes than the blobs have, as under merge.renormalize.
    return early != null
            && Arrays.deepEquals(
                versions.inStageOrder().toArray(), early.given().inStageOrder().toArray())
        ? early.result()
        : versions.merge(options);
  }

  private synchronized @Nullable FileMerge take(MergeOptions options) {
    FileMerge early = waiting.remove(options);
    if (early == null) {
      called.add(options.path());
    } else {
      bytes -= early.given().ours().length;
    }
    return early;
  }
}
