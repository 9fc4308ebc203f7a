package io.gitlcs.view;

import io.gitlcs.text.Printable;
import io.gitlcs.view.Palette.Part;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The colours for one kind of terminal, spelled as in git's config. */
public enum Theme {
  /** Git's colours, and none for syntax. */
  OFF,
  /** For 16 colours, which have no tints: changed lines stay red and green. */
  BASIC,
  /** For an unknown background: dark tints, and between them colours that suit a light one too. */
  ANY_256,
  ANY,
  DARK_256,
  LIGHT_256,
  DARK,
  LIGHT;

  /** The numbers that COLORFGBG has for a light background. */
  private static final List<String> LIGHT_BACKGROUNDS = List.of("7", "15");

  /**
   * The theme of a name that a terminal can show.
   *
   * @param environment gives the empty string for a variable that is not set
   */
  public static Theme named(String name, UnaryOperator<String> environment) {
    String colors = environment.apply("COLORFGBG");
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "off", "false", "no", "none" -> OFF;
      case "basic" -> BASIC;
      case "dark" -> tinted(DARK, DARK_256, true, environment);
      case "light" -> tinted(LIGHT, LIGHT_256, true, environment);
      case "auto", "true" ->
          colors.isEmpty()
              ? tinted(ANY, ANY_256, false, environment)
              : LIGHT_BACKGROUNDS.contains(colors.substring(colors.lastIndexOf(';') + 1))
                  ? tinted(LIGHT, LIGHT_256, false, environment)
                  : tinted(DARK, DARK_256, false, environment);
      default ->
          throw new IllegalArgumentException(
              "no theme '" + Printable.of(name) + "'; choose from auto, dark, light, basic, off");
    };
  }

  private static Theme tinted(
      Theme full, Theme of256, boolean chosen, UnaryOperator<String> environment) {
    String terminal = environment.apply("TERM");
    if (List.of("truecolor", "24bit").contains(environment.apply("COLORTERM"))
        || terminal.endsWith("-direct")) {
      return full;
    }
    // A program that shows our output in a panel, as lazygit does, calls itself dumb.
    boolean has256 = terminal.contains("256color") || (chosen && terminal.equals("dumb"));
    return has256 ? of256 : BASIC;
  }

  boolean hasTints() {
    return this != OFF && this != BASIC;
  }

  /** Empty where the part keeps git's colour. */
  String color(Part part) {
    return switch (part) {
      case FILE ->
          pick("bold 255 238", "bold 16 253", "bold #eef2f7 #2f3b4d", "bold #14181d #d9e2ee");
      case BEFORE_PATH -> pick("248 238", "242 253", "#97a3b4 #2f3b4d", "#5c6672 #d9e2ee");
      case RANGE -> pick("110 236", "25 255", "#86a9d9 #222a36", "#3a6199 #eef2f8");
      case TITLE ->
          pick("bold 252 236", "bold 236 255", "bold #c9d2dd #222a36", "bold #30373f #eef2f8");
      case DETAIL, LINE_NUMBER -> pick("244", "243", "#7d8794", "#6e7781");
      case OLD -> pick("normal 52", "normal 224", "normal #40191d", "normal #ffe6e4");
      case NEW -> pick("normal 22", "normal 194", "normal #11341d", "normal #dcf8e1");
      case OLD_WORD -> pick("normal 124", "normal 217", "normal #86262d", "normal #ffb5b0");
      case NEW_WORD -> pick("normal 28", "normal 120", "normal #1b6633", "normal #9ae6ab");
      case OLD_INTACT -> pick("normal 234", "normal 255", "normal #271a1e", "normal #fff6f5");
      case NEW_INTACT -> pick("normal 234", "normal 255", "normal #14231d", "normal #f3fcf5");
      case OURS_WORD -> pick("normal 25", "normal 117", "normal #17638a", "normal #9bd6f5");
      case BASE_WORD -> pick("normal 90", "normal 183", "normal #64359a", "normal #dab8fb");
      case THEIRS_WORD -> pick("normal 94", "normal 222", "normal #6f6210", "normal #ecdc78");
      case MATCH ->
          pick("bold 231 94", "bold 16 222", "bold #ffffff #6f6210", "bold #14181d #ecdc78");
      case OLD_SIGN -> pick("bold 210", "bold 124", "bold #ff8f8a", "bold #b8262c");
      case NEW_SIGN -> pick("bold 120", "bold 22", "bold #6ed68a", "bold #17702f");
      case OLD_MOVED, BASE -> pick("normal 53", "normal 225", "normal #37204e", "normal #f2e4ff");
      case NEW_MOVED, OURS -> pick("normal 23", "normal 195", "normal #0f3545", "normal #d9f1fc");
      case OLD_MOVED_ALTERNATIVE ->
          pick("normal 17", "normal 189", "normal #222659", "normal #e0e3ff");
      case NEW_MOVED_ALTERNATIVE, THEIRS ->
          pick("normal 58", "normal 230", "normal #37350f", "normal #f7f4cd");
      default -> "";
    };
  }

  private String pick(String dark256, String light256, String dark, String light) {
    return switch (this) {
      case OFF, BASIC -> "";
      case DARK_256, ANY_256 -> dark256;
      case LIGHT_256 -> light256;
      case DARK, ANY -> dark;
      case LIGHT -> light;
    };
  }
}
