package io.gitlcs.git;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One version of a path in the index: stage 0 once merged, else 1 base, 2 ours, 3 theirs. */
public record Stage(String mode, String id) {
  /** The stages of each path, from the entries that {@code ls-files --stage} prints. */
  public static Map<String, Map<Integer, Stage>> byPath(List<String> entries) {
    Map<String, Map<Integer, Stage>> paths = new LinkedHashMap<>();
    for (String entry : entries) {
      int tab = entry.indexOf('\t');
      String[] fields = entry.substring(0, tab).split(" ", -1);
      paths
          .computeIfAbsent(entry.substring(tab + 1), path -> new HashMap<>())
          .put(Integer.valueOf(fields[2]), new Stage(fields[0], fields[1]));
    }
    return paths;
  }

  /** Whether both sides have the path, and no version is a link or a submodule. */
  public static boolean areFilesOfBothSides(Map<Integer, Stage> stages) {
    return stages.containsKey(2)
        && stages.containsKey(3)
        && stages.values().stream().allMatch(Stage::isFile);
  }

  /** Whether no two versions agree on the mode, which is a conflict of its own. */
  public static boolean modesConflict(Map<Integer, Stage> stages) {
    return stages.values().stream().map(Stage::mode).distinct().count() == stages.size();
  }

  public boolean isFile() {
    return mode.startsWith("100");
  }
}
