package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The terminal's escape sequence for each part of a diff: the user's, the theme's, or git's. */
public final class Palette {
  /** No escape sequence at all. */
  public static final Palette NONE = new Palette("");

  /** A part of a diff, with git's key for it and its colour when nothing else is set. */
  public enum Part {
    /** Text that has no colour, or brings its own. */
    NONE("", ""),
    META("diff.meta", "\033[1m"),
    /** The first line of a file's header. */
    FILE("diff.meta", "\033[1m"),
    /** What comes before the new path in that line. */
    BEFORE_PATH("diff.meta", "\033[1m"),
    /** The other lines of a file's header. */
    DETAIL("diff.meta", "\033[1m"),
    COMMIT("diff.commit", "\033[33m"),
    RANGE("diff.frag", "\033[36m"),
    TITLE("diff.func", ""),
    CONTEXT("diff.context", ""),
    OLD("diff.old", "\033[31m"),
    NEW("diff.new", "\033[32m"),
    /** What stands for removal where there is no line to tint: a sign, a word or a bar. */
    OLD_SIGN("diff.old", "\033[31m"),
    NEW_SIGN("diff.new", "\033[32m"),
    OLD_WORD("diff-highlight.oldhighlight", "\033[7m", OLD),
    NEW_WORD("diff-highlight.newhighlight", "\033[7m", NEW),
    /** A changed line whose words are all in the other version. */
    OLD_INTACT("lcs.oldintact", "\033[2m", OLD),
    NEW_INTACT("lcs.newintact", "\033[2m", NEW),
    OURS("lcs.ours", "\033[36m"),
    OURS_WORD("lcs.oursword", "\033[7m", OURS),
    BASE("lcs.base", "\033[35m"),
    BASE_WORD("lcs.baseword", "\033[7m", BASE),
    THEIRS("lcs.theirs", "\033[33m"),
    THEIRS_WORD("lcs.theirsword", "\033[7m", THEIRS),
    MATCH("grep.match", "\033[1;31m"),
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

    /** The part on whose colour this one is drawn, or itself. */
    private final Part line;

    Part(String key, String usual) {
      this(key, usual, null);
    }

    Part(String key, String usual, @Nullable Part line) {
      this.key = key;
      this.usual = usual;
      this.line = line == null ? this : line;
    }

    /** The changed words in a line of this part. */
    Part word() {
      return switch (line) {
        case OLD -> OLD_WORD;
        case OURS -> OURS_WORD;
        case BASE -> BASE_WORD;
        case THEIRS -> THEIRS_WORD;
        default -> NEW_WORD;
      };
    }
  }

  private static final Set<Part> CHANGED_LINES =
      EnumSet.of(
          Part.OLD,
          Part.NEW,
          Part.OURS,
          Part.BASE,
          Part.THEIRS,
          Part.OLD_MOVED,
          Part.NEW_MOVED,
          Part.OLD_MOVED_ALTERNATIVE,
          Part.NEW_MOVED_ALTERNATIVE);

  private static final Set<Part> BANDS = EnumSet.of(Part.FILE, Part.RANGE, Part.TITLE);

  private final Map<Part, String> escapes = new EnumMap<>(Part.class);
  private final Map<Part, Look> looks = new EnumMap<>(Part.class);
  private final String reset;

  private Palette(String reset) {
    this.reset = reset;
  }

  /** A theme under the user's own colours, given git's config as a look-up by lower-case key. */
  public static Palette of(Function<String, @Nullable String> config, Theme theme) {
    Palette palette = new Palette("\033[m");
    Map<Role, byte[]> contextInks = inks(theme, false);
    Map<Role, byte[]> changeInks = inks(theme, true);
    // A comment's grey is too faint on the stronger tint of a changed word.
    Map<Role, byte[]> wordInks = new EnumMap<>(changeInks);
    wordInks.put(Role.COMMENT, changeInks.getOrDefault(Role.PLAIN, Look.NO_INK));
    for (Part part : EnumSet.complementOf(EnumSet.of(Part.NONE))) {
      Part line = part.line;
      String own = configured(config, part);
      String ownLine = configured(config, part == Part.TITLE ? Part.RANGE : line);
      // A tint for a part of a line suits only the theme's tint for the rest.
      String themed = ownLine == null ? theme.color(part) : "";
      String escape =
          own != null
              ? GitColor.escape(own)
              : themed.isEmpty() ? part.usual : GitColor.escape(themed);
      palette.escapes.put(part, escape);
      boolean tinted = own == null && !themed.isEmpty();
      boolean takesInk = own == null ? tinted || line == part : GitColor.isOnlyBackground(own);
      String whole = line == part ? escape : palette.escape(line) + escape;
      if (takesInk && part == Part.CONTEXT) {
        palette.looks.put(part, new Look(whole, false, contextInks));
      } else if (takesInk && CHANGED_LINES.contains(line)) {
        palette.looks.put(
            part, new Look(whole, theme.hasTints(), part == part.word() ? wordInks : changeInks));
      } else {
        palette.looks.put(part, new Look(whole, tinted && BANDS.contains(part), Map.of()));
      }
    }
    return palette;
  }

  private static @Nullable String configured(Function<String, @Nullable String> config, Part part) {
    String value = config.apply("color." + part.key);
    if (value == null && part.key.startsWith("diff.")) {
      value = config.apply("diff.color." + part.key.substring("diff.".length()));
    }
    return value == null && part == Part.CONTEXT ? config.apply("color.diff.plain") : value;
  }

  private static Map<Role, byte[]> inks(Theme theme, boolean changed) {
    Map<Role, byte[]> inks = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      String escape = GitColor.escape(role.color(theme, changed));
      inks.put(role, escape.isEmpty() ? Look.NO_INK : escape.getBytes(US_ASCII));
    }
    return inks;
  }

  public boolean isColored() {
    return !reset.isEmpty();
  }

  /** Text, which must be printable already, in a part's colour. */
  public String paint(Part part, String text) {
    String escape = escape(part);
    return escape.isEmpty() || text.isEmpty() ? text : escape + text + reset;
  }

  private String escape(Part part) {
    return escapes.getOrDefault(part, "");
  }

  /** For changed words, it includes the colour of their line. */
  Look look(Part part) {
    return looks.getOrDefault(part, Look.NONE);
  }
}
