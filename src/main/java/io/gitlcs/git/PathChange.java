package io.gitlcs.git;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one path between two trees.
 *
 * @param oldPath the same as {@code path}, except after a rename
 * @param before null if it was added
 * @param after null if it was deleted
 */
public record PathChange(
    String oldPath, String path, @Nullable Stage before, @Nullable Stage after) {
  /**
   * Reads git's {@code --raw -z} format. The ids of commits between the changes are passed over.
   */
  public static List<PathChange> parse(List<String> raw) {
    List<PathChange> changes = new ArrayList<>();
    for (Iterator<String> fields = raw.iterator(); fields.hasNext(); ) {
      // ":MODE MODE ID ID STATUS", a path, and after a rename a second one.
      String[] words = fields.next().strip().split("[: ]", -1);
      if (words.length > 5) {
        String oldPath = fields.next();
        String path = words[5].startsWith("R") ? fields.next() : oldPath;
        changes.add(
            new PathChange(oldPath, path, stage(words[1], words[3]), stage(words[2], words[4])));
      }
    }
    return changes;
  }

  private static @Nullable Stage stage(String mode, String id) {
    return mode.equals("000000") ? null : new Stage(mode, id);
  }

  /** The ids of its versions that are files, and not links or submodules. */
  public Stream<String> fileIds() {
    return Stream.of(before, after).filter(stage -> stage != null && stage.isFile()).map(Stage::id);
  }

  public boolean isRename() {
    return !oldPath.equals(path);
  }
}
