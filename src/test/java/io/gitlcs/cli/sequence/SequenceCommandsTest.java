package io.gitlcs.cli.sequence;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands common, distance and align. In the tables, a slash stands for a line end. */
class SequenceCommandsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          common --text --all ABCD ACBAD > ABD/ACD/
          common --text --all GAC AGCAT > AC/GA/GC/
          common --text XMJYAUZ MZJAWXU > MJAU/
          common --text BANANA ATANA > AANA/
          common --text --length cbacbaaba abcdbb > 4/
          common --text --all GAC AGCAT TGAGC > AC/GA/GC/
          common --text abc xyz > /
          distance --text kitten sitting > 3/
          distance --text --metric=indel kitten sitting > 5/
          distance --text --metric=hamming toned roses > 3/
          distance --text --metric=damerau CA ABC > 2/
          distance --text --metric=restricted-damerau CA ABC > 3/
          distance --text --metric=jaro MARTHA MARHTA > 0.9444444444/
          distance --text --metric=jaro-winkler MARTHA MARHTA > 0.9611111111/
          distance --text a😀 a > 1/
          distance --text --within=1 colour color,colour > 1-5\t1\tcolor/7-12\t0\tcolour/
          align --text kitten sitting > score 1/kitten-/.|||.|/sitting/
          align --text --local --method=subquadratic xxGATTACAyy GATACA > score 5, A 3-9, B 1-6/GATTACA/|| ||||/GA-TACA/
          align --text --local abc xyz > score 0/
          align --text --score --gap -0.1 aaaa a > 0.7/
          align --text 日本x 日x > score 1/日本x/||  |/日--x/
          """)
  void strings(String command, String expected) {
    assertThat(out(command)).isEqualTo(expected.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          common --text --all --length a b > choose one
          common missing other > cannot read missing
          common --text --unit=byte a b > choose from line, word, char
          common --text --all abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN badcfehgjilknmporqtsvuxwzyBADCFEHGJILKNM > there are 1048576 longest common subsequences; the limit for --all is 1000000
          distance --text --metric=hamming a bb > equal lengths
          distance --text --metric=near a b > jaro-winkler
          distance --text --within=-1 a b > negative
          distance --text --within=1 --metric=jaro a b > no other --metric
          align --text --gap=NaN a b > NaN
          align --text --method=fast a b > hirschberg, subquadratic
          """)
  void troubleIsOneLine(String command, String cause) {
    CommandRun run = CommandRun.in(directory, command.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void filesAreReadByLine() throws IOException {
    write("a", "one\nzebra\napple\nfour\nend\n");
    write("b", "one\napple\nzebra\nvier\nend\n");
    assertThat(out("common --all a b")).isEqualTo("one\napple\nend\n--\none\nzebra\nend\n");
    assertThat(out("distance a b")).isEqualTo("3\n");
    write("c", "zebra\napple\nvier\nend\nmore\n");
    assertThat(out("align a c"))
        .isEqualTo("score 0\n- one\n  zebra\n  apple\n< four\n> vier\n  end\n+ more\n");
    write("d", "apple\nfour\n");
    assertThat(out("distance --within=0 d a")).isEqualTo("3-4\t0\n");
  }

  @Test
  void lineEndsAndMarksAreNotDifferencesAndBytesComeOutUnchanged() throws IOException {
    write("unix", "é\nb\n");
    write("windows", "\uFEFFé\r\nb");
    write("mac", "é\rb\r");
    Files.writeString(directory.resolve("wide"), "\uFEFFé\r\nb\r\n", UTF_16LE);
    assertThat(out("common unix windows mac wide")).isEqualTo("é\nb\n");
    write("latin1", "caf\uDCE9\r\nx\r\n");
    write("other", "caf\uDCE9\ncaf\uDCE8\n");
    assertThat(out("common latin1 other")).isEqualTo("caf\uDCE9\r\n");
    assertThat(out("common --unit=char latin1 other")).isEqualTo("caf\uDCE9\n\n");
    assertThat(out("common --unit=char --all latin1 other")).isEqualTo("caf\uDCE9\\n\n");
  }

  @Test
  void wordsLeaveOutWhiteSpace() throws IOException {
    write("a", "the quick  brown\nfox.\n");
    write("b", "the slow fox.");
    assertThat(out("common --unit=word a b")).isEqualTo("the fox .\n");
    assertThat(out("align --unit=word a b"))
        .isEqualTo(
            "score 1\nthe quick brown fox .\n|||       ..... ||| |\nthe ----- slow  fox .\n");
  }

  @Test
  void aMatrixScoresFastaFiles() throws IOException {
    write("matrix", "  A C -\nA 2.5 -1 -0.25\nC -3 1 -2\n");
    write("a.fa", ">first\r\nAAc\r\nC\r\n");
    write("b.fa", "AC C\n");
    assertThat(out("align --matrix matrix --unit=char --score a.fa b.fa")).isEqualTo("4.25\n");
    assertThat(out("align --matrix matrix --text --gap=-9 --score A C")).isEqualTo("-1\n");
    assertThat(CommandRun.in(directory, "align", "--matrix", "matrix", "a.fa", "b.fa").err())
        .contains("no scores for '>first'", "--unit=char");
    assertThat(out("align --matrix matrix --text AC ac")).isEqualTo("score 3.5\nAC\n||\nac\n");
    write("two.fa", ">x\nA\n>y\nC\n");
    assertThat(
            CommandRun.in(directory, "align", "--matrix=matrix", "--unit=char", "a.fa", "two.fa")
                .err())
        .contains("two.fa holds more than one");
  }

  @Test
  void aStringMayBeEmpty() {
    assertThat(out("distance --text  abc")).isEqualTo("3\n");
    assertThat(out("common --text --length abc ")).isEqualTo("0\n");
    assertThat(out("align --text  ab")).isEqualTo("score -2\n--\n\nab\n");
  }

  @Test
  void aTerminalGetsWrappedRowsAndNoControlCharacters() {
    assertThat(CommandRun.onTerminal(4, directory, "align", "--text", "abcde", "abcde").out())
        .isEqualTo("score 5\nabcd\n||||\nabcd\n\ne\n|\ne\n");
    assertThat(CommandRun.onTerminal(80, directory, "common", "--text", "\033c", "\033c").out())
        .isEqualTo("^[c\n");
  }

  private String out(String command) {
    CommandRun run = CommandRun.in(directory, command.split(" ", -1));
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run.out();
  }

  private void write(String name, String content) throws IOException {
    Files.write(directory.resolve(name), RawStrings.encode(content));
  }

  @Test
  void aFastaTitleIsNoPartOfTheSequenceWithoutAMatrixEither() throws IOException {
    write("a.fa", ">first gene\r\nGATT\r\nACA\r\n");
    write("b.fa", ">other\nGATTACC\n");
    write("quote", "> as you said\nI agree\n");
    write("answer", "I agree\n");

    assertThat(out("distance --unit=char a.fa b.fa")).isEqualTo("1\n");
    assertThat(out("align --unit=char --score a.fa b.fa")).isEqualTo("5\n");
    assertThat(out("distance --unit=char quote answer")).isEqualTo("14\n");
    assertThat(CommandRun.in(directory, "distance", "a.fa", "answer").err())
        .contains("a.fa: looks like FASTA", "--unit=char")
        .hasLineCount(1);
  }
}
