package io.gitlcs.cli.resolve;

import io.gitlcs.cli.explain.Screen;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.review.ReviewStore.Entry;
import io.gitlcs.view.Palette.Part;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Shows each resolved place: its rule, what each side did to the base, and the result. */
record ReviewView(WorkTree tree, Screen screen) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
  private static final List<String> NAMES = List.of("base", "ours", "theirs", "result");

  void show(Entry entry, ReviewRecord record, boolean takenBack) throws IOException {
    String path = record.path();
    String sides = record.markers().oursLabel() + " with " + record.markers().theirsLabel();
    String when =
        TIME.format(Instant.ofEpochMilli(entry.micros() / 1000).atZone(ZoneId.systemDefault()));
    String fate = takenBack ? " (no longer in the work tree)" : "";
    screen.line(Part.META, path + ": merged " + sides + " on " + when + fate);
    if (record.rules().contains(Rule.UTF_16.id())) {
      screen.line(Part.RANGE, path + ": " + describe(Rule.UTF_16.id()));
    }
    if (record.theirs().held() != null && isPurged(record)) {
      String file = tree.store.file(entry).toString();
      screen.line(Part.NOTE, "git has purged versions that this old record still holds: " + file);
    }
    for (Place place : record.places()) {
      screen.line(Part.CONTEXT, "");
      String what =
          place.note().isEmpty()
              ? describe(place.rule())
              : place.note() + " (" + place.rule() + ")";
      screen.line(Part.META, path + (place.line() == 0 ? "" : ":" + place.line()) + ": " + what);
      show(path, place);
    }
  }

  /** Records of formats 1 and 2 hold the texts themselves, which a user may have meant to erase. */
  private boolean isPurged(ReviewRecord record) {
    for (int at = 0; at < 3; at++) {
      byte[] held = record.texts().get(at).held();
      String id = record.texts().get(at).id(tree.store.digits());
      if (held != null && held.length > 0 && tree.blobs().read(id) == null) {
        return true;
      }
    }
    return false;
  }

  private void show(String path, Place place) throws IOException {
    Span base = tree.read(place.excerpts().get(0));
    // For a whole file there is only what git had left in it, and the result.
    for (int at = place.line() == 0 ? 3 : 1; at < NAMES.size(); at++) {
      Span lines = tree.read(place.excerpts().get(at));
      String name = "  " + NAMES.get(at);
      if (lines == null) {
        screen.line(Part.RANGE, name + ": git no longer has this version");
      } else if (base == null) {
        screen.line(Part.RANGE, name + " (git no longer has the base)");
        screen.lines(path, lines);
      } else {
        screen.line(Part.RANGE, name + (base.sameBytes(lines) ? ": no change here" : ""));
        screen.diff(path, base, lines);
      }
    }
  }

  private static String describe(String id) {
    for (Rule rule : Rule.values()) {
      if (rule.id().equals(id)) {
        return rule.summary() + " (" + id + ")";
      }
    }
    return switch (id) {
      case ReviewRecord.FORMAT -> ReviewRecord.FORMAT_SUMMARY + " (" + id + ")";
      case ReviewRecord.NEW_NAME -> "one side used what the other renamed or moved (" + id + ")";
      default -> id;
    };
  }
}
