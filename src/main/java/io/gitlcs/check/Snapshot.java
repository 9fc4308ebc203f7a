package io.gitlcs.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.names.Facts;
import io.gitlcs.names.Symbol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one version: those of the base, with the version's changes laid over them. */
final class Snapshot {
  private static final String DELETED = "";

  final Version version;
  final Store store;
  private final NavigableMap<String, String> ids = new TreeMap<>();
  private final Map<String, Set<String>> folders = new HashMap<>();
  private final Map<String, String> known = new HashMap<>();
  private final Map<String, String> newPaths = new HashMap<>();
  private final Map<String, String> oldPaths = new HashMap<>();
  private final Set<String> conflicts;

  private Snapshot(
      Version version, Store store, List<Trees.Change> changes, Set<String> conflicts) {
    this.version = version;
    this.store = store;
    this.conflicts = conflicts;
    for (Trees.Change change : changes) {
      Trees.File before = change.before();
      Trees.File after = change.after();
      if (before != null) {
        ids.putIfAbsent(before.path(), DELETED);
      }
      if (after != null) {
        ids.put(after.path(), after.id());
      }
      if (before != null && after != null) {
        newPaths.put(before.path(), after.path());
        oldPaths.put(after.path(), before.path());
      }
    }
  }

  /** The four versions in order. Each knows all changed paths, so none lists a folder for them. */
  static List<Snapshot> allOf(Store store) throws IOException {
    List<Snapshot> all = new ArrayList<>();
    Map<String, String> inBase = new HashMap<>();
    for (Version version : Version.values()) {
      List<Trees.Change> changes =
          version == Version.BASE ? List.of() : store.trees.changes(version);
      all.add(
          new Snapshot(
              version,
              store,
              changes,
              version == Version.RESULT ? store.trees.conflicts() : Set.of()));
      changes.stream()
          .map(Trees.Change::before)
          .filter(Objects::nonNull)
          .forEach(file -> inBase.put(file.path(), file.id()));
    }
    all.forEach(each -> each.ids.keySet().forEach(path -> inBase.putIfAbsent(path, DELETED)));
    all.forEach(each -> inBase.forEach(each.ids::putIfAbsent));
    return all;
  }

  /** The paths at which any version differs from the base. */
  Set<String> changedPaths() {
    return ids.keySet();
  }

  @Nullable String id(String path) {
    String id =
        known.computeIfAbsent(
            path,
            key ->
                ids.containsKey(key)
                    ? ids.get(key)
                    : store.list(Store.folderOf(key)).getOrDefault(key, DELETED));
    return DELETED.equals(id) ? null : id;
  }

  boolean exists(String path) {
    return path.endsWith("/") ? !list(path).isEmpty() : id(path) != null;
  }

  boolean conflicts(String path) {
    return conflicts.contains(path);
  }

  /** The files and subfolders in a folder. */
  Set<String> list(String folder) {
    return folders.computeIfAbsent(folder, this::readFolder);
  }

  private Set<String> readFolder(String folder) {
    Set<String> paths = new TreeSet<>(store.list(folder).keySet());
    ids.subMap(folder, folder + Character.MAX_VALUE)
        .forEach(
            (path, id) -> {
              store.step();
              int slash = path.indexOf('/', folder.length());
              if (id.equals(DELETED)) {
                paths.remove(path);
              } else {
                paths.add(slash < 0 ? path : path.substring(0, slash + 1));
              }
            });
    return paths;
  }

  /** Null if there is no such file, or nothing is known about it. */
  byte @Nullable [] bytes(String path) {
    String id = id(path);
    return id == null || conflicts(path) ? null : store.bytes(id);
  }

  /** One character for each byte; empty where {@link #bytes} is null. */
  String text(String path) {
    byte[] bytes = bytes(path);
    return bytes == null
        ? ""
        : store.texts.computeIfAbsent(bytes, key -> new String(key, ISO_8859_1));
  }

  @Nullable Facts facts(String path) {
    String id = id(path);
    return id == null || conflicts(path) ? null : store.facts(path, id);
  }

  /** The path here of a file of another version, which either may have renamed. */
  String pathOf(Snapshot other, String path) {
    if (path.endsWith("/") && !exists(path)) {
      return other.list(path).stream()
          .filter(file -> !file.endsWith("/"))
          .map(file -> Store.folderOf(pathOf(other, file)))
          .findFirst()
          .orElse(path);
    }
    String old = other.oldPaths.getOrDefault(path, path);
    return exists(path) ? path : newPaths.getOrDefault(old, old);
  }

  /** The declarations here with the same file and qualified name as one of another version. */
  List<Symbol> counterparts(Snapshot other, Symbol symbol) {
    Facts file = facts(pathOf(other, symbol.file().path()));
    String name = symbol.qualifiedName();
    return file == null
        ? List.of()
        : Stream.concat(
                file.declarations(symbol.name()).stream(),
                file.root().members(symbol.name()).stream())
            .distinct()
            .filter(each -> each.qualifiedName().equals(name))
            .filter(each -> (each.imported() == null) == (symbol.imported() == null))
            .toList();
  }
}
