package io.gitlcs.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.DiffUtils;
import io.gitlcs.bench.RealPairs.Pair;
import io.gitlcs.diff.Differ;
import io.gitlcs.jgit.LcsDiffAlgorithm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.MyersDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to diff all the real pairs of a clone, here and in the peers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch"})
public class RealPairsBenchmark {
  @Param(".")
  public String clone;

  private List<Pair> pairs;
  private List<RawText[]> texts;

  @Setup
  public void read() throws IOException {
    pairs = RealPairs.read(clone);
    texts =
        pairs.stream()
            .map(pair -> new RawText[] {new RawText(pair.oldText()), new RawText(pair.newText())})
            .toList();
  }

  @Benchmark
  public int bytesLcs() {
    int edits = 0;
    for (Pair pair : pairs) {
      edits += Differ.DEFAULT.diff(pair.oldText(), pair.newText()).edits().size();
    }
    return edits;
  }

  @Benchmark
  public int bytesHistogram() {
    return fromBytes(new HistogramDiff());
  }

  @Benchmark
  public int bytesMyers() {
    return fromBytes(MyersDiff.INSTANCE);
  }

  @Benchmark
  public int bytesJavaDiffUtils() {
    int edits = 0;
    for (Pair pair : pairs) {
      edits += DiffUtils.diff(lines(pair.oldText()), lines(pair.newText())).getDeltas().size();
    }
    return edits;
  }

  /** The floor: reading and hashing every byte once, eight at a time. */
  @Benchmark
  public long bytesFloor() {
    long hashes = 0;
    for (Pair pair : pairs) {
      hashes += hash(pair.oldText()) + hash(pair.newText());
    }
    return hashes;
  }

  @Benchmark
  public int rawTextLcs() {
    return fromTexts(new LcsDiffAlgorithm());
  }

  @Benchmark
  public int rawTextHistogram() {
    return fromTexts(new HistogramDiff());
  }

  private int fromBytes(DiffAlgorithm algorithm) {
    int edits = 0;
    for (Pair pair : pairs) {
      RawText oldText = new RawText(pair.oldText());
      edits +=
          algorithm.diff(RawTextComparator.DEFAULT, oldText, new RawText(pair.newText())).size();
    }
    return edits;
  }

  private int fromTexts(DiffAlgorithm algorithm) {
    int edits = 0;
    for (RawText[] pair : texts) {
      edits += algorithm.diff(RawTextComparator.DEFAULT, pair[0], pair[1]).size();
    }
    return edits;
  }

  private static List<String> lines(byte[] text) {
    return new String(text, ISO_8859_1).lines().toList();
  }

  private static long hash(byte[] text) {
    ByteBuffer words = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN);
    long hash = 0;
    for (int at = 0; at + Long.BYTES <= text.length; at += Long.BYTES) {
      hash = (hash ^ words.getLong(at)) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}
