package io.gitlcs.merge;

import io.gitlcs.text.Lines;
import java.util.BitSet;
import java.util.IdentityHashMap;

/** Knows where a file has strings that span lines, in which white space is content. */
final class Literals {
  private final String path;

  /** Each version is read once, however many clashes it has. */
  private final IdentityHashMap<Lines, BitSet> continued = new IdentityHashMap<>();

  Literals(String path) {
    this.path = path;
  }

  /** Whether any version of a clash has a line of such a string, or lies within one. */
  boolean touch(Clash clash) {
    return touch(clash.base()) || touch(clash.ours()) || touch(clash.theirs());
  }

  private boolean touch(Span span) {
    BitSet lines = continued.get(span.lines());
    if (lines == null) {
      lines = LiteralScanner.continuedLines(span.lines(), path);
      continued.put(span.lines(), lines);
    }
    return !lines.get(span.from(), span.to() + 1).isEmpty();
  }
}
