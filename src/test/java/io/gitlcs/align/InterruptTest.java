package io.gitlcs.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.lcs.Samples;
import io.gitlcs.lcs.Subsequences;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class InterruptTest {
  @Test
  void stopsEveryLongRunAndStaysSet() {
    Random random = new Random(1);
    int[] a = Samples.drawn(random, 4000, 4);
    int[] b = Samples.drawn(random, 4000, 4);
    Aligner aligner = Aligner.local(Scoring.of(1, -1, -1));
    List<ThrowingCallable> jobs =
        List.of(
            () -> Distances.indel(a, b),
            () -> Distances.levenshtein(a, b),
            () -> Distances.damerau(a, b),
            () -> Distances.restrictedDamerau(a, b),
            () -> ApproximateSearch.find(a, b, 9).forEach(found -> {}),
            () -> Similarity.of(a, b),
            () -> Pairing.best(9, 9, (i, j) -> 1),
            () -> Subsequences.countLongest(a, b),
            () -> aligner.align(a, b),
            () -> aligner.withMethod(Aligner.Method.SUBQUADRATIC).align(a, b));
    for (ThrowingCallable job : jobs) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(job).isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }
}
