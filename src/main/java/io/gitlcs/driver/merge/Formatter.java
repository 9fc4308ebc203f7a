package io.gitlcs.driver.merge;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ShellCommand;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A project's formatter: a shell command from standard input to standard output. Attributes, which
 * anyone may commit, only name it.
 */
record Formatter(Invocation call, String name, String command, int seconds) {
  private static final String ATTRIBUTE = "lcs-format";
  private static final int USUAL_SECONDS = 30;

  /** Null if the attributes name none, or this user has not defined it. */
  static @Nullable Formatter of(Invocation call, GitConfig config, Map<String, String> attributes) {
    String name = attributes.get(ATTRIBUTE);
    String command = name == null ? "" : config.get(key(name, "command"), "");
    if (name == null || command.isBlank()) {
      return null;
    }
    return new Formatter(call, name, command, config.getInt(key(name, "timeout"), USUAL_SECONDS));
  }

  private static String key(String name, String setting) {
    return "lcs.format." + name + "." + setting;
  }

  /** The three versions formatted, or a {@link Trouble} that says why they are not to be used. */
  Versions format(MergeOptions options, Versions versions) {
    requireUsersOwnCommand();
    String path = options.path();
    byte[] base = versions.base().length == 0 ? versions.base() : format(path, versions.base());
    byte[] ours = format(path, versions.ours());
    byte[] theirs = format(path, versions.theirs());
    if (Arrays.equals(ours, theirs) && printsWithoutInput(path, ours)) {
      throw new Trouble("it printed one text for every version; it must read standard input");
    }
    Versions formatted = new Versions(base, ours, theirs);
    FormatCheck.require(options.language(), versions, formatted);
    return formatted;
  }

  /** A command that reads the work tree's file instead would make one side's change vanish. */
  private boolean printsWithoutInput(String path, byte[] text) {
    try {
      return Arrays.equals(format(path, new byte[0]), text);
    } catch (Trouble wantsInput) {
      return false;
    }
  }

  /** A config may include a file of the project, which a branch could then rewrite. */
  private void requireUsersOwnCommand() {
    Git git = new Git(call).withEnv("GIT_LITERAL_PATHSPECS", "1");
    String origin =
        git.fields("config", "-z", "--show-origin", "--get", key(name, "command")).get(0);
    if (!origin.startsWith("file:")) {
      return;
    }
    try {
      String file = SystemPaths.of(call.path(origin.substring("file:".length())).toRealPath());
      if (git.run("ls-files", "--error-unmatch", "--", file).status() == 0) {
        throw new Trouble("its command is set in the tracked file " + file);
      }
    } catch (IOException e) {
      throw new Trouble(Trouble.describe(e), e);
    }
  }

  private byte[] format(String path, byte[] text) {
    String operand = path.startsWith("-") ? "./" + path : path;
    byte[] formatted = new ShellCommand(call, command, operand).filter(text, seconds);
    if (Bytes.isBinary(formatted)) {
      throw new Trouble("what it printed is not text");
    }
    return formatted;
  }
}
