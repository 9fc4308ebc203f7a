package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.git.Abbreviator;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitConfig;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.Whitespace;
import io.gitlcs.view.Style;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the user asked of one git command that prints diffs: the same for each of its files. */
public final class DiffRequest {
  /** The first git that reads a driver's exit status, given {@code trustExitCode}. */
  private static final int TRUSTS_EXIT_CODE = 2_046;

  private static final int SHORTEST_ID = 4;

  private static final String NOT_FOR_MAIL =
      "diff.noprefix diff.mnemonicPrefix diff.srcPrefix diff.dstPrefix diff.submodule "
          + "color.ui color.diff diff.color";
  private static final String NOT_FOR_PLUMBING =
      "diff.context diff.interHunkContext diff.algorithm diff.relative diff.colorMoved "
          + "diff.wordRegex";

  public final CallingGit git;
  public final Naming naming;
  public final PatchMaker maker;
  final DiffFlags flags;
  final GitConfig config;
  final DiffSettings settings;
  final Comparands comparands;

  public DiffRequest(CallingGit git, DiffFlags flags, String gitDiffOpts) {
    this.git = git;
    this.flags = flags;
    config = effectiveConfig(git);
    settings = new DiffSettings(config, flags, gitDiffOpts);
    comparands = Comparands.of(git.call(), git, flags);
    naming = settings.naming(comparands);
    maker = new PatchMaker(settings, naming, id -> git.abbreviator().abbreviate(id, idDigits()));
  }

  /** Whether the old, or else the new, side of the diff is the work tree. */
  public boolean isWorkTree(boolean oldSide) {
    return comparands.newPrefix.equals("w/") && oldSide == flags.has(DiffFlag.REVERSE);
  }

  /** Plumbing ignores the settings that are meant for people, and mail those about prefixes. */
  private static GitConfig effectiveConfig(CallingGit git) {
    if (git.command().startsWith("diff-")) {
      return git.config().without((NOT_FOR_MAIL + " " + NOT_FOR_PLUMBING).split(" ", -1));
    }
    return git.command().equals("format-patch")
        ? git.config().without(NOT_FOR_MAIL.split(" ", -1))
        : git.config();
  }

  /** The path from the top of the work tree, which {@code --relative} cuts short for a driver. */
  String fullPath(String shown) {
    Use option = flags.last(DiffFlag.RELATIVE);
    boolean relative =
        option == null ? config.getBoolean("diff.relative", false) : flags.has(DiffFlag.RELATIVE);
    String typedIn = git.call().env("GIT_PREFIX");
    String cut = relative ? (option == null ? typedIn : option.valueOr(typedIn)) : "";
    return cut.isEmpty() || cut.endsWith("/") ? cut + shown : cut + "/" + shown;
  }

  /** The least number of digits for an object id, or {@link Abbreviator#AUTOMATIC}. */
  private int idDigits() {

    Use option = flags.last(DiffFlag.ABBREV);
    if (option != null && option.value() != null) {
      return Math.max(GitConfig.leadingNumber(option.value()), SHORTEST_ID);
    }
    return switch (config.get("core.abbrev", "auto").toLowerCase(Locale.ROOT)) {
      case "auto" -> Abbreviator.AUTOMATIC;
      case "no", "off", "false", "" -> Integer.MAX_VALUE;
      default -> config.getInt("core.abbrev", SHORTEST_ID);
    };
  }

  /**
   * The look of a file's patch given its attribute {@code whitespace}, or null for a plain patch.
   * Most calls can tell that without loading any of the views.
   */
  @Nullable Style style(Invocation call, String whitespaceRule) {
    boolean toPerson = goesToPerson(call);
    boolean asked =
        flags.has(
                DiffFlag.COLOR, DiffFlag.WORD_DIFF, DiffFlag.WORD_DIFF_REGEX, DiffFlag.COLOR_WORDS)
            || "always"
                .equalsIgnoreCase(
                    config.get("color.diff", config.get("diff.color", config.get("color.ui", ""))));
    if (!toPerson && !asked) {
      return null;
    }
    Style style = new ViewSettings(flags.uses).resolve(config, call, toPerson, whitespaceRule);
    return style.isPlain() ? null : style;
  }

  private boolean goesToPerson(Invocation call) {
    return (call.isPaged() || call.outIsTerminal()) && !flags.has(DiffFlag.OUTPUT);
  }

  /** "short", "log" or "diff". */
  String submoduleFormat() {
    Use option = flags.last(DiffFlag.SUBMODULE);
    return option == null ? config.get("diff.submodule", "short") : option.valueOr("log");
  }

  /**
   * Whether to exit with 1 for a file that differs. An older git dies of that, so it is done only
   * where git uses the answer, which spares most commands the question of their version.
   */
  boolean reportsChange() {
    boolean used =
        flags.has(DiffFlag.QUIET, DiffFlag.EXIT_CODE)
            || comparands == Comparands.TWO_FILES
            || git.command().isEmpty()
            || (ignoresSomeChanges()
                && flags.has(
                    DiffFlag.RAW,
                    DiffFlag.PATCH_WITH_RAW,
                    DiffFlag.NAME_ONLY,
                    DiffFlag.NAME_STATUS));
    return used
        && config.getBoolean("diff.lcs.trustExitCode", false)
        && git.version() >= TRUSTS_EXIT_CODE;
  }

  /**
   * Whether the user asked for an exit status that this git cannot work out with any driver. {@code
   * --no-index} always gives one, which matters to a script and not to a person.
   */
  boolean statusIsUnreliable(Invocation call) {
    boolean asked =
        flags.has(DiffFlag.QUIET, DiffFlag.EXIT_CODE)
            || (comparands == Comparands.TWO_FILES && !goesToPerson(call));
    return asked && ignoresSomeChanges() && git.version() < TRUSTS_EXIT_CODE;
  }

  private boolean ignoresSomeChanges() {
    return flags.whitespace() != Whitespace.EXACT || flags.has(DiffFlag.IGNORE_MATCHING_LINES);
  }

  static DiffRequest of(CallingGit git) {
    return git.once(
        DiffRequest.class,
        () ->
            new DiffRequest(
                git,
                new DiffFlags(git.command(), git.arguments()),
                git.call().env("GIT_DIFF_OPTS")));
  }
}
