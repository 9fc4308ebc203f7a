package io.gitlcs.cli.explain;

import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.WordDiff;
import io.gitlcs.merge.Span;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette;
import io.gitlcs.view.Palette.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One side's change to some lines, as {@code git diff --word-diff} shows one. */
final class WordChanges {
  private static final int CONTEXT = 2;

  /** Of a longer run of removed lines, so many are shown at each end. */
  private static final int REMOVED_ENDS = 4;

  private final Palette palette;
  private final List<String> lines = new ArrayList<>();
  private final BitSet changed = new BitSet();
  private final StringBuilder line = new StringBuilder();

  private WordChanges(Palette palette) {
    this.palette = palette;
  }

  /** Lines that are safe on a terminal. Those far from any change are left out. */
  static List<String> of(Span base, Span side, Palette palette) {
    WordChanges shown = new WordChanges(palette);
    int next = 0;
    Lines old = Lines.of(base.toBytes());
    Lines now = Lines.of(side.toBytes());
    for (Edit edit : Differ.DEFAULT.diff(old, now).edits()) {
      shown.add(old.copy(next, edit.oldStart()), Part.CONTEXT);
      shown.addWords(
          old.copy(edit.oldStart(), edit.oldEnd()), now.copy(edit.newStart(), edit.newEnd()));
      next = edit.oldEnd();
    }
    shown.add(old.copy(next, old.count()), Part.CONTEXT);
    shown.finishLine();
    return shown.nearChanges();
  }

  private void addWords(byte[] old, byte[] now) {
    int next = 0;
    for (Edit edit : WordDiff.highlights(old, 0, old.length, now, 0, now.length)) {
      add(Arrays.copyOfRange(old, next, edit.oldStart()), Part.CONTEXT);
      add(Arrays.copyOfRange(old, edit.oldStart(), edit.oldEnd()), Part.OLD_SIGN);
      add(Arrays.copyOfRange(now, edit.newStart(), edit.newEnd()), Part.NEW_SIGN);
      next = edit.oldEnd();
    }
    add(Arrays.copyOfRange(old, next, old.length), Part.CONTEXT);
    finishLine();
  }

  private void add(byte[] text, Part part) {
    Lines pieces = Lines.of(text);
    for (int piece = 0; piece < pieces.count(); piece++) {
      int hidden = part == Part.OLD_SIGN ? pieces.count() - 2 * REMOVED_ENDS : 0;
      if (piece == REMOVED_ENDS && hidden > 1) {
        changed.set(lines.size());
        lines.add(palette.paint(part, "... " + hidden + " more removed lines"));
        piece += hidden;
      }
      String words =
          Printable.keepingTabs(
              RawStrings.decode(text, pieces.start(piece), pieces.contentEnd(piece)));
      if (part == Part.CONTEXT) {
        line.append(words);
      } else {
        changed.set(lines.size());
        if (!words.isEmpty() || line.isEmpty() || pieces.count() == 1) {
          line.append(
              palette.paint(
                  part, part == Part.OLD_SIGN ? "[-" + words + "-]" : "{+" + words + "+}"));
        }
      }
      if (pieces.hasLineEnd(piece)) {
        lines.add(line.toString());
        line.setLength(0);
      }
    }
  }

  private void finishLine() {
    if (!line.isEmpty()) {
      lines.add(line.toString());
      line.setLength(0);
    }
  }

  private List<String> nearChanges() {
    List<String> near = new ArrayList<>();
    boolean skipping = false;
    for (int at = 0; at < lines.size() && !changed.isEmpty(); at++) {
      boolean isFar = changed.get(Math.max(0, at - CONTEXT), at + CONTEXT + 1).isEmpty();
      if (!isFar || !skipping) {
        near.add(isFar ? "..." : lines.get(at));
      }
      skipping = isFar;
    }
    return near;
  }
}
