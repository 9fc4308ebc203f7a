package io.gitlcs.cli.setup;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.gitlcs.cli.Manual;
import io.gitlcs.git.Git;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Platform;
import io.gitlcs.process.Programs;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trees;
import io.gitlcs.process.Trouble;
import io.gitlcs.resident.RunDirectory;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The copy of git-lcs in the user's data directory, which all their installations share. */
record InstalledCopy(Invocation call) {
  private static final String JAR = "git-lcs-cli.jar";
  private static final String MAN_PAGE = "/man/man1/git-lcs.1";
  private static final String COMPLETIONS = "/bash-completion/completions/git-lcs";

  /** The list of the config files that run this copy. */
  private static final String USERS = "installations";

  /** The list of the folders and files that install had to make, which go once they are empty. */
  private static final String MADE = "made";

  /** Where hooks/lib/fallback.sh keeps its note. */
  private static final String TOLD = "told";

  /** The directory that the running launcher is in the {@code bin} of. */
  static String runningHome(Invocation call) {
    if (call.env("GIT_LCS_HOME").isEmpty()) {
      throw new Trouble("run this through bin/git-lcs");
    }
    return call.env("GIT_LCS_HOME");
  }

  String home() {
    return dataHome() + "/git-lcs";
  }

  private String dataHome() {
    return Scope.xdg(call, "XDG_DATA_HOME", ".local/share");
  }

  /** Copies the running git-lcs here, with its manual, for a scope and its hooks to use. */
  void install(Scope scope, Set<GitHooks> hooks, Report report) throws IOException {
    if (!SystemPaths.suitsClassPath(home())) {
      String advice = ": set XDG_DATA_HOME to a UTF-8 name without a colon";
      throw new Trouble("Java cannot run a jar in " + home() + advice);
    }
    Set<String> made = new NameList(this, MADE).read();
    List<String> needed = new ArrayList<>(links().keySet());
    needed.addAll(List.of(home(), cacheHome(), scope.configFile(), scope.attributesFile()));
    hooks.forEach(folder -> needed.add(folder.folder()));
    needed.forEach(name -> addMissing(name, made));

    Path source = call.path(runningHome(call));
    Path jar =
        source.resolve((Files.exists(source.resolve("lib/" + JAR)) ? "lib/" : "target/") + JAR);
    boolean changed = put(Files.readAllBytes(jar), "lib/" + JAR);
    try (Stream<Path> files = Files.walk(source.resolve("hooks"))) {
      for (Path hook : files.filter(Files::isRegularFile).toList()) {
        changed |= put(Files.readAllBytes(hook), source.relativize(hook).toString());
      }
    }
    changed |= put(Files.readAllBytes(source.resolve("bin/git-lcs")), "bin/git-lcs");
    for (Map.Entry<String, String> file : Manual.files().entrySet()) {
      changed |= put(RawStrings.encode(file.getValue()), "share/" + file.getKey());
    }
    Set<String> users = new NameList(this, USERS).read();
    users.add(scope.configFile());
    new NameList(this, USERS).write(users);
    new NameList(this, MADE).write(made);
    report.say((changed ? "Copied git-lcs to " : "Up to date: ") + home());
  }

  /** Adds a name and the folders above it, as far as they are not there yet. */
  private void addMissing(String name, Set<String> missing) {
    if (name.contains("/") && Files.notExists(call.path(name), LinkOption.NOFOLLOW_LINKS)) {
      missing.add(name);
      addMissing(name.substring(0, name.lastIndexOf('/')), missing);
    }
  }

