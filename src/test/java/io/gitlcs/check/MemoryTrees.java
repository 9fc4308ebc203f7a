package io.gitlcs.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Merger;
import io.gitlcs.patch.ConflictMarkers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Trees in memory, whose result is the line merge of each file. A file's id is its text. */
final class MemoryTrees implements Trees {
  final Map<Version, Map<String, String>> files = new EnumMap<>(Version.class);

  /** The new path of each file of the base that a side renamed. */
  final Map<String, String> renames = new HashMap<>();

  final Set<String> conflicts = new HashSet<>();
  boolean isPartialClone;
  final List<Set<String>> batches = new ArrayList<>();

  MemoryTrees(Map<String, String> base) {
    for (Version version : Version.values()) {
      files.put(version, new TreeMap<>(base));
    }
  }

  MemoryTrees merge() {
    Map<String, String> result = files.get(Version.RESULT);
    result.clear();
    Set<String> paths = new TreeSet<>();
    files.values().forEach(each -> paths.addAll(each.keySet()));
    paths.removeAll(renames.values());
    for (String path : paths) {
      String now = renames.getOrDefault(path, path);
      String base = files.get(Version.BASE).get(path);
      String ours = files.get(Version.OURS).getOrDefault(now, files.get(Version.OURS).get(path));
      String theirs =
          files.get(Version.THEIRS).getOrDefault(now, files.get(Version.THEIRS).get(path));
      String merged = Objects.equals(base, ours) ? theirs : ours;
      if (!Objects.equals(base, ours) && !Objects.equals(base, theirs)) {
        merged = mergeLines(now, base, ours, theirs);
      }
      if (merged != null) {
        result.put(now, merged);
      }
    }
    return this;
  }

  private String mergeLines(String path, String... versions) {
    List<byte[]> bytes = new ArrayList<>();
    for (String text : versions) {
      bytes.add(Objects.toString(text, "").getBytes(UTF_8));
    }
    MergeResult merged =
        new Merger(MergeOptions.DEFAULT.withLevel(Level.LINES))
            .merge(bytes.get(0), bytes.get(1), bytes.get(2));
    if (!merged.isClean()) {
      conflicts.add(path);
    }
    return new String(ConflictMarkers.DEFAULT.format(merged), UTF_8);
  }

  /** The same merge with each text changed, and with or without the sides swapped. */
  MemoryTrees mapped(boolean swap, UnaryOperator<String> change) {
    MemoryTrees copy = new MemoryTrees(Map.of());
    for (Version version : Version.values()) {
      boolean side = version == Version.OURS || version == Version.THEIRS;
      files
          .get(swap && side ? version.other() : version)
          .forEach((path, text) -> copy.files.get(version).put(path, change.apply(text)));
    }
    copy.renames.putAll(renames);
    copy.conflicts.addAll(conflicts);
    return copy;
  }

  Report check() throws IOException {
    return MergeCheck.ofTrees(this, Set.of(), MergeCheck.Progress.NONE);
  }

  @Override
  public List<Change> changes(Version version) {
    Map<String, String> now = new TreeMap<>(files.get(version));
    List<Change> changes = new ArrayList<>();
    files
        .get(Version.BASE)
        .forEach(
            (path, text) -> {
              String newPath = now.containsKey(path) ? path : renames.getOrDefault(path, path);
              String newText = now.remove(newPath);
              if (!text.equals(newText) || !newPath.equals(path)) {
                File after = newText == null ? null : new File(newPath, id(newText));
                changes.add(new Change(new File(path, id(text)), after));
              }
            });
    now.forEach((path, text) -> changes.add(new Change(null, new File(path, id(text)))));
    return changes;
  }

  private static String id(String text) {
    return ":" + text;
  }

  @Override
  public Set<String> conflicts() {
    return conflicts;
  }

  @Override
  public List<File> list(String folder) {
    return files.get(Version.BASE).entrySet().stream()
        .filter(file -> file.getKey().startsWith(folder))
        .map(
            file -> {
              int slash = file.getKey().indexOf('/', folder.length());
              return slash < 0
                  ? new File(file.getKey(), id(file.getValue()))
                  : new File(file.getKey().substring(0, slash + 1), "folder");
            })
        .distinct()
        .toList();
  }

  @Override
  public boolean isPartialClone() {
    return isPartialClone;
  }

  @Override
  public Map<String, byte[]> read(Set<String> ids) {
    batches.add(ids);
    Map<String, byte[]> contents = new HashMap<>();
    ids.forEach(id -> contents.put(id, id.substring(1).getBytes(UTF_8)));
    return contents;
  }
}
