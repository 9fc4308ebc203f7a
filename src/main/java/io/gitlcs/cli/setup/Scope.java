package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** One repository, or all of a user's: a config file and an attributes file, by absolute name. */
public record Scope(Invocation call, String configFile, String attributesFile) {

  public static Scope of(Invocation call, boolean global) {
    Git git = new Git(call);
    if (global) {
      return new Scope(call, globalConfig(call), usersAttributes(call, "--global", "--includes"));
    }
    Git.Result config = git.run("rev-parse", "--path-format=absolute", "--git-path", "config");
    if (config.status() != 0) {
      throw new Trouble(config.complaint() + "; for all your repositories, add --global");
    }
    String attributes =
        git.line("rev-parse", "--is-bare-repository").equals("true")
            ? git.line("rev-parse", "--path-format=absolute", "--git-path", "info/attributes")
            : git.line("rev-parse", "--show-toplevel") + "/.gitattributes";
    return new Scope(call, config.text(), attributes);
  }

  /** The user's own attributes file, which any in a repository outranks. */
  static String usersAttributes(Invocation call, String... configScope) {
    List<String> query = new ArrayList<>(List.of("config"));
    query.addAll(List.of(configScope));
    query.addAll(List.of("--path", "core.attributesFile"));
    String named = new Git(call).run(query).text();
    return named.isEmpty() ? xdg(call, "XDG_CONFIG_HOME", ".config") + "/git/attributes" : named;
  }

  /** The file that {@code git config --global} writes. */
  private static String globalConfig(Invocation call) {
    String named = call.env("GIT_CONFIG_GLOBAL");
    if (!named.isEmpty()) {
      return named.startsWith("/") ? named : call.directory() + "/" + named;
    }
    String usual = home(call) + "/.gitconfig";
    String other = xdg(call, "XDG_CONFIG_HOME", ".config") + "/git/config";
    return !Files.exists(call.path(usual)) && Files.exists(call.path(other)) ? other : usual;
  }

  static String xdg(Invocation call, String variable, String underHome) {
    return call.env(variable).startsWith("/") ? call.env(variable) : home(call) + "/" + underHome;
  }

  static String home(Invocation call) {
    if (!call.env("HOME").startsWith("/")) {
      throw new Trouble("HOME does not name your home directory");
    }
    return call.env("HOME");
  }

  /** The settings in this file alone; none if it is missing. */
  GitConfig config() {
    return GitConfig.parse(new Git(call).run("config", "--file", configFile, "-z", "--list").out());
  }

  void configure(String... arguments) {
    List<String> command = new ArrayList<>(List.of("config", "--file", configFile));
    command.addAll(List.of(arguments));
    new Git(call).output(command.toArray(new String[0]));
  }
}
