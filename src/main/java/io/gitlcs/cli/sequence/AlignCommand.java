package io.gitlcs.cli.sequence;

import io.gitlcs.align.Aligner;
import io.gitlcs.align.Alignment;
import io.gitlcs.align.Scoring;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.sequence.Vocabulary.Unit;
import io.gitlcs.process.Choices;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "align",
    header = "Print the best alignment of two files or strings under a scoring matrix.",
    description = {
      "Files are compared by line; - is standard input. With no matrix, a match scores 1, and a"
          + " mismatch or a gap -1."
    },
    sortOptions = false)
public final class AlignCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "The first sequence.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "The second sequence.")
  private String second = "";

  @Option(names = "--local", description = "Align only the stretch of each that scores best.")
  private boolean local;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description =
          "A table of scores as BLOSUM has it: the symbols across the top, and a row for each.")
  private @Nullable String matrixName;

  @Option(
      names = "--gap",
      paramLabel = "SCORE",
      description =
          "The score of each symbol opposite a gap, such as -2. The default is the matrix's -"
              + " column, or its * column, or -1.")
  private @Nullable Double gap;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "hirschberg (the default), or subquadratic, which is slower in practice.")
  private String method = "hirschberg";

  @Option(names = "--score", description = "Print only the score.")
  private boolean scoreOnly;

  @Mixin private SequenceOptions input = new SequenceOptions();

  @Override
  public int run(Invocation call) throws IOException {
    Aligner.Method chosen = Choices.named("--method", method, Aligner.Method.values());
    Vocabulary vocabulary = new Vocabulary(input.unit());
    Matrix matrix = matrixName == null ? null : MatrixFile.parse(matrixName, call.read(matrixName));
    int[] a = read(call, first, vocabulary, matrix);
    int[] b = read(call, second, vocabulary, matrix);
    Scoring scoring =
        matrix == null
            ? Scoring.of(1, -1, gap == null ? Matrix.DEFAULT_GAP : gap)
            : matrix.scoring(vocabulary, a, b, gap);
    Aligner aligner = (local ? Aligner.local(scoring) : Aligner.global(scoring)).withMethod(chosen);
    if (scoreOnly) {
      double score =
          ProgressBar.during(call, "Scoring", bar -> aligner.withProgress(bar::update).score(a, b));
      call.print(Decimals.of(score) + "\n");
    } else {
      Alignment best =
          ProgressBar.during(
              call, "Aligning", bar -> aligner.withProgress(bar::update).align(a, b));
      new AlignmentView(call, vocabulary, matrix, a, b).print(best, local);
    }
    return 0;
  }

  private int[] read(
      Invocation call, String operand, Vocabulary vocabulary, @Nullable Matrix matrix)
      throws IOException {
    if (matrix == null) {
      return vocabulary.symbols(input.readSequence(call, operand));
    }
    byte[] content = input.read(call, operand);
    boolean mayBeFasta = vocabulary.unit == Unit.CHAR && !matrix.has(">");
    return vocabulary.symbols(mayBeFasta ? Fasta.residues(operand, content) : content);
  }
}
