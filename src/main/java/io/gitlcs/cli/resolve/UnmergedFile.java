package io.gitlcs.cli.resolve;

import io.gitlcs.cli.explain.Explainer;
import io.gitlcs.cli.explain.Explanation;
import io.gitlcs.cli.explain.WholePath;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One unmerged path. Its versions are read and merged once; the user's copy, each time. */
final class UnmergedFile {
  private final WorkTree tree;

  private final PathSettings settings;
  private final Map<Integer, Stage> stages;
  private @Nullable Versions versions;
  private @Nullable Explainer explainer;

  UnmergedFile(WorkTree tree, PathSettings settings, Map<Integer, Stage> stages) {
    this.tree = tree;

    this.settings = settings;
    this.stages = stages;
  }

  /** Every path, or a {@link Trouble} if the markers of one do not add up. */
  static List<UnmergedFile> openAll(
      WorkTree tree, Map<String, Map<Integer, Stage>> paths, UnaryOperator<MergeOptions> flags) {
    List<UnmergedFile> files = new ArrayList<>();
    paths.forEach(
        (path, stages) -> {
          UnmergedFile file = new UnmergedFile(tree, tree.settings(path).with(flags), stages);
          if (file.hasText() && file.read().text.malformed()) {
            throw new Trouble(
                path + " has conflict markers that do not add up; mend them, or name other paths");
          }
          files.add(file);
        });
    return files;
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
    return MergeNotes.decoded(versions().asUtf8().objection(settings.options(), result));
  }

  Versions versions() {
    if (versions == null) {
      versions = tree.blobs().read(stages);
    }
    return versions;
  }

  WorkFile read() {
    return new WorkFile(tree, settings, settings.markerSize(), versions());
  }

  /** Whether there is no {@link #obstacle}, without the search of the history that words one. */
  boolean hasText() {
    return Stage.areFilesOfBothSides(stages) && obstacle() == null;
  }

  /** Why the path has no text in which to decide conflicts, or null if it has one. */
  @Nullable WholePath obstacle() {
    if (!Stage.areFilesOfBothSides(stages)) {
      return WholePath.withoutTwoFiles(
          tree.history(), path(), stages, tree.history().moves(settings.options(), stages));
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
    if (file.text.malformed() && file.hasLinesLikeMarkers()) {
      return WholePath.withLinesLikeMarkers(path());
    } else if (!file.text.conflicts().isEmpty() || file.text.malformed()) {
      return null;
    } else if (!settings.asksForText()) {
      return WholePath.ofAnotherDriver(path());
    }
    return file.isLeftAsBinary(versions()) ? WholePath.leftAsBinary(path()) : null;
  }

  /** For a lock file, its conflicts in one summary; null for any other file. */
  @Nullable WholePath asLockFile(MarkedText text) {
    Language language = settings.options().language();
    return language.isLockFile() ? WholePath.lockFile(path(), language, text) : null;
  }

  /** Takes one side of every conflict, or of the whole path where it has no marked ones. */
  FileOutcome take(Choice side) throws IOException {
    String taken = "took " + side.meaning;
    if (!hasText()) {
      takeWhole(stages.get(side == Choice.OURS ? 2 : 3));
      return new FileOutcome(true, taken + "; staged");
    }
    WorkFile file = read();
    MarkedText text = file.text;
    if (text.malformed()) {
      throw new Declined("its conflict markers do not add up");
    }
    byte[] chosen = Sections.choose(text, text.conflicts(), side, versions());
    file.write(chosen);
    taken += " at " + MergeNotes.count(text.conflicts().size(), "conflict");
    String objection = objection(file.parse(chosen));
    if (!objection.isEmpty() || Stage.modesConflict(stages)) {
      String doubt = objection.isEmpty() ? "the sides gave it different modes" : objection;
      return new FileOutcome(
          true, taken + ", but " + doubt + "; 'git add' it when it is right" + reminder());
    }
    return new FileOutcome(true, taken + "; " + stage());
  }

  /** Only a file that is still one of the versions may be replaced. */
  private void takeWhole(@Nullable Stage side) throws IOException {
    String path = path();
    if (!stages.values().stream().allMatch(Stage::isFile)) {
      throw new Declined("it is a link or a submodule");
    }
    byte[] read = tree.hasFile(path) ? tree.top().read(path) : null;
    if (read != null
        && !stages.values().stream().map(Stage::id).toList().contains(tree.hash(path))) {
      throw new Declined("it is no side's version, so that would lose what it holds");
    }
    byte[] content =
        side == null
            ? null
            : tree.git().output("cat-file", "--filters", "--path=" + path, side.id());
    FileChange.applyAll(
        tree,
        List.of(new FileChange(path, read, content, side == null ? Map.of() : Map.of(0, side))));
  }

  /** Stages the file, and says so. */
  String stage() {
    tree.git().output("update-index", "--", path());
    return "staged" + reminder();
  }

  private String reminder() {
    Language language = settings.options().language();
    return language.isLockFile() ? "; now run '" + language.regenerateCommand() + "'" : "";
  }

  List<Explanation> explain(MarkedText text, Predicate<Conflict> isWanted) {
    if (explainer == null) {
      PathSettings whole = settings.whole();
      FileMerge merge = FileMerge.of(tree.top(), whole, versions());
      explainer = new Explainer(tree.history(), stages, whole.options(), merge, text);
    }
    return explainer.explain(text, isWanted);
  }

  /**
   * The file with what level eager does at one conflict; null if the user's edits rule that out.
   */
  byte @Nullable [] proposal(WorkFile file, Conflict conflict) {
    MarkedText text = file.text;
    PathSettings eager = file.settings.with(options -> options.withLevel(Level.EAGER));
    FileMerge merge = FileMerge.of(tree.top(), eager, versions());
    byte[] merged = file.markers.format(merge.result());
    boolean separable = merge.record(eager.options(), file.markers).isInPlace();
    MarkedText solved = file.parse(file.carry(file.written(merge), merged, separable).text());
    byte[] proposal = new EditKeeper(text, solved).changeAt(conflict.open(), separable);
    int left = file.parse(proposal).conflicts().size();
    return left < text.conflicts().size() ? proposal : null;
  }
}
