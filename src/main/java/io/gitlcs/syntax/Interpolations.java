package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;

/** Finds the code within a string. */
final class Interpolations {
  private Interpolations() {}

  static List<Tokens> in(Tokens tokens, int string) {
    Row row = tokens.language().row;
    int end = tokens.end(string);
    byte[] bytes = tokens.bytes();
    Literals literals = new Literals(row, bytes, tokens.start(string), end);
    String hole = holeOf(tokens, string, literals);
    // Where a word cannot hold a dollar sign, $name needs no braces.
    boolean bareNames = hole.contains("$") && !row.has(Literal.DOLLAR_WORD);
    List<Tokens> found = new ArrayList<>();
    for (int at = tokens.start(string); at < end && !hole.isEmpty(); at++) {
      int start = at + 1;
      int stop = start;
      if (literals.startsWith(at, hole) && !literals.startsWith(at, "{{")) {
        start = at + hole.length();
        stop = literals.closer(start - 1, true);
      } else if (bytes[at] == '$' && bareNames) {
        stop = literals.endOfWord(start);
      } else if (bytes[at] == '\\' || bytes[at] == '{') {
        at++;
      }
      if (stop > start) {
        found.add(Tokens.of(tokens.language(), bytes, start, stop));
        at = stop - 1;
      }
    }
    return found;
  }

  private static String holeOf(Tokens tokens, int string, Literals literals) {
    Row row = tokens.language().row;
    int start = tokens.start(string);
    String prefix = string > 0 && tokens.end(string - 1) == start ? tokens.text(string - 1) : "";
    if (row.has(Literal.FORMAT)
        || (row.has(Literal.PREFIXED_FORMAT) && prefix.matches("(?i)r?[ft]r?"))) {
      return "{";
    }
    String usual = "";
    for (Quote quote : row.quotes) {
      if (literals.startsWith(start, quote.opener())
          && tokens.kind(string) != Tokens.HERE_DOCUMENT) {
        return quote.hole();
      }
      usual = quote.opener().equals("\"") ? quote.hole() : usual;
    }
    // Here-documents and patterns have the holes of an ordinary string.
    return usual;
  }
}
