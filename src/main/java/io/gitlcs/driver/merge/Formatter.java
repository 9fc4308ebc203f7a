package io.gitlcs.driver.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Versions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ShellCommand;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A project's formatter: a shell command from standard input to standard output. Attributes, which
 * anyone may commit, only name it.
 */
record Formatter(Invocation call, String name, String command, int seconds) {
  private static final String ATTRIBUTE = "lcs-format";
  private static final int USUAL_SECONDS = 30;
  private static final Pattern WORD = Pattern.compile("[\\w\\x80-\\xFF]+");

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
  Versions format(String path, Versions versions) {
    requireUsersOwnCommand();
    byte[] base = format(path, versions.base());
    byte[] ours = format(path, versions.ours());
    byte[] theirs = format(path, versions.theirs());
    // A command that reads the work tree's file instead would make every change vanish.
    if (Arrays.equals(base, ours)
        && Arrays.equals(base, theirs)
        && versions.inStageOrder().stream().map(Formatter::words).distinct().count() > 1) {
      throw new Trouble("it printed one text for all three versions; it must read standard input");
    }
    return new Versions(base, ours, theirs);
  }

  /** A config may include a file of the project, which a branch could then rewrite. */
  private void requireUsersOwnCommand() {
    Git git = new Git(call).withEnv("GIT_LITERAL_PATHSPECS", "1");
    byte[] found = git.output("config", "-z", "--show-origin", "--get", key(name, "command"));
    String origin = RawStrings.splitAtNul(found).get(0);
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
    if (text.length == 0) {
      return text;
    }
    String operand = path.startsWith("-") ? "./" + path : path;
    byte[] formatted = new ShellCommand(call, command, operand).filter(text, seconds);
    if (Bytes.isBinary(formatted) || !keepsMostWords(text, formatted)) {
      throw new Trouble("what it printed is not the file; it must print the formatted text");
    }
    return formatted;
  }

  /** One that formats in place prints nothing, or a report, and exits with 0 all the same. */
  private static boolean keepsMostWords(byte[] text, byte[] formatted) {
    Set<String> words = words(text);
    Set<String> kept = words(formatted);
    kept.retainAll(words);
    return formatted.length > 0 && 2 * kept.size() >= words.size();
  }

  private static Set<String> words(byte[] text) {
    Set<String> words = new HashSet<>();
    for (Matcher word = WORD.matcher(new String(text, ISO_8859_1)); word.find(); ) {
      words.add(word.group().toLowerCase(Locale.ROOT));
    }
    return words;
  }
}
