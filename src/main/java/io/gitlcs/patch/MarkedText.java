package io.gitlcs.patch;

import io.gitlcs.merge.Span;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Whitespace;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A text and the conflicts marked in it. Any text parses: markers that do not add up to a whole
 * conflict are ordinary lines, and make the text {@link #malformed()}.
 */
public record MarkedText(Lines lines, int markerSize, List<Conflict> conflicts, boolean malformed) {
  /**
   * The lines that hold one conflict's markers. Without a base section, {@code base} equals {@code
   * middle}.
   */
  public record Conflict(int open, int base, int middle, int close) {
    public boolean hasBase() {
      return base < middle;
    }
  }

  /** The sections of a conflict. */
  public enum Section {
    OURS,
    BASE,
    THEIRS
  }

  /** Finds the conflicts whose markers have exactly this size; longer ones nest inside a base. */
  public static MarkedText parse(byte[] text, int markerSize) {
    Lines lines = Lines.of(text);
    List<Conflict> conflicts = new ArrayList<>();
    boolean malformed = false;
    int open = -1;
    int base = -1;
    int middle = -1;
    boolean ambiguous = false;
    for (int line = 0; line < lines.count(); line++) {
      int marker = marker(lines, line, markerSize);
      if (marker == '<') {
        malformed |= open >= 0;
        open = line;
        base = -1;
        middle = -1;
        ambiguous = false;
      } else if (marker == '>') {
        boolean whole = open >= 0 && middle >= 0;
        if (whole) {
          conflicts.add(new Conflict(open, base < 0 ? middle : base, middle, line));
        }
        malformed |= !whole || ambiguous;
        open = -1;
      } else if (marker == '|' && base < 0 && middle < 0) {
        base = line;
      } else if (marker == '=' && middle < 0) {
        middle = line;
      } else {
        // An underlined heading looks just like the middle marker, so a second one is a guess.
        ambiguous |= marker != 0;
      }
    }
    return new MarkedText(lines, markerSize, List.copyOf(conflicts), malformed || open >= 0);
  }

  /** The character of the marker on a line, or 0. */
  public static int marker(Lines lines, int line, int size) {
    byte[] bytes = lines.bytes();
    int start = lines.start(line);
    int length = lines.contentEnd(line) - start;
    int kind = bytes[start];
    if (length < size || !(kind == '<' || kind == '|' || kind == '=' || kind == '>')) {
      return 0;
    }
    for (int at = start + 1; at < start + size; at++) {
      if (bytes[at] != kind) {
        return 0;
      }
    }
    return length == size || (kind != '=' && Whitespace.isSpace(bytes[start + size])) ? kind : 0;
  }

  /** What follows the marker on one of a conflict's lines. */
  public String label(int markerLine) {
    int end = lines.contentEnd(markerLine);
    int start = Math.min(lines.start(markerLine) + markerSize + 1, end);
    return RawStrings.decode(lines.bytes(), start, end);
  }

  /** How many lines the two sides of all conflicts hold. */
  public int conflictLines() {
    int count = 0;
    for (Conflict conflict : conflicts) {
      count += (conflict.base() - conflict.open() - 1) + (conflict.close() - conflict.middle() - 1);
    }
    return count;
  }

  /** The lines of one section of a conflict. */
  public Span section(Conflict conflict, Section section) {
    return switch (section) {
      case OURS -> new Span(lines, conflict.open() + 1, conflict.base());
      case BASE ->
          new Span(lines, Math.min(conflict.base() + 1, conflict.middle()), conflict.middle());
      case THEIRS -> new Span(lines, conflict.middle() + 1, conflict.close());
    };
  }

  /** The whole text with each conflict replaced by one of its sections. */
  public byte[] taking(Section section) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(lines.bytes().length);
    int next = 0;
    for (Conflict conflict : conflicts) {
      out.writeBytes(lines.copy(next, conflict.open()));
      out.writeBytes(section(conflict, section).toBytes());
      next = conflict.close() + 1;
    }
    out.writeBytes(lines.copy(next, lines.count()));
    return out.toByteArray();
  }

  /** Where each conflict's section lies in the lines of {@link #taking}. */
  public List<Span> places(Section section, Lines taken) {
    List<Span> places = new ArrayList<>();
    int dropped = 0;
    for (Conflict conflict : conflicts) {
      int count = section(conflict, section).count();
      places.add(new Span(taken, conflict.open() - dropped, conflict.open() - dropped + count));
      dropped += conflict.close() + 1 - conflict.open() - count;
    }
    return places;
  }
}
