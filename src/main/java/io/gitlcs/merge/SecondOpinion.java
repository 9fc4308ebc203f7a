package io.gitlcs.merge;

import io.gitlcs.lcs.Algorithm;

/**
 * A shortest diff may match the braces of one function with those of another, and so show a
 * function that stayed as rewritten. Where that seems the cause of a conflict, the default
 * algorithm tries again anchored on unique lines, and keeps the result if it has no conflict.
 */
final class SecondOpinion {
  /** More conflicts than this are not all due to the diff. */
  private static final int MOST_CONFLICTS = 4;

  private SecondOpinion() {}

  static Draft best(Draft first) {
    ThreeWay texts = first.texts();
    if (texts.options().algorithm() != Algorithm.AUTO || first.conflictCount() > MOST_CONFLICTS) {
      return first;
    }
    for (int i = 0; i < first.size(); i++) {
      if (!first.isMerged(i) && first.churn().isReplacedByOthers(first, i)) {
        Draft second =
            new Draft(
                ThreeWay.compare(
                    texts.base().bytes(),
                    texts.ours().newLines().bytes(),
                    texts.theirs().newLines().bytes(),
                    texts.options().withAlgorithm(Algorithm.PATIENCE),
                    texts.extent().readings()));
        return second.conflictCount() == 0 ? second : first;
      }
    }
    return first;
  }
}
