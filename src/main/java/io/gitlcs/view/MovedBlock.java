package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.HunkWords;
import io.gitlcs.diff.LinePair;
import io.gitlcs.diff.Move;
import io.gitlcs.diff.Moves;
import io.gitlcs.diff.WordMarks;
import io.gitlcs.view.Style.MoveMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines that were removed in one hunk and added in another.
 *
 * @param index its place among the blocks that were found together
 * @param words the edits within it
 */
record MovedBlock(int index, ShownHunk from, ShownHunk to, Edit range, HunkWords words) {
  /** One line of a block, on either side. */
  record Line(MovedBlock block, LinePair pair) {
    /** Where it went or came from, such as {@code moved to Main.java:12}. */
    String otherEnd(boolean old) {
      FileText other = old ? block.to.after : block.from.before;
      String place = block.staysInFile() ? "line " : other.path + ":";
      return (old ? "moved to " : "moved from ")
          + place
          + other.number(old ? pair.newLine() : pair.oldLine());
    }
  }

  /** Finds the blocks that moved among some hunks, and tells their texts of them. */
  static List<MovedBlock> mark(List<ShownHunk> hunks, MoveMode mode) {
    List<MovedBlock> blocks = new ArrayList<>();
    if (mode == MoveMode.NO || hunks.isEmpty()) {
      return blocks;
    }
    List<ShownHunk> searched = hunks.stream().filter(hunk -> !hunk.isCombined).toList();
    List<Diff> diffs = searched.stream().map(ShownHunk::diff).toList();
    for (Move move : Moves.find(diffs, mode == MoveMode.PLAIN ? 1 : Moves.USUAL_LEAST_LETTERS)) {
      ShownHunk from = searched.get(move.oldFile());
      ShownHunk to = searched.get(move.newFile());
      if (!staysInPlace(move, from.words().before, to.words().after)) {
        HunkWords words = ShownHunk.compare(from.before, to.after, List.of(move.range()));
        MovedBlock block = new MovedBlock(blocks.size(), from, to, move.range(), words);
        blocks.add(block);
        for (LinePair pair : move.pairs()) {
          from.before.moved.put(pair.oldLine(), new Line(block, pair));
          to.after.moved.put(pair.newLine(), new Line(block, pair));
        }
      }
    }
    return blocks;
  }

  /** A reformat leaves lines that look moved, though their words are where they were. */
  private static boolean staysInPlace(Move move, WordMarks from, WordMarks to) {
    int kept = 0;
    for (LinePair pair : move.pairs()) {
      kept += from.keepsWords(pair.oldLine()) || to.keepsWords(pair.newLine()) ? 1 : 0;
    }
    return 3 * kept > 2 * move.pairs().size();
  }

  boolean staysInFile() {
    return from.before.path.equals(to.before.path) && from.after.path.equals(to.after.path);
  }
}
