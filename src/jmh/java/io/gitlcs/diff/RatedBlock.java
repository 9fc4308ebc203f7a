package io.gitlcs.diff;

import io.gitlcs.text.Lines;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/**
 * A block that can slide, with the rises that read well. The ratings are those of
 * github.com/mhagger/diff-slider-tools, by Michael Haggerty and contributors.
 */
record RatedBlock(String source, BlockPositions positions, List<Integer> goodRises) {
  static List<RatedBlock> read(String clone, String ratings) throws IOException {
    List<RatedBlock> blocks = new ArrayList<>();
    try (Repository repository =
        new FileRepositoryBuilder().findGitDir(new File(clone)).setMustExist(true).build()) {
      for (String row : Files.readAllLines(Path.of(ratings))) {
        List<String> fields = List.of(row.trim().split("\\s+"));
        if (fields.size() >= 5 && !row.startsWith("#")) {
          addIfSlidable(repository, fields, blocks);
        }
      }
    }
    return blocks;
  }

  /** The fields are the old blob, the new blob, a sign, the lowest line, and the good shifts. */
  private static void addIfSlidable(
      Repository repository, List<String> fields, List<RatedBlock> blocks) throws IOException {
    ObjectId oldId = repository.resolve(fields.get(0));
    ObjectId newId = repository.resolve(fields.get(1));
    if (oldId == null || newId == null) {
      return;
    }
    Diff diff =
        Differ.DEFAULT.diff(repository.open(oldId).getBytes(), repository.open(newId).getBytes());
    boolean inserts = fields.get(2).equals("+");
    Lines lines = inserts ? diff.newLines() : diff.oldLines();
    int lowest = Integer.parseInt(fields.get(3)) - 1;
    List<Integer> good =
        fields.subList(4, fields.size()).stream().map(shift -> -Integer.parseInt(shift)).toList();
    for (Edit edit : diff.edits()) {
      int length = inserts ? edit.newLength() : edit.oldLength();
      int start = inserts ? edit.newStart() : edit.oldStart();
      boolean pure = length == edit.oldLength() + edit.newLength();
      if (pure && start + slack(lines, start, length, 1) == lowest) {
        int rise = slack(lines, lowest - 1, length, -1);
        BlockPositions positions = new BlockPositions(lines, lowest, length, rise);
        blocks.add(
            new RatedBlock(fields.get(1) + " " + fields.get(2) + fields.get(3), positions, good));
        return;
      }
    }
  }

  private static int slack(Lines lines, int first, int length, int direction) {
    int line = first;
    while (line >= 0
        && line + length < lines.count()
        && lines.sameLine(line, lines, line + length)) {
      line += direction;
    }
    return Math.abs(line - first);
  }
}
