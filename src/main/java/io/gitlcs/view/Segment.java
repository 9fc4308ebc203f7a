package io.gitlcs.view;

import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf8;
import io.gitlcs.view.Palette.Part;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A piece of a line that has one look. Its bytes are UTF-8 with no control character but the tab.
 */
@SuppressWarnings("ArrayRecordComponent") // Most pieces are parts of the file, and are not copied.
record Segment(byte[] bytes, int from, int to, Mark mark, Role role) {
  enum Mark {
    NONE,
    CHANGED,
    WHITESPACE_ERROR
  }

  private static Segment of(String text, Mark mark, Role role) {
    byte[] bytes = RawStrings.encode(text);
    return new Segment(bytes, 0, bytes.length, mark, role);
  }

  /**
   * The pieces of a line, up to its line end or, if that is odd, through it.
   *
   * @param errors the white space in error, by its offsets within the line
   * @param withDots whether changed trailing space is drawn as dots and arrows
   */
  static List<Segment> of(ShownLine shown, BitSet errors, boolean withDots) {
    byte[] bytes = shown.lines.bytes();
    int start = shown.lines.start(shown.line);
    int end = shown.lines.contentEnd(shown.line);
    int dotsFrom = withDots ? shown.lines.textEnd(shown.line) : end;
    boolean hasMark = shown.number() == 1 && Utf8.codePointAt(bytes, start, bytes.length) == 0xFEFF;
    int at = start + (hasMark && shown.paired && !shown.words.get(0) ? 3 : 0);
    List<Segment> segments = new ArrayList<>();
    for (int wordEdge = 0, errorEdge = 0, stop; at < end; at = stop) {
      boolean changed = shown.words.get(at - start);
      wordEdge = wordEdge > at ? wordEdge : start + edge(shown.words, at - start, end - start);
      errorEdge = errorEdge > at ? errorEdge : start + edge(errors, at - start, end - start);
      stop = shown.roles.end(at, Math.min(wordEdge, errorEdge));
      Role role = shown.roles.at(at);
      Mark mark =
          errors.get(at - start) ? Mark.WHITESPACE_ERROR : changed ? Mark.CHANGED : Mark.NONE;
      boolean dotted = changed && at >= dotsFrom;
      if (!dotted && isPlainAscii(bytes, at, stop)) {
        segments.add(new Segment(bytes, at, stop, mark, role));
      } else {
        String text = text(bytes, at, stop, changed);
        segments.add(of(dotted ? text.replace(' ', '·').replace('\t', '→') : text, mark, role));
      }
    }
    if (shown.oddEnd && shown.lines.endsInCrLf(shown.line)) {
      segments.add(of("^M", Mark.CHANGED, Role.PLAIN));
    }
    return segments;
  }

  /** For views in columns, which have no room for git's line about a missing newline. */
  static List<Segment> forColumn(ShownLine shown, BitSet errors) {
    List<Segment> segments = of(shown, errors, true);
    if (!shown.lines.hasLineEnd(shown.line) && shown.kind != LineKind.CONTEXT) {
      segments.add(of("<no newline>", shown.oddEnd ? Mark.CHANGED : Mark.NONE, Role.PLAIN));
    }
    return segments;
  }

  /** Its colour within a line. */
  Part part(ShownLine line) {
    return switch (mark) {
      case NONE -> line.part;
      case WHITESPACE_ERROR -> Part.WHITESPACE;
      case CHANGED -> line.kind == LineKind.OLD ? Part.OLD_WORD : line.part.word();
    };
  }

  /** Where the bits stop being as they are at an offset. */
  private static int edge(BitSet bits, int at, int end) {
    int edge = bits.get(at) ? bits.nextClearBit(at) : bits.nextSetBit(at);
    return edge < 0 ? end : Math.min(edge, end);
  }

  private static boolean isPlainAscii(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if ((bytes[at] < ' ' && bytes[at] != '\t') || bytes[at] == 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** A change of one character that looks like a space, or like nothing, is spelled out. */
  private static String text(byte[] bytes, int from, int to, boolean changed) {
    int first = Utf8.codePointAt(bytes, from, to);
    if (changed && first > 0x7F && first != 0xFEFF && from + Utf8.length(first) == to) {
      int type = Character.getType(first);
      if (type == Character.SPACE_SEPARATOR || type == Character.FORMAT) {
        return Printable.name(first);
      }
    }
    return RawStrings.decode(Printable.content(bytes, from, to));
  }
}
