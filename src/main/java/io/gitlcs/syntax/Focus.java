package io.gitlcs.syntax;

/** The parts of a text that a caller will descend into. The rest need not be parsed in depth. */
public interface Focus {
  Focus ALL = (from, to) -> true;

  /** Whether any such part reaches into a range of bytes. */
  boolean touches(int from, int to);
}
