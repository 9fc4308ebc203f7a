package io.gitlcs.git;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.ThreadPerTask;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs the git program that a caller would run, in the caller's directory and environment.
 * Arguments, variables and the directory are {@link RawStrings}, and reach git byte for byte.
 */
public final class Git {
  private final Invocation call;
  private final String directory;
  private final Map<String, String> environment;
  private final byte[] input;

  /** How git ended and what it printed. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(int status, byte[] out, String err) {
    /** Standard output without its last line end. */
    public String text() {
      boolean ended = out.length > 0 && out[out.length - 1] == '\n';
      return RawStrings.decode(out, 0, ended ? out.length - 1 : out.length);
    }

    /** Git's reason for failing, in one line. */
    public String complaint() {
      int fatal = err.lastIndexOf("fatal: ");
      String reason = fatal < 0 ? err.strip() : err.substring(fatal + "fatal: ".length());
      return reason.lines().findFirst().orElse("git exited with status " + status);
    }
  }

  public Git(Invocation call) {
    this(call, call.directory(), call.environment(), new byte[0]);
  }

  private Git(Invocation call, String directory, Map<String, String> environment, byte[] input) {
    this.call = call;
    this.directory = directory;
    this.environment = environment;
    this.input = input;
  }

  /** The same git in another directory, which may be relative to this one. */
  public Git in(String other) {
    return new Git(
        call, other.startsWith("/") ? other : directory + "/" + other, environment, input);
  }

  public Git withEnv(String name, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(name, value);
    return new Git(call, directory, changed, input);
  }

  /** The same git with more settings. Unlike {@code -c}, this way takes any key. */
  public Git withSettings(Map<String, String> settings) {
    Map<String, String> changed = new HashMap<>(environment);
    int count = GitConfig.leadingNumber(environment.getOrDefault("GIT_CONFIG_COUNT", ""));
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      changed.put("GIT_CONFIG_KEY_" + count, setting.getKey());
      changed.put("GIT_CONFIG_VALUE_" + count++, setting.getValue());
    }
    changed.put("GIT_CONFIG_COUNT", Integer.toString(count));
    return new Git(call, directory, changed, input);
  }

  public Git withInput(byte[] bytes) {
    return new Git(call, directory, environment, bytes);
  }

  /** What git prints, or a {@link Trouble} with its complaint if it fails. */
  public byte[] output(String... arguments) {
    return succeeded(run(arguments)).out();
  }

  /** As {@link #output}, without the last line end. */
  public String line(String... arguments) {
    return succeeded(run(arguments)).text();
  }

  /** A thousand times the major version plus the minor one: 2_039 for git 2.39.5. */
  public int version() {
    String[] numbers = line("version").replaceFirst("^\\D*", "").split("\\D+", 3);
    return 1000 * Integer.parseInt(numbers[0]) + Integer.parseInt(numbers[1]);
  }

  public Result run(String... arguments) {
    return run(List.of(arguments));
  }

  /** Runs git to its end, whatever its exit status. */
  public Result run(List<String> arguments) {
    Process process = start(arguments);
    try (InputStream out = process.getInputStream();
        InputStream err = process.getErrorStream()) {
      FutureTask<byte[]> errors = new FutureTask<>(err::readAllBytes);
      new ThreadPerTask().execute(errors);
      if (input.length == 0) {
        feed(process);
      } else {
        new ThreadPerTask().execute(() -> feed(process));
      }
      byte[] printed = out.readAllBytes();
      return new Result(process.waitFor(), printed, RawStrings.decode(errors.get()));
    } catch (IOException | ExecutionException e) {
      throw new Trouble("cannot read from git: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while git ran");
    } finally {
      process.destroy();
    }
  }

  /** Starts git with pipes for all three streams, which are the caller's to serve and close. */
  public Process start(List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(program());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    List<String> assignments = new ArrayList<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (isAscii(variable.getKey()) && isAscii(variable.getValue())) {
        builder.environment().put(variable.getKey(), variable.getValue());
      } else {
        assignments.add(variable.getKey() + "=" + variable.getValue());
      }
    }
    if (assignments.isEmpty() && isAscii(directory) && isAscii(String.join("", command))) {
      builder.directory(new File(directory));
    } else {
      builder.command(throughShell(assignments, command));
    }
    try {
      return builder.start();
    } catch (IOException e) {
      throw new Trouble("cannot run git: " + e.getMessage(), e);
    }
  }

  /** Java would search its own PATH, which in the resident process is an earlier caller's. */
  private String program() {
    for (String folder : environment.getOrDefault("PATH", "").split(":", -1)) {
      String candidate = folder + "/git";
      if (folder.startsWith("/") && Files.isExecutable(call.path(candidate))) {
        if (!Files.isDirectory(call.path(candidate))) {
          return candidate;
        }
      }
    }
    return "git";
  }

  /**
   * Java encodes a command in its locale's charset, which loses bytes. So the words travel as octal
   * escapes, in arguments that a fixed script decodes and never runs.
   */
  private List<String> throughShell(List<String> assignments, List<String> command) {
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
    List<String> shell = new ArrayList<>(List.of("/bin/sh", "-c", script, "git-lcs"));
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

  private void feed(Process process) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
    } catch (IOException expected) {
      // Git stopped reading; its exit status tells whether that was a failure.
    }
  }

  private static Result succeeded(Result result) {
    if (result.status() != 0) {
      throw new Trouble(result.complaint());
    }
    return result;
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
