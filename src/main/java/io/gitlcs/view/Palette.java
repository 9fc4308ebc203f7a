package io.gitlcs.view;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The terminal's escape sequence for each part of a diff. */
public final class Palette {
  /** No escape sequence at all. */
  public static final Palette NONE = new Palette(Map.of(), "");

  /** A part of a diff, with git's key for it and its colour when that is not set. */
  public enum Part {
    META("diff.meta", "\033[1m"),
    RANGE("diff.frag", "\033[36m"),
    TITLE("diff.func", ""),
    CONTEXT("diff.context", ""),
    OLD("diff.old", "\033[31m"),
    NEW("diff.new", "\033[32m"),
    OLD_WORD("diff-highlight.oldhighlight", "\033[7m"),
    NEW_WORD("diff-highlight.newhighlight", "\033[7m"),
    OLD_MOVED("diff.oldmoved", "\033[1;35m"),
    NEW_MOVED("diff.newmoved", "\033[1;36m"),
    OLD_MOVED_ALTERNATIVE("diff.oldmovedalternative", "\033[1;34m"),
    NEW_MOVED_ALTERNATIVE("diff.newmovedalternative", "\033[1;33m"),
    OLD_MOVED_DIMMED("diff.oldmoveddimmed", "\033[2m"),
    NEW_MOVED_DIMMED("diff.newmoveddimmed", "\033[2m"),
    WHITESPACE("diff.whitespace", "\033[41m"),
    NOTE("lcs.note", "\033[33m"),
    LINE_NUMBER("lcs.linenumber", "\033[2m");

    private final String key;
    private final String usual;

    Part(String key, String usual) {
      this.key = key;
      this.usual = usual;
    }
  }

  private final Map<Part, String> escapes;
  private final String reset;

  private Palette(Map<Part, String> escapes, String reset) {
    this.escapes = escapes;
    this.reset = reset;
  }

  /** Git's colours, given its config as a look-up by lower-case key. */
  public static Palette of(Function<String, @Nullable String> config) {
    Map<Part, String> escapes = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      String value = config.apply("color." + part.key);
      if (value == null && part.key.startsWith("diff.")) {
        value = config.apply("diff.color." + part.key.substring("diff.".length()));
      }
      if (value == null && part == Part.CONTEXT) {
        value = config.apply("color.diff.plain");
      }
      escapes.put(part, value == null ? part.usual : GitColor.escape(value));
    }
    return new Palette(escapes, "\033[m");
  }

  public boolean isColored() {
    return !reset.isEmpty();
  }

  /** Text, which must be printable already, in a part's colour. */
  public String paint(Part part, String text) {
    return paint(escape(part), text);
  }

  String paint(String escape, String text) {
    return escape.isEmpty() || text.isEmpty() ? text : escape + text + reset;
  }

  String escape(Part part) {
    return escapes.getOrDefault(part, "");
  }
}
