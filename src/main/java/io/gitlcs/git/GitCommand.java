package io.gitlcs.git;

import java.util.List;

/**
 * A git command line from its subcommand on. What stands before that, such as {@code -c} and {@code
 * -C}, has had its effect on the environment and the directory already.
 *
 * @param name the subcommand, or the empty string if it is not known
 */
public record GitCommand(String name, List<String> arguments) {
  static final GitCommand UNKNOWN = new GitCommand("", List.of());

  private static final String TAKES_NEXT_WORD =
      "-[cC]|--(git-dir|work-tree|namespace|super-prefix|config-env|attr-source|shallow-file)";

  /** Reads a command line that starts with the program, which may be a dashed one. */
  public static GitCommand parse(List<String> words) {
    String program = words.isEmpty() ? "" : words.get(0);
    program = program.substring(program.lastIndexOf('/') + 1);
    if (program.startsWith("git-")) {
      return new GitCommand(program.substring(4), words.subList(1, words.size()));
    }
    int at = 1;
    while (at < words.size() && words.get(at).startsWith("-")) {
      at += words.get(at).matches(TAKES_NEXT_WORD) ? 2 : 1;
    }
    return at >= words.size()
        ? UNKNOWN
        : new GitCommand(words.get(at), words.subList(at + 1, words.size()));
  }
}
