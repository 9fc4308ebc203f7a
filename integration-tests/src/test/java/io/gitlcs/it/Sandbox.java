package io.gitlcs.it;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.process.Trees;
import io.gitlcs.resident.RunDirectory;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A scratch HOME and a repository on branch {@code main}, driven through real git. Names, arguments
 * and contents are {@link RawStrings}: U+DCE9 is the byte E9. Close it when done.
 */
final class Sandbox implements AutoCloseable {
  /** Whether the drivers run in the resident JVM or in one JVM a call. */
  enum Mode {
    RESIDENT,
    ONE_SHOT
  }

  static final Path PROJECT = Path.of("").toAbsolutePath();

  private static final int TIMEOUT_SECONDS = 120;

  /** The program that stands in for {@code sh}, which git has compiled in; empty for none. */
  private static final String SHELL = System.getProperty("test.shell", "");

  private final Path root;
  private final Map<String, String> environment = new HashMap<>();
  private String launcher = PROJECT + "/bin/git-lcs";
  private String directory;

  /** An empty repository with no drivers. Options go to {@code git init}. */
  Sandbox(String... initOptions) {
    root = unchecked(() -> Files.createTempDirectory("git-lcs-it").toRealPath());
    directory = root + "/repo";
    for (String folder : List.of("repo", "home", "run", "tmp")) {
      unchecked(() -> Files.createDirectory(root.resolve(folder)));
    }
    String otherGit = System.getProperty("git.directory", "");
    if (!otherGit.isEmpty() && !Files.isExecutable(Path.of(otherGit, "git"))) {
      throw new AssertionError("no git in " + otherGit);
    }
    env("PATH", (otherGit.isEmpty() ? "" : otherGit + ":") + System.getenv("PATH"));
    env("JAVA_HOME", System.getProperty("java.home"));
    env("HOME", home().toString());
    env("TMPDIR", root + "/tmp");
    env("XDG_RUNTIME_DIR", runtimeDirectory().toString());
    // Without a cache, no class archive is made in the background for a copy that is soon gone.
    env("XDG_CACHE_HOME", "/dev/null");
    env("LC_ALL", "C.UTF-8")
        .env("TERM", "xterm")
        .env("GIT_CONFIG_NOSYSTEM", "1")
        .env("GIT_EDITOR", ":");
    for (String role : List.of("GIT_AUTHOR_", "GIT_COMMITTER_")) {
      env(role + "NAME", "Test")
          .env(role + "EMAIL", "test@example.com")
          .env(role + "DATE", "2020-01-01T00:00:00Z");
    }
    List<String> init = new ArrayList<>(List.of("init", "-q", "-b", "main", "--template="));
    init.addAll(List.of(initOptions));
    git(init.toArray(new String[0])).ok();
  }

  /** A repository whose user has run {@code install --global}. */
  static Sandbox withDrivers(Mode mode, String... initOptions) {
    return new Sandbox(initOptions).installDrivers(mode);
  }

  /** Gives this HOME what {@code install --global} writes, without the wait for it. */
  Sandbox installDrivers(Mode mode) {
    String config = home() + "/.gitconfig";
    String daemon = mode == Mode.RESIDENT ? "" : "[lcs]\n\tdaemon = false\n";
    write(
        config,
        (Files.exists(path(config)) ? read(config) : "")
            + underShell(SharedInstall.CONFIG)
            + daemon);
    write(home() + "/.config/git/attributes", SharedInstall.ATTRIBUTES);
    environment.putAll(SharedInstall.ENVIRONMENT);
    launcher = SharedInstall.HOME + "/bin/git-lcs";
    if (mode == Mode.RESIDENT) {
      SharedInstall.startResident();
    }
    return this;
  }

  /** A link named sh, which puts bash, zsh and busybox into the mode that they have as that. */
  String shell() {
    if (SHELL.isEmpty()) {
      return "/bin/sh";
    }
    String link = root + "/sh";
    sh("[ -e \"$2\" ] || { found=$(command -v \"$1\") && ln -s \"$found\" \"$2\"; }", SHELL, link)
        .ok();
    return link;
  }

  /** Has git's own shell give its place to the chosen one, which then runs the installed lines. */
  private String underShell(String config) {
    if (SHELL.isEmpty()) {
      return config;
    }
    return Pattern.compile("(?m)^(\t(?:driver|command) = \")(.*?)((?: %[OABLPSXY])*\")$")
        .matcher(config)
        .replaceAll(
            line -> {
              String script = "'" + line.group(2).replace("'", "'\\\\''") + " \\\"$@\\\"'";
              return Matcher.quoteReplacement(
                  line.group(1) + "exec " + shell() + " -c " + script + " sh" + line.group(3));
            });
  }

  Path home() {
    return root.resolve("home");
  }

  /** This sandbox's own, which {@link #installDrivers} replaces with a shared one. */
  Path runtimeDirectory() {
    return root.resolve("run");
  }

  /** The launcher that {@link #lcs} runs: the installed one, or else the checkout's. */
  String launcher() {
    return launcher;
  }

  /** Sets a variable for all later commands. */
  Sandbox env(String name, String value) {
    environment.put(name, value);
    return this;
  }

  String env(String name) {
    return environment.getOrDefault(name, "");
  }

  Sandbox unsetEnv(String name) {
    environment.remove(name);
    return this;
  }

