package io.gitlcs.merge.rules;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Clash;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the side that made all of the other's changes to words, and more. */
public final class ContainedWords extends ClashRule {
  public ContainedWords() {
    super(Rule.CONTAINED_WORDS);
  }

  @Override
  @Nullable Span resolve(Clash clash) {
    // Of two drafts of the same new lines, the one with more words need not be the later.
    if (clash.language().family() == Family.RECORDS || clash.base().isEmpty()) {
      return null;
    }
    TokenMerge merge = new TokenMerge(clash);
    Containment found =
        Containment.of(merge.base.ids(), merge.ours.tokens.ids(), merge.theirs.tokens.ids());
    if (found == null) {
      return null;
    }
    Clash oursLarger = found.oursIsLarger() ? clash : clash.swapped();
    Span large = oursLarger.ours();
    Span small = oursLarger.theirs();
    boolean losesChange =
        replacesDeletedWords(
                found.oursIsLarger() ? merge.theirs : merge.ours,
                found.oursIsLarger() ? merge.ours : merge.theirs)
            || merge.changesMeaningBySpace(found.oursIsLarger() ? merge.theirs : merge.ours)
            || SlidingDeletions.mayBeApart(clash)
            || clash.touchesLongString()
            || Contained.replacesWhatWasDeleted(clash.base(), small, large)
            || (!clash.language().has(Trait.FREE_INDENT)
                && !indents(small).equals(indents(large))
                && !indents(small).equals(indents(clash.base())));
    return losesChange ? null : large;
  }

  private static boolean replacesDeletedWords(Rewording small, Rewording large) {
    Set<Integer> deletions = new HashSet<>();
    for (Edit edit : small.edits) {
      if (edit.newLength() == 0) {
        deletions.add(edit.oldStart());
      }
    }
    for (Edit edit : large.edits) {
      if (edit.newLength() > 0 && edit.oldLength() > 0 && deletions.contains(edit.oldStart())) {
        return true;
      }
    }
    return false;
  }

  private static List<String> indents(Span span) {
    List<String> indents = new ArrayList<>();
    for (String line : span.lineList()) {
      String indent = LineText.indent(line);
      if (!line.isBlank()
          && (indents.isEmpty() || !indent.equals(indents.get(indents.size() - 1)))) {
        indents.add(indent);
      }
    }
    return indents;
  }
}
