package io.gitlcs.cli.replay;

import static java.util.stream.Collectors.joining;

import io.gitlcs.cli.replay.Trial.Attempt;
import io.gitlcs.cli.replay.Trial.Verdict;
import io.gitlcs.git.BlamedFinding;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.Rule;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.text.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What {@code replay} prints. */
final class ReplayReport {
  private static final String LEGEND =
      """

      judged: the commit changed none of the lines that git had merged.
      caught: stopped, and git's clean result was not what was committed.
      A match ignores white space without meaning. It is evidence, not proof.
      """;
  private static final String ONLY_MYERS =
      "Before 2.44, git can replay only with Myers, which 'git merge' does not use.\n";

  private final List<Replay.Merge> merges;
  private final List<Trial> trials;
  private final int unreadable;
  private final StringBuilder out = new StringBuilder();
  private final List<List<String>> rows = new ArrayList<>();

  ReplayReport(List<Replay.Merge> merges) {
    this.merges = merges;
    // Three versions that met in several merges count once.
    Map<List<String>, Optional<Trial>> distinct = new LinkedHashMap<>();
    merges.forEach(merge -> merge.trials().forEach(distinct::putIfAbsent));
    trials = distinct.values().stream().flatMap(Optional::stream).toList();
    unreadable = distinct.size() - trials.size();
  }

  /**
   * @param histogram whether git merged with the algorithm of {@code git merge}, or with Myers's
   */
  String summary(boolean histogram) {
    scope();
    if (!trials.isEmpty()) {
      gitsConflicts();
      gitsCleanMerges();
      resolvers();
      guards();
      out.append(LEGEND).append(histogram ? "" : ONLY_MYERS);
    }
    if (!merges.isEmpty()) {
      wholeMerges();
    }
    return out.toString();
  }

  /** A line for each file and level at which the outcome is not git's, and for each finding. */
  String list() {
    for (Trial trial : trials) {
      Attempt previous = trial.git();
      for (Level level : Level.values()) {
        Attempt attempt = trial.at(level);
        if (attempt.verdict() != previous.verdict()) {
          String rules = attempt.rules().stream().map(Rule::id).collect(joining(","));
          listLine(
              trial.commit(),
              level.id(),
              outcome(trial, attempt),
              rules.isEmpty() ? "-" : rules,
              trial.path());
        }
        previous = attempt;
      }
    }
    for (Replay.Merge merge : merges) {
      for (BlamedFinding found : merge.verdict().findings()) {
        listLine(
            merge.commit().id(),
            Level.SAFE.id(),
            "broken",
            found.finding().rule(),
            found.finding().use().path());
      }
    }
    return out.toString();
  }

  private void listLine(String... fields) {
    out.append(Stream.of(fields).map(Printable::of).collect(joining("\t", "", "\n")));
  }

  private static String outcome(Trial trial, Attempt attempt) {
    if (!attempt.merged()) {
      return trial.git().verdict() == Verdict.DIFFERS ? "caught" : "stopped";
    }
    return attempt.matches() ? "matches" : trial.judged() ? "differs" : "unjudged";
  }

  private void scope() {
    out.append("Replayed " + MergeNotes.count(merges.size(), "merge") + ", in which both sides");
    out.append(" changed " + MergeNotes.count(trials.size(), "file") + ".\n");
    int withoutOneBase = (int) merges.stream().filter(merge -> !merge.hasOneBase()).count();
    if (withoutOneBase + unreadable > 0) {
      out.append("Left out: " + MergeNotes.count(withoutOneBase, "merge"));
      out.append(" without a single base, " + MergeNotes.count(unreadable, "file"));
      out.append(" binary, too large or absent.\n");
    }
  }

  private void gitsConflicts() {
    List<Trial> conflicts = where(trials, trial -> !trial.git().merged());
    row("", "merged", "judged", "match the commit", "exactly", "conflict lines");
    forEachTool(
        conflicts,
        (name, tool) -> {
          List<Trial> merged = where(conflicts, trial -> tool.apply(trial).merged());
          List<Trial> judged = where(merged, Trial::judged);
          row(
              name,
              share(merged, conflicts),
              judged.size(),
              share(where(judged, trial -> tool.apply(trial).matches()), judged),
              share(where(judged, trial -> tool.apply(trial).verdict() == Verdict.EXACT), judged),
              conflicts.stream().mapToLong(trial -> tool.apply(trial).conflictLines()).sum());
        });
    endTable("Git conflicts on " + MergeNotes.count(conflicts.size(), "file") + ".");
  }

