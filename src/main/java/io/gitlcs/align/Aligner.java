package io.gitlcs.align;

import io.gitlcs.lcs.WorkLimitException;
import java.util.function.DoubleConsumer;

/**
 * Finds a best alignment of two sequences under a {@link Scoring}, in linear space. Immutable.
 *
 * <pre>{@code
 * Alignment best = Aligner.local(Scoring.of(2, -1, -2)).align("GATTACA", "TTAC");
 * }</pre>
 *
 * <p>A job larger than two sequences of 200,000 symbols, or with more than 4,000,000 in one, throws
 * {@link WorkLimitException}.
 */
public final class Aligner {
  private static final int MAX_LENGTH = 4_000_000;

  /** How the table is computed. The score is the same but for rounding; ties may fall otherwise. */
  public enum Method {
    /** Every cell of the table: O(nm) steps. The default. */
    HIRSCHBERG,
    /**
     * Only the borders of LZ78 blocks, by SMAWK: O(nm / log n) steps over a fixed alphabet. Each
     * step costs more, so that it is the slower method in practice, least so on repetitive input.
     */
    SUBQUADRATIC
  }

  private final Scoring scoring;
  private final boolean local;
  private final Method method;
  private final DoubleConsumer listener;

  private Aligner(Scoring scoring, boolean local, Method method, DoubleConsumer listener) {
    this.scoring = scoring;
    this.local = local;
    this.method = method;
    this.listener = listener;
  }

  /** Aligns the whole of both sequences. */
  public static Aligner global(Scoring scoring) {
    return new Aligner(scoring, false, Method.HIRSCHBERG, done -> {});
  }

  /** Aligns the stretch of each that scores best; none, if nothing scores above 0. */
  public static Aligner local(Scoring scoring) {
    return new Aligner(scoring, true, Method.HIRSCHBERG, done -> {});
  }

  /** A copy that uses this method. */
  public Aligner withMethod(Method method) {
    return new Aligner(scoring, local, method, listener);
  }

  /** A copy that reports the share of each job that is done, rising to 1, on the job's thread. */
  public Aligner withProgress(DoubleConsumer listener) {
    return new Aligner(scoring, local, method, listener);
  }

  /** A best alignment. It takes twice as long as its score, and a local one up to four times. */
  public Alignment align(int[] a, int[] b) {
    Job job = new Job(a, b);
    Alignment alignment = local ? job.alignLocally() : job.align(0, a.length, 0, b.length);
    job.meter.finish();
    return alignment;
  }

  /** {@link #align(int[], int[])} by code points, which the indexes count too. */
  public Alignment align(CharSequence a, CharSequence b) {
    return align(Distances.codePoints(a), Distances.codePoints(b));
  }

  /** The score of a best alignment. */
  public double score(int[] a, int[] b) {
    Job job = new Job(a, b);
    job.meter.expect((long) a.length * b.length);
    double score =
        local
            ? job.sweep.peak(job.pair.a(), job.pair.b(), true).score
            : job.sweep.lastRow(job.pair.a(), job.pair.b())[b.length];
    job.meter.finish();
    return score;
  }

  /** {@link #score(int[], int[])} by code points. */
  public double score(CharSequence a, CharSequence b) {
    return score(Distances.codePoints(a), Distances.codePoints(b));
  }

  private final class Job {
    final Meter meter = new Meter(listener);
    final Numbered pair;
    final Scores scores;
    final Sweep sweep;

    Job(int[] a, int[] b) {
      Work.checkCells("an alignment", a.length, b.length, Work.MAX_CELLS);
      if (Math.max(a.length, b.length) > MAX_LENGTH) {
        throw new WorkLimitException(
            "a sequence is over the limit of " + MAX_LENGTH + " symbols for an alignment");
      }
      pair = Numbered.of(a, b);
      scores = new Scores(scoring, pair);
      sweep =
          switch (method) {
            case HIRSCHBERG -> new CellSweep(scores, meter);
            case SUBQUADRATIC -> new BlockSweep(scores, meter);
          };
    }

    /** Finds the end, then the start by going back from there, and aligns what lies between. */
    Alignment alignLocally() {
      meter.expect(4L * pair.a().length * pair.b().length);
      Peak end = sweep.peak(pair.a(), pair.b(), true);
      meter.expect(3L * end.i * end.j);
      Peak back =
          sweep.peak(
              Traceback.reversed(pair.a(), 0, end.i),
              Traceback.reversed(pair.b(), 0, end.j),
              false);
      return align(end.i - back.i, end.i, end.j - back.j, end.j);
    }

    Alignment align(int aFrom, int aTo, int bFrom, int bTo) {
      meter.expect(2L * (aTo - aFrom) * (bTo - bFrom));
      return new Traceback(pair, scores, sweep).between(aFrom, aTo, bFrom, bTo);
    }
  }
}
