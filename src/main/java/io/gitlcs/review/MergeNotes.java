package io.gitlcs.review;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import java.util.ArrayList;
import java.util.List;

/** The lines that tell the user where a merge went another way than git's would have. */
public final class MergeNotes {
  private MergeNotes() {}

  /** One line about a file on standard error. */
  public static void print(Invocation call, String path, String note) {
    print(call, "git-lcs: " + path + ": " + note);
  }

  public static void print(Invocation call, String line) {
    call.err().writeBytes(RawStrings.encode(Printable.of(line) + "\n"));
    call.err().flush();
  }

  /** Such as "resolved 2 places (neighbours, words)". */
  public static String resolved(ReviewRecord record) {
    int places = record.places().size();
    String what = places == 0 ? "merged as text" : "resolved " + count(places, "place");
    return what + " (" + String.join(", ", record.rules()) + ")";
  }

  /** A region's note, in which a character is a byte, as text. */
  public static String decoded(String note) {
    return RawStrings.decode(note.getBytes(ISO_8859_1));
  }

  /**
   * What git would not say: why a guard stopped, what depends on what, how to write a lock file.
   */
  public static List<String> onConflicts(MergeOptions options, MergeResult result) {
    List<String> notes = new ArrayList<>();
    List<Region> conflicts = result.regions().stream().filter(Region::isConflict).toList();
    for (Rule guard : result.guards()) {
      List<Region> raised = conflicts.stream().filter(region -> region.rule() == guard).toList();
      String others = raised.size() == 1 ? "" : " and " + count(raised.size() - 1, "other");
      String where = " at conflict " + (conflicts.indexOf(raised.get(0)) + 1) + others;
      String reason = decoded(raised.get(0).reason()) + " (" + guard.id() + ")";
      notes.add(
          "stopped" + (raised.size() == conflicts.size() ? "" : where) + " because " + reason);
    }
    result.regions().stream()
        .filter(region -> !region.isConflict() && region.rule() == Rule.DEPENDENT)
        .map(region -> "take care, as " + decoded(region.note()))
        .distinct()
        .forEach(notes::add);
    if (!conflicts.isEmpty() && options.language().isLockFile() && options.level() != Level.LINES) {
      notes.add(
          "take one side of each conflict, then run '"
              + options.language().regenerateCommand()
              + "'");
    }
    return notes;
  }

  /** Such as "1 place" or "2 places". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
