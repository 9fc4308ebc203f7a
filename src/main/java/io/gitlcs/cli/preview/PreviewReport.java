package io.gitlcs.cli.preview;

import io.gitlcs.cli.check.FindingsJson;
import io.gitlcs.driver.merge.FilePreview;
import io.gitlcs.driver.merge.FilePreview.Outcome;
import io.gitlcs.driver.merge.FilePreview.Place;
import io.gitlcs.driver.merge.Preview;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.view.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The files of one merge or pick, in words and as JSON. */
final class PreviewReport {
  private PreviewReport() {}

  static List<String> lines(Preview preview) {
    List<String> lines = new ArrayList<>();
    for (FilePreview file : preview.files()) {
      lines.add(file.outcome().id() + ": " + file.path());
      for (Place place : file.places()) {
        String where = place.line() == 0 ? "" : "line " + place.line() + ": ";
        String fate = file.outcome().fails() && !place.conflict() ? "resolved: " : "";
        String rule = place.rule().isEmpty() ? "" : " (" + place.rule() + ")";
        lines.add("  " + where + fate + place.reason() + rule);
      }
    }
    if (preview.verdict().skipped() != null) {
      lines.add(preview.verdict().skippedInWords());
    }
    return lines;
  }

  static String summary(Preview preview) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    preview.files().forEach(file -> counts.merge(file.outcome(), 1, Integer::sum));
    StringJoiner summary = new StringJoiner("; ", "\n", ".\n");
    summary.setEmptyValue("Git merges this by itself, and no guard objects.\n");
    counts.forEach(
        (outcome, count) -> summary.add(MergeNotes.count(count, "file") + " " + outcome.inWords));
    return summary.toString();
  }

  static Json addFields(Json to, Preview preview) {
    to.with("files", preview.files().stream().map(PreviewReport::json));
    return FindingsJson.addFields(to, preview.verdict());
  }

  private static Json json(FilePreview file) {
    return Json.of("path", file.path(), "outcome", file.outcome().id())
        .with("places", file.places().stream().map(PreviewReport::json));
  }

  private static Json json(Place place) {
    return Json.of("conflict", place.conflict(), "line", place.line())
        .with("rule", place.rule(), "reason", place.reason());
  }
}
