package io.gitlcs.cli.sequence;

import static io.gitlcs.cli.sequence.Matrix.quoted;

import io.gitlcs.cli.sequence.MatrixCells.Line;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a table of scores in the layout of BLOSUM: a header of symbols, then a row for each. Titles
 * may stand above it, its corner may have a label, its rows may have none, and half of a symmetric
 * one may be left out. Anything else is refused with its line number, never guessed at.
 */
final class MatrixFile {
  /** Room for a full table of a thousand symbols. */
  private static final int MAX_BYTES = 8 << 20;

  private static final int MAX_LINES = 2000;

  /** A comma that could as well part thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}");

  private final String name;
  private final Map<String, Map<String, Double>> scores = new HashMap<>();

  /** Whether some number shows that commas mark decimals here. */
  private boolean decimalCommas;

  private MatrixFile(String name) {
    this.name = name;
  }

  static Matrix parse(String name, byte[] file) {
    if (file.length > MAX_BYTES) {
      throw new Trouble(name + " is over the limit of " + (MAX_BYTES >> 20) + " MiB for a matrix");
    }
    List<Line> lines = MatrixCells.of(RawStrings.decode(SequenceOptions.unmarked(file)));
    if (lines.size() < 2) {
      throw new Trouble(name + " is not a matrix: it needs a line of symbols and a row for each");
    }
    if (lines.size() > MAX_LINES) {
      throw new Trouble(name + " is over the limit of " + MAX_LINES + " lines for a matrix");
    }
    int header =
        IntStream.range(1, lines.size())
                .filter(i -> heads(lines.get(i - 1), lines.get(i)))
                .findFirst()
                .orElse(1)
            - 1;
    return new MatrixFile(name).read(lines.get(header), lines.subList(header + 1, lines.size()));
  }

  private static boolean heads(Line header, Line row) {
    String first = row.cells().get(0);
    return (row.isScored() && header.cells().stream().anyMatch(first::equalsIgnoreCase))
        || (row.cells().size() == header.cells().size() && isAllNumbers(row));
  }

  private static boolean isAllNumbers(Line row) {
    return row.cells().stream().allMatch(MatrixCells::isNumber);
  }

  private Matrix read(Line header, List<Line> rows) {
    decimalCommas =
        rows.stream()
            .flatMap(row -> row.cells().stream().skip(1))
            .anyMatch(cell -> cell.contains(",") && !AMBIGUOUS.matcher(cell).matches());
    List<String> symbols = header.cells().stream().map(MatrixFile::symbol).toList();
    int size = symbols.size();
    boolean unnamed =
        rows.size() == size
            && rows.stream().allMatch(r -> r.cells().size() == size && isAllNumbers(r));
    List<String> names =
        unnamed
            ? symbols
            : rows.stream().map(r -> asInHeader(symbol(r.cells().get(0)), symbols)).toList();
    List<Line> numbers =
        unnamed
            ? rows
            : rows.stream()
                .map(r -> new Line(r.number(), r.cells().subList(1, r.cells().size())))
                .toList();
    int widest = numbers.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    boolean hasCorner = widest == size - 1 && !names.contains(symbols.get(0));
    List<String> columns = hasCorner ? symbols.subList(1, size) : symbols;
    checkNames(header, columns, numbers, names);
    fill(columns, numbers, names);
    return new Matrix(name, scores);
  }

  private static String symbol(String cell) {
    return cell.equalsIgnoreCase("gap") || cell.equals("\u2212") ? Matrix.GAP : cell;
  }

  /** A row's name may differ in case from its column's, where that leaves no doubt. */
  private static String asInHeader(String row, List<String> symbols) {
    List<String> alike = symbols.stream().filter(row::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : row;
  }

  private void checkNames(Line header, List<String> columns, List<Line> rows, List<String> names) {
    Set<String> known = new HashSet<>();
    for (String column : columns) {
      if (!known.add(column)) {
        throw trouble(header, "the header has " + quoted(column) + " twice");
      }
    }
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      String row = names.get(i);
      if (!known.contains(row) && !row.equals(Matrix.GAP)) {
        throw trouble(
            rows.get(i), quoted(row) + " is not in the header on line " + header.number());
      }
      if (!seen.add(row)) {
        throw trouble(rows.get(i), "a second row for " + quoted(row));
      }
    }
    for (String column : columns) {
      if (!seen.contains(column) && !column.equals(Matrix.GAP)) {
        throw trouble(header, quoted(column) + " has no row");
      }
    }
  }

  private void fill(List<String> columns, List<Line> rows, List<String> names) {
    int size = columns.size();
    boolean ordered = names.equals(columns);
    boolean lower =
        ordered && IntStream.range(0, size).allMatch(i -> rows.get(i).cells().size() == i + 1);
    boolean upper =
        ordered && IntStream.range(0, size).allMatch(i -> rows.get(i).cells().size() == size - i);
    for (int i = 0; i < rows.size(); i++) {
      Line row = rows.get(i);
      int count = row.cells().size();
      if (count != size && !lower && !upper) {
        throw trouble(
            row, quoted(names.get(i)) + " has " + count + " scores for " + size + " columns");
      }
      for (int k = 0; k < count; k++) {
        String column = columns.get(upper ? i + k : k);
        double score = number(row, row.cells().get(k));
        put(names.get(i), column, score);
        if (lower || upper) {
          put(column, names.get(i), score);
        }
      }
    }
  }

  private void put(String row, String column, double score) {
    scores.computeIfAbsent(row, unused -> new HashMap<>()).put(column, score);
  }

  private double number(Line row, String cell) {
    if (!MatrixCells.isNumber(cell)) {
      throw trouble(row, quoted(cell) + " is not a number");
    }
    if (!decimalCommas && cell.contains(",")) {
      throw trouble(
          row, quoted(cell) + " could be thousands or a decimal; write it without a comma");
    }
    double value = MatrixCells.value(cell);
    if (Math.abs(value) > 1e100) {
      throw trouble(row, quoted(cell) + " is outside the scores from -1e100 to 1e100");
    }
    return value;
  }

  private Trouble trouble(Line line, String problem) {
    return new Trouble(name + ":" + line.number() + ": " + problem);
  }
}
