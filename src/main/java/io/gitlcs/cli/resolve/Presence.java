package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.text.Utf16;
import java.util.Map;

/**
 * Whether a recorded result is still in the work tree. Git tells no driver of an abort, so that is
 * read off the file.
 */
enum Presence {
  /** The place has been edited since, or the result looks like one of the sides. */
  UNKNOWN,
  /** The file has one side's lines again, as after an abort or a reset. */
  TAKEN_BACK,
  /** The result is there, or its merge is still under way. */
  PRESENT;

  static Presence of(WorkTree tree, Map<Integer, Stage> unmerged, ReviewRecord record) {
    Versions versions = record.versions();
    Stage ourStage = unmerged.get(2);
    Stage theirStage = unmerged.get(3);
    if (ourStage != null
        && theirStage != null
        && ourStage.holds(versions.ours())
        && theirStage.holds(versions.theirs())) {
      return PRESENT;
    }
    try {
      return tree.hasFile(record.path())
          ? in(text(tree.call().read(record.path())), record)
          : UNKNOWN;
    } catch (Trouble unreadable) {
      return UNKNOWN;
    }
  }

  private static Presence in(String file, ReviewRecord record) {
    String ours = text(record.versions().ours());
    String theirs = text(record.versions().theirs());
    boolean isASide = file.equals(ours) || file.equals(theirs);
    if (file.equals(text(record.merged()))) {
      return isASide ? UNKNOWN : PRESENT;
    } else if (isASide) {
      return TAKEN_BACK;
    }
    Presence found = UNKNOWN;
    for (Place place : record.places()) {
      String result = text(place.result());
      if (!file.contains(result)) {
        found =
            has(file, place.versions().ours()) || has(file, place.versions().theirs())
                ? TAKEN_BACK
                : found;
      } else if (!ours.contains(result) && !theirs.contains(result)) {
        return PRESENT;
      }
    }
    return found;
  }

  private static boolean has(String file, byte[] lines) {
    return lines.length > 0 && file.contains(text(lines));
  }

  /**
   * The same for a work tree's form and the stored one. Starts as a line does, after a line end.
   */
  private static String text(byte[] content) {
    return "\n" + new String(Utf16.asUtf8(content), ISO_8859_1).replace("\r\n", "\n");
  }
}
