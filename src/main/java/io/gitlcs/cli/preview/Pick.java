package io.gitlcs.cli.preview;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.cli.explain.History;
import io.gitlcs.cli.explain.Operation;
import io.gitlcs.driver.merge.FilePreview;
import io.gitlcs.driver.merge.FilePreview.Outcome;
import io.gitlcs.driver.merge.FilePreview.Place;
import io.gitlcs.driver.merge.Preview;
import io.gitlcs.driver.merge.WholeMerge;
import io.gitlcs.git.BlamedFinding;
import io.gitlcs.git.Commit;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.git.Stage;
import io.gitlcs.process.ProgressBar;
import io.gitlcs.view.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one cherry-pick would do.
 *
 * @param refusal why git would stop even though no file conflicts; else empty
 * @param preview null for a commit that git refuses to try
 * @param needs the earlier commits to pick first, oldest first
 */
record Pick(Commit commit, String refusal, @Nullable Preview preview, List<Commit> needs) {
  /** Tries each commit on the result of those before it, passing over the ones that stop. */
  static List<Pick> tryAll(
      ReadOnlyRepository repository,
      String onto,
      List<Commit> commits,
      Function<MergeInputs, WholeMerge> merges,
      ProgressBar bar)
      throws IOException {

    List<Pick> picks = new ArrayList<>();
    String tip = onto;
    for (Commit commit : commits) {
      bar.update(picks.size(), commits.size());
      if (commit.parents().size() > 1) {
        picks.add(new Pick(commit, "it is a merge commit", null, List.of()));
        continue;
      }
      WholeMerge merge = merges.apply(MergeInputs.ofPick(repository, tip, commit.id()));
      Preview preview =
          new Preview(merge, List.of("this branch", commit.shortId()), MergeCheck.Progress.NONE);
      if (preview.fails()) {
        picks.add(new Pick(commit, "", preview, needs(merge, commit, preview)));
        continue;
      }
      String tree = preview.writeTree();
      boolean isEmpty = tree.equals(repository.blobs().idOf(tip + "^{tree}"));
      picks.add(
          new Pick(
              commit, isEmpty ? "the branch has its changes already" : "", preview, List.of()));
      // By this note, the search for needed commits knows which are there.
      String note = "\n\n(cherry picked from commit " + commit.id() + ")\n";
      tip = repository.commit(tree, commit.subject() + note, tip);
    }
    return picks;
  }

  private static List<Commit> needs(WholeMerge merge, Commit commit, Preview preview) {
    History history =
        new History(
            merge.repository(), new Operation(Operation.Type.CHERRY_PICK, commit, merge.inputs()));
    Map<String, Commit> needs = new HashMap<>();
    Consumer<Commit> need = earlier -> needs.put(earlier.id(), earlier);
    for (FilePreview file : preview.files()) {
      Map<Integer, Stage> stages = preview.stages(file.path());
      if (stages.containsKey(1) && !stages.containsKey(2)) {
        history.lackingFile(file.path()).forEach(need);
      }
      for (Place place : file.places()) {
        if (place.conflict() && place.base() != null) {
          history.lacking(file.path(), stages.get(1), place.base()).forEach(need);
        }
      }
    }
    for (BlamedFinding found : preview.verdict().findings()) {
      if (found.isLacking() && found.commit() != null) {
        need.accept(found.commit());
      }
    }
    String range = merge.inputs().ours() + ".." + commit.id();
    String order = merge.repository().git().line("rev-list", "--topo-order", "--reverse", range);
    return order.lines().map(needs::get).filter(Objects::nonNull).toList();
  }

  boolean stops() {
    return !refusal.isEmpty() || preview == null || preview.fails();
  }

  /** "applies", "stops", or the worst outcome of a file. */
  String outcome() {
    if (preview == null || stops()) {
      return "stops";
    }
    Optional<Outcome> worst =
        preview.files().stream().map(FilePreview::outcome).max(Comparator.naturalOrder());
    return worst.map(Outcome::id).orElse("applies");
  }

  List<String> lines() {
    List<String> details = new ArrayList<>(refusal.isEmpty() ? List.of() : List.of(refusal));
    details.addAll(preview == null ? List.of() : PreviewReport.lines(preview));
    needs.forEach(
        earlier -> details.add("pick first: " + earlier.shortId() + " " + earlier.subject()));
    details.replaceAll(line -> "    " + line);
    details.add(0, "%-8s  %s %s".formatted(outcome(), commit.shortId(), commit.subject()));
    return details;
  }

  Json json() {
    Json json =
        named(commit)
            .with(
                "outcome", outcome(), "refusal", refusal, "needs", needs.stream().map(Pick::named));
    return preview == null ? json : PreviewReport.addFields(json, preview);
  }

  private static Json named(Commit commit) {
    return Json.of("commit", commit.id(), "subject", commit.subject());
  }
}
