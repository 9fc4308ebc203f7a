package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.HunkWords;
import io.gitlcs.diff.LinePair;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Words;
import io.gitlcs.view.Style.Feature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A hunk with its changed words and its moves: what every view shows, wherever it came from. */
final class ShownHunk {
  private static final int MOST_MOVES_NOTED = 3;

  /** An old line and a new one, of which at most one is missing. */
  record Row(@Nullable ShownLine left, @Nullable ShownLine right) {
    /** The one that a patch shows. */
    ShownLine line() {
      return right != null ? right : Objects.requireNonNull(left);
    }
  }

  final FileText before;
  final FileText after;
  final Hunk hunk;

  /** Whether its old text mixes several versions, so that no line of it has moved. */
  final boolean isCombined;

  private final Style style;
  private @Nullable HunkWords words;

  ShownHunk(Style style, FileText before, FileText after, Hunk hunk, boolean isCombined) {
    this.style = style;
    this.before = before;
    this.after = after;
    this.hunk = hunk;
    this.isCombined = isCombined;
  }

  Diff diff() {
    return new Diff(before.lines, after.lines, hunk.edits());
  }

  HunkWords words() {
    if (words == null) {
      words = compare(before, after, hunk.edits());
    }
    return words;
  }

  static HunkWords compare(FileText before, FileText after, List<Edit> edits) {
    Edit all =
        edits.isEmpty() ? new Edit(0, 0, 0, 0) : edits.get(0).through(edits.get(edits.size() - 1));
    return new HunkWords(
        new Diff(before.lines, after.lines, edits),
        before.roles(all.oldStart(), all.oldEnd())::spacing,
        after.roles(all.newStart(), all.newEnd())::spacing);
  }

  /** Whether only signs and white space can have changed, which is quick to rule out. */
  boolean keepsLetters() {
    byte[] first = before.lines.bytes();
    byte[] second = after.lines.bytes();
    int firstEnd = before.lines.start(hunk.oldEnd());
    int secondEnd = after.lines.start(hunk.newEnd());
    for (int i = before.lines.start(hunk.oldStart()), j = after.lines.start(hunk.newStart());
        ;
        i++, j++) {
      while (i < firstEnd && !Words.isWordByte(first[i])) {
        i++;
      }
      while (j < secondEnd && !Words.isWordByte(second[j])) {
        j++;
      }
      if (i == firstEnd || j == secondEnd || first[i] != second[j]) {
        return i == firstEnd && j == secondEnd;
      }
    }
  }

  boolean isFolded() {
    return style.has(Feature.FOLDED_LAYOUT) && words().isLayout();
  }

  /** The length of its highest line number. */
  int digits() {
    int highest = Math.max(before.number(hunk.oldEnd() - 1), after.number(hunk.newEnd() - 1));
    return Integer.toString(highest).length();
  }

  /** What the lines do not show: that the change is invisible, or is layout. */
  String note() {
    String note = InvisibleChange.describe(this);
    return note.isEmpty() && words().isLayout() ? "only layout" : note;
  }

  /** Which other files its blocks went to or came from; if there are none, its {@link #note}. */
  String noteWithMoves() {
    Set<String> notes = new LinkedHashSet<>();
    for (Edit edit : hunk.edits()) {
      noteMoves(true, edit.oldStart(), edit.oldEnd(), notes);
      noteMoves(false, edit.newStart(), edit.newEnd(), notes);
    }
    return notes.isEmpty() ? note() : String.join("; ", notes);
  }

  private void noteMoves(boolean old, int from, int to, Set<String> notes) {
    int noted = -1;
    for (int line = from; line < to && notes.size() < MOST_MOVES_NOTED; line++) {
      MovedBlock.Line moved = (old ? before : after).moved.get(line);
      if (moved != null && moved.block().index() != noted && !moved.block().staysInFile()) {
        noted = moved.block().index();
        notes.add(moved.otherEnd(old));
      }
    }
  }

  /** Its lines side by side, or else in the order of a patch, where only context has two sides. */
  List<Row> rows(boolean sideBySide) {
    List<ShownLine> olds = lines(before, hunk.oldStart(), hunk.oldEnd());
    List<ShownLine> news = lines(after, hunk.newStart(), hunk.newEnd());
    List<Row> rows = new ArrayList<>();
    Deque<LinePair> pairs = new ArrayDeque<>(words().pairs);
    int left = 0;
    int right = 0;
    for (Edit inFile : hunk.edits()) {
      Edit edit = inFile.shifted(-hunk.oldStart(), -hunk.newStart());
      zip(olds.subList(left, edit.oldStart()), news.subList(right, edit.newStart()), rows);
      List<ShownLine> removed = olds.subList(edit.oldStart(), edit.oldEnd());
      List<ShownLine> added = news.subList(edit.newStart(), edit.newEnd());
      left = edit.oldEnd();
      right = edit.newEnd();
      List<Row> paired = pair(inFile, removed, added, pairs);
      paired.forEach(this::markChanged);
      if (sideBySide) {
        rows.addAll(paired);
      } else {
        zip(removed, List.of(), rows);
        zip(List.of(), added, rows);
      }
    }
    zip(olds.subList(left, olds.size()), news.subList(right, news.size()), rows);
    // Where a flag hides some changes, context may have no line of its own in the new text.
    rows.removeIf(row -> !sideBySide && row.right == null && row.line().kind == LineKind.CONTEXT);
    ShownLine.colorMoves(olds, style.moveMode());
    ShownLine.colorMoves(news, style.moveMode());
    if (isCombined) {
      ConflictSides.mark(after, news);
    }
    return rows;
  }

  private List<ShownLine> lines(FileText text, int from, int to) {
    boolean scans = style.has(Feature.SYNTAX_COLORS) || isCombined;
    SyntaxRoles roles = scans ? text.roles(from, to) : SyntaxRoles.NONE;
    List<ShownLine> lines = new ArrayList<>(to - from);
    for (int line = from; line < to; line++) {
      lines.add(new ShownLine(text, roles, line));
    }
    return lines;
  }

  /** Sets the lines of an edit side by side where they share words, and uses up their pairs. */
  private static List<Row> pair(
      Edit edit, List<ShownLine> removed, List<ShownLine> added, Deque<LinePair> pairs) {
    List<Row> rows = new ArrayList<>();
    int left = 0;
    int right = 0;
    while (!pairs.isEmpty()
        && pairs.element().oldLine() < edit.oldEnd()
        && pairs.element().newLine() < edit.newEnd()) {
      int oldIndex = pairs.element().oldLine() - edit.oldStart();
      int newIndex = pairs.remove().newLine() - edit.newStart();
      if (oldIndex >= 0 && newIndex >= 0) {
        zip(removed.subList(left, oldIndex), added.subList(right, newIndex), rows);
        left = oldIndex;
        right = newIndex;
      }
    }
    zip(removed.subList(left, removed.size()), added.subList(right, added.size()), rows);
    return rows;
  }

  private static void zip(List<ShownLine> left, List<ShownLine> right, List<Row> rows) {
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      rows.add(
          new Row(i < left.size() ? left.get(i) : null, i < right.size() ? right.get(i) : null));
    }
  }

  private void markChanged(Row row) {
    boolean usesCrLf = (before.lines.has(0) ? before : after).lines.endsInCrLf(0);
    if (row.left != null) {
      row.left.change(LineKind.OLD, words(), row.right, usesCrLf);
    }
    if (row.right != null) {
      row.right.change(LineKind.NEW, words(), row.left, usesCrLf);
    }
  }
}
