package io.gitlcs.cli.resolve;

import io.gitlcs.git.Stage;
import io.gitlcs.merge.Span;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.review.StoredText;
import io.gitlcs.text.Utf16;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether recorded results are part of what is checked out. Git tells no driver of an abort,
 * so a result counts only where the index, the file or a recent commit shows it.
 */
final class Presence {
  private static final int RECENT_COMMITS = 100;

  private final WorkTree tree;
  private final Map<String, Map<Integer, Stage>> unmerged;

  /** The blobs of HEAD that the index has changed, and the new blob of each changed path. */
  private final Set<String> replaced = new HashSet<>();

  private final Map<String, String> staged = new HashMap<>();
  private @Nullable String recentChanges;

  Presence(WorkTree tree) {
    this.tree = tree;
    unmerged = tree.unmerged();
    List<String> changes = tree.git().run("diff-index", "--cached", "-z", "HEAD", "--").fields();
    for (int at = 0; at + 1 < changes.size(); at += 2) {
      String[] fields = changes.get(at).split(" ", -1);
      replaced.add(fields[2]);
      staged.put(changes.get(at + 1), fields[3]);
    }
  }

  /** Whether the record is of a merge that is not committed yet. */
  boolean isUnderWay(ReviewRecord record) {
    String entry = staged.get(record.path());
    if (entry == null || isUnmerged(record)) {
      return entry != null;
    }
    // A merge replaces its own side, under whatever name. A file that it only led to has no side.
    return (record.before() != null || replaced.contains(id(record.ours())))
        && (entry.equals(id(record.merged())) || fileShowsResult(record));
  }

  boolean has(ReviewRecord record) {
    if (isUnderWay(record)) {
      return true;
    }
    // A result that equals one side is also what a checkout of that side gives.
    String merged = id(record.merged());
    boolean isASide = merged.equals(id(record.ours())) || merged.equals(id(record.theirs()));
    if (!isASide && fileShowsResult(record)) {
      return true;
    }
    if (recentChanges == null) {
      byte[] commits = tree.git().run("rev-list", "-" + RECENT_COMMITS, "HEAD", "--").out();
      recentChanges =
          tree.git().withInput(commits).run("diff-tree", "-m", "-r", "-z", "--stdin").text();
    }
    return recentChanges.contains(id(record.ours()) + " " + merged + " M\0" + record.path() + "\0");
  }

  private boolean isUnmerged(ReviewRecord record) {
    List<String> ids =
        unmerged.getOrDefault(record.path(), Map.of()).values().stream().map(Stage::id).toList();
    return ids.contains(id(record.ours())) && ids.contains(id(record.theirs()));
  }

  /** Whether the file is the result, or has lines of it that neither side had. */
  private boolean fileShowsResult(ReviewRecord record) {
    String file;
    try {
      String path = record.path();
      file = text(tree.isReencoded(path) ? tree.checkedIn(path) : tree.top().read(path));
    } catch (Trouble unreadable) {
      return false;
    }
    if (file.equals(text(record.merged().read(tree.blobs())))) {
      return true;
    }
    String ours = text(record.ours().read(tree.blobs()));
    String theirs = text(record.theirs().read(tree.blobs()));
    for (Place place : record.places()) {
      Span lines = tree.read(place.excerpts().get(3));
      String result = text(lines == null ? null : lines.toBytes());
      if (file.contains(result) && !ours.contains(result) && !theirs.contains(result)) {
        return true;
      }
    }
    return false;
  }

  private String id(StoredText text) {
    return text.id(tree.store.digits());
  }

  /** The same for a work tree's form and the stored one. It starts after a line end. */
  private static String text(byte @Nullable [] content) {
    return "\n" + (content == null ? "" : Span.of(Utf16.asUtf8(content)).text().replace("\r", ""));
  }
}
