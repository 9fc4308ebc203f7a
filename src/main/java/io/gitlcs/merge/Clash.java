package io.gitlcs.merge;

/** Lines of the base that the two sides changed in different ways. */
record Clash(Span base, Span ours, Span theirs, String path) {
  Clash swapped() {
    return new Clash(base, theirs, ours, path);
  }

  FileKind kind() {
    return FileKind.of(path);
  }

  boolean isOneLineEverywhere() {
    return base.count() == 1 && ours.count() == 1 && theirs.count() == 1;
  }

  Region conflict() {
    return Region.conflict(base, ours, theirs, null);
  }

  Region resolved(Span merged, Rule rule) {
    return new Region(base, ours, theirs, merged, rule);
  }
}
