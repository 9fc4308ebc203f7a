package io.gitlcs.review;

import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Resolution;
import io.gitlcs.patch.ConflictMarkers;
import java.util.ArrayList;
import java.util.List;

/**
 * What is kept of one file that was merged beyond git: enough to show each place, and to bring the
 * conflict back. Rules are kept by name, since a later release may not have them.
 *
 * @param options the path, its language and the ways of comparing and marking; not the level or the
 *     rules
 * @param merged the whole result, in the form that git stores
 */
@SuppressWarnings("ArrayRecordComponent")
public record ReviewRecord(
    MergeOptions options,
    ConflictMarkers markers,
    List<String> rules,
    List<Place> places,
    Versions versions,
    byte[] merged) {

  /** Stands among the rules for the project's formatter. */
  public static final String FORMAT = "format";

  public static final String FORMAT_SUMMARY = "all three versions went through the formatter";

  /**
   * One resolved place, at a line of the result counted from 1. UTF-16 is held as UTF-8.
   *
   * @param note what happened there, by the names of members; may be empty
   */
  public record Place(String rule, int line, Versions versions, byte[] result, String note) {}

  public static ReviewRecord of(
      MergeOptions options, ConflictMarkers markers, Versions versions, MergeResult result) {
    List<String> rules = MergeNotes.ids(result.resolvers());
    List<Place> places = new ArrayList<>();
    for (Resolution at : result.resolutions()) {
      Versions sides =
          new Versions(at.base().toBytes(), at.ours().toBytes(), at.theirs().toBytes());
      places.add(
          new Place(
              at.rule().id(),
              at.line() + 1,
              sides,
              at.result().toBytes(),
              MergeNotes.decoded(at.note())));
    }
    return new ReviewRecord(options, markers, rules, places, versions, markers.format(result));
  }

  public String path() {
    return options.path();
  }
}
