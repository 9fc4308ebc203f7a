package io.gitlcs.merge;

/** Lines of the base that the two sides changed in different ways. */
record Clash(Span base, Span ours, Span theirs, FileName file) {
  Clash swapped() {
    return new Clash(base, theirs, ours, file);
  }

  FileKind kind() {
    return file.kind();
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
