package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.LinePairing;
import io.gitlcs.diff.LinePairing.Pair;
import io.gitlcs.diff.Move;
import io.gitlcs.diff.Moves;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import io.gitlcs.view.Style.MoveMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Some files' patches with their moves, paired lines and changed words: what every view shows. */
final class Changeset {
  private static final int MOST_MOVES_NOTED = 3;

  private final List<Excerpt> excerpts;
  private final List<Move> moves;
  private final Map<Long, MovedLine> movedOld = new HashMap<>();
  private final Map<Long, MovedLine> movedNew = new HashMap<>();

  private record MovedLine(int move, Pair pair) {}

  /** With one excerpt for each patch. */
  static Changeset of(
      List<FilePatch> patches, MoveMode mode, Function<String, Language> languages) {
    List<Excerpt> excerpts = new ArrayList<>();
    for (FilePatch patch : patches) {
      excerpts.add(Excerpt.of(patch, languages));
    }
    return new Changeset(excerpts, mode);
  }

  /** Other methods, and moves, name an excerpt by its index as {@code file}. */
  Changeset(List<Excerpt> excerpts, MoveMode mode) {
    this.excerpts = excerpts;
    List<Diff> diffs = new ArrayList<>();
    for (Excerpt excerpt : excerpts) {
      List<Edit> edits = excerpt.mayHaveMoved() ? excerpt.edits() : List.of();
      diffs.add(new Diff(excerpt.before().lines, excerpt.after().lines, edits));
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

  Excerpt excerpt(int file) {
    return excerpts.get(file);
  }

  List<Block> blocks(int file, Hunk hunk) {
    BlockMaker maker = new BlockMaker(file, hunk);
    List<Block> blocks = new ArrayList<>();
    int oldLine = hunk.oldStart();
    int newLine = hunk.newStart();
    for (Edit edit : hunk.edits()) {
      blocks.add(maker.context(new Edit(oldLine, edit.oldStart(), newLine, edit.newStart())));
      blocks.add(maker.change(edit));
      oldLine = edit.oldEnd();
      newLine = edit.newEnd();
    }
    blocks.add(maker.context(new Edit(oldLine, hunk.oldEnd(), newLine, hunk.newEnd())));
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
    return InvisibleChange.describe(excerpt(file).diff(), hunk);
  }

  /** Where a moved line of this kind went or came from, such as {@code moved to Main.java:12}. */
  String otherEnd(Move move, Pair pair, LineKind kind) {
    boolean old = kind == LineKind.OLD;
    Excerpt.Text other = old ? excerpt(move.newFile()).after() : excerpt(move.oldFile()).before();
    int line = other.number(old ? pair.newLine() : pair.oldLine());
    String place = staysInFile(move) ? "line " : other.path + ":";
    return (old ? "moved to " : "moved from ") + place + line;
  }

  private boolean staysInFile(Move move) {
    return excerpt(move.oldFile()).isOfSameFile(excerpt(move.newFile()));
  }

  private void noteMoves(LineKind kind, int file, int from, int to, Set<String> notes) {
    int noted = ShownLine.NOT_MOVED;
    for (int line = from; line < to && notes.size() < MOST_MOVES_NOTED; line++) {
      MovedLine moved = (kind == LineKind.OLD ? movedOld : movedNew).get(key(file, line));
      if (moved != null && moved.move() != noted) {
        noted = moved.move();
        Move move = moves.get(noted);
        if (!staysInFile(move)) {
          notes.add(otherEnd(move, moved.pair(), kind));
        }
      }
    }
  }

  /** Makes the blocks of one hunk. */
  private final class BlockMaker {
    private final int file;
    private final Excerpt excerpt;
    private final SyntaxRoles oldRoles;
    private final SyntaxRoles newRoles;

    BlockMaker(int file, Hunk hunk) {
      this.file = file;
      excerpt = excerpt(file);
      oldRoles = excerpt.before().roles(hunk.oldStart(), hunk.oldEnd());
      newRoles = excerpt.after().roles(hunk.newStart(), hunk.newEnd());
    }

    Block context(Edit range) {
      List<ShownLine> before = new ArrayList<>();
      List<ShownLine> after = new ArrayList<>();
      for (int line = range.oldStart(); line < range.oldEnd(); line++) {
        before.add(ShownLine.context(excerpt.before(), oldRoles, line));
      }
      for (int line = range.newStart(); line < range.newEnd(); line++) {
        after.add(ShownLine.context(excerpt.after(), newRoles, line));
      }
      return new Block(false, before, after, List.of());
    }

    Block change(Edit edit) {
      Diff diff = excerpt.diff();
      List<ShownLine> before = new ArrayList<>();
      List<ShownLine> after = new ArrayList<>();
      for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
        before.add(unpaired(LineKind.OLD, line));
      }
      for (int line = edit.newStart(); line < edit.newEnd(); line++) {
        after.add(unpaired(LineKind.NEW, line));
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
    private ShownLine unpaired(LineKind kind, int line) {
      Excerpt.Text text = excerpt.text(kind);
      SyntaxRoles roles = kind == LineKind.OLD ? oldRoles : newRoles;
      Lines usual = excerpt.before().lines.has(0) ? excerpt.before().lines : text.lines;
      boolean oddEnd = text.lines.endsInCrLf(line) != usual.endsInCrLf(0);
      ShownLine shown =
          new ShownLine(kind, text, roles, line, false, List.of(), ShownLine.NOT_MOVED, oddEnd);
      MovedLine moved = (kind == LineKind.OLD ? movedOld : movedNew).get(key(file, line));
      if (moved == null) {
        return shown;
      }
      Move move = moves.get(moved.move());
      Lines from = excerpt(move.oldFile()).before().lines;
      Lines to = excerpt(move.newFile()).after().lines;
      Pair pair = moved.pair();
      return paired(
          shown, ChangedWords.of(from, pair.oldLine(), to, pair.newLine(), true), moved.move());
    }
  }

  private static ShownLine paired(ShownLine line, ChangedWords words, int move) {
    return new ShownLine(
        line.kind(),
        line.text(),
        line.roles(),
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
