package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.LinePairing;
import io.gitlcs.diff.LinePairing.Pair;
import io.gitlcs.diff.Move;
import io.gitlcs.diff.Moves;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Lines;
import io.gitlcs.view.Style.MoveMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some files' patches with their moves, paired lines and changed words: what every view shows. */
final class Changeset {
  private static final int MOST_MOVES_NOTED = 3;

  private final List<FilePatch> patches;
  private final List<Diff> diffs = new ArrayList<>();
  private final List<Move> moves;
  private final Map<Long, MovedLine> movedOld = new HashMap<>();
  private final Map<Long, MovedLine> movedNew = new HashMap<>();

  private record MovedLine(int move, Pair pair) {}

  Changeset(List<FilePatch> patches, MoveMode mode) {
    this.patches = patches;
    Lines empty = Lines.of(new byte[0]);
    for (FilePatch patch : patches) {
      List<Edit> shown = new ArrayList<>();
      for (Hunk hunk : patch.hunks()) {
        shown.addAll(hunk.edits());
      }
      Diff diff = patch.diff();
      diffs.add(
          diff == null
              ? new Diff(empty, empty, shown)
              : new Diff(diff.oldLines(), diff.newLines(), shown));
    }
    int leastLetters = mode == MoveMode.PLAIN ? 1 : Moves.USUAL_LEAST_LETTERS;
    moves = mode == MoveMode.NO ? List.of() : Moves.find(diffs, leastLetters);
    for (int index = 0; index < moves.size(); index++) {
      Move move = moves.get(index);
      for (Pair pair : move.pairs()) {
        MovedLine line = new MovedLine(index, pair);
        movedOld.put(key(move.oldFile(), pair.oldLine()), line);
        movedNew.put(key(move.newFile(), pair.newLine()), line);
      }
    }
  }

  List<Move> moves() {
    return moves;
  }

  List<Block> blocks(int file, Hunk hunk) {
    List<Block> blocks = new ArrayList<>();
    int oldLine = hunk.oldStart();
    int newLine = hunk.newStart();
    for (Edit edit : hunk.edits()) {
      blocks.add(context(file, new Edit(oldLine, edit.oldStart(), newLine, edit.newStart())));
      blocks.add(change(file, edit));
      oldLine = edit.oldEnd();
      newLine = edit.newEnd();
    }
    blocks.add(context(file, new Edit(oldLine, hunk.oldEnd(), newLine, hunk.newEnd())));
    return blocks;
  }

  /** What a hunk's lines do not show: that the change is invisible, or came from another file. */
  String note(int file, Hunk hunk) {
    Set<String> notes = new LinkedHashSet<>();
    for (Edit edit : moves.isEmpty() ? List.<Edit>of() : hunk.edits()) {
      noteMoves(LineKind.OLD, file, edit.oldStart(), edit.oldEnd(), notes);
      noteMoves(LineKind.NEW, file, edit.newStart(), edit.newEnd(), notes);
    }
    return notes.isEmpty() ? invisibleChange(file, hunk) : String.join("; ", notes);
  }

  String invisibleChange(int file, Hunk hunk) {
    return InvisibleChange.describe(diffs.get(file), hunk);
  }

  /** Where a moved line of this kind went or came from, such as {@code moved to Main.java:12}. */
  String otherEnd(Move move, Pair pair, LineKind kind) {
    boolean old = kind == LineKind.OLD;
    FileHeader header = patches.get(old ? move.newFile() : move.oldFile()).header();
    String path = (old ? header.newSide() : header.oldSide()).path();
    int line = 1 + (old ? pair.newLine() : pair.oldLine());
    String place = move.oldFile() == move.newFile() ? "line " : path + ":";
    return (old ? "moved to " : "moved from ") + place + line;
  }

  private void noteMoves(LineKind kind, int file, int from, int to, Set<String> notes) {
    int noted = ShownLine.NOT_MOVED;
    for (int line = from; line < to && notes.size() < MOST_MOVES_NOTED; line++) {
      MovedLine moved = (kind == LineKind.OLD ? movedOld : movedNew).get(key(file, line));
      if (moved != null && moved.move() != noted) {
        noted = moved.move();
        Move move = moves.get(noted);
        if (move.oldFile() != move.newFile()) {
          notes.add(otherEnd(move, moved.pair(), kind));
        }
      }
    }
  }

  private Block context(int file, Edit range) {
    List<ShownLine> before = new ArrayList<>();
    List<ShownLine> after = new ArrayList<>();
    for (int line = range.oldStart(); line < range.oldEnd(); line++) {
      before.add(ShownLine.context(diffs.get(file).oldLines(), line));
    }
    for (int line = range.newStart(); line < range.newEnd(); line++) {
      after.add(ShownLine.context(diffs.get(file).newLines(), line));
    }
    return new Block(false, before, after, List.of());
  }

  private Block change(int file, Edit edit) {
    Diff diff = diffs.get(file);
    List<ShownLine> before = new ArrayList<>();
    List<ShownLine> after = new ArrayList<>();
    for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
      before.add(unpaired(LineKind.OLD, file, line));
    }
    for (int line = edit.newStart(); line < edit.newEnd(); line++) {
      after.add(unpaired(LineKind.NEW, file, line));
    }
    List<Pair> pairs = new ArrayList<>();
    for (Pair pair : LinePairing.of(diff.oldLines(), diff.newLines(), edit)) {
      int left = pair.oldLine() - edit.oldStart();
      int right = pair.newLine() - edit.newStart();
      if (!before.get(left).isMoved() && !after.get(right).isMoved()) {
        ChangedWords words =
            ChangedWords.of(
                diff.oldLines(), pair.oldLine(), diff.newLines(), pair.newLine(), false);
        before.set(left, paired(before.get(left), words, ShownLine.NOT_MOVED));
        after.set(right, paired(after.get(right), words, ShownLine.NOT_MOVED));
        pairs.add(new Pair(left, right));
      }
    }
    return new Block(true, before, after, pairs);
  }

  /** A changed line, paired only if it is part of a move. */
  private ShownLine unpaired(LineKind kind, int file, int line) {
    Diff diff = diffs.get(file);
    Lines lines = kind == LineKind.OLD ? diff.oldLines() : diff.newLines();
    Lines usual = diff.oldLines().count() > 0 ? diff.oldLines() : lines;
    boolean oddEnd = lines.endsInCrLf(line) != usual.endsInCrLf(0);
    ShownLine shown =
        new ShownLine(kind, lines, line, false, List.of(), ShownLine.NOT_MOVED, oddEnd);
    MovedLine moved = (kind == LineKind.OLD ? movedOld : movedNew).get(key(file, line));
    if (moved == null) {
      return shown;
    }
    Move move = moves.get(moved.move());
    Lines from = diffs.get(move.oldFile()).oldLines();
    Lines to = diffs.get(move.newFile()).newLines();
    Pair pair = moved.pair();
    return paired(
        shown, ChangedWords.of(from, pair.oldLine(), to, pair.newLine(), true), moved.move());
  }

  private static ShownLine paired(ShownLine line, ChangedWords words, int move) {
    return new ShownLine(
        line.kind(),
        line.lines(),
        line.line(),
        true,
        line.kind() == LineKind.OLD ? words.before() : words.after(),
        move,
        words.lineEndDiffers());
  }

  /** Spread by an odd factor, since a Long's hash would fold files and lines onto each other. */
  private static long key(int file, int line) {
    return file * 0x19E3779B9L + line;
  }
}
