package io.gitlcs.driver.merge;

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
import io.gitlcs.review.ReviewRecord.Excerpt;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.review.StoredText;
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
  public static FileMerge of(Invocation call, PathSettings settings, Versions versions) {
    return of(call, settings, versions, versions.merge(settings.options()));
  }

  /** For versions whose ordinary result is known. */
  static FileMerge of(
      Invocation call, PathSettings settings, Versions versions, MergeResult ordinary) {
    MergeOptions options = settings.options();
    FileMerge plain = new FileMerge(versions, versions, ordinary, false);
    // The rule for layout has to guess at what the project's formatter knows.
    boolean isSettled = plain.result.isClean() && !plain.result.resolvers().contains(Rule.LAYOUT);
    if (isSettled || options.level() == Level.LINES || plain.result.utf16() != null) {
      return plain;
    }
    try {
      Formatter formatter = Formatter.of(call, settings.config(), settings.attributes());
      if (formatter == null) {
        return plain;
      }
      Versions formatted = formatter.format(options, versions);
      MergeResult result = formatted.merge(options);
      if (!result.isClean() && conflictSize(result) >= conflictSize(plain.result)) {
        return plain;
      }
      // The guards judge the result once more, now against the sides as they were committed.
      String objection =
          result.isClean()
              ? versions.objection(options, ConflictMarkers.DEFAULT.format(result))
              : "";
      if (!objection.isEmpty()) {
        throw new Trouble("with it " + MergeNotes.decoded(objection));
      }
      return new FileMerge(versions, formatted, result, true);
    } catch (Trouble | TextTooLargeException e) {
      MergeNotes.print(call, options.path(), "merged without the formatter, as " + e.getMessage());
      return plain;
    }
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

  /** After a formatter, each change counts as a place, since any may have been a conflict. */
  public ReviewRecord record(MergeOptions options, ConflictMarkers markers) {
    StoredText whole = StoredText.of(markers.format(result));
    List<StoredText> texts = StoredText.of(given, whole);
    List<StoredText> shown = formatted ? StoredText.of(merged, whole) : texts;
    List<Place> places = new ArrayList<>();
    int line = 0;
    for (Region region : result.regions()) {
      Span lines = region.merged();
      Rule rule = region.rule();
      if (lines != null && (rule != null || (formatted && !region.isUnchanged()))) {
        List<Excerpt> excerpts =
            List.of(
                new Excerpt(shown.get(0), region.base()),
                new Excerpt(shown.get(1), region.ours()),
                new Excerpt(shown.get(2), region.theirs()),
                new Excerpt(whole, line, line + lines.count()));
        places.add(
            new Place(rule == null ? ReviewRecord.FORMAT : rule.id(), line + 1, excerpts, ""));
      }
      line += ConflictMarkers.lineCount(region, result.style());
    }
    List<String> rules = new ArrayList<>(result.resolvers().stream().map(Rule::id).toList());
    if (formatted) {
      rules.add(ReviewRecord.FORMAT);
    }
    if (formatted && places.isEmpty()) {
      places.add(
          new Place(ReviewRecord.FORMAT, 1, texts.stream().map(Excerpt::whole).toList(), ""));
    }
    return new ReviewRecord(options, markers, rules, places, texts, null);
  }
}
