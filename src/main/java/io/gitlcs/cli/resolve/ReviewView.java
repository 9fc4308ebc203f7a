package io.gitlcs.cli.resolve;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.WordDiff;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Rule;
import io.gitlcs.process.Invocation;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette;
import io.gitlcs.view.Palette.Part;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Shows each resolved place: its rule, the base, both sides and the result. */
record ReviewView(Invocation call, Palette palette) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

  void show(ReviewRecord record, Instant time, boolean takenBack) throws IOException {
    String sides = record.markers().oursLabel() + " with " + record.markers().theirsLabel();
    String when = TIME.format(time.atZone(ZoneId.systemDefault()));
    String fate = takenBack ? " (no longer in the work tree)" : "";
    line(Part.META, record.path() + ": merged " + sides + " on " + when + fate);
    if (record.rules().contains(Rule.UTF_16.id())) {
      line(Part.RANGE, record.path() + ": " + describe(Rule.UTF_16.id()));
    }
    for (Place place : record.places()) {
      call.print("\n");
      line(
          Part.RANGE,
          record.path()
              + ":"
              + place.line()
              + ": "
              + (place.note().isEmpty()
                  ? describe(place.rule())
                  : place.note() + " (" + place.rule() + ")"));
      Versions versions = place.versions();
      boolean showCr = mixesLineEnds(place);
      section("base", versions.base(), versions.base(), showCr);
      section("ours", versions.ours(), versions.base(), showCr);
      section("theirs", versions.theirs(), versions.base(), showCr);
      section("result", place.result(), versions.base(), showCr);
    }
  }

  private static String describe(String id) {
    for (Rule rule : Rule.values()) {
      if (rule.id().equals(id)) {
        return rule.summary() + " (" + id + ")";
      }
    }
    return id.equals(ReviewRecord.FORMAT) ? ReviewRecord.FORMAT_SUMMARY + " (" + id + ")" : id;
  }

  private static boolean mixesLineEnds(Place place) {
    List<byte[]> texts = new ArrayList<>(place.versions().inStageOrder());
    texts.add(place.result());
    return texts.stream()
            .map(Lines::of)
            .flatMap(
                lines ->
                    IntStream.range(0, lines.count())
                        .filter(lines::hasLineEnd)
                        .mapToObj(lines::endsInCrLf))
            .distinct()
            .count()
        > 1;
  }

  private void line(Part part, String text) throws IOException {
    call.print(palette.paint(part, Printable.of(text)) + "\n");
  }

  /** The lines of one version under its name, with what is not in the base picked out. */
  private void section(String name, byte[] text, byte[] base, boolean showCr) throws IOException {
    String margin = palette.paint(Part.NOTE, String.format(Locale.ROOT, "  %-6s", name));
    if (text.length == 0) {
      call.print(margin + " (no lines)\n");
    }
    List<Edit> changes =
        palette.isColored()
            ? WordDiff.highlights(base, 0, base.length, text, 0, text.length)
            : List.of();
    Lines lines = Lines.of(text);
    int next = 0;
    for (int line = 0; line < lines.count(); line++) {
      StringBuilder shown = new StringBuilder(line == 0 ? margin : " ".repeat(8)).append(" |");
      int at = lines.start(line);
      int end = lines.contentEnd(line);
      for (; next < changes.size() && changes.get(next).newStart() < end; next++) {
        int from = Math.max(at, changes.get(next).newStart());
        int to = Math.max(from, Math.min(end, changes.get(next).newEnd()));
        shown.append(printable(text, at, from));
        shown.append(palette.paint(Part.NEW_SIGN, printable(text, from, to)));
        at = to;
        if (changes.get(next).newEnd() > end) {
          break;
        }
      }
      shown.append(printable(text, at, end));
      call.print(shown.append(showCr && lines.endsInCrLf(line) ? "^M\n" : "\n").toString());
    }
  }

  private static String printable(byte[] text, int from, int to) {
    return RawStrings.decode(Printable.content(text, from, to));
  }
}
