package io.gitlcs.merge;

import io.gitlcs.diff.Edit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A merge in the making: the hunks of the classic merge, and what has become of each so far. */
final class Draft {
  final ThreeWay texts;
  final FileName file;
  private final List<Region> hunks = new ArrayList<>();
  private final List<List<Region>> outcomes = new ArrayList<>();
  private @Nullable Churn churn;
  private @Nullable Scopes scopes;

  Draft(ThreeWay texts) {
    this.texts = texts;
    file = FileName.of(texts.options().path());
    startOver(texts.hunks());
  }

  void startOver(List<Region> newHunks) {
    hunks.clear();
    outcomes.clear();
    for (Region hunk : newHunks) {
      hunks.add(hunk);
      outcomes.add(List.of(hunk));
    }
  }

  int conflictCount() {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += isMerged(i) ? 0 : 1;
    }
    return count;
  }

  int size() {
    return hunks.size();
  }

  /** The hunk as the classic merge left it. */
  Region hunk(int index) {
    return hunks.get(index);
  }

  Clash clash(int index) {
    Region hunk = hunks.get(index);
    return new Clash(hunk.base(), hunk.ours(), hunk.theirs(), file);
  }

  /** The index of the hunk that an edit of either side is in. */
  int hunkOf(Edit edit) {
    int low = 0;
    int high = hunks.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (hunks.get(middle).base().to() < edit.oldStart()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether a hunk would go into the file without a person having to look at it. */
  boolean isMerged(int index) {
    return outcomes.get(index).size() == 1 && !outcomes.get(index).get(0).isConflict();
  }

  /** The rule that has decided a hunk, if one has. */
  @Nullable Rule ruleOf(int index) {
    return outcomes.get(index).get(0).rule();
  }

  void set(int index, List<Region> outcome) {
    outcomes.set(index, outcome);
  }

  /** Makes a conflict of the hunk that an edit is in, unless it is one. */
  void raise(Edit edit, Rule guard) {
    int index = hunkOf(edit);
    Region hunk = hunks.get(index);
    if (isMerged(index)) {
      set(index, List.of(Region.conflict(hunk.base(), hunk.ours(), hunk.theirs(), guard)));
    }
  }

  Churn churn() {
    if (churn == null) {
      churn = new Churn(texts);
    }
    return churn;
  }

  Scopes scopes() {
    if (scopes == null) {
      scopes = new Scopes(texts, file.kind());
    }
    return scopes;
  }

  List<Region> regions() {
    List<Region> flat = new ArrayList<>(outcomes.size());
    for (List<Region> outcome : outcomes) {
      flat.addAll(outcome);
    }
    return texts.regions(flat);
  }
}
