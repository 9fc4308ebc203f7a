package io.gitlcs.syntax;

import java.util.List;

/**
 * What a formatter may change in a language without changing its meaning. Only a language of which
 * the scanner knows each kind of string may have these rules.
 *
 * @param continuers where line breaks end statements, the signs that carry one on to their line
 * @param trailingCommas the closing brackets before which a comma means nothing
 * @param hasTuples whether {@code (a,)} differs from {@code (a)}
 * @param wrappers the tokens after which the rest of an expression may be put in parentheses
 */
public record LayoutRules(
    Breaks breaks,
    String continuers,
    String trailingCommas,
    boolean hasTuples,
    List<String> wrappers)
    implements Row.Cell {
  /** What a line break means. */
  public enum Breaks {
    /** Not known well enough to call any change one of layout alone. */
    UNKNOWN,
    NOTHING,
    /** It ends a statement that is complete, as in Go. */
    END_STATEMENTS,
    /** It ends a statement unless a bracket is open, as in Python. */
    END_OUTSIDE_BRACKETS,
    /** Within a paragraph it is a space. */
    WRAP_PARAGRAPHS,
    /** Only the indentation of a tag is free. */
    PART_TAGS
  }

  static final LayoutRules UNKNOWN = of(Breaks.UNKNOWN, "");
  static final LayoutRules FREE_FORM = of(Breaks.NOTHING, "");
  static final LayoutRules C = of(Breaks.NOTHING, "}");
  static final LayoutRules PHP = of(Breaks.NOTHING, ")]");
  static final LayoutRules GO = of(Breaks.END_STATEMENTS, ")]}");
  static final LayoutRules TOML = of(Breaks.END_OUTSIDE_BRACKETS, "]");
  static final LayoutRules PROSE = of(Breaks.WRAP_PARAGRAPHS, "");
  static final LayoutRules XML = of(Breaks.PART_TAGS, "");
  static final LayoutRules RUST = new LayoutRules(Breaks.NOTHING, "", ")]}", true, List.of());
  static final LayoutRules KOTLIN =
      new LayoutRules(Breaks.END_STATEMENTS, ")]}.?&|,", ")]", false, List.of());
  static final LayoutRules JAVASCRIPT =
      new LayoutRules(
          Breaks.END_STATEMENTS, ")]}.?:&|^%,;=+-/<>", ")]}", false, Row.words("= => return"));
  static final LayoutRules PYTHON =
      new LayoutRules(
          Breaks.END_OUTSIDE_BRACKETS,
          "",
          ")]}",
          true,
          Row.words("= , : -> return if elif while with for assert import"));

  private static LayoutRules of(Breaks breaks, String trailingCommas) {
    return new LayoutRules(breaks, "", trailingCommas, false, List.of());
  }
}
