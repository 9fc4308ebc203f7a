package io.gitlcs.cli.command;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.view.Links;
import io.gitlcs.view.Style;
import io.gitlcs.view.Style.Feature;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The aids to reading that {@code diff} and {@code pager} share. */
public final class ReadingOptions {
  /** For two columns of text where there is no terminal to measure. */
  public static final int PIPED_COLUMNS = 130;

  private static final int WIDEST = 10_000;

  @Option(
      names = {"-y", "--side-by-side"},
      description = "Show old and new in two columns, with line numbers.")
  public boolean sideBySide;

  @Option(names = "--width", paramLabel = "N", description = "The columns to fill, as with -y.")
  @Nullable Integer width;

  @Option(names = "--ignore-layout", description = "Fold the hunks that change only the layout.")
  boolean ignoreLayout;

  @Option(names = "--line-numbers", negatable = true, description = "Number the lines.")
  @Nullable Boolean lineNumbers;

  @Option(names = "--hyperlinks", negatable = true, description = "Link to files and lines.")
  @Nullable Boolean hyperlinks;

  /** Refuses a value of {@code --width} that makes no sense. */
  public void checkWidth() {
    if (width != null && (width < 1 || width > WIDEST)) {
      throw new Trouble("--width must be from 1 to " + WIDEST);
    }
  }

  /** The columns that a view may fill, given those for a pipe. */
  public int width(Invocation call, int piped) {
    if (width != null) {
      return width;
    }
    String columns = call.env("COLUMNS");
    return call.outIsTerminal()
        ? call.columns()
        : columns.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(columns) : piped;
  }

  /** Whether a flag other than {@code -y} asks for more than a plain patch. */
  public boolean isAsked() {
    return ignoreLayout || Objects.equals(lineNumbers, true) || Objects.equals(hyperlinks, true);
  }

  /**
   * Adds these to a style. The settings are for a reader, and never change what a pipe gets.
   *
   * @param fromTop whether paths start at the top of the work tree
   */
  public Style apply(
      Style style, Invocation call, GitConfig config, boolean toPerson, boolean fromTop) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (isAsked()) {
      features.add(Feature.FOR_PERSON);
    }
    if (toPerson && style.palette().isColored()) {
      features.add(Feature.SHORT_HEADERS);
    }
    if (ignoreLayout) {
      features.add(Feature.FOLDED_LAYOUT);
    }
    if (isOn(lineNumbers, "lcs.lineNumbers", config, toPerson)) {
      features.add(Feature.LINE_NUMBERS);
    }
    if (!isOn(hyperlinks, "lcs.hyperlinks", config, toPerson)) {
      return style.with(features, Links.NONE);
    }
    String top = fromTop ? new Git(call).run("rev-parse", "--show-toplevel").text() : "";
    String format = config.get("lcs.hyperlinkFormat", "file://{path}#{line}");
    return style.with(features, new Links(format, top.isEmpty() ? call.directory() : top));
  }

  private static boolean isOn(
      @Nullable Boolean flag, String key, GitConfig config, boolean toPerson) {
    return flag == null ? toPerson && config.getBoolean(key, false) : flag;
  }
}
