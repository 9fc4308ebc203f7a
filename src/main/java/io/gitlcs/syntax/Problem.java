package io.gitlcs.syntax;

import io.gitlcs.syntax.Validation.Status;

/**
 * What a check found in one version of a data file.
 *
 * @param signature what the same problem has in another version
 */
record Problem(Status status, int line, String message, String signature) {
  /** Ends a check that cannot judge the text at all. */
  static final class Unchecked extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String reason;

    Unchecked(String reason) {
      super(null, null, false, false);
      this.reason = reason;
    }
  }

  static Problem fault(int line, String message) {
    return new Problem(Status.BROKEN, line, message, message);
  }

  /** All count as one, since a parser that has stopped says nothing of the rest of the text. */
  static Problem syntax(int line, String message) {
    return new Problem(Status.BROKEN, Math.max(0, line), message, "");
  }

  static Problem twice(int line, String what, String name) {
    return fault(line, "the " + what + " '" + name + "' is there twice");
  }
}
