package io.gitlcs.cli.sequence;

import io.gitlcs.align.Scoring;
import io.gitlcs.cli.sequence.Vocabulary.Unit;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scores that a {@link MatrixFile} holds, by the names of its rows and columns. Every row has a
 * score for every row's symbol, except that a gap need not be on both sides.
 */
record Matrix(String name, Map<String, Map<String, Double>> rows) {
  static final double DEFAULT_GAP = -1;
  static final String GAP = "-";

  /** The stop codon, whose column in BLOSUM and PAM holds the lowest score. */
  private static final String STOP = "*";

  private static final int MAX_QUOTED = 40;

  boolean has(String symbol) {
    return !symbol.equals(GAP) && rows.containsKey(symbol);
  }

  /** The scores for the symbols of two sequences, with one score for all gaps if it is given. */
  Scoring scoring(Vocabulary vocabulary, int[] a, int[] b, @Nullable Double gap) {
    int[] symbols = IntStream.concat(Arrays.stream(a), Arrays.stream(b)).distinct().toArray();
    List<String> labels = Arrays.stream(symbols).mapToObj(s -> label(vocabulary, s)).toList();
    double[][] pairs = new double[symbols.length][symbols.length];
    double[] gaps = new double[symbols.length];
    for (int i = 0; i < symbols.length; i++) {
      String row = labels.get(i);
      Arrays.setAll(pairs[i], j -> score(row, labels.get(j)));
      gaps[i] = gap == null ? gap(row) : gap;
    }
    return Scoring.matrix(symbols, pairs, gaps);
  }

  /** Sequence files mark repeats by case, so a symbol takes the row of its other case at need. */
  String label(Vocabulary vocabulary, int symbol) {
    String text = vocabulary.spell(symbol);
    String hint = vocabulary.unit == Unit.CHAR ? "" : "; to compare characters, add --unit=char";
    return Stream.of(text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT))
        .filter(this::has)
        .findFirst()
        .orElseThrow(() -> new Trouble(name + " has no scores for " + quoted(text) + hint));
  }

  private double gap(String symbol) {
    for (String column : List.of(GAP, STOP)) {
      double across = score(symbol, column);
      double down = score(column, symbol);
      if (Double.isNaN(across) && Double.isNaN(down)) {
        continue;
      }
      if (symbol.equals(column)) {
        return rows.keySet().stream().mapToDouble(row -> score(row, STOP)).min().orElseThrow();
      }
      if (across < down || across > down) {
        throw new Trouble(
            name
                + " gives "
                + quoted(symbol)
                + " two gap scores, in its "
                + column
                + " row and column; make them equal, or pass --gap");
      }
      return Double.isNaN(across) ? down : across;
    }
    return DEFAULT_GAP;
  }

  private double score(String row, String column) {
    return rows.getOrDefault(row, Map.of()).getOrDefault(column, Double.NaN);
  }

  static String quoted(String text) {
    boolean isLong = text.codePointCount(0, text.length()) > MAX_QUOTED;
    String start =
        isLong ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "..." : text;
    return "'" + Printable.of(start) + "'";
  }
}