  /** Makes {@code git lcs} and its man page known, without displacing anything. */
  void linkCommand(Report report) throws IOException {
    for (Map.Entry<String, String> link : links().entrySet()) {
      Path path = call.path(link.getKey());
      if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(path.resolveSibling(""));
        if (Platform.isGitForWindows(call)) {
          Files.write(path, forwarder(link.getValue())).toFile().setExecutable(true, false);
        } else {
          Files.createSymbolicLink(path, call.path(link.getValue()));
        }
        report.say("Linked " + link.getKey());
      } else if (!isOurs(link)) {
        report.warn("left " + link.getKey() + " as it is; ours is " + link.getValue());
      }
    }
    if (!isOnPath(call)) {
      report.say("To run it as git lcs, add " + commandFolder(call) + " to PATH.");
    }
  }

  /** Removes the copy if no installation is left, and whatever install made that is now empty. */
  void release(Report report) throws IOException {
    NavigableSet<String> made = new NameList(this, MADE).read();
    Set<String> users = new NameList(this, USERS).read();
    boolean wasUsed = !users.isEmpty();
    users.removeIf(file -> Scope.read(call, file, "--includes").get(DriverConfig.MERGE) == null);
    if (!users.isEmpty()) {
      new NameList(this, USERS).write(users);
      report.say("Kept " + home() + " for " + String.join(", ", users));
    } else if (wasUsed) {
      remove(report);
    }
    for (String name : made.descendingSet()) {
      Path path = call.path(name);
      if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) && Files.size(path) == 0) {
        Files.delete(path);
      }
      Trees.deleteIfEmpty(path);
    }
  }

  private void remove(Report report) throws IOException {
    for (Map.Entry<String, String> link : links().entrySet()) {
      if (isOurs(link)) {
        Files.delete(call.path(link.getKey()));
        report.say("Removed " + link.getKey());
      }
    }
    Path home = call.path(home()).toRealPath();
    Path servers = RunDirectory.of(call).path().resolveSibling("");
    entriesFor(home, servers).forEach(server -> new RunDirectory(server).stop());
    Trees.delete(servers.resolveSibling(TOLD));
    Path archives = call.path(cacheHome() + "/git-lcs/classes");
    entriesFor(home, archives).forEach(Trees::delete);
    Trees.deleteIfEmpty(servers, archives, servers.resolveSibling(""), archives.resolveSibling(""));
    // Only what install makes, since the user may keep a checkout in this very directory.
    List<String> parts = new ArrayList<>(List.of("lib", "share", USERS, MADE));
    parts.addAll(Files.exists(home.resolve("pom.xml")) ? List.of() : List.of("hooks", "bin"));
    parts.forEach(part -> Trees.delete(home.resolve(part)));
    Trees.deleteIfEmpty(home.resolve("attributes"), home);
    report.say("Removed " + home());
  }

  /** What hooks/lib keeps in a folder for one copy, named after it and any JVM options. */
  private static List<Path> entriesFor(Path home, Path folder) {
    String name =
        Pattern.quote(home.toString().replace('/', '%')) + "(?s)(|\\.jsa.*|\\.grammars| -.*)";
    return Trees.children(folder).stream()
        .filter(entry -> String.valueOf(entry.getFileName()).matches(name))
        .toList();
  }

  private String cacheHome() {
    return Scope.xdg(call, "XDG_CACHE_HOME", ".cache");
  }

  static boolean isOnPath(Invocation call) {
    return Programs.find(call.directory(), call.environment(), "git-lcs") != null;
  }

  static String commandFolder(Invocation call) {
    return Scope.home(call) + "/.local/bin";
  }

  /** Each link with its target. man looks beside each folder on PATH, and bash in the data home. */
  private Map<String, String> links() {
    Map<String, String> links = new LinkedHashMap<>();
    links.put(commandFolder(call) + "/git-lcs", home() + "/bin/git-lcs");
    if (!Platform.isGitForWindows(call)) {
      links.put(Scope.home(call) + "/.local/share" + MAN_PAGE, home() + "/share" + MAN_PAGE);
      links.put(dataHome() + COMPLETIONS, home() + "/share" + COMPLETIONS);
    }
    return links;
  }

  private boolean isOurs(Map.Entry<String, String> link) throws IOException {
    Path path = call.path(link.getKey());
    return Files.isSymbolicLink(path)
        ? Files.readSymbolicLink(path).equals(call.path(link.getValue()))
        : holds(path, forwarder(link.getValue()));
  }

  /** A script in place of a link, which on Windows takes a privilege. */
  private static byte[] forwarder(String target) {
    return RawStrings.encode("#!/bin/sh\nexec " + Git.quote(target) + " \"$@\"\n");
  }

  /** Returns whether that changed the file. */
  private boolean put(byte[] content, String name) throws IOException {
    Path target = call.path(home() + "/" + name);
    boolean isScript = content.length > 1 && content[0] == '#' && content[1] == '!';
    if (holds(target, content) && (!isScript || Files.isExecutable(target))) {
      return false;
    }
    Files.createDirectories(target.resolveSibling(""));
    // Renamed into place, since a shell or a JVM may be reading the old file.
    Path draft = target.resolveSibling(".draft-" + ProcessHandle.current().pid());
    try {
      Files.write(draft, content).toFile().setExecutable(isScript, false);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return true;
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content);
  }
}
