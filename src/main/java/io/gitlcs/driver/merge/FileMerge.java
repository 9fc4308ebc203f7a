package io.gitlcs.driver.merge;

import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.text.TextTooLargeException;
import java.util.ArrayList;
import java.util.List;

/**
 * The merge of one file as the commands do it: once more through the project's formatter, if it
 * conflicts and the user has one.
 *
 * @param merged the versions that the result was made from: the given ones, or those formatted
 */
public record FileMerge(Versions given, Versions merged, MergeResult result, boolean formatted) {
  /** A formatter's failure is one line on standard error, and the ordinary result stands. */
  public static FileMerge of(
      Invocation call, GitConfig config, PathSettings settings, Versions versions) {
    MergeOptions options = settings.options();
    FileMerge plain = unformatted(versions, options);
    if (plain.result.isClean() || options.level() == Level.LINES || plain.result.utf16() != null) {
      return plain;
    }
    try {
      Formatter formatter = Formatter.of(call, config, settings.attributes());
      if (formatter == null) {
        return plain;
      }
      Versions formatted = formatter.format(options.path(), versions);
      MergeResult result = formatted.merge(options);
      return conflictSize(result) < conflictSize(plain.result)
          ? new FileMerge(versions, formatted, result, true)
          : plain;
    } catch (Trouble | TextTooLargeException e) {
      MergeNotes.print(call, options.path(), "merged without the formatter, as " + e.getMessage());
      return plain;
    }
  }

  static FileMerge unformatted(Versions versions, MergeOptions options) {
    return new FileMerge(versions, versions, versions.merge(options), false);
  }

  /** Leaves white space out, so that lines which were only joined do not count as progress. */
  private static long conflictSize(MergeResult result) {
    long size = 0;
    for (Region region : result.regions()) {
      if (region.isConflict()) {
        String sides = region.ours().text() + region.theirs().text();
        size += 1 + sides.chars().filter(c -> c > ' ').count();
      }
    }
    return size;
  }

  /** Whether a rule or the formatter merged something that git would not. */
  public boolean resolvesAnything() {
    return formatted || !result.resolvers().isEmpty();
  }

  /** Whether each resolution can be made without the others. */
  public boolean isInPlace() {
    return !formatted
        && result.resolvers().stream().noneMatch(rule -> rule.kind() == Rule.Kind.ACROSS_FILE);
  }

  /** After a formatter, each change counts as a place, since any may have been a conflict. */
  public ReviewRecord record(MergeOptions options, ConflictMarkers markers) {
    ReviewRecord record = ReviewRecord.of(options, markers, given, result);
    if (!formatted) {
      return record;
    }
    List<Place> places = new ArrayList<>();
    int line = 1;
    for (Region region : result.regions()) {
      Span lines = region.merged();
      if (lines != null && !region.isUnchanged()) {
        String rule = region.rule() == null ? ReviewRecord.FORMAT : region.rule().id();
        Versions sides =
            new Versions(
                region.base().toBytes(), region.ours().toBytes(), region.theirs().toBytes());
        places.add(new Place(rule, line, sides, lines.toBytes(), region.note()));
      }
      line += ConflictMarkers.lineCount(region, result.style());
    }
    if (places.isEmpty()) {
      places.add(new Place(ReviewRecord.FORMAT, 1, given, record.merged(), ""));
    }
    List<String> rules = new ArrayList<>(record.rules());
    rules.add(ReviewRecord.FORMAT);
    return new ReviewRecord(options, markers, rules, places, given, record.merged());
  }
}
