package io.gitlcs.view;

import io.gitlcs.patch.PatchWriter;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.PosixRegex;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a diff is shown, beyond what a plain patch says.
 *
 * @param languages gives the language of a path
 * @param wordRegex what a word is in a word diff; null for the built-in rule
 */
public record Style(
    Palette palette,
    Function<String, Language> languages,
    Set<Feature> features,
    Links links,
    WordMode wordMode,
    @Nullable PosixRegex wordRegex,
    MoveMode moveMode,
    WhitespaceErrors whitespaceErrors) {
  /** What a view may do. */
  public enum Feature {
    /** A terminal will show it, so control characters must be escaped. */
    FOR_PERSON,
    SYNTAX_COLORS,
    /** A tint is drawn to the edge of the screen, which few but a terminal can do. */
    FILLED_ROWS,
    /** One row stands for all of git's header of a file. */
    SHORT_HEADERS,
    LINE_NUMBERS,
    /** Hunks that change only the layout are counted, and not shown. */
    FOLDED_LAYOUT,
    /** A report also lists the members that changed. */
    MEMBERS
  }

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

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public boolean forPerson() {
    return has(Feature.FOR_PERSON);
  }

  /** Whether the output is a plain patch, which {@link PatchWriter} writes. */
  public boolean isPlain() {
    return !forPerson() && wordMode == WordMode.NONE;
  }

  public Style with(Set<Feature> more, Links newLinks) {
    Set<Feature> all = EnumSet.noneOf(Feature.class);
    all.addAll(features);
    all.addAll(more);
    return new Style(
        palette, languages, all, newLinks, wordMode, wordRegex, moveMode, whitespaceErrors);
  }

  /** On a terminal, nothing but colour tells of a move. */
  MoveMode shownMoves() {
    return palette.isColored() && wordMode == WordMode.NONE ? moveMode : MoveMode.NO;
  }
}
