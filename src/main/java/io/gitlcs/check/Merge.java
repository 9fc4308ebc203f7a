package io.gitlcs.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The four versions of a merge, and what a run over the files that have been read finds. */
final class Merge {
  final Store store;
  final List<Finding> findings = new ArrayList<>();
  private final Map<Version, Resolver> resolvers = new EnumMap<>(Version.class);
  private final Map<Version, Delta> deltas = new EnumMap<>(Version.class);

  /** For each word, the files whose changed lines may declare it. */
  private final Map<String, Set<String>> touched = new HashMap<>();

  Merge(Store store) throws IOException {
    this.store = store;
    Snapshot.allOf(store).forEach(this::start);
    for (Version side : List.of(Version.OURS, Version.THEIRS)) {
      deltas.put(side, new Delta(files(side), files(Version.RESULT), touched));
    }
  }

  private void start(Snapshot files) {
    resolvers.put(files.version, new Resolver(files, new Modules(files, touched)));
  }

  /** Forgets what was concluded while some files were not read yet. */
  void restart() {
    findings.clear();
    List.copyOf(resolvers.values()).forEach(resolver -> start(resolver.files));
  }

  /** Keeps the memory of a large merge small. What a resolver has found refers to the old facts. */
  void forgetIfFull() {
    if (store.forgetIfFull()) {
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
