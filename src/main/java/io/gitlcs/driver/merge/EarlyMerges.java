package io.gitlcs.driver.merge;

import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The merges that {@link DriverCheck} has made of files for which git is yet to call the driver.
 */
final class EarlyMerges {
  /** Of our sides. A merge takes some four times as much. */
  private static final long MOST_BYTES = 8 << 20;

  private final Map<MergeOptions, FileMerge> waiting = new HashMap<>();
  private final Set<String> called = new HashSet<>();
  private long bytes;

  void keep(MergeOptions options, FileMerge merge) {
    if (!merge.formatted() && !called.remove(options.path()) && bytes < MOST_BYTES) {
      waiting.put(options, merge);
      bytes += merge.given().ours().length;
    }
  }

  /** The same as {@link Versions#merge}. */
  MergeResult merge(Versions versions, MergeOptions options) {
    FileMerge early = waiting.remove(options);
    if (early == null) {
      called.add(options.path());
      return versions.merge(options);
    }
    bytes -= early.given().ours().length;
    // Git may give other bytes than the blobs have, as under merge.renormalize.
    boolean isSame =
        Arrays.deepEquals(
            versions.inStageOrder().toArray(), early.given().inStageOrder().toArray());
    return isSame ? early.result() : versions.merge(options);
  }
}
