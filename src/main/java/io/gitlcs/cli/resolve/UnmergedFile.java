package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.cli.explain.Explainer;
import io.gitlcs.cli.explain.Explanation;
import io.gitlcs.cli.explain.History;
import io.gitlcs.cli.explain.WholePath;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.Merger;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.text.Utf16;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One unmerged path. Its versions are read and merged once; the user's copy, each time. */
final class UnmergedFile {
  private final WorkTree tree;
  private final GitConfig config;
  private final History history;
  private final PathSettings settings;
  private final Map<Integer, Stage> stages;
  private @Nullable Versions versions;
  private @Nullable Explainer explainer;

  UnmergedFile(
      WorkTree tree,
      GitConfig config,
      History history,
      PathSettings settings,
      Map<Integer, Stage> stages) {
    this.tree = tree;
    this.config = config;
    this.history = history;
    this.settings = settings;
    this.stages = stages;
  }

  String path() {
    return settings.options().path();
  }

  Map<Integer, Stage> stages() {
    return stages;
  }

  /** What the guards hold against a text, whichever side its conflicts go to; or empty. */
  String objection(MarkedText text) {
    String withOurs = objection(text.taking(Section.OURS));
    boolean mayMend = !withOurs.isEmpty() && !text.conflicts().isEmpty();
    return mayMend && objection(text.taking(Section.THEIRS)).isEmpty() ? "" : withOurs;
  }

  private String objection(byte[] result) {
    List<byte[]> texts = versions().inStageOrder().stream().map(Utf16::asUtf8).toList();
    return MergeNotes.decoded(
        new Merger(settings.options()).objection(texts.get(0), texts.get(1), texts.get(2), result));
  }

  Versions versions() {
    if (versions == null) {
      versions = tree.blobs().read(stages);
    }
    return versions;
  }

  WorkFile read() {
    return new WorkFile(tree, path(), settings.markerSize());
  }

  /** Why the path has no text in which to decide conflicts, or null if it has one. */
  @Nullable WholePath obstacle() {
    if (!Stage.areFilesOfBothSides(stages)) {
      return WholePath.withoutTwoFiles(history, path(), stages);
    } else if (!tree.hasFile(path())) {
      return WholePath.missing(path());
    }
    try {
      if (versions().areBinary(settings.options())) {
        return WholePath.binary(path());
      }
    } catch (TextTooLargeException e) {
      return WholePath.tooLarge(path());
    }
    WorkFile file = read();
    if (file.text().malformed() && looksMarked(versions())) {
      return WholePath.withLinesLikeMarkers(path());
    } else if (!file.text().conflicts().isEmpty() || file.text().malformed()) {
      return null;
    } else if (!settings.asksForText()) {
      return WholePath.ofAnotherDriver(path());
    }
    // Git leaves our version of a UTF-16 file, which must not pass for a merged one.
    return file.isUtf16() && Arrays.equals(file.bytes(), Utf16.asUtf8(versions().ours()))
        ? WholePath.leftAsBinary(path())
        : null;
  }

  /** As under a heading of seven letters. Markers then fail to add up through nobody's fault. */
  private boolean looksMarked(Versions versions) {
    Pattern marker =
        Pattern.compile("(?m)^([<=>|])\\1{" + (settings.markerSize() - 1) + "}(\\s|$)");
    return versions.inStageOrder().stream()
        .anyMatch(text -> marker.matcher(new String(Utf16.asUtf8(text), ISO_8859_1)).find());
  }

  List<Explanation> explain(MarkedText text, Predicate<Conflict> isWanted) {
    if (explainer == null) {
      PathSettings whole = settings.whole();
      FileMerge merge = FileMerge.of(tree.call(), config, whole, versions());
      explainer = new Explainer(history, stages, whole.options(), merge, text);
    }
    return explainer.explain(text, isWanted);
  }

  /**
   * The file with what level eager does at one conflict; null if the user's edits rule that out.
   */
  byte @Nullable [] proposal(WorkFile file, Conflict conflict) throws IOException {
    MarkedText text = file.text();
    PathSettings eager =
        settings.with(
            options -> options.withLevel(Level.EAGER).withStyle(FileSolver.styleOf(text, options)));
    ConflictMarkers markers = FileSolver.markersOf(text);
    FileMerge merge = FileMerge.of(tree.call(), config, eager, versions());
    MarkedText written = Renderings.closest(tree, file, merge, eager.options(), markers);
    EditKeeper toEager = new EditKeeper(written, file.checkedOut(markers.format(merge.result())));
    MarkedText solved =
        MarkedText.parse(toEager.carry(file.bytes(), merge.isInPlace()).text(), text.markerSize());
    byte[] proposal = new EditKeeper(text, solved).changeAt(conflict.open(), merge.isInPlace());
    int left = MarkedText.parse(proposal, text.markerSize()).conflicts().size();
    return left < text.conflicts().size() ? proposal : null;
  }
}
