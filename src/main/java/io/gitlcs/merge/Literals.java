package io.gitlcs.merge;

import io.gitlcs.text.Lines;
import java.util.IdentityHashMap;

/** Knows where a file has strings that span lines, in which white space is content. */
final class Literals {
  private final FileName file;

  /** Each version is read once, however many clashes it has. */
  private final IdentityHashMap<Lines, LiteralScanner> scanners = new IdentityHashMap<>();

  Literals(FileName file) {
    this.file = file;
  }

  /** Whether any version of a clash has a line of such a string, or lies within one. */
  boolean touch(Clash clash) {
    return touch(clash.base()) || touch(clash.ours()) || touch(clash.theirs());
  }

  private boolean touch(Span span) {
    LiteralScanner scanner = scanners.get(span.lines());
    if (scanner == null) {
      scanner = new LiteralScanner(span.lines(), file);
      scanners.put(span.lines(), scanner);
    }
    return scanner.anyStartsInside(span.from(), span.to() + 1);
  }
}
