package io.gitlcs.cli.setup;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trees;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.resident.ClassArchives;
import io.gitlcs.resident.RunDirectory;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The copy of git-lcs in the user's data directory, which all their installations share. */
public final class InstalledCopy {
  private static final String JAR = "git-lcs-cli.jar";
  private static final String LAUNCHER = "bin/git-lcs";
  private static final List<String> SHARED =
      List.of("man/man1/git-lcs.1", "bash-completion/completions/git-lcs");

  /** Its first field is the format; each other names a config file that runs this copy. */
  private static final String USERS = "installations";

  private static final String USERS_FORMAT = "git-lcs installations 1";

  private final Invocation call;
  private final String dataHome;

  private InstalledCopy(Invocation call) {
    this.call = call;
    this.dataHome = Scope.xdg(call, "XDG_DATA_HOME", ".local/share");
  }

  public static InstalledCopy of(Invocation call) {
    return new InstalledCopy(call);
  }

  /** The directory that the running launcher is in the {@code bin} of. */
  public static String runningHome(Invocation call) {
    if (call.env("GIT_LCS_HOME").isEmpty()) {
      throw new Trouble("run this through bin/git-lcs");
    }
    return call.env("GIT_LCS_HOME");
  }

  public String home() {
    return dataHome + "/git-lcs";
  }

  /** Copies the running git-lcs here, with the files of its manual, for a scope to use. */
  public void install(Scope scope, Map<String, String> manual, Report report) throws IOException {
    if (home().contains(":") || home().codePoints().anyMatch(RawStrings::isEscapedByte)) {
      throw new Trouble(
          "Java cannot run a jar in "
              + home()
              + ": set XDG_DATA_HOME to a UTF-8 name without a colon");
    }
    Path source = call.path(runningHome(call));
    Path jar = source.resolve("lib/" + JAR);
    boolean changed = copy(Files.exists(jar) ? jar : source.resolve("target/" + JAR), "lib/" + JAR);
    try (Stream<Path> hooks = Files.walk(source.resolve("hooks"))) {
      for (Path hook : hooks.filter(Files::isRegularFile).toList()) {
        changed |= copy(hook, source.relativize(hook).toString());
      }
    }
    changed |= copy(source.resolve(LAUNCHER), LAUNCHER);
    for (Map.Entry<String, String> file : manual.entrySet()) {
      changed |= put(RawStrings.encode(file.getValue()), "share/" + file.getKey());
    }
    Set<String> users = users();
    users.add(scope.configFile());
    saveUsers(users);
    report.say((changed ? "Copied git-lcs to " : "Up to date: ") + home());
  }

  /** Makes {@code git lcs} and its man page known, without displacing anything. */
  public void linkCommand(Report report) throws IOException {
    for (Map.Entry<String, String> link : links()) {
      Path path = call.path(link.getKey());
      if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(path.resolveSibling(""));
        Files.createSymbolicLink(path, call.path(link.getValue()));
        report.say("Linked " + link.getKey());
      } else if (!isOurs(link)) {
        report.say("warning: left " + link.getKey() + " as it is; ours is " + link.getValue());
      }
    }
    if (!isOnPath(call)) {
      report.say("To run it as git lcs, add " + commandFolder(call) + " to PATH.");
    }
  }

  /** Removes the copy if no installation is left. */
  public void release(Report report) throws IOException {
    Set<String> users = users();
    if (users.isEmpty()) {
      return;
    }
    users.removeIf(file -> new Scope(call, file, "").config().get(DriverConfig.MERGE) == null);
    if (!users.isEmpty()) {
      saveUsers(users);
      report.say("Kept " + home() + " for " + String.join(", ", users));
      return;
    }
    for (Map.Entry<String, String> link : links()) {
      if (isOurs(link)) {
        Files.delete(call.path(link.getKey()));
        report.say("Removed " + link.getKey());
      }
    }
    removeFiles();
    report.say("Removed " + home());
  }

  /** Names what install makes, since the user may keep a checkout in this very directory. */
  private void removeFiles() throws IOException {
    Path home = call.path(home()).toRealPath();
    for (RunDirectory run : RunDirectory.of(call).withSiblings()) {
      if (run.belongsTo(home.toString())) {
        run.stop();
      }
    }
    Path servers = RunDirectory.of(call).path().resolveSibling("");
    Trees.deleteIfEmpty(servers, servers.resolveSibling(""));
    ClassArchives.deleteAll(call, home.toString());
    boolean isCheckout = Files.exists(home.resolve("pom.xml"));
    for (String part :
        isCheckout
            ? List.of("lib", "share", USERS)
            : List.of("lib", "share", "hooks", "bin", USERS)) {
      Trees.delete(home.resolve(part));
    }
    Trees.deleteIfEmpty(home);
  }

  static boolean isOnPath(Invocation call) {
    return Arrays.stream(call.env("PATH").split(":", -1))
        .anyMatch(
            folder -> folder.startsWith("/") && Files.isExecutable(call.path(folder + "/git-lcs")));
  }

  static String commandFolder(Invocation call) {
    return Scope.home(call) + "/.local/bin";
  }

  /** Each link with its target. man looks beside each folder on PATH, and bash in the data home. */
  private List<Map.Entry<String, String>> links() {
    return List.of(
        Map.entry(commandFolder(call) + "/git-lcs", home() + "/" + LAUNCHER),
        Map.entry(
            Scope.home(call) + "/.local/share/" + SHARED.get(0),
            home() + "/share/" + SHARED.get(0)),
        Map.entry(dataHome + "/" + SHARED.get(1), home() + "/share/" + SHARED.get(1)));
  }

  private boolean isOurs(Map.Entry<String, String> link) throws IOException {
    Path path = call.path(link.getKey());
    return Files.isSymbolicLink(path)
        && Files.readSymbolicLink(path).equals(call.path(link.getValue()));
  }

  private Set<String> users() {
    String file = home() + "/" + USERS;
    List<String> fields =
        Files.exists(call.path(file)) ? RawStrings.splitAtNul(call.read(file)) : List.of();
    if (!fields.isEmpty() && !fields.get(0).equals(USERS_FORMAT)) {
      throw new Trouble(file + " is damaged or from a newer git-lcs; remove it and install again");
    }
    return new LinkedHashSet<>(fields.stream().skip(1).toList());
  }

  private void saveUsers(Set<String> users) {
    List<String> fields = new ArrayList<>(List.of(USERS_FORMAT));
    fields.addAll(users);
    WholeFile.write(
        call, home() + "/" + USERS, RawStrings.encode(String.join("\0", fields) + "\0"));
  }

  private boolean copy(Path from, String name) throws IOException {
    return put(Files.readAllBytes(from), name);
  }

  /** Renames each file into place, since a shell or a JVM may be reading the old one. */
  private boolean put(byte[] content, String name) throws IOException {
    Path target = call.path(home() + "/" + name);
    boolean isScript = content.length > 1 && content[0] == '#' && content[1] == '!';
    if (Files.isRegularFile(target)
        && Arrays.equals(content, Files.readAllBytes(target))
        && (!isScript || Files.isExecutable(target))) {
      return false;
    }
    Files.createDirectories(target.resolveSibling(""));
    Path draft = target.resolveSibling(".draft-" + ProcessHandle.current().pid());
    try {
      Files.write(draft, content);
      if (isScript) {
        draft.toFile().setExecutable(true, false);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return true;
  }
}
