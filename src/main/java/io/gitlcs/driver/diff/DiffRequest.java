package io.gitlcs.driver.diff;

import io.gitlcs.git.Abbreviator;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.OptionSyntax.Option;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.Whitespace;
import io.gitlcs.view.Style;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the user asked of one git command that prints diffs: the same for each of its files. */
final class DiffRequest {
  /** The first git that reads a driver's exit status, given {@code trustExitCode}. */
  private static final int TRUSTS_EXIT_CODE = 2_046;

  private static final int SHORTEST_ID = 4;

  final DiffFlags flags;
  final GitConfig config;
  final DiffSettings settings;
  final Comparands comparands;
  final Naming naming;
  private final CallingGit git;
  private final String typedIn;

  DiffRequest(Invocation call, CallingGit git) {
    this.git = git;
    typedIn = call.env("GIT_PREFIX");
    flags = new DiffFlags(git.command(), git.arguments());
    config = effectiveConfig(git);
    settings = new DiffSettings(config, flags, call.env("GIT_DIFF_OPTS"));
    comparands = Comparands.of(call, git, flags);
    naming = settings.naming(comparands);
  }

  /** Plumbing ignores the settings that are meant for people, and mail those about prefixes. */
  private static GitConfig effectiveConfig(CallingGit git) {
    boolean plumbing = git.command().startsWith("diff-");
    GitConfig config = git.config();
    if (plumbing || git.command().equals("format-patch")) {
      config =
          config.without(
              "diff.noprefix",
              "diff.mnemonicPrefix",
              "diff.srcPrefix",
              "diff.dstPrefix",
              "color.ui",
              "color.diff",
              "diff.color",
              "diff.submodule");
    }
    return plumbing
        ? config.without(
            "diff.context",
            "diff.interHunkContext",
            "diff.algorithm",
            "diff.relative",
            "diff.colorMoved",
            "diff.wordRegex")
        : config;
  }

  /** The path from the top of the work tree, which {@code --relative} cuts short for a driver. */
  String fullPath(String shown) {
    Option option = flags.last("--relative");
    boolean relative =
        option == null ? config.getBoolean("diff.relative", false) : flags.has("--relative");
    String cut = relative ? (option == null ? typedIn : option.valueOr(typedIn)) : "";
    return cut.isEmpty() || cut.endsWith("/") ? cut + shown : cut + "/" + shown;
  }

  /** The least number of digits for an object id, or {@link Abbreviator#AUTOMATIC}. */
  int idDigits() {
    if (flags.has("--full-index")) {
      return Integer.MAX_VALUE;
    }
    Option option = flags.last("--abbrev");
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
        flags.has("--color", "--word-diff", "--word-diff-regex", "--color-words")
            || "always"
                .equalsIgnoreCase(
                    config.get("color.diff", config.get("diff.color", config.get("color.ui", ""))));
    if (!toPerson && !asked) {
      return null;
    }
    ViewSettings view = new ViewSettings();
    for (String word : flags.body()) {
      view.accept(word);
    }
    Style style = view.resolve(config, call, toPerson, whitespaceRule);
    return style.isPlain() ? null : style;
  }

  private boolean goesToPerson(Invocation call) {
    return (call.isPaged() || call.outIsTerminal()) && !flags.has("--output");
  }

  /** "short", "log" or "diff". */
  String submoduleFormat() {
    Option option = flags.last("--submodule");
    return option == null ? config.get("diff.submodule", "short") : option.valueOr("log");
  }

  /**
   * Whether to exit with 1 for a file that differs. An older git dies of that, so it is done only
   * where git uses the answer, which spares most commands the question of their version.
   */
  boolean reportsChange() {
    boolean used =
        flags.has("--quiet", "--exit-code")
            || comparands == Comparands.TWO_FILES
            || git.command().isEmpty()
            || (ignoresSomeChanges()
                && flags.has("--raw", "--patch-with-raw", "--name-only", "--name-status"));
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
        flags.has("--quiet", "--exit-code")
            || (comparands == Comparands.TWO_FILES && !goesToPerson(call));
    return asked && ignoresSomeChanges() && git.version() < TRUSTS_EXIT_CODE;
  }

  private boolean ignoresSomeChanges() {
    return flags.whitespace() != Whitespace.EXACT || flags.has("-I", "--ignore-matching-lines");
  }

  static DiffRequest of(CallingGit git) {
    return git.once(DiffRequest.class, () -> new DiffRequest(git.call(), git));
  }
}
