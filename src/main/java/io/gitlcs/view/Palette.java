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
  public static final Palette NONE = new Palette();

  /** A part of a diff, with git's key for it and its colour when nothing else is set. */
  public enum Part {
    /** Text that has no colour, or brings its own. */
    NONE("", ""),
    META("diff.meta", "bold"),
    /** The first line of a file's header. */
    FILE("diff.meta", "bold"),
    /** What comes before the new path in that line. */
    BEFORE_PATH("diff.meta", "bold"),
    /** The other lines of a file's header. */
    DETAIL("diff.meta", "bold"),
    COMMIT("diff.commit", "yellow"),
    RANGE("diff.frag", "cyan"),
    TITLE("diff.func", ""),
    CONTEXT("diff.context", ""),
    OLD("diff.old", "red"),
    NEW("diff.new", "green"),

    OLD_WORD("diff-highlight.oldhighlight", "reverse", OLD),
    NEW_WORD("diff-highlight.newhighlight", "reverse", NEW),
    /** A changed line whose words are all in the other version. */
    OLD_INTACT("lcs.oldintact", "dim", OLD),
    NEW_INTACT("lcs.newintact", "dim", NEW),
    OURS("lcs.ours", "cyan"),
    OURS_WORD("lcs.oursword", "reverse", OURS),
    BASE("lcs.base", "magenta"),
    BASE_WORD("lcs.baseword", "reverse", BASE),
    THEIRS("lcs.theirs", "yellow"),
    THEIRS_WORD("lcs.theirsword", "reverse", THEIRS),

    OLD_MOVED("diff.oldmoved", "bold magenta"),
    NEW_MOVED("diff.newmoved", "bold cyan"),
    OLD_MOVED_ALTERNATIVE("diff.oldmovedalternative", "bold blue"),
    NEW_MOVED_ALTERNATIVE("diff.newmovedalternative", "bold yellow"),
    OLD_MOVED_DIMMED("diff.oldmoveddimmed", "dim"),
    NEW_MOVED_DIMMED("diff.newmoveddimmed", "dim"),
    /** What stands for removal where there is no line to tint: a sign, a word or a bar. */
    OLD_SIGN("diff.old", "red"),
    NEW_SIGN("diff.new", "green"),
    MATCH("grep.match", "bold red"),
    WHITESPACE("diff.whitespace", "normal red"),
    NOTE("lcs.note", "yellow"),
    LINE_NUMBER("lcs.linenumber", "dim");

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

  /**
   * The escape sequences for a stretch of a line: its own, and on top of it an ink for each role.
   *
   * @param tinted whether it has a background of the theme's, and so inks that are plain colours
   */
  @SuppressWarnings("ArrayRecordComponent") // A pen tells looks apart by identity.
  record Look(byte[] escape, boolean tinted, Map<Role, byte[]> inks) {
    static final byte[] NO_INK = {};
    static final Look NONE = new Look(NO_INK, false, Map.of());
  }

  private static final Set<Part> CHANGED_LINES =
      EnumSet.range(Part.OLD, Part.NEW_MOVED_ALTERNATIVE);
  private static final Set<Part> BANDS = EnumSet.of(Part.FILE, Part.RANGE, Part.TITLE);

  private final Map<Part, Look> looks = new EnumMap<>(Part.class);

  private Palette() {}

  /** A theme under the user's own colours, given git's config as a look-up by lower-case key. */
  public static Palette of(Function<String, @Nullable String> config, Theme theme) {
    Palette palette = new Palette();
    Map<Role, byte[]> changeInks = inks(theme, true);
    // A comment's grey is too faint on the stronger tint of a changed word.
    Map<Role, byte[]> wordInks = new EnumMap<>(changeInks);
    wordInks.put(Role.COMMENT, changeInks.getOrDefault(Role.PLAIN, Look.NO_INK));
    for (Part part : EnumSet.complementOf(EnumSet.of(Part.NONE))) {
      String own = configured(config, part);
      // A tint for a part of a line suits only the theme's tint for the rest.
      boolean isThemed = configured(config, part == Part.TITLE ? Part.RANGE : part.line) == null;
      String themed = isThemed ? theme.color(part) : "";
      boolean tinted = own == null && !themed.isEmpty();
      String escape = GitColor.escape(own != null ? own : tinted ? themed : part.usual);
      byte[] whole = (palette.escape(part.line) + escape).getBytes(US_ASCII);
      boolean takesInk = own == null ? tinted || part.line == part : GitColor.isOnlyBackground(own);
      Look look = new Look(whole, tinted && BANDS.contains(part), Map.of());
      if (takesInk && part == Part.CONTEXT) {
        look = new Look(whole, false, inks(theme, false));
      } else if (takesInk && CHANGED_LINES.contains(part)) {
        look = new Look(whole, theme.hasTints(), part == part.word() ? wordInks : changeInks);
      }
      palette.looks.put(part, look);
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
    return !looks.isEmpty();
  }

  /** Text, which must be printable already, in a part's colour. */
  public String paint(Part part, String text) {
    String escape = escape(part);
    return escape.isEmpty() || text.isEmpty() ? text : escape + text + "\033[m";
  }

  private String escape(Part part) {
    return new String(look(part).escape, US_ASCII);
  }

  /** For changed words, it includes the colour of their line. */
  Look look(Part part) {
    return looks.getOrDefault(part, Look.NONE);
  }
}
