package io.gitlcs.process;

import io.gitlcs.text.RawStrings;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds and starts other programs. Words and variables are {@link RawStrings}, and arrive whole.
 */
public final class Programs {
  private static final String SHELL = "/bin/sh";

  static {
    if (Platform.WINDOWS) {
      // Without this, Java drops the double quotes within an argument.
      System.setProperty("jdk.lang.Process.allowAmbiguousCommands", "false");
    }
  }

  private Programs() {}

  /** Java would search its own PATH, which in the resident process is an earlier caller's. */
  public static @Nullable String find(
      String directory, Map<String, String> environment, String name) {
    String path = environment.getOrDefault("PATH", "/usr/bin:/bin");
    for (String entry : path.split(File.pathSeparator, -1)) {
      String folder = Platform.WINDOWS ? entry.replace("\"", "") : entry;
      if (Platform.WINDOWS && !SystemPaths.isAbsolute(folder)) {
        continue;
      }
      for (String ending : Platform.WINDOWS ? List.of(".exe", "") : List.of("")) {
        String candidate = SystemPaths.resolve(directory, folder) + "/" + name + ending;
        if (isProgram(candidate)) {
          return candidate;
        }
      }
    }
    return null;
  }

  private static boolean isProgram(String name) {
    try {
      return Files.isExecutable(SystemPaths.toPath(name))
          && !Files.isDirectory(SystemPaths.toPath(name));
    } catch (InvalidPathException strayEntryOfPath) {
      return false;
    }
  }

  /**
   * Starts a program that is on the environment's PATH, or throws a {@link Trouble}.
   *
   * @param inTerminal whether it gets this process's three streams, in place of pipes
   */
  public static Process start(
      String directory,
      Map<String, String> environment,
      String name,
      List<String> arguments,
      boolean inTerminal) {
    String program = find(directory, environment, name);
    if (program == null) {
      throw new Trouble("cannot run " + name + ": it is not on PATH");
    }
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    List<String> assignments = new ArrayList<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (javaCanPass(variable.getKey()) && javaCanPass(variable.getValue())) {
        builder.environment().put(variable.getKey(), variable.getValue());
      } else {
        assignments.add(variable.getKey() + "=" + variable.getValue());
      }
    }
    if (assignments.isEmpty() && javaCanPass(directory + String.join("", command))) {
      builder.directory(new File(directory));
    } else {
      builder.command(throughShell(directory, assignments, command));
    }
    try {
      return (inTerminal ? builder.inheritIO() : builder).start();
    } catch (IOException e) {
      throw new Trouble("cannot run " + name + ": " + e.getMessage(), e);
    }
  }

  /** Gives a program all its input. */
  public static void feed(Process process, byte[] input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
    } catch (IOException expected) {
      // It stopped reading; its exit status tells whether that was a failure.
    }
  }

  /** Starts a shell script that may outlive this process, with the variables that are wanted. */
  public static Process startScript(Predicate<String> isWanted, String... scriptAndArguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(SHELL));
    command.addAll(List.of(scriptAndArguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(isWanted.negate());
    return builder
        .redirectInput(new File("/dev/null"))
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** Makes FIFOs that only their owner can open, and says whether that worked. */
  public static boolean makeFifos(List<String> names) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("mkfifo", "-m", "600"));
    command.addAll(names);
    return new ProcessBuilder(command).start().waitFor() == 0;
  }

  private static boolean javaCanPass(String text) {
    return Platform.WINDOWS || SystemPaths.isAscii(text);
  }

  /**
   * Java encodes a command in its locale's charset, which loses bytes. So the words travel as octal
   * escapes, in arguments that a fixed script decodes and never runs.
   */
  private static List<String> throughShell(
      String directory, List<String> assignments, List<String> command) {
    String script =
        """
        for word do
          shift
          case $word in *\\\\*) word=$(printf '%b.' "$word"); word=${word%.} ;; esac
          set -- "$@" "$word"
        done
        cd "$1" && shift && exec /usr/bin/env -- "$@"
        """;
    List<String> words = new ArrayList<>(List.of(directory));
    words.addAll(assignments);
    words.addAll(command);
    List<String> shell = new ArrayList<>(List.of(SHELL, "-c", script, "git-lcs"));
    for (String word : words) {
      StringBuilder escaped = new StringBuilder();
      for (byte b : RawStrings.encode(word)) {
        if (b < 0 || b == '\\') {
          escaped.append("\\0").append(Integer.toOctalString(b & 0xFF));
        } else {
          escaped.append((char) b);
        }
      }
      shell.add(escaped.toString());
    }
    return shell;
  }
}
