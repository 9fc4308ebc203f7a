package io.gitlcs.cli.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a table of scores into cells, whether spaces, commas, semicolons or bars part them. */
final class MatrixCells {
  private static final List<Pattern> DIALECTS =
      Stream.of(";", ",", "|", "\\h").map(MatrixCells::cellsBetween).toList();

  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+\u2212\u2013]?+(?:\\d++(?:[.,]\\d++|\\.)?+|[.,]\\d++)(?:[eE][-+]?+\\d++)?+");

  /** The rule under a header, or the fence around a table, as Markdown has them. */
  private static final Pattern RULE = Pattern.compile("(?=.*?(?:---|===))[-=+|:\\h]*+|```\\w*+");

  /** A line that is not blank or a comment, without its empty cells. */
  record Line(int number, List<String> cells) {
    /** Whether it is a name followed by numbers. */
    boolean isScored() {
      return cells.size() > 1 && cells.stream().skip(1).allMatch(MatrixCells::isNumber);
    }
  }

  private MatrixCells() {}

  /** The separator is the first of those that leave the most numbers. */
  static List<Line> of(String text) {
    List<String> lines = text.lines().toList();
    return DIALECTS.stream()
        .map(cell -> split(lines, cell))
        .max(Comparator.comparingLong(MatrixCells::numberCount))
        .orElseThrow();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static double value(String number) {
    return Double.parseDouble(
        number.replace(',', '.').replace('\u2212', '-').replace('\u2013', '-'));
  }

  /** Matches one cell. Within quotes, a separator is part of it. */
  private static Pattern cellsBetween(String separator) {
    return Pattern.compile("\"[^\"]{0,200}+\"|[^" + separator + "]++");
  }

  private static List<Line> split(List<String> lines, Pattern cell) {
    List<Line> table = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells =
          cell.matcher(lines.get(i))
              .results()
              .map(MatchResult::group)
              .map(MatrixCells::trimmed)
              .takeWhile(text -> !text.equals("#"))
              .filter(text -> !text.isEmpty())
              .toList();
      if (!cells.isEmpty()
          && !cells.get(0).startsWith("#")
          && !RULE.matcher(lines.get(i)).matches()) {
        table.add(new Line(i + 1, cells));
      }
    }
    return table;
  }

  private static String trimmed(String cell) {
    // DOS tools end a file with a Ctrl-Z.
    String text = cell.replace('\u00A0', ' ').replace('\032', ' ').strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).strip() : text;
  }

  private static long numberCount(List<Line> table) {
    return table.stream()
        .flatMap(line -> line.cells.stream())
        .filter(MatrixCells::isNumber)
        .count();
  }
}
