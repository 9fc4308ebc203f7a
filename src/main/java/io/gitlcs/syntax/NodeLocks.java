package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows the references in the lock files of npm, Yarn and pnpm. */
final class NodeLocks {
  private static final List<String> KINDS =
      List.of("dependencies", "devDependencies", "optionalDependencies");
  static final String MODULES = "node_modules/";
  private static final String PROJECT = "the project";

  private NodeLocks() {}

  /** Entries are folders, and a name is looked up in each node_modules above its user. */
  static List<Problem> npm(Field file, LockGraph graph) {
    if (!file.get("packages").exists()) {
      throw new Problem.Unchecked("a lock file of npm 6 or older is not checked");
    }
    List<Field> packages = file.get("packages").children();
    packages.forEach(
        entry -> graph.add(folder(entry.key()), entry, !entry.key().contains(MODULES)));
    for (Field entry : packages) {
      for (String kind : KINDS) {
        entry.get(kind).children().forEach(use -> npmUse(graph, entry, use, kind));
      }
      for (Field use : entry.get("peerDependencies").children()) {
        boolean optional =
            entry.get("peerDependenciesMeta").get(use.key()).get("optional").exists();
        if (!optional || graph.get(lookUp(graph, entry.key(), use.key())) != null) {
          npmUse(graph, entry, use, optional ? "dev optional" : "peer");
        }
      }
    }
    return graph.problems(false);
  }

  private static void npmUse(LockGraph graph, Field user, Field use, String kind) {
    String from = folder(user.key());
    Field target = graph.refer(from, use, lookUp(graph, user.key(), use.key()), kind);
    if (target != null && target.get("link").exists()) {
      target = graph.refer(target.key(), target, folder(target.get("resolved").text()), kind);
    }
    if (target != null) {
      graph.require(from, use, use.key(), use.text(), target.get("version").text());
    }
  }

  private static String lookUp(LockGraph graph, String user, String name) {
    for (int end = user.length(); end > 0; end = user.lastIndexOf('/', end - 1)) {
      String path = user.substring(0, end) + "/" + MODULES + name;
      if (graph.get(path) != null) {
        return path;
      }
    }
    return MODULES + name;
  }

  private static String folder(String path) {
    return path.isEmpty() || path.equals(".") ? PROJECT : path;
  }

  /**
   * An entry lists the descriptors, such as {@code ms@^2.0.0}, that it satisfies. Yarn 1 does not
   * record what the project itself needs, so there each descriptor is a root.
   */
  static List<Problem> yarn(Field file, LockGraph graph) {
    boolean berry = file.get("__metadata").exists();
    List<Field> entries = file.children();
    entries.removeIf(entry -> entry.key().equals("__metadata"));
    Map<String, String> unbound = new HashMap<>();
    Set<String> resolutions = new HashSet<>();
    for (Field entry : entries) {
      String resolution = entry.get("resolution").text();
      if (berry && !resolutions.add(resolution)) {
        graph.fault(entry, resolution + " is locked twice");
      }
      for (String descriptor : descriptors(entry.key())) {
        // Yarn adds patches of its own, which no entry asks for.
        boolean project = descriptor.equals(resolution) && descriptor.contains("@workspace:");
        graph.add(descriptor, entry, !berry || project || descriptor.contains("@patch:"));
        unbound.put(
            descriptor.contains("::")
                ? descriptor.substring(0, descriptor.indexOf("::"))
                : descriptor,
            descriptor);
        String name = nameIn(descriptor);
        String range = descriptor.substring(Math.min(descriptor.length(), name.length() + 1));
        graph.require(descriptor, entry, name, range, entry.get("version").text());
      }
    }
    for (Field entry : entries) {
      for (String from : descriptors(entry.key())) {
        for (String kind : KINDS) {
          for (Field use : entry.get(kind).children()) {
            // A path is bound to its user, and Yarn 2 and 3 leave out the protocol.
            String wanted = use.key() + "@" + use.text();
            String implied = unbound.getOrDefault(use.key() + "@npm:" + use.text(), wanted);
            graph.refer(from, use, unbound.getOrDefault(wanted, implied), kind);
          }
        }
      }
    }
    return graph.problems(berry);
  }

  static List<String> descriptors(String key) {
    return List.of(key.replace("\"", "").split(", ", -1));
  }

  /** The name in {@code name@range}, which may itself start with an at sign. */
  static String nameIn(String descriptor) {
    int at = descriptor.indexOf('@', 1);
    return at < 0 ? descriptor : descriptor.substring(0, at);
  }

  /** A reference holds the exact version. Format 9 keeps the references in a list of snapshots. */
  static List<Problem> pnpm(Field file, LockGraph graph) {
    if (!file.get("lockfileVersion").text().matches("[69]\\.\\d")) {
      throw new Problem.Unchecked("only formats 6 and 9 of pnpm's lock file are checked");
    }
    Map<String, Field> users = new HashMap<>();
    Set<String> packages = new HashSet<>();
    List<Field> snapshots = new ArrayList<>(file.get("snapshots").children());
    file.get("packages").children().forEach(entry -> packages.add(entry.key()));
    for (Field snapshot : snapshots) {
      if (!packages.contains(withoutPeers(snapshot.key()))) {
        graph.fault(snapshot, snapshot.key() + " has no entry among the packages");
      }
    }
    for (Field entry : file.get(snapshots.isEmpty() ? "packages" : "snapshots").children()) {
      users.put(relative(entry.key()), entry);
      graph.add(relative(entry.key()), entry, false);
    }
    List<Field> projects = file.get("importers").children();
    for (Field project : projects.isEmpty() ? List.of(file) : projects) {
      users.put(folder(project.key()), project);
      graph.add(folder(project.key()), project, true);
    }
    users.forEach(
        (from, user) ->
            KINDS.forEach(
                kind -> user.get(kind).children().forEach(use -> pnpmUse(graph, from, use, kind))));
    return graph.problems(false);
  }

  private static void pnpmUse(LockGraph graph, String from, Field use, String kind) {
    String range = use.get("specifier").text();
    String version = range.isEmpty() ? use.text() : use.get("version").text();
    if (!range.isEmpty()) {
      graph.require(from, use, use.key(), range, withoutPeers(version));
    }
    if (!version.startsWith("link:")) {
      // An alias has the whole key as its version.
      String own = use.key() + "@" + version;
      graph.refer(
          from,
          use,
          graph.get(own) == null && graph.get(relative(version)) != null ? relative(version) : own,
          kind);
    }
  }

  static String relative(String key) {
    return key.startsWith("/") ? key.substring(1) : key;
  }

  static String withoutPeers(String key) {
    return key.split("\\(", 2)[0];
  }
}
