package io.gitlcs.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.patch.ConflictMarkers;

/** Merges of strings, for tests. */
final class Merges {
  private Merges() {}

  static MergeResult merge(MergeOptions options, String base, String ours, String theirs) {
    return new Merger(options)
        .merge(base.getBytes(UTF_8), ours.getBytes(UTF_8), theirs.getBytes(UTF_8));
  }

  static String text(MergeResult result) {
    return new String(ConflictMarkers.DEFAULT.format(result), UTF_8);
  }
}
