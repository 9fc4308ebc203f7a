package io.gitlcs.cli.pager;

import java.io.Closeable;
import java.io.IOException;

/** Keeps the input that has been read and not yet shown. Two threads call it. */
interface Backlog extends Closeable {
  /** For a caller who could make no use of it. */
  Backlog NONE = new Backlog() {};

  /** Never fails, as a full disk is no reason to stop showing. */
  default void add(byte[] input, int length) {}

  /** Notes that output is on its way, of which a killed JVM would leave an unknown part. */
  default void writing() {}

  /** Notes how many bytes of the input have been shown by now. */
  default void shown(long bytes) {}

  @Override
  default void close() throws IOException {}
}
