package io.gitlcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The outcome of a command run in this JVM, with its directory as a scratch HOME. */
public record CommandRun(int status, String out, String err) {
  public static CommandRun in(Path directory, String... arguments) {
    return onTerminal(0, directory, arguments);
  }

  public static CommandRun onTerminal(int columns, Path directory, String... arguments) {
    return reading("", Map.of(), columns, directory, arguments);
  }

  /** With text on standard input, and more variables in the environment. */
  public static CommandRun reading(
      String input,
      Map<String, String> variables,
      int columns,
      Path directory,
      String... arguments) {
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "PATH", System.getenv("PATH"),
                "HOME", directory.toString(),
                "GIT_CONFIG_NOSYSTEM", "1",
                "GIT_PAGER", "cat",
                "TERM", "xterm"));
    environment.putAll(variables);
    return with(environment, input, columns, directory.toString(), arguments);
  }

  /** With just this environment. */
  public static CommandRun with(
      Map<String, String> environment,
      String input,
      int columns,
      String directory,
      String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Invocation call =
        new Invocation(
            directory,
            environment,
            new ByteArrayInputStream(RawStrings.encode(input)),
            out,
            new PrintStream(err, true, UTF_8),
            columns,
            columns > 0,
            "");
    int status = Commands.run(call, List.of(arguments));
    return new CommandRun(
        status, RawStrings.decode(out.toByteArray()), RawStrings.decode(err.toByteArray()));
  }
}
