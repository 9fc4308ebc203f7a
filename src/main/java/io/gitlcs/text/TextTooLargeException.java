package io.gitlcs.text;

/** A text is past one of the {@link Limits}. The message names the limit. */
public final class TextTooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  TextTooLargeException(String message) {
    super(message);
  }
}
