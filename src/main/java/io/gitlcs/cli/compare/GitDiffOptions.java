package io.gitlcs.cli.compare;

import io.gitlcs.diff.AlgorithmNames;
import io.gitlcs.driver.diff.DiffFlag;
import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.process.Trouble;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Gives the diff command each {@link DiffFlag} that it shares with {@code git diff}. */
final class GitDiffOptions implements IModelTransformer {
  /** Refuses a value that git would refuse before it called the driver. */
  static void check(Use use) {
    String value = use.valueOr("");
    String fault =
        switch (use.flag()) {
          case COLOR_MOVED_WS ->
              value.equals("no")
                  ? "is not supported; moves are found whatever their indentation"
                  : "";
          case UNIFIED, INTER_HUNK_CONTEXT ->
              value.matches("[0-9]+") ? "" : "needs a number of lines";
          case DIFF_ALGORITHM ->
              AlgorithmNames.GITS.contains(value.toLowerCase(Locale.ROOT))
                  ? ""
                  : "is none of " + String.join(", ", AlgorithmNames.GITS);
          default -> "";
        };
    if (!fault.isEmpty()) {
      throw new Trouble(use.word() + " " + fault);
    }
  }

  @Override
  public CommandSpec transform(CommandSpec command) {
    for (DiffFlag flag : DiffFlag.values()) {
      if (!flag.help.isEmpty()) {
        command.addOption(
            OptionSpec.builder(flag.names().toArray(String[]::new))
                .type(flag.takesValue() ? String.class : boolean.class)
                .arity(flag.needsValue() ? "1" : flag.takesValue() ? "0..1" : "0")
                .paramLabel(flag.value.replaceAll("[^A-Z]", ""))
                .description(flag.help)
                .preprocessor((arguments, spec, option, info) -> pass(flag, arguments, spec, info))
                .build());
      }
    }
    return command;
  }

  /** As in git, an optional value must be attached, so that {@code --color OLD NEW} works. */
  @SuppressWarnings("JdkObsolete") // The Stack is picocli's.
  private static boolean pass(
      DiffFlag flag, Stack<String> arguments, CommandSpec command, Map<String, Object> info) {
    boolean attached = !" ".equals(info.get("separator"));
    boolean hasValue = flag.needsValue() || (flag.takesValue() && attached);
    if (hasValue && arguments.isEmpty()) {
      throw new ParameterException(command.commandLine(), flag.longestName() + " needs a value");
    }
    ((DiffCommand) command.userObject())
        .uses.add(new Use(flag, hasValue ? arguments.pop() : null, false));
    return true;
  }
}
