package io.gitlcs.merge;

/** One of the three versions is not text, so there is nothing to merge line by line. */
public final class BinaryContentException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  BinaryContentException() {
    super("cannot merge binary files");
  }
}
