package io.gitlcs.driver.merge;

import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Trouble;
import java.util.List;

/**
 * The arguments of the merge driver, {@code %O %A %B %L %P %S %X %Y}.
 *
 * @param hasLabels false for a git before 2.44, which passes the last three unexpanded
 */
record MergeCall(
    String baseFile,
    String oursFile,
    String theirsFile,
    String path,
    ConflictMarkers markers,
    boolean hasLabels) {

  static MergeCall parse(List<String> arguments) {
    if (arguments.size() != 5 && arguments.size() != 8) {
      throw new Trouble("the merge driver takes %O %A %B %L %P %S %X %Y");
    }
    int size;
    try {
      size = Integer.parseInt(arguments.get(3));
    } catch (NumberFormatException e) {
      throw new Trouble("the marker size '" + arguments.get(3) + "' is not a number", e);
    }
    boolean hasLabels =
        arguments.size() == 8 && !arguments.subList(5, 8).equals(List.of("%S", "%X", "%Y"));
    ConflictMarkers markers =
        hasLabels
            ? new ConflictMarkers(arguments.get(6), arguments.get(5), arguments.get(7), size)
            : new ConflictMarkers("ours", "base", "theirs", size);
    return new MergeCall(
        arguments.get(0), arguments.get(1), arguments.get(2), arguments.get(4), markers, hasLabels);
  }

  /** In the order that {@code git merge-file} takes them. */
  List<String> files() {
    return List.of(oursFile, baseFile, theirsFile);
  }
}
