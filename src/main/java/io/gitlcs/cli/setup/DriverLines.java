package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns hooks/diff-driver and hooks/merge-driver into the lines that go in git's config. */
final class DriverLines {
  private static final String HOME = "lcs_home=";

  private static final String PARTNER = "/hooks/lib/merge.sh";

  private static final String INTERACTIVE = " solve --interactive -- \"$MERGED\"";

  private DriverLines() {}

  /** The value of {@code diff.lcs.command}, to which git adds its arguments. */
  static String diff(Invocation call, String home) throws IOException {
    return oneLine(call.path(home + "/hooks/diff-driver"), home);
  }

  /** The value of {@code merge.lcs.driver}, in which git expands each percent sign. */
  static String merge(Invocation call, String home) throws IOException {
    String partner = Platform.isGitForWindows(call) ? "/hooks/lib/merge-file.sh" : PARTNER;
    return oneLine(call.path(home + "/hooks/merge-driver"), home)
            .replace(PARTNER, partner)
            .replace("%", "%%")
        + " %O %A %B %L %P %S %X %Y";
  }

  /**
   * The value of {@code mergetool.lcs.cmd}. When a tool fails, git puts its backup in the file's
   * place, which would drop the choices made so far; so the backup gets them too.
   */
  static String mergetool(String home) {
    return Git.quote(home + "/bin/git-lcs")
        + INTERACTIVE
        + " || { test ! -f \"$BACKUP\" || cp -- \"$MERGED\" \"$BACKUP\"; false; }";
  }

  static boolean isMergetool(String line) {
    return line.contains(INTERACTIVE + " || {");
  }

  /** The directory that an installed merge driver runs, or "" for a line of another kind. */
  static String homeOf(String line) {
    Matcher quoted = Pattern.compile(HOME + "'([^']*)'").matcher(line.replace("'\\''", "\0"));
    return quoted.lookingAt() ? quoted.group(1).replace('\0', '\'').replace("%%", "%") : "";
  }

  private static String oneLine(Path script, String home) throws IOException {
    List<String> lines = Files.readAllLines(script);
    String body =
        lines.stream()
            .dropWhile(line -> !line.startsWith(HOME))
            .skip(1)
            .map(line -> line.isEmpty() ? "\n" : line.strip())
            .collect(Collectors.joining(" "));
    String arguments = " \"$@\"";
    if (!body.endsWith(arguments)) {
      throw new IOException(script + " is damaged");
    }
    String[] parts = body.substring(0, body.length() - arguments.length()).split(" \n ", 2);
    String start = HOME + Git.quote(home) + "; " + parts[0];
    if (parts.length == 1) {
      return start;
    }
    // Git starts a shell for each file, which would otherwise parse all of the fallback each time.
    int call = parts[1].lastIndexOf(' ');
    return start
        + " eval "
        + Git.quote(parts[1].substring(0, call))
        + ";"
        + parts[1].substring(call);
  }
}
