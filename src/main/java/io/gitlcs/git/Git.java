package io.gitlcs.git;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Programs;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.ThreadPerTask;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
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

  private static final String PARAMETERS = "GIT_CONFIG_PARAMETERS";

  private final String directory;
  private final Map<String, String> environment;
  private final byte[] input;

  /** How git ended and what it printed. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(int status, byte[] out, String err) {
    /** Standard output as the fields that {@code -z} parts. */
    public List<String> fields() {
      return RawStrings.splitAtNul(out);
    }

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
    this(call.directory(), call.environment(), new byte[0]);
  }

  private Git(String directory, Map<String, String> environment, byte[] input) {

    this.directory = directory;
    this.environment = environment;
    this.input = input;
  }

  /** The same git in another directory, which may be relative to this one. */
  public Git in(String other) {
    return new Git(SystemPaths.resolve(directory, other), environment, input);
  }

  public Git withEnv(String name, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(name, value);
    return new Git(directory, changed, input);
  }

  /** The same git with more settings. Unlike {@code -c}, this way takes any key. */
  public Git withSettings(Map<String, String> settings) {
    // This variable holds what -c gave, which outranks all other settings.
    StringBuilder all = new StringBuilder(environment.getOrDefault(PARAMETERS, ""));
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      all.append(' ').append(quote(setting.getKey())).append('=').append(quote(setting.getValue()));
    }
    return withEnv(PARAMETERS, all.toString().strip());
  }

  /** A word as a shell, or git's list of settings, must spell it. */
  public static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  public Git withInput(byte[] bytes) {
    return new Git(directory, environment, bytes);
  }

  /** The same git with the input that {@code -z --stdin} asks for. */
  public Git withPaths(Collection<String> paths) {
    StringBuilder names = new StringBuilder();
    paths.forEach(path -> names.append(path).append('\0'));
    return withInput(RawStrings.encode(names.toString()));
  }

  /** What git prints, or a {@link Trouble} with its complaint if it fails. */
  public byte[] output(String... arguments) {
    return succeeded(run(arguments)).out();
  }

  /** As {@link #output}, without the last line end. */
  public String line(String... arguments) {
    return succeeded(run(arguments)).text();
  }

  /** As {@link #output}, cut into the fields that {@code -z} parts. */
  public List<String> fields(String... arguments) {
    return succeeded(run(arguments)).fields();
  }

  /** The id of the object that a name stands for, or the empty string. */
  public String idOf(String name) {
    Result found = run("rev-parse", "-q", "--verify", "--end-of-options", name);
    return found.status() == 0 ? found.text() : "";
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
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Result result = run(arguments, printed);
    return new Result(result.status, printed.toByteArray(), result.err);
  }

  /** The same, with standard output sent on as it comes. */
  Result run(List<String> arguments, OutputStream to) {
    Process process = start(arguments);
    try (InputStream out = process.getInputStream();
        InputStream err = process.getErrorStream()) {
      FutureTask<byte[]> errors = new FutureTask<>(err::readAllBytes);
      new ThreadPerTask().execute(errors);
      if (input.length == 0) {
        Programs.feed(process, input);
      } else {
        new ThreadPerTask().execute(() -> Programs.feed(process, input));
      }
      out.transferTo(to);
      return new Result(process.waitFor(), new byte[0], RawStrings.decode(errors.get()));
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
    return Programs.start(directory, environment, "git", arguments, false);
  }

  /** The commands that compare and merge plain files do without git. */
  public boolean isInstalled() {
    return Programs.find(directory, environment, "git") != null;
  }

  private static Result succeeded(Result result) {
    if (result.status() != 0) {
      throw new Trouble(result.complaint());
    }
    return result;
  }
}
