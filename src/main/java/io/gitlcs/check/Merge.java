package io.gitlcs.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The four versions during one run over the files that have been read, and what the run finds. */
final class Merge {
  final List<Finding> findings = new ArrayList<>();
  private final Map<Version, Resolver> resolvers = new EnumMap<>(Version.class);
  private final Map<Version, Delta> deltas;

  Merge(List<Snapshot> snapshots, Map<Version, Delta> deltas, Map<String, Set<String>> touched) {
    this.deltas = deltas;
    snapshots.forEach(
        files -> resolvers.put(files.version, new Resolver(files, new Modules(files, touched))));
  }

  /** Keeps the memory of a large merge small. What a resolver has found refers to the old facts. */
  void forgetIfFull() {
    if (files(Version.RESULT).store.forgetIfFull()) {
      resolvers.replaceAll((version, old) -> new Resolver(old.files, old.modules));
    }
  }

  Resolver resolver(Version version) {
    return Objects.requireNonNull(resolvers.get(version));
  }

  Snapshot files(Version version) {
    return resolver(version).files;
  }

  /** What the result has that a side has not. */
  Delta since(Version side) {
    return Objects.requireNonNull(deltas.get(side));
  }
}
