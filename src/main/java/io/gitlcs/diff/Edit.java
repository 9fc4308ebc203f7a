package io.gitlcs.diff;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.lcs.Changes;
import java.util.ArrayList;
import java.util.List;

/** A half-open range of the old sequence, and the range of the new one that replaces it. */
public record Edit(int oldStart, int oldEnd, int newStart, int newEnd) {
  /** The edits between two sequences of ids, without placement. */
  public static List<Edit> between(int[] from, int[] to) {
    return new Edit(0, from.length, 0, to.length).split(Algorithm.AUTO.compare(from, to));
  }

  /** For each of so many old elements its new index, or {@code absent} if it is in an edit. */
  public static int[] places(List<Edit> edits, int count, int absent) {
    int[] places = new int[count];
    int shift = 0;
    for (int i = 0, next = 0; i < count; i++) {
      for (; next < edits.size() && edits.get(next).oldEnd <= i; next++) {
        shift = edits.get(next).newEnd - edits.get(next).oldEnd;
      }
      places[i] = next < edits.size() && edits.get(next).oldStart <= i ? absent : i + shift;
    }
    return places;
  }

  public int oldLength() {
    return oldEnd - oldStart;
  }

  public int newLength() {
    return newEnd - newStart;
  }

  /** One edit from the start of this one to the end of a later one. */
  public Edit through(Edit later) {
    return new Edit(oldStart, later.oldEnd, newStart, later.newEnd);
  }

  /** This edit moved down by some lines in both sequences, or up if they are negative. */
  public Edit shifted(int lines) {
    return shifted(lines, lines);
  }

  public Edit shifted(int oldLines, int newLines) {
    return new Edit(oldStart + oldLines, oldEnd + oldLines, newStart + newLines, newEnd + newLines);
  }

  /** The edits that some changes amount to, for sequences that fill the ranges of this edit. */
  public List<Edit> split(Changes changes) {
    List<Edit> edits = new ArrayList<>();
    int n = oldLength();
    int m = newLength();
    for (int i = 0, j = 0; i < n || j < m; i++, j++) {
      int firstDeleted = i;
      int firstInserted = j;
      while (i < n && changes.isDeleted(i)) {
        i++;
      }
      while (j < m && changes.isInserted(j)) {
        j++;
      }
      if (i > firstDeleted || j > firstInserted) {
        edits.add(
            new Edit(
                oldStart + firstDeleted, oldStart + i, newStart + firstInserted, newStart + j));
      }
    }
    return edits;
  }
}