  private void gitsCleanMerges() {
    List<Trial> clean = where(trials, trial -> trial.git().merged());
    row("", "stopped", "caught", "judged", "match the commit");
    forEachTool(
        clean,
        (name, tool) -> {
          List<Trial> stopped = where(clean, trial -> !tool.apply(trial).merged());
          List<Trial> judged = where(clean, trial -> tool.apply(trial).merged() && trial.judged());
          String matching = share(where(judged, trial -> tool.apply(trial).matches()), judged);
          row(name, share(stopped, clean), caught(stopped), judged.size(), matching);
        });
    endTable("Git merges " + MergeNotes.count(clean.size(), "file") + ".");
  }

  /** Has a row made for git and for each level, unless the table has no files. */
  private static void forEachTool(
      List<Trial> files, BiConsumer<String, Function<Trial, Attempt>> row) {
    if (!files.isEmpty()) {
      row.accept("git", Trial::git);
      Stream.of(Level.values()).forEach(level -> row.accept(level.id(), trial -> trial.at(level)));
    }
  }

  private static int caught(List<Trial> stopped) {
    return where(stopped, trial -> !trial.git().matches()).size();
  }

  private void resolvers() {

    row("", "level", "merged", "judged", "match the commit");
    for (Rule rule : Rule.values()) {
      List<Trial> merged = where(usesOf(rule), trial -> trial.at(rule.level()).merged());
      if (rule.kind() != Rule.Kind.GUARD && !merged.isEmpty()) {
        List<Trial> judged = where(merged, Trial::judged);
        List<Trial> matching = where(judged, trial -> trial.at(rule.level()).matches());
        row(rule.id(), rule.level().id(), merged.size(), judged.size(), share(matching, judged));
      }
    }
    endTable("Resolvers, each at its own level. A file counts for every rule that it took.");
  }

  private void guards() {

    row("", "stopped", "caught");
    for (Rule rule : Rule.values()) {
      List<Trial> stopped =
          where(usesOf(rule), trial -> trial.git().merged() && !trial.at(rule.level()).merged());
      if (rule.kind() == Rule.Kind.GUARD && !stopped.isEmpty()) {
        row(rule.id(), stopped.size(), caught(stopped));
      }
    }
    endTable("Guards, on the files that git merges.");
  }

  private void wholeMerges() {
    List<Replay.Merge> stopped =
        merges.stream().filter(merge -> merge.verdict().isBroken()).toList();
    out.append(
        "\nThe whole-merge check would have stopped " + MergeNotes.count(stopped.size(), "merge"));
    long skipped = merges.stream().filter(merge -> merge.verdict().skipped() != null).count();
    out.append(skipped == 0 ? ".\n" : ", and could not read " + skipped + " more.\n");
    for (Replay.Merge merge : stopped) {
      out.append(
          Printable.of("  " + merge.commit().shortId() + " " + merge.commit().subject()) + "\n");
      merge.verdict().lines().forEach(line -> out.append("    " + Printable.of(line) + "\n"));
    }
  }

  private List<Trial> usesOf(Rule rule) {
    return where(trials, trial -> trial.at(rule.level()).rules().contains(rule));
  }

  private static List<Trial> where(List<Trial> trials, Predicate<Trial> test) {
    return trials.stream().filter(test).toList();
  }

  private static String share(List<Trial> part, List<Trial> whole) {
    return whole.isEmpty()
        ? "-"
        : String.format(Locale.ROOT, "%d %5.1f%%", part.size(), 100.0 * part.size() / whole.size());
  }

  private void row(Object... cells) {
    rows.add(List.of(cells).stream().map(String::valueOf).toList());
  }

  /** Prints the rows so far, with the first column set left; or nothing, for a heading alone. */
  private void endTable(String title) {
    if (rows.size() == 1) {
      rows.clear();
      return;
    }
    out.append("\n" + title + "\n");
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        int at = column;
        int width = rows.stream().mapToInt(other -> other.get(at).length()).max().orElse(0);
        String padding = " ".repeat(width - row.get(at).length());
        out.append(at == 0 ? "  " + row.get(at) + padding : "   " + padding + row.get(at));
      }
      out.append('\n');
    }
    rows.clear();
  }
}
