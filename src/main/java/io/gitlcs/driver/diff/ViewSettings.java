package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.PosixRegex;
import io.gitlcs.view.LineKind;
import io.gitlcs.view.Links;
import io.gitlcs.view.Palette;
import io.gitlcs.view.Style;
import io.gitlcs.view.Style.Feature;
import io.gitlcs.view.Style.MoveMode;
import io.gitlcs.view.Style.WordMode;
import io.gitlcs.view.Theme;
import io.gitlcs.view.WhitespaceErrors;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Git's flags and settings for the look of a diff, for the driver and the command alike. */
public final class ViewSettings {
  private enum When {
    ALWAYS,
    NEVER,
    AUTO
  }

  private @Nullable When color;
  private WordMode wordMode = WordMode.NONE;
  private @Nullable String wordRegex;
  private @Nullable String moveMode;
  private boolean movesAsked;
  private @Nullable String checkedLines;
  private @Nullable String themeName;

  public ViewSettings(List<Use> flags) {
    for (Use use : flags) {
      accept(use);
    }
  }

  private void accept(Use use) {
    String flag = use.flag().longestName();
    String value = use.value();
    switch (use.flag()) {
      case COLOR -> color = value == null ? When.ALWAYS : choice(When.values(), flag, value);
      case NO_COLOR -> color = When.NEVER;
      case WORD_DIFF -> {
        wordMode = value == null ? someWordMode() : choice(WordMode.values(), flag, value);
        color = "color".equals(value) ? When.ALWAYS : color;
      }
      case WORD_DIFF_REGEX -> {
        wordMode = someWordMode();
        wordRegex = value;
      }
      case COLOR_WORDS -> {
        color = When.ALWAYS;
        wordMode = WordMode.COLOR;
        wordRegex = value;
      }
      case COLOR_MOVED -> {
        moveMode = value;
        movesAsked = true;
      }
      case NO_COLOR_MOVED -> moveMode = "no";
      case WS_ERROR_HIGHLIGHT -> checkedLines = value;
      default -> {}
    }
  }

  /** In place of {@code lcs.theme}. */
  public void useTheme(String name) {
    themeName = name;
  }

  /** The style for output that a terminal or a pager will show, or that it will not. */
  public Style resolve(GitConfig config, Invocation call, boolean toPerson) {
    return resolve(config, call, toPerson, "unspecified");
  }

  /** The style for a path, given its attribute {@code whitespace} as git check-attr prints it. */
  public Style resolve(GitConfig config, Invocation call, boolean toPerson, String attribute) {
    boolean colored = isColored(config, call, toPerson);
    String regex = wordRegex;
    if (regex == null) {
      regex = config.get("diff.lcs.wordRegex", config.get("diff.wordRegex", ""));
    }
    Theme theme =
        Theme.named(themeName == null ? config.get("lcs.theme", "auto") : themeName, call::env);
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (toPerson || colored) {
      features.add(Feature.FOR_PERSON);
    }
    if (theme != Theme.OFF) {
      features.add(Feature.SYNTAX_COLORS);
    }
    if (call.outIsTerminal() && !call.isPaged() && !call.env("TERM").equals("dumb")) {
      features.add(Feature.FILLED_ROWS);
    }
    return new Style(
        colored ? Palette.of(config::get, theme) : Palette.NONE,
        new PathLanguages(call),
        features,
        Links.NONE,
        wordMode == WordMode.COLOR && !colored ? WordMode.PLAIN : wordMode,
        wordMode == WordMode.NONE || regex.isEmpty() ? null : PosixRegex.compile(regex),
        moveMode(config),
        new WhitespaceErrors(whitespaceRules(config, attribute), checkedLines(config)));
  }

  private WordMode someWordMode() {
    return wordMode == WordMode.NONE ? WordMode.PLAIN : wordMode;
  }

  /** A flag outranks the config, where "always" outranks NO_COLOR, as no-color.org asks. */
  private boolean isColored(GitConfig config, Invocation call, boolean toPerson) {
    When when = color;
    if (when == null) {
      String key = config.get("diff.color") == null ? "color.ui" : "diff.color";
      key = config.get("color.diff") == null ? key : "color.diff";
      when =
          switch (config.get(key, "auto").toLowerCase(Locale.ROOT)) {
            case "always" -> When.ALWAYS;
            case "never" -> When.NEVER;
            case "auto" -> When.AUTO;
            default -> config.getBoolean(key, true) ? When.AUTO : When.NEVER;
          };
    }
    if (when != When.AUTO) {
      return when == When.ALWAYS;
    }
    return toPerson
        && call.env("NO_COLOR").isEmpty()
        && !List.of("", "dumb").contains(call.env("TERM"))
        && (!call.isPaged()
            || config.getBoolean("color.pager", config.getBoolean("pager.color", true)));
  }

  private MoveMode moveMode(GitConfig config) {
    String value = moveMode == null ? config.get("diff.colorMoved", "default") : moveMode;
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "default", "true", "yes", "on", "1" -> MoveMode.ZEBRA;
      case "no", "false", "off", "0", "" ->
          movesAsked && moveMode == null ? MoveMode.ZEBRA : MoveMode.NO;
      default -> choice(MoveMode.values(), "--color-moved", value);
    };
  }

  private static String whitespaceRules(GitConfig config, String attribute) {
    return switch (attribute) {
      case "unspecified", "" -> config.get("core.whitespace", "");
      case "set" -> "indent-with-non-tab";
      case "unset" -> "-trailing-space,-space-before-tab";
      default -> attribute;
    };
  }

  private Set<LineKind> checkedLines(GitConfig config) {
    String list = checkedLines == null ? config.get("diff.wsErrorHighlight", "new") : checkedLines;
    Set<LineKind> kinds = EnumSet.noneOf(LineKind.class);
    for (String item : list.split(",", -1)) {
      switch (item) {
        case "none", "" -> kinds.clear();
        case "default" -> kinds = EnumSet.of(LineKind.NEW);
        case "all" -> kinds = EnumSet.allOf(LineKind.class);
        default -> kinds.add(choice(LineKind.values(), "--ws-error-highlight", item));
      }
    }
    return kinds;
  }

  private static <E extends Enum<E>> E choice(E[] choices, String flag, String value) {
    StringBuilder known = new StringBuilder();
    for (E choice : choices) {
      String name = choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(value.replace('_', '-'))) {
        return choice;
      }
      known.append(known.length() == 0 ? "" : ", ").append(name);
    }
    throw new Trouble(flag + " cannot be '" + value + "'; choose from " + known);
  }
}
