package io.gitlcs.cli.compare;

import io.gitlcs.process.Trouble;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * The flags that the diff command shares with {@code git diff}. They are declared here for help and
 * completion, and passed on as text to the code that reads them for the driver too.
 */
final class GitDiffOptions implements IModelTransformer {
  /** Names, then a value that is required (=N) or optional ([=N]), then the help. */
  private static final String TABLE =
      """
      -U --unified | =N | Show N lines of context (default: diff.context, or 3).
      --inter-hunk-context | =N | Join hunks that are up to N lines apart.
      -W --function-context | | Show whole functions as context.
      -w --ignore-all-space | | Ignore all white space.
      -b --ignore-space-change | | Ignore changes in the amount of white space.
      --ignore-space-at-eol | | Ignore white space at the ends of lines.
      --ignore-cr-at-eol | | Ignore the difference between CRLF and LF.
      --ignore-blank-lines | | Ignore changes whose lines are all blank.
      -I --ignore-matching-lines | =REGEX | Ignore changes whose lines all match.
      --minimal | | The same as --algorithm=minimal.
      --patience | | The same as --algorithm=patience.
      --histogram | | Accepted; the default algorithm is used.
      --diff-algorithm | =NAME | Git's name for one: default, myers, minimal, patience, histogram.
      -a --text | | Treat binary files as text.
      --binary | | Write patches that apply for binary files too.
      --full-index | | Show whole object ids.
      -R | | Swap the two sides.
      -D --irreversible-delete | | Leave out the lines of deleted files.
      --src-prefix | =TEXT | Put this before old paths instead of a/.
      --dst-prefix | =TEXT | Put this before new paths instead of b/.
      --no-prefix | | Put nothing before paths.
      --default-prefix | | Use a/ and b/, whatever the config says.
      --color | [=WHEN] | Use colour: always, never or auto.
      --no-color | | Use no colour.
      --word-diff | [=MODE] | Show words instead of lines: plain, color, porcelain or none.
      --word-diff-regex | =REGEX | What a word is; implies --word-diff.
      --color-words | [=REGEX] | The same as --word-diff=color.
      --color-moved | [=MODE] | Colour moves: zebra (default), blocks, plain, dimmed-zebra, no.
      --no-color-moved | | Look for no moves.
      --color-moved-ws | =MODES | Accepted, except for "no": indentation never hides a move.
      --ws-error-highlight | =KINDS | Mark white-space errors in old, new, context, all or none.
      -p -u --patch | | Show the patch, also after --stat.
      -s --no-patch --quiet | | Show nothing, and only set the exit status.
      --cached --staged | | With --git, compare with the index, not the work tree.
      --merge-base | | With --git, start from the merge base.
      -M --find-renames | [=N] | With --git, find renames that are N alike, such as 90%%.
      -C --find-copies | [=N] | With --git, find copies too.
      --no-renames | | With --git, find no renames.
      --diff-filter | =KINDS | With --git, show only these kinds of change, such as AM.
      --exit-code --no-index --no-ext-diff --no-pager | | Accepted; --no-pager starts no pager.
      """;

  /** The flags that choose what git compares, which only make sense with {@code --git}. */
  static boolean needsRepository(String flag) {
    return flag.matches("(?s)--(cached|staged|merge-base|find-renames|find-copies|diff-filter).*");
  }

  /** Whether git must get this flag when it lists the changes. */
  static boolean choosesFiles(String flag) {
    return needsRepository(flag) || flag.matches("(?s)-R|--no-renames|--[a-z]+-prefix(=.*)?");
  }

  /** Refuses a value that git would refuse before it called the driver. */
  static void check(String flag) {
    if (flag.equals("--color-moved-ws=no")) {
      throw new Trouble(flag + " is not supported; moves are found whatever their indentation");
    }
    boolean count = flag.startsWith("--unified=") || flag.startsWith("--inter-hunk-context=");
    if (count && !flag.matches("[^=]*=[0-9]+")) {
      throw new Trouble(flag + " needs a number of lines");
    }
    if (flag.startsWith("--diff-algorithm=")
        && !flag.matches("(?i)[^=]*=(default|myers|minimal|patience|histogram)")) {
      throw new Trouble(flag + " is none of default, myers, minimal, patience and histogram");
    }
  }

  @Override
  public CommandSpec transform(CommandSpec command) {
    for (String row : TABLE.lines().toList()) {
      String[] cells = row.split("\\|", -1);
      String value = cells[1].strip();
      command.addOption(
          OptionSpec.builder(cells[0].strip().split(" ", -1))
              .type(value.isEmpty() ? boolean.class : String.class)
              .arity(value.isEmpty() ? "0" : value.startsWith("[") ? "0..1" : "1")
              .paramLabel(value.replace("[", "").replace("]", "").replace("=", ""))
              .description(cells[2].strip())
              .preprocessor(GitDiffOptions::pass)
              .build());
    }
    return command;
  }

  /** As in git, an optional value must be attached, so that {@code --color OLD NEW} works. */
  @SuppressWarnings("JdkObsolete") // The Stack is picocli's.
  private static boolean pass(
      Stack<String> arguments, CommandSpec command, ArgSpec argument, Map<String, Object> info) {
    String name = ((OptionSpec) argument).longestName();
    boolean attached = !" ".equals(info.get("separator"));
    boolean hasValue = argument.arity().min() > 0 || (argument.arity().max() > 0 && attached);
    if (hasValue && arguments.isEmpty()) {
      throw new ParameterException(command.commandLine(), name + " needs a value");
    }
    ((DiffCommand) command.userObject()).pass(name, hasValue ? arguments.pop() : null);
    return true;
  }
}
