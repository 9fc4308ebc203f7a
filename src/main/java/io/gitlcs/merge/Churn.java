package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where each side added and deleted each distinct line, indentation aside. Lines without a word,
 * such as a lone brace, say nothing of where they came from and are left out.
 */
final class Churn {
  /** A line of one side's new text, or for a deletion of the base, and the edit that it is in. */
  record Place(int line, Edit edit) {}

  /** What one side did with one line. */
  record Moves(List<Place> added, List<Place> deleted) {
    int growth() {
      return added.size() - deleted.size();
    }
  }

  /** One distinct line. */
  static final class History {
    final Moves ours = new Moves(new ArrayList<>(0), new ArrayList<>(0));
    final Moves theirs = new Moves(new ArrayList<>(0), new ArrayList<>(0));
    private int inBase;

    Moves of(boolean us) {
      return us ? ours : theirs;
    }
  }

  private final ThreeWay texts;
  private final LineInterner interner;
  private final List<@Nullable History> byId = new ArrayList<>();
  private final List<History> contested = new ArrayList<>();
  private boolean baseCounted;

  Churn(ThreeWay texts) {
    this.texts = texts;
    interner = new LineInterner(changedLines(texts.ours()) + changedLines(texts.theirs()));
    record(texts.ours(), true);
    record(texts.theirs(), false);
    for (History history : byId) {
      if (history != null && isTouched(history.ours) && isTouched(history.theirs)) {
        contested.add(history);
      }
    }
  }

  /** The lines that both sides added or deleted somewhere. */
  List<History> contested() {
    return contested;
  }

  /** The history of any line's text, or null if no side touched such a line. */
  @Nullable History of(Lines lines, int line) {
    int id = idOf(lines, line);
    return id < 0 || id >= byId.size() ? null : byId.get(id);
  }

  /** How often the base has a line. Only this reads the whole file, and few merges get to ask. */
  int countInBase(History history) {
    for (int line = 0; !baseCounted && line < texts.base().count(); line++) {
      History other = of(texts.base(), line);
      if (other != null) {
        other.inBase++;
      }
    }
    baseCounted = true;
    return history.inBase;
  }

  static boolean hasWord(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    for (int at = lines.start(line), end = lines.end(line); at < end; at++) {
      if (Words.isWordByte(bytes[at])) {
        return true;
      }
    }
    return false;
  }

  private static int changedLines(Diff diff) {
    int lines = 0;
    for (Edit edit : diff.edits()) {
      lines += edit.oldLength() + edit.newLength();
    }
    return lines;
  }

  private void record(Diff diff, boolean us) {
    for (Edit edit : diff.edits()) {
      Interrupts.check();
      for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
        History history = create(diff.oldLines(), line);
        if (history != null) {
          history.of(us).deleted().add(new Place(line, edit));
        }
      }
      for (int line = edit.newStart(); line < edit.newEnd(); line++) {
        History history = create(diff.newLines(), line);
        if (history != null) {
          history.of(us).added().add(new Place(line, edit));
        }
      }
    }
  }

  private @Nullable History create(Lines lines, int line) {
    int id = idOf(lines, line);
    if (id == byId.size()) {
      byId.add(new History());
    }
    return id < 0 ? null : byId.get(id);
  }

  private int idOf(Lines lines, int line) {
    return hasWord(lines, line)
        ? interner.intern(
            lines.bytes(), Margins.textStart(lines, line), Margins.textEnd(lines, line))
        : -1;
  }

  private static boolean isTouched(Moves moves) {
    return !moves.added().isEmpty() || !moves.deleted().isEmpty();
  }
}
