package io.gitlcs.syntax;

import io.gitlcs.text.Bytes;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;

/** A part of a text, with the searches that all its readers need. No search leaves the part. */
class ByteRange {
  final byte[] bytes;
  final int from;
  final int to;

  ByteRange(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  final boolean startsWith(int at, String text) {
    return text.length() <= to - at && Bytes.matches(bytes, at, at + text.length(), text);
  }

  /** The offset after any byte order mark. */
  final int textStart() {
    return startsWith(from, "\u00ef\u00bb\u00bf") ? from + 3 : from;
  }

  /** The offset of a text, or else of the end. */
  final int find(String text, int start) {
    int at = start;
    while (at < to && !(bytes[at] == text.charAt(0) && startsWith(at, text))) {
      at++;
    }
    return at;
  }

  /** The offset of the first byte that is none of some characters. */
  final int skip(String characters, int start) {
    int at = start;
    while (at < to && characters.indexOf(bytes[at]) >= 0) {
      at++;
    }
    return at;
  }

  final int skipSpace(int start) {
    return Whitespace.skip(bytes, start, to);
  }

  final int endOfWord(int start) {
    return Words.end(bytes, start, to);
  }

  final int column(int offset) {
    int start = offset;
    while (start > from && bytes[start - 1] != '\n') {
      start--;
    }
    return offset - start;
  }

  /** The offset of the LF or CRLF that ends the line which holds an offset. */
  final int lineEnd(int offset) {
    int at = find("\n", offset);
    return at > offset && at < to && bytes[at - 1] == '\r' ? at - 1 : at;
  }

  final int lineFeeds(int after, int before) {
    return Bytes.countLineFeeds(bytes, after, before);
  }

  /** One character for each byte. */
  final String text(int start, int end) {
    return Bytes.text(bytes, start, end);
  }
}
