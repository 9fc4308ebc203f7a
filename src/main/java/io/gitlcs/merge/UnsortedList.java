package io.gitlcs.merge;

import org.jspecify.annotations.Nullable;

/** Merges imports, dependencies or keys that are in no known order, with our additions first. */
final class UnsortedList implements Resolver {
  @Override
  public Rule rule() {
    return Rule.UNSORTED_LIST;
  }

  @Override
  public @Nullable Span resolve(Clash clash) {
    // The one line of the base that may be here is a last entry, to which both added a comma.
    ListMerge list = clash.base().count() > 1 ? null : ListMerge.of(clash);
    if (list == null || list.type() == Entry.Type.PLAIN || list.hasChildBelow()) {
      return null;
    }
    return list.write(list.merged());
  }
}
