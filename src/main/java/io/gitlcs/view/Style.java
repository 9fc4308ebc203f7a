package io.gitlcs.view;

import io.gitlcs.patch.PatchWriter;
import io.gitlcs.text.PosixRegex;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a diff is shown, beyond what a plain patch says.
 *
 * @param forPerson whether a terminal will show it, so that control characters must be escaped
 * @param wordRegex what a word is in a word diff; null for the built-in rule
 * @param checkedLines the kinds of line in which white-space errors are marked
 */
public record Style(
    Palette palette,
    boolean forPerson,
    WordMode wordMode,
    @Nullable PosixRegex wordRegex,
    MoveMode moveMode,
    WhitespaceErrors whitespaceErrors,
    Set<LineKind> checkedLines) {

  /** The modes of git's {@code --word-diff}. */
  public enum WordMode {
    NONE,
    PLAIN,
    COLOR,
    PORCELAIN
  }

  /** The modes of git's {@code --color-moved}. */
  public enum MoveMode {
    NO,
    PLAIN,
    BLOCKS,
    ZEBRA,
    DIMMED_ZEBRA
  }

  /** Whether the output is a plain patch, which {@link PatchWriter} writes. */
  public boolean isPlain() {
    return !forPerson && wordMode == WordMode.NONE;
  }
}
