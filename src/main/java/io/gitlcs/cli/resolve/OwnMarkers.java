package io.gitlcs.cli.resolve;

import io.gitlcs.cli.explain.LineMap;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Favor;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a merge's conflict markers from a file's own lines that look like them, such as an example
 * in a manual or the underline of a heading.
 *
 * @param union both sides' lines, merged without any marker
 */
record OwnMarkers(int size, Lines union, Lines ours, Lines theirs) {
  /** A conflict with more ways to read it than this counts as malformed. */
  private static final int MOST_READINGS = 64;

  /** How far from a first guess the outer markers are looked for. */
  private static final int REACH = 3;

  /** Null if no version has a line like a marker, as is usual. */
  static @Nullable OwnMarkers of(Versions versions, int size) {
    Versions plain = versions.asUtf8();
    if (plain.inStageOrder().stream().map(Lines::of).noneMatch(lines -> hasMarker(lines, size))) {
      return null;
    }
    byte[] union =
        ConflictMarkers.DEFAULT.format(plain.merge(MergeOptions.DEFAULT.withFavor(Favor.UNION)));
    return new OwnMarkers(size, Lines.of(union), Lines.of(plain.ours()), Lines.of(plain.theirs()));
  }

  private static boolean hasMarker(Lines lines, int size) {
    return IntStream.range(0, lines.count()).anyMatch(at -> MarkedText.marker(lines, at, size) > 0);
  }

  /** Each conflict is read in the way that comes closest to the two sides when one is taken. */
  MarkedText parse(Lines text) {
    List<Conflict> conflicts = new ArrayList<>();
    boolean malformed = !findOuterMarkers(text, conflicts);
    for (int at = 0; at < conflicts.size() && !malformed; at++) {
      int from = at == 0 ? 0 : conflicts.get(at - 1).close() + 1;
      int to = at + 1 == conflicts.size() ? text.count() : conflicts.get(at + 1).open();
      List<Conflict> readings = readings(text, conflicts.get(at), from, to);
      TreeMap<Integer, List<Conflict>> byDistance = new TreeMap<>();
      for (Conflict reading : readings.size() > MOST_READINGS ? List.<Conflict>of() : readings) {
        conflicts.set(at, reading);
        int distance = readings.size() == 1 ? 0 : distance(text, conflicts);
        byDistance.computeIfAbsent(distance, unused -> new ArrayList<>()).add(reading);
      }
      malformed = byDistance.isEmpty() || byDistance.firstEntry().getValue().size() > 1;
      if (!malformed) {
        conflicts.set(at, byDistance.firstEntry().getValue().get(0));
      }
    }
    return new MarkedText(text, size, malformed ? List.of() : conflicts, malformed);
  }

  /** Guesses that the outer markers are those which the union lacks. False if they do not pair. */
  private boolean findOuterMarkers(Lines text, List<Conflict> found) {
    LineMap toUnion = new LineMap(text, union);
    int depth = 0;
    int open = 0;
    for (int line = 0; line < text.count() && depth >= 0; line++) {
      int marker = MarkedText.marker(text, line, size);
      if ((marker == '<' || marker == '>') && toUnion.twinsOf(line, line + 1).isEmpty()) {
        open = depth == 0 ? line : open;
        depth += marker == '<' ? 1 : -1;
        if (depth == 0) {
          int middle = linesWith('=', text, open, line).stream().findFirst().orElse(-1);
          if (middle < 0) {
            return false;
          }
          found.add(new Conflict(open, middle, middle, line));
        }
      }
    }
    return depth == 0;
  }

  private List<Conflict> readings(Lines text, Conflict guess, int from, int to) {
    List<Conflict> readings = new ArrayList<>();
    for (int open :
        linesWith('<', text, Math.max(from, guess.open() - REACH), guess.open() + REACH + 1)) {
      for (int close :
          linesWith('>', text, guess.close() - REACH, Math.min(to, guess.close() + REACH + 1))) {
        for (int middle : linesWith('=', text, open, close)) {
          readings.add(new Conflict(open, middle, middle, close));
          for (int base :
              linesWith('|', text, open, readings.size() > MOST_READINGS ? 0 : middle)) {
            readings.add(new Conflict(open, base, middle, close));
          }
        }
      }
    }
    return readings;
  }

  private List<Integer> linesWith(char marker, Lines text, int from, int to) {
    return IntStream.range(Math.max(0, from), Math.min(to, text.count()))
        .filter(line -> MarkedText.marker(text, line, size) == marker)
        .boxed()
        .toList();
  }

  private int distance(Lines text, List<Conflict> conflicts) {
    MarkedText marked = new MarkedText(text, size, conflicts, false);
    return new LineMap(Lines.of(marked.taking(Section.OURS)), ours).differences()
        + new LineMap(Lines.of(marked.taking(Section.THEIRS)), theirs).differences();
  }
}
