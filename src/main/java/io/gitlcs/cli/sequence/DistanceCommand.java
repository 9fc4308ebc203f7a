package io.gitlcs.cli.sequence;

import io.gitlcs.align.ApproximateSearch;
import io.gitlcs.align.Distances;
import io.gitlcs.align.Occurrence;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.sequence.Vocabulary.Unit;
import io.gitlcs.process.Choices;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Printable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "distance",
    header = "Print how far apart two files or strings are, or find one in the other.",
    description = "Files are compared by line; - is standard input.",
    sortOptions = false)
public final class DistanceCommand implements Subcommand {

  private enum Metric {
    LEVENSHTEIN,
    INDEL,
    DAMERAU,
    RESTRICTED_DAMERAU,
    HAMMING,
    JARO,
    JARO_WINKLER;

    double between(int[] a, int[] b) {
      return switch (this) {
        case LEVENSHTEIN -> Distances.levenshtein(a, b);
        case INDEL -> Distances.indel(a, b);
        case DAMERAU -> Distances.damerau(a, b);
        case RESTRICTED_DAMERAU -> Distances.restrictedDamerau(a, b);
        case HAMMING -> Distances.hamming(a, b);
        case JARO -> Distances.jaroSimilarity(a, b);
        case JARO_WINKLER -> Distances.jaroWinklerSimilarity(a, b);
      };
    }
  }

  @Parameters(index = "0", paramLabel = "A", description = "The first; with --within, the pattern.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "The second; with --within, the text.")
  private String second = "";

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "levenshtein (the default), indel, damerau, restricted-damerau or hamming, which count"
              + " edits; or jaro or jaro-winkler, which run from 0 to 1 for equal.")
  private String metricName = "levenshtein";

  @Option(
      names = "--within",
      paramLabel = "K",
      description =
          "List where A occurs in B with at most K edits: its first and last place, counted from"
              + " 1, the edits, and the words or characters found.")
  private @Nullable Integer within;

  @Mixin private SequenceOptions input = new SequenceOptions();

  @Override
  public int run(Invocation call) throws IOException {
    Metric metric = Choices.named("--metric", metricName, Metric.values());
    if (within != null && metric != Metric.LEVENSHTEIN) {
      throw new Trouble("--within counts levenshtein edits, so it takes no other --metric");
    }
    Vocabulary vocabulary = new Vocabulary(input.unit());
    int[] a = vocabulary.symbols(input.readSequence(call, first));
    int[] b = vocabulary.symbols(input.readSequence(call, second));
    if (within == null) {
      double distance = ProgressBar.during(call, "Comparing", bar -> metric.between(a, b));
      call.print(Decimals.of(distance) + "\n");
    } else {
      search(call, vocabulary, a, b, within);
    }
    return 0;
  }

  private static void search(
      Invocation call, Vocabulary vocabulary, int[] pattern, int[] text, int edits)
      throws IOException {
    if (pattern.length == 0) {
      throw new Trouble("--within has nothing to look for, as A is empty");
    }
    Iterator<Occurrence> found =
        ProgressBar.during(call, "Searching", bar -> ApproximateSearch.find(pattern, text, edits))
            .iterator();
    // The bar is gone whenever an occurrence is printed.
    while (ProgressBar.during(call, "Searching", bar -> found.hasNext())) {
      call.print(describe(found.next(), vocabulary, text) + "\n");
      if (call.outIsTerminal()) {
        call.out().flush();
      }
    }
  }

  private static String describe(Occurrence found, Vocabulary vocabulary, int[] text) {
    String place = (found.start() + 1) + "-" + found.end() + "\t" + found.edits();
    if (vocabulary.unit == Unit.LINE) {
      return place;
    }
    int[] symbols = Arrays.copyOfRange(text, found.start(), found.end());
    return place + "\t" + Printable.of(vocabulary.spell(symbols));
  }
}
