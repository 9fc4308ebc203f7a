package io.gitlcs.diff;

import io.gitlcs.diff.LineShape.Kind;
import io.gitlcs.text.Lines;

/** The positions that a block of lines can slide to, rated by the traits of their two edges. */
final class BlockPositions {
  /** Positions higher than this are not rated. */
  private static final int MAX_RISE = 100;

  private static final int MAX_BLANKS_SKIPPED = 8;
  private static final EdgeTrait[] TRAITS = EdgeTrait.values();

  /** The sets of traits of each position, from the lowest up. */
  final int[] top;

  final int[] bottom;

  /** For a block whose lowest position starts at {@code start}, and which can rise some lines. */
  BlockPositions(Lines lines, int start, int length, int rise) {
    int positions = Math.min(rise, MAX_RISE) + 1;
    top = traits(lines, start, positions);
    bottom = traits(lines, start + length, positions);
  }

  /** How far above its lowest position the block reads best. */
  int bestRise() {
    int best = 0;
    int bestScore = Integer.MIN_VALUE;
    for (int rise = 0; rise < top.length; rise++) {
      int score = 0;
      for (int set = top[rise]; set != 0; set &= set - 1) {
        score += TRAITS[Integer.numberOfTrailingZeros(set)].atTop;
      }
      for (int set = bottom[rise]; set != 0; set &= set - 1) {
        score += TRAITS[Integer.numberOfTrailingZeros(set)].atBottom;
      }
      if (score > bestScore) {
        best = rise;
        bestScore = score;
      }
    }
    return best;
  }

  /** The traits of the edge above line {@code lowest}, and of those further up. */
  private static int[] traits(Lines lines, int lowest, int positions) {
    int[] traits = new int[positions];
    int[] indents = new int[positions];
    int[] depths = new int[positions];
    LineShape below = nearest(lines, lowest, 1);
    LineShape above = nearest(lines, lowest - 1, -1);
    boolean beforeBlank = isBlank(lines, lowest);
    for (int rise = 0; rise < positions; rise++) {
      int line = lowest - rise;
      boolean afterBlank = isBlank(lines, line - 1);
      indents[rise] = below.indent();
      traits[rise] =
          EdgeTrait.FILE_EDGE.when(line == 0 || !lines.has(line))
              | EdgeTrait.LOWEST.when(rise == 0)
              | between(above, afterBlank, beforeBlank, below);
      if (rise + 1 < positions) {
        depths[rise + 1] = depths[rise] - (afterBlank ? 0 : above.balance());
        if (!afterBlank) {
          below = above;
          above = nearest(lines, line - 2, -1);
        }
        beforeBlank = afterBlank;
      }
    }
    markAboveLeast(indents, traits, EdgeTrait.MORE_INDENTED_THAN_NEEDED);
    markAboveLeast(depths, traits, EdgeTrait.IN_MORE_BRACKETS_THAN_NEEDED);
    return traits;
  }

  private static int between(
      LineShape above, boolean afterBlank, boolean beforeBlank, LineShape below) {
    boolean parted = afterBlank || beforeBlank;
    boolean indents = below.indent() > above.indent();
    boolean outdents = below.indent() < above.indent();
    return EdgeTrait.AFTER_BLANK.when(afterBlank && !beforeBlank)
        | EdgeTrait.BEFORE_BLANK.when(beforeBlank && !afterBlank)
        | EdgeTrait.AMID_BLANKS.when(afterBlank && beforeBlank)
        | EdgeTrait.INDENTS.when(indents && !parted)
        | EdgeTrait.OUTDENTS.when(outdents && !parted)
        | EdgeTrait.OUTDENTS_ACROSS_BLANK.when(outdents && parted)
        | EdgeTrait.CLOSER_BELOW.when(below.kind() == Kind.CLOSER)
        | EdgeTrait.COMMENT_BELOW.when(below.kind() == Kind.COMMENT && !above.isComment())
        | EdgeTrait.HEAD_BELOW.when(below.opensBlock() || below.kind() == Kind.ANNOTATION)
        | EdgeTrait.CLOSER_ABOVE.when(above.kind() == Kind.CLOSER)
        | EdgeTrait.DESCRIPTION_ABOVE.when(!parted && above.describesNext())
        | EdgeTrait.PARTS_A_UNIT.when(!parted && belongTogether(above, below));
  }

  private static boolean belongTogether(LineShape above, LineShape below) {
    return above.describesNext()
        || above.opensBlock()
        || above.runsOn()
        || (below.kind() == Kind.SEQUEL && above.kind() != Kind.CLOSER)
        || below.kind() == Kind.COMMENT_TAIL;
  }

  private static void markAboveLeast(int[] values, int[] traits, EdgeTrait trait) {
    int least = Integer.MAX_VALUE;
    for (int value : values) {
      least = Math.min(least, value);
    }
    for (int rise = 0; rise < values.length; rise++) {
      traits[rise] |= trait.when(values[rise] > least);
    }
  }

  private static LineShape nearest(Lines lines, int from, int direction) {
    int line = from;
    for (int skipped = 0; skipped < MAX_BLANKS_SKIPPED && isBlank(lines, line); skipped++) {
      line += direction;
    }
    return lines.has(line) ? LineShape.of(lines, line) : LineShape.BLANK;
  }

  private static boolean isBlank(Lines lines, int line) {
    return lines.has(line) && lines.isBlank(line);
  }
}
