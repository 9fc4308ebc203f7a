package io.gitlcs.process;

import io.gitlcs.text.Printable;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;

/** A failure whose message is one line for the user. */
public final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Trouble(String message) {
    super(message);
  }

  public Trouble(String message, Throwable cause) {
    super(message, cause);
  }

  /** The cause of any failure, in one line that is safe on a terminal. */
  public static String describe(Throwable failure) {
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    String message = String.valueOf(cause == null ? null : cause.getMessage());
    if (cause instanceof OutOfMemoryError) {
      message = "out of memory; to allow more, set GIT_LCS_JAVA_OPTS=-Xmx4g or the like";
    } else if (cause instanceof FileSystemException refusal && refusal.getReason() == null) {
      message += ": " + WholeFile.cause(refusal);
    } else if (!(cause instanceof Trouble
        || cause instanceof IOException
        || cause instanceof IllegalArgumentException
        || cause instanceof TextTooLargeException)) {
      StackTraceElement[] trace = failure.getStackTrace();
      message = "internal error: " + failure + (trace.length == 0 ? "" : " at " + trace[0]);
    }
    return Printable.of(message);
  }
}
