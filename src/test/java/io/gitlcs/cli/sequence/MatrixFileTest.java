package io.gitlcs.cli.sequence;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.align.Scoring;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables, a slash stands for a line end. */
class MatrixFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# comment/   A  C/A  2 -1.5/C -1.5 3/",
        "\uFEFF\tA\tC\r/\r/A\t2\t-1.5\r/C\t-1.5\t3\r/\032",
        "A C\rA 2 -1.5 # like with like\rC -1.5 3",
        ",A,C/A,2,-1.5/C,-1.5,3/,,/",
        "\"\",\"A\",\"C\"/\"A\", 2, -1.5/\"C\", \"-1.5\", +3",
        ",A,C/A,2,\"-1,5\"/C,\"-1,5\",3",
        "sep=;/My scores;;/symbol;A;C;/A;2;-1,5;/C;-1,5;3,000;",
        "Matrix 62/from a paper/A C/C −1.5 3e0/A 2. –1.5",
        "| | A | C |/|---|--:|--:|/| A | 2 | -1.5 |/| C | -1.5 | 3 |",
        "A C/2 -1.5/-1.5 3",
        "```text/a c/A 2 -1.5/C -1.5 3/```",
        "A C/A 2/C -1.5 3",
        "A C/A 2 -1.5/C 3",
        "a\u00A0c/a\u00A02\u00A0-1.5/c\u00A0-1.5\u00A03"
      })
  void readsATableHoweverItWasSaved(String table) {
    assertThat(scores(bytes(table))).containsExactly(2.0, -1.5, -1.5, 3.0, -1.0, -1.0);
  }

  @Test
  void readsUtf16AndRowsBelongToTheFirstSequence() {
    assertThat(scores("\uFEFFA\tC\nA\t1\t2\nC\t3\t4\n".getBytes(UTF_16BE)))
        .startsWith(1.0, 2.0, 3.0, 4.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A C -/A 1 0 -2/C 0 1 -3/- -2 -3 0",
        "A C gap/A 1 0 -2/C 0 1 -3",
        "A C/A 1 0/C 0 1/- -2 -3",
        "A C */A 1 0 -2/C 0 1 -3/* -2 -3 1",
        "A C * -/A 1 0 -9 -2/C 0 1 -9 -3/* -9 -9 1 -9"
      })
  void eachSymbolHasItsOwnGapScore(String table) {
    assertThat(scores(bytes(table))).endsWith(-2.0, -3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      textBlock =
          """
          / > m is not a matrix
          A C/A 1/C 0 > m:2: 'A' has 1 scores for 2 columns
          ,A,C,G/A,1,,0/C,0,1,0/G,0,0,1 > m:2: 'A' has 2 scores for 3 columns
          A C/A 1 0/C 0 x > m:3: 'x' is not a number
          ,A,C/A,#REF!,0/C,0,1 > m:2: '#REF!' is not a number
          A C/A 1 NaN/C 0 1 > m:2: 'NaN' is not a number
          A C/A 1 1e999/C 0 1 > m:2: '1e999' is outside
          A C/A 1,000 0/C 0 1 > m:2: '1,000' could be thousands
          A A/A 1 0 > m:1: the header has 'A' twice
          A C/A 1 0/A 1 0 > m:3: a second row for 'A'
          A C/A 1 0/G 1 0 > m:3: 'G' is not in the header on line 1
          A C/C 0 1 > m:1: 'A' has no row
          A G/A 1 0/G 0 1 > m has no scores for 'C'
          A C -/A 1 0 -2/C 0 1 -3/- -2 -4 0 > m gives 'C' two gap scores
          """)
  void namesWhatIsWrong(String table, String message) {
    assertThatThrownBy(() -> scores(bytes(table)))
        .isInstanceOf(Trouble.class)
        .hasMessageStartingWith(message);
  }

  static byte[] bytes(String table) {
    return RawStrings.encode(table.replace('/', '\n'));
  }

  /** The four pairs of A and C, then their gaps. */
  static List<Double> scores(byte[] file) {
    int[] both = {'A', 'C'};
    Scoring scoring =
        MatrixFile.parse("m", file).scoring(new Vocabulary(Vocabulary.Unit.CHAR), both, both, null);
    return List.of(
        scoring.pair('A', 'A'),
        scoring.pair('A', 'C'),
        scoring.pair('C', 'A'),
        scoring.pair('C', 'C'),
        scoring.gap('A'),
        scoring.gap('C'));
  }
}
