package io.gitlcs.cli.resolve;

/** Says why a file is not one that the command can work on. Nothing has gone wrong. */
final class Declined extends RuntimeException {
  private static final long serialVersionUID = 1;

  Declined(String reason) {
    super(reason);
  }
}
