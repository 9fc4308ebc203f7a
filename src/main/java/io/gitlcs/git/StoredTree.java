package io.gitlcs.git;

import io.gitlcs.text.RawStrings;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** The folders of a commit. Asked for COMMIT:PATH, git would read all those above it each time. */
final class StoredTree {
  private final Repository repository;
  private final String commit;
  private final Map<String, Map<String, String>> folders = new HashMap<>();

  StoredTree(Repository repository, String commit) {
    this.repository = repository;
    this.commit = commit;
  }

  /**
   * The ids of what lies in a folder, by path, without links and submodules. The path of a folder
   * ends in a slash, and that of the top is empty.
   */
  Map<String, String> list(String folder) {
    Map<String, String> entries = folders.computeIfAbsent("", top -> read(top, commit + "^{tree}"));
    for (int end = folder.indexOf('/'); end >= 0; end = folder.indexOf('/', end + 1)) {
      String inner = folder.substring(0, end + 1);
      String id = entries.get(inner);
      if (id == null) {
        return Map.of();
      }
      entries = folders.computeIfAbsent(inner, path -> read(path, id));
    }
    return entries;
  }

  /** Empty if there is no such file. */
  String text(String path) {
    String id = list(path.substring(0, path.lastIndexOf('/') + 1)).get(path);
    byte[] text = id == null ? null : repository.blobs().read(id);
    return text == null ? "" : RawStrings.decode(text);
  }

  private Map<String, String> read(String folder, String name) {
    byte[] tree = repository.blobs().readTree(name);
    Map<String, String> entries = new HashMap<>();
    // Each entry is "MODE NAME", a NUL and an id in binary.
    for (int at = 0; at < tree.length; ) {
      int nul = at;
      while (tree[nul] != 0) {
        nul++;
      }
      String[] words = RawStrings.decode(tree, at, nul).split(" ", 2);
      at = nul + 1 + commit.length() / 2;
      if (words[0].startsWith("100") || words[0].endsWith("40000")) {
        String path = folder + words[1] + (words[0].startsWith("100") ? "" : "/");
        entries.put(path, HexFormat.of().formatHex(tree, nul + 1, at));
      }
    }
    return entries;
  }
}
