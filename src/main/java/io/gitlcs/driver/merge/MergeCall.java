package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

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

  /** What hooks/lib/merge.sh adds to our file while it works, in case it is killed. */
  private static final byte[] NOT_MERGED =
      RawStrings.encode(
          """

          <<<<<<< NOT MERGED: git-lcs was killed, and this file has only our side
          =======
          >>>>>>> To merge it, run: git checkout -m THIS-FILE
          """);

  static MergeCall parse(List<String> arguments) {
    if (!Set.of(5, 8).contains(arguments.size()) || !arguments.get(3).matches("-?[0-9]+")) {
      throw new Trouble("the merge driver takes %O %A %B %L %P %S %X %Y");
    }
    int size = Integer.parseInt(arguments.get(3));
    boolean hasLabels =
        arguments.size() == 8 && !arguments.subList(5, 8).equals(List.of("%S", "%X", "%Y"));
    ConflictMarkers markers =
        hasLabels
            ? new ConflictMarkers(arguments.get(6), arguments.get(5), arguments.get(7), size)
            : new ConflictMarkers("ours", "base", "theirs", size);
    return new MergeCall(
        arguments.get(0), arguments.get(1), arguments.get(2), arguments.get(4), markers, hasLabels);
  }

  /** The markers with git's labels, which for an older git take some work to find. */
  ConflictMarkers labelled(Invocation call, CallingGit git) {
    List<String> labels = hasLabels ? List.of() : OldGitLabels.of(call, git);
    return labels.isEmpty()
        ? markers
        : new ConflictMarkers(labels.get(0), labels.get(1), labels.get(2), markers.size());
  }

  /** Copies our version, without the shell's addition. */
  void copyOurs(Invocation call, OutputStream out) throws IOException {
    try (InputStream in = Invocation.open(call.path(oursFile))) {
      long left = Files.size(call.path(oursFile)) - NOT_MERGED.length;
      for (; left > 0; left -= 1 << 16) {
        out.write(in.readNBytes((int) Math.min(left, 1 << 16)));
      }
      byte[] end = in.readAllBytes();
      out.write(end, 0, Arrays.equals(end, NOT_MERGED) ? 0 : end.length);
    }
  }

  List<String> files() {
    return List.of(oursFile, baseFile, theirsFile);
  }
}
