package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Choices;
import io.gitlcs.process.Invocation;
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

/**
 * Git's flags and settings for the look of a diff, for the driver and the commands alike.
 *
 * @param themeName stands in for {@code lcs.theme}
 */
public record ViewSettings(List<Use> uses, @Nullable String themeName) {
  private static final List<String> NO = List.of("no", "false", "off", "0", "");

  private enum When {
    ALWAYS,
    NEVER,
    AUTO
  }

  public ViewSettings(List<Use> uses) {
    this(uses, null);
  }

  /** The style for output that a terminal or a pager will show, or that it will not. */
  public Style resolve(GitConfig config, Invocation call, boolean toPerson) {
    return resolve(config, call, toPerson, "unspecified");
  }

  /** The style for a path, given its attribute {@code whitespace} as git check-attr prints it. */
  Style resolve(GitConfig config, Invocation call, boolean toPerson, String attribute) {
    When color = null;
    WordMode words = WordMode.NONE;
    String usualRegex = config.get("diff.lcs.wordRegex", config.get("diff.wordRegex", ""));
    String regex = usualRegex;
    String moves = config.get("diff.colorMoved", "default");
    String usualMoves = NO.contains(moves.toLowerCase(Locale.ROOT)) ? "default" : moves;
    String checked = config.get("diff.wsErrorHighlight", "new");
    for (Use use : uses) {
      WordMode someWords = words == WordMode.NONE ? WordMode.PLAIN : words;
      String flag = use.flag().longestName();
      switch (use.flag()) {
        case COLOR -> color = Choices.named(flag, use.valueOr("always"), When.values());
        case NO_COLOR -> color = When.NEVER;
        case WORD_DIFF -> {
          words = Choices.named(flag, use.valueOr(someWords.name()), WordMode.values());
          color = "color".equals(use.value()) ? When.ALWAYS : color;
        }
        case WORD_DIFF_REGEX, COLOR_WORDS -> {
          words = use.flag() == DiffFlag.COLOR_WORDS ? WordMode.COLOR : someWords;
          color = use.flag() == DiffFlag.COLOR_WORDS ? When.ALWAYS : color;
          regex = use.valueOr(usualRegex);
        }
        case COLOR_MOVED -> moves = use.valueOr(usualMoves);
        case NO_COLOR_MOVED -> moves = "no";
        case WS_ERROR_HIGHLIGHT -> checked = use.valueOr(checked);
        default -> {}
      }
    }
    // A flag outranks the config, where "always" outranks NO_COLOR, as no-color.org asks.
    When when = color == null ? configuredColor(config) : color;
    boolean colored =
        when == When.ALWAYS || (when == When.AUTO && toPerson && takesColor(config, call));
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
        words == WordMode.COLOR && !colored ? WordMode.PLAIN : words,
        words == WordMode.NONE || regex.isEmpty() ? null : PosixRegex.compile(regex),
        moveMode(moves),
        new WhitespaceErrors(whitespaceRules(config, attribute), checkedLines(checked)));
  }

  private static When configuredColor(GitConfig config) {
    String key = config.get("diff.color") == null ? "color.ui" : "diff.color";
    key = config.get("color.diff") == null ? key : "color.diff";
    return switch (config.get(key, "auto").toLowerCase(Locale.ROOT)) {
      case "always" -> When.ALWAYS;
      case "never" -> When.NEVER;
      case "auto" -> When.AUTO;
      default -> config.getBoolean(key, true) ? When.AUTO : When.NEVER;
    };
  }

  private static boolean takesColor(GitConfig config, Invocation call) {
    return call.env("NO_COLOR").isEmpty()
        && !List.of("", "dumb").contains(call.env("TERM"))
        && (!call.isPaged()
            || config.getBoolean("color.pager", config.getBoolean("pager.color", true)));
  }

  private static MoveMode moveMode(String value) {
    String name = value.toLowerCase(Locale.ROOT);
    if (List.of("default", "true", "yes", "on", "1").contains(name)) {
      return MoveMode.ZEBRA;
    }
    return NO.contains(name)
        ? MoveMode.NO
        : Choices.named("--color-moved", value, MoveMode.values());
  }

  private static String whitespaceRules(GitConfig config, String attribute) {
    return switch (attribute) {
      case "unspecified", "" -> config.get("core.whitespace", "");
      case "set" -> "indent-with-non-tab";
      case "unset" -> "-trailing-space,-space-before-tab";
      default -> attribute;
    };
  }

  private static Set<LineKind> checkedLines(String list) {
    Set<LineKind> kinds = EnumSet.noneOf(LineKind.class);
    for (String item : list.split(",", -1)) {
      switch (item) {
        case "none", "" -> kinds.clear();
        case "default" -> kinds = EnumSet.of(LineKind.NEW);
        case "all" -> kinds = EnumSet.allOf(LineKind.class);
        default -> kinds.add(Choices.named("--ws-error-highlight", item, LineKind.values()));
      }
    }
    return kinds;
  }
}
