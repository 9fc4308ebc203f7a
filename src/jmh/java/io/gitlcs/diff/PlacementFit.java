package io.gitlcs.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits the weights of {@link EdgeTrait}, and checks each repository with weights fitted on the
 * others. Arguments: pairs of a clone and its ratings file.
 *
 * <p>The model is a softmax over a block's positions. A trait has one weight for both edges and a
 * correction for each, all pulled towards zero, so a rare trait borrows from the other edge.
 */
public final class PlacementFit {
  private static final int TRAITS = EdgeTrait.values().length;
  private static final int ROUNDS = 600;
  private static final double STEP = 0.3;
  private static final double SHARED_PENALTY = 0.3;
  private static final double EDGE_PENALTY = 2;

  /** The shared weights, then the corrections at the top, then those at the bottom. */
  private final double[] weights = new double[3 * TRAITS];

  private PlacementFit(List<RatedBlock> blocks) {
    double[] squares = new double[weights.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[] gradient = new double[weights.length];
      for (RatedBlock block : blocks) {
        addGradient(block, gradient);
      }
      for (int i = 0; i < weights.length; i++) {
        double slope = gradient[i] - (i < TRAITS ? SHARED_PENALTY : EDGE_PENALTY) * weights[i];
        squares[i] = 0.99 * squares[i] + slope * slope;
        weights[i] += STEP * (1 - (double) round / ROUNDS) * slope / Math.sqrt(squares[i] + 1e-9);
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Map<String, List<RatedBlock>> sets = new LinkedHashMap<>();
    for (int i = 0; i < arguments.length; i += 2) {
      sets.put(arguments[i + 1], RatedBlock.read(arguments[i], arguments[i + 1]));
    }
    List<RatedBlock> all = new ArrayList<>();
    for (Map.Entry<String, List<RatedBlock>> set : sets.entrySet()) {
      List<RatedBlock> others = new ArrayList<>();
      sets.forEach((name, blocks) -> others.addAll(name.equals(set.getKey()) ? List.of() : blocks));
      new PlacementFit(others).report(set.getKey() + ", fitted on the others", set.getValue());
      all.addAll(set.getValue());
    }
    PlacementFit fit = new PlacementFit(all);
    fit.report("all", all);
    int index = 0;
    for (EdgeTrait trait : EdgeTrait.values()) {
      System.out.printf(
          "  %s(%d, %d),%n",
          trait, Math.round(100 * fit.weight(index, 1)), Math.round(100 * fit.weight(index, 2)));
      index++;
    }
  }

  private void report(String title, List<RatedBlock> blocks) {
    int bad = 0;
    double loss = 0;
    for (RatedBlock block : blocks) {
      int best = 0;
      for (int rise = 1; rise < block.positions().top.length; rise++) {
        best = score(block, rise) > score(block, best) ? rise : best;
      }
      loss += surprise(block);
      if (!block.goodRises().contains(best)) {
        bad++;
        System.err.printf("%s rose %d, not %s%n", block.source(), best, block.goodRises());
      }
    }
    System.out.printf(
        "%s: %d of %d placed badly, log loss %.1f%n", title, bad, blocks.size(), loss);
  }

  /** Tells two models apart where their few bad blocks cannot. */
  private double surprise(RatedBlock block) {
    double total = 0;
    double good = 0;
    for (int rise = 0; rise < block.positions().top.length; rise++) {
      double odds = Math.exp(score(block, rise));
      total += odds;
      good += block.goodRises().contains(rise) ? odds : 0;
    }
    return good == 0 ? 0 : Math.log(total / good);
  }

  /** The slope of the log of the chance that the block lands on a good position. */
  private void addGradient(RatedBlock block, double[] gradient) {
    double[] odds = new double[block.positions().top.length];
    double total = 0;
    double good = 0;
    for (int rise = 0; rise < odds.length; rise++) {
      odds[rise] = Math.exp(score(block, rise));
      total += odds[rise];
      good += block.goodRises().contains(rise) ? odds[rise] : 0;
    }
    for (int rise = 0; good > 0 && rise < odds.length; rise++) {
      double pull = (block.goodRises().contains(rise) ? odds[rise] / good : 0) - odds[rise] / total;
      for (int edge = 1; edge <= 2; edge++) {
        for (int set = traits(block, rise, edge); set != 0; set &= set - 1) {
          gradient[Integer.numberOfTrailingZeros(set)] += pull;
          gradient[edge * TRAITS + Integer.numberOfTrailingZeros(set)] += pull;
        }
      }
    }
  }

  private double score(RatedBlock block, int rise) {
    double score = 0;
    for (int edge = 1; edge <= 2; edge++) {
      for (int set = traits(block, rise, edge); set != 0; set &= set - 1) {
        score += weight(Integer.numberOfTrailingZeros(set), edge);
      }
    }
    return score;
  }

  private double weight(int trait, int edge) {
    return weights[trait] + weights[edge * TRAITS + trait];
  }

  private static int traits(RatedBlock block, int rise, int edge) {
    return (edge == 1 ? block.positions().top : block.positions().bottom)[rise];
  }
}
