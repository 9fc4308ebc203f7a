package io.gitlcs.view;

import java.util.List;

/** What a piece of a file is to its reader, and its syntax colours, spelled as in git's config. */
enum Role {
  PLAIN("", "", "", "254", "234", "#e3e8ee", "#1e232a"),
  KEYWORD("magenta", "134", "#a56de2", "183", "91", "#d6a2f7", "#8131c4"),
  STRING("yellow", "100", "#a8802a", "222", "94", "#e9cb85", "#8a5200"),
  COMMENT("dim", "244", "#7d8794", "249", "241", "#a0abb9", "#59636e"),
  /** A number, or a name in capitals. */
  CONSTANT("magenta", "166", "#cf6a35", "216", "130", "#fba67a", "#b03d00"),
  /** A type, an annotation, a variable with a sigil or an attribute of a tag. */
  TYPE("cyan", "30", "#22929c", "116", "24", "#72d6dc", "#086a75"),
  /** A function, a key, a tag or a heading. */
  NAME("brightblue", "32", "#4a88e0", "117", "26", "#8fbcff", "#0f54c0");

  /**
   * One for each {@link Theme} but the first, in their order. Those for any background have a
   * contrast of at least 3.5 with both black and white.
   */
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> colors;

  Role(String... colors) {
    this.colors = List.of(colors);
  }

  /** Text on a tint has a colour too, so that the wrong theme is still legible. */
  @SuppressWarnings("EnumOrdinal")
  String color(Theme theme, boolean changed) {
    if (theme == Theme.OFF || (this == PLAIN && !changed)) {
      return "";
    } else if (changed && theme == Theme.BASIC) {
      return this == KEYWORD ? "bold" : "";
    }
    // The tints for any background are the dark ones.
    Theme dark = theme == Theme.ANY ? Theme.DARK : theme == Theme.ANY_256 ? Theme.DARK_256 : theme;
    return colors.get((changed ? dark : theme).ordinal() - 1);
  }
}
