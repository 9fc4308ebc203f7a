package io.gitlcs.cli.resolve;

import io.gitlcs.git.BlobIds;
import io.gitlcs.git.Versions;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Before;
import io.gitlcs.review.ReviewRecord.Excerpt;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.review.StoredText;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * What {@code solve} is to do to one file, with the record that shows it and takes it back.
 *
 * @param done a clause on what was resolved
 * @param rest what is then left to do
 */
record Revision(FileChange change, ReviewRecord record, String done, FileOutcome rest) {
  /**
   * The record of a file that is changed together with others. Such a file is left unmerged, so
   * that git commits nothing unseen and {@code git merge --abort} resets it.
   *
   * @param versions those that the file is now a merge of
   * @param merged the file as git would store it, without any edit by hand
   */
  static ReviewRecord record(
      WorkFile file, String rule, String note, Before before, Versions versions, byte[] merged) {
    List<StoredText> texts = StoredText.of(versions, StoredText.of(merged));
    Excerpt old = Excerpt.whole(before.text());
    Place place = new Place(rule, 0, List.of(old, old, old, Excerpt.whole(texts.get(3))), note);
    return new ReviewRecord(
        file.settings.options(), file.markers, List.of(rule), List.of(place), texts, before);
  }

  /** Makes them all or none, and adds what became of each file to the outcomes so far. */
  static void applyAll(
      WorkTree tree, Collection<Revision> revisions, Map<String, FileOutcome> outcomes)
      throws IOException {
    if (revisions.isEmpty()) {
      return;
    }
    // The records come first, so that a change which outlives this process can be undone.
    String run = Records.newRun(tree);
    List<ReviewRecord> records = revisions.stream().map(Revision::record).toList();
    BlobIds.store(tree.git(), records.stream().flatMap(each -> each.contents().stream()).toList());
    String check = tree.store.keep(run, records);
    Trouble failure = null;
    try {
      FileChange.applyAll(tree, revisions.stream().map(Revision::change).toList());
    } catch (Trouble e) {
      failure = e;
      tree.store.forget(run);
    }
    for (Revision revision : revisions) {
      FileOutcome outcome =
          failure == null
              ? revision.rest.after(revision.done + "; " + check)
              : FileOutcome.leftAlone(failure);
      outcomes.merge(revision.change.path(), outcome, FileOutcome::then);
    }
  }
}
