package io.gitlcs.cli.setup;

import io.gitlcs.git.BlobIds;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** One repository, or all of a user's, with the absolute names of the files that decide there. */
record Scope(Invocation call, Kind kind, String configFile) {
  /** Where the lines that ask for the drivers go. */
  enum Kind {
    /** In the user's own attributes file. */
    GLOBAL,
    /** In {@code .gitattributes}. */
    TRACKED,
    /**
     * In a copy of the user's attributes file, which the repository's config names in its place.
     * Unlike {@code info/attributes}, that outranks nothing that is committed.
     */
    UNTRACKED
  }

  private static final String ATTRIBUTES_KEY = "core.attributesFile";

  /** A repository that is bare, or is installed without a tracked file, stays untracked. */
  static Scope of(Invocation call, Kind asked) {
    if (asked == Kind.GLOBAL) {
      return new Scope(call, asked, globalConfig(call));
    }
    Git.Result config =
        new Git(call).run("rev-parse", "--path-format=absolute", "--git-path", "config");
    if (config.status() != 0) {
      throw new Trouble(config.complaint() + "; for all your repositories, add --global");
    }
    Scope scope = new Scope(call, asked, config.text());
    boolean untracked = scope.isBare() || !scope.installedCopyOfAttributes().isEmpty();
    return untracked ? new Scope(call, Kind.UNTRACKED, config.text()) : scope;
  }

  /** The file that the config includes, which holds all that install sets. */
  String driversFile() {
    return configFile + ".lcs";
  }

  /** The file that gets our lines. */
  String attributesFile() {
    return switch (kind) {
      case GLOBAL -> usersAttributes(call, "--global", "--includes");
      case TRACKED -> trackedAttributes();
      case UNTRACKED ->
          copiesFolder(call) + "/" + BlobIds.of(RawStrings.encode(configFile), BlobIds.SHA1_DIGITS);
    };
  }

  /** The empty string where there is no work tree. */
  String trackedAttributes() {
    return kind == Kind.GLOBAL || isBare()
        ? ""
        : new Git(call).line("rev-parse", "--show-toplevel") + "/.gitattributes";
  }

  /** The file that outranks all others. */
  String infoAttributes() {
    return kind == Kind.GLOBAL ? "" : configFile.replaceFirst("config\\z", "info/attributes");
  }

  /** The copy that an untracked installation made, or the empty string. */
  String installedCopyOfAttributes() {
    return read(call, driversFile()).get(ATTRIBUTES_KEY, "");
  }

  AttributesText text(String attributesFile) {
    return new AttributesText(AttributesFile.read(call, attributesFile));
  }

  boolean isBare() {
    return new Git(call).line("rev-parse", "--is-bare-repository").equals("true");
  }

  /** The user's own attributes file, which any in a repository outranks. */
  static String usersAttributes(Invocation call, String... configScope) {
    List<String> query = new ArrayList<>(List.of("config"));
    query.addAll(List.of(configScope));
    query.addAll(List.of("-z", "--path", "--get-all", ATTRIBUTES_KEY));
    return RawStrings.splitAtNul(new Git(call).run(query).out()).stream()
        .filter(name -> !name.isEmpty() && !name.startsWith(copiesFolder(call) + "/"))
        .reduce((earlier, later) -> later)
        .orElseGet(() -> xdg(call, "XDG_CONFIG_HOME", ".config") + "/git/attributes");
  }

  /** Outside the repository, which may move. */
  private static String copiesFolder(Invocation call) {
    return new InstalledCopy(call).home() + "/attributes";
  }

  /** The file that {@code git config --global} writes. */
  private static String globalConfig(Invocation call) {
    String named = call.env("GIT_CONFIG_GLOBAL");
    if (!named.isEmpty()) {
      return SystemPaths.withSlashes(SystemPaths.resolve(call.directory(), named));
    }
    String usual = home(call) + "/.gitconfig";
    String other = xdg(call, "XDG_CONFIG_HOME", ".config") + "/git/config";
    return !Files.exists(call.path(usual)) && Files.exists(call.path(other)) ? other : usual;
  }

  static String xdg(Invocation call, String variable, String underHome) {
    return SystemPaths.isAbsolute(call.env(variable))
        ? call.env(variable)
        : home(call) + "/" + underHome;
  }

  static String home(Invocation call) {
    if (!SystemPaths.isAbsolute(call.env("HOME"))) {
      throw new Trouble("HOME does not name your home directory");
    }
    return call.env("HOME");
  }

  /** The settings in the config file alone. */
  GitConfig config() {
    return read(call, configFile);
  }

  /** The settings in one file; none if it is missing. */
  static GitConfig read(Invocation call, String file, String... options) {
    List<String> command = new ArrayList<>(List.of("config", "--file", file, "-z", "--list"));
    command.addAll(List.of(options));
    return GitConfig.parse(new Git(call).run(command).out());
  }

  void configure(String... arguments) {
    List<String> command = new ArrayList<>(List.of("config", "--file", configFile));
    command.addAll(List.of(arguments));
    new Git(call).output(command.toArray(new String[0]));
  }
}