  /** Changes the directory of later commands and names. {@code ..} of the repository is scratch. */
  Sandbox cd(String name) {
    directory = absolute(name);
    return this;
  }

  Path path(String name) {
    StringBuilder uri = new StringBuilder("file://");
    for (byte b : RawStrings.encode(absolute(name))) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    return Path.of(URI.create(uri.toString()));
  }

  Sandbox write(String name, String content) {
    return write(name, RawStrings.encode(content));
  }

  /** Writes a file, making its folders. */
  Sandbox write(String name, byte[] content) {
    unchecked(() -> Files.createDirectories(path(name).getParent()));
    unchecked(() -> Files.write(path(name), content));
    return this;
  }

  /** Writes an executable shell script. */
  Sandbox script(String name, String body) {
    write(name, "#!/bin/sh\n" + body + "\n");
    unchecked(
        () ->
            Files.setPosixFilePermissions(
                path(name), PosixFilePermissions.fromString("rwxr-xr-x")));
    return this;
  }

  String read(String name) {
    return RawStrings.decode(readBytes(name));
  }

  byte[] readBytes(String name) {
    return unchecked(() -> Files.readAllBytes(path(name)));
  }

  /** Commits all that has changed. */
  Sandbox commit(String message) {
    sh("git add -A && git commit -q --allow-empty -m \"$1\"", message).ok();
    return this;
  }

  /** Commits a base, then theirs on the branch {@code theirs} and ours on {@code main}. */
  Sandbox diverge(String name, String base, String ours, String theirs) {
    write(name, base).commit("base").git("checkout", "-q", "-b", "theirs").ok();
    write(name, theirs).commit("theirs").git("checkout", "-q", "main").ok();
    return write(name, ours).commit("ours");
  }

  Outcome git(String... arguments) {
    return run("git", arguments);
  }

  Outcome lcs(String... arguments) {
    return startLcs(arguments).finish();
  }

  /**
   * Runs a command of the checkout in this JVM, which spares the launcher's start of two others.
   */
  Outcome lcsInProcess(String... arguments) {
    Map<String, String> launched = new HashMap<>(environment);
    launched.put("GIT_LCS_HOME", PROJECT.toString());
    launched.put("GIT_LCS_RUN", env("XDG_RUNTIME_DIR") + "/git-lcs/run/any");
    CommandRun run = CommandRun.with(launched, "", 0, directory, arguments);
    return new Outcome(run.status(), run.out(), run.err());
  }

  Running startLcs(String... arguments) {
    return start(
        shell(), Stream.concat(Stream.of(launcher), Stream.of(arguments)).toArray(String[]::new));
  }

  /** Runs a shell script, with the arguments as {@code $1} and on. */
  Outcome sh(String script, String... arguments) {
    List<String> words = new ArrayList<>(List.of("-c", script, "sh"));
    words.addAll(List.of(arguments));
    return run("sh", words.toArray(new String[0]));
  }

  /** Runs a program to its end, with nothing on its standard input. */
  Outcome run(String program, String... arguments) {
    return start(program, arguments).finish();
  }

  /** Starts a program through a script, since Java cannot pass on every byte in every locale. */
  Running start(String program, String... arguments) {
    StringBuilder script = new StringBuilder("cd -P " + quote(directory) + " || exit 125\n");
    environment.forEach(
        (name, value) -> script.append("export " + name + "=" + quote(value) + "\n"));
    script.append("exec ").append(quote(program));
    for (String argument : arguments) {
      script.append(' ').append(quote(argument));
    }
    return unchecked(
        () -> {
          Path files = Files.createTempDirectory(root, "call");
          Files.write(files.resolve("script"), RawStrings.encode(script + " </dev/null\n"));
          ProcessBuilder builder = new ProcessBuilder("/bin/sh", files + "/script");
          builder.environment().clear();
          builder
              .redirectOutput(files.resolve("out").toFile())
              .redirectError(files.resolve("err").toFile());
          return new Running(builder.start(), files);
        });
  }

  /** A program that was started, with the folder that takes its output. */
  record Running(Process process, Path files) {
    Outcome finish() {
      return unchecked(
          () -> {
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
              process.descendants().forEach(ProcessHandle::destroyForcibly);
              process.destroyForcibly();
              throw new AssertionError("hung: " + text("script") + text("err"));
            }
            return new Outcome(process.exitValue(), text("out"), text("err"));
          });
    }

    private String text(String name) throws IOException {
      return RawStrings.decode(Files.readAllBytes(files.resolve(name)));
    }
  }

  /** The resident JVMs that commands here would find, once any that is starting is up. */
  List<ProcessHandle> servers() {
    return runDirectories(Path.of(env("XDG_RUNTIME_DIR"))).stream()
        .flatMap(run -> run.process().stream())
        .toList();
  }

  @Override
  public void close() {
    runDirectories(runtimeDirectory()).forEach(RunDirectory::stop);
    Trees.delete(root);
  }

  private static List<RunDirectory> runDirectories(Path runtime) {
    return new RunDirectory(runtime.resolve("git-lcs/run/any")).withSiblings();
  }

  private String absolute(String name) {
    return name.startsWith("/") ? name : directory + "/" + name;
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private interface Step<T> {
    T run() throws IOException, InterruptedException;
  }

  private static <T> T unchecked(Step<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
