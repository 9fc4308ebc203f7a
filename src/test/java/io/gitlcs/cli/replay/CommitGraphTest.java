package io.gitlcs.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CommitGraphTest {
  private static final int COMMITS = 14;

  @Property(tries = 100, seed = "1")
  void mergeBasesAreTheCommonAncestorsThatNoOtherDescendsFrom(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> revList = new ArrayList<>();
    List<BitSet> ancestors = new ArrayList<>();
    for (int commit = 0; commit < COMMITS; commit++) {
      BitSet reached = new BitSet();
      reached.set(commit);
      StringBuilder line = new StringBuilder().append(commit);
      for (int parents = commit == 0 ? 0 : random.nextInt(4); parents > 0; parents--) {
        int parent = random.nextInt(commit);
        reached.or(ancestors.get(parent));
        line.append(' ').append(parent);
      }
      ancestors.add(reached);
      revList.add(0, line.toString());
    }
    CommitGraph graph = new CommitGraph(revList);

    for (int left = 0; left < COMMITS; left++) {
      for (int right = 0; right < COMMITS; right++) {
        BitSet common = (BitSet) ancestors.get(left).clone();
        common.and(ancestors.get(right));
        List<String> best =
            common.stream()
                .filter(
                    one ->
                        common.stream()
                            .noneMatch(other -> other != one && ancestors.get(other).get(one)))
                .mapToObj(Integer::toString)
                .toList();
        assertThat(graph.mergeBases("" + left, "" + right))
            .containsExactlyInAnyOrderElementsOf(best);
      }
    }
  }
}
