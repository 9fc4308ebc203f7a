package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Trait;
import org.jspecify.annotations.Nullable;

/** Merges imports, dependencies or keys that are in no known order, with our additions first. */
public final class UnsortedList extends ClashRule {
  public UnsortedList() {
    super(Rule.UNSORTED_LIST);
  }

  @Override
  @Nullable Span resolve(Clash clash) {
    // The one line of the base that may be here is a last entry, to which both added a comma.
    EntryMerge list = clash.base().count() > 1 ? null : EntryMerge.of(clash);
    boolean unordered = clash.language().has(Trait.UNORDERED_LINES);
    if (list == null || (list.type() == Entry.Type.PLAIN && !unordered) || list.hasChildBelow()) {
      return null;
    }
    return list.write(list.merged());
  }
}
