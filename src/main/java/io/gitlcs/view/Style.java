package io.gitlcs.view;

import io.gitlcs.patch.PatchWriter;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.PosixRegex;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a diff is shown, beyond what a plain patch says.
 *
 * @param languages gives the language in which to colour a path
 * @param forPerson whether a terminal will show it, so that control characters must be escaped
 * @param fillsRows whether a tint may be drawn to the edge of the screen, which few but a terminal
 *     can
 * @param wordRegex what a word is in a word diff; null for the built-in rule
 * @param checkedLines the kinds of line in which white-space errors are marked
 */
public record Style(
    Palette palette,
    Function<String, Language> languages,
    boolean forPerson,
    boolean fillsRows,
    WordMode wordMode,
    @Nullable PosixRegex wordRegex,
    MoveMode moveMode,
    WhitespaceErrors whitespaceErrors,
    Set<LineKind> checkedLines) {
  public static final Function<String, Language> NO_SYNTAX = path -> Language.UNKNOWN;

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

  public Style fillingRows() {
    return new Style(
        palette,
        languages,
        forPerson,
        true,
        wordMode,
        wordRegex,
        moveMode,
        whitespaceErrors,
        checkedLines);
  }

  /** The languages for a terminal, where they may have no colour to show. */
  Function<String, Language> shownLanguages() {
    return palette.isColored() && wordMode == WordMode.NONE ? languages : NO_SYNTAX;
  }

  /** On a terminal, nothing but colour tells of a move. */
  MoveMode shownMoves() {
    return palette.isColored() && wordMode == WordMode.NONE ? moveMode : MoveMode.NO;
  }
}
