package io.gitlcs.cli.resolve;

import io.gitlcs.cli.explain.LineMap;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.GitMergeFile;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Utf16;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file in the work tree, to be compared with texts in the form that git stores. Those are brought
 * into the file's form and not the other way round, so that the user's bytes pass through no
 * filter. The exception is a file with a {@code working-tree-encoding}: its markers can be read
 * only in the stored form, so git converts it both ways.
 */
final class WorkFile {
  /** The file as it was read, with UTF-16 as UTF-8. */
  final MarkedText text;

  /** With the labels that the file has. */
  final ConflictMarkers markers;

  /** In the file's style, which outranks the config's, since {@code --conflict} may have set it. */
  final PathSettings settings;

  private final WorkTree tree;
  private final String path;
  private final int markerSize;
  private final @Nullable OwnMarkers ownMarkers;
  private final boolean reencoded;
  private final byte[] onDisk;
  private final @Nullable Charset utf16;

  /**
   * @param versions those that were merged into it, if they are known
   */
  WorkFile(WorkTree tree, PathSettings configured, int markerSize, @Nullable Versions versions) {
    this.tree = tree;
    this.path = configured.options().path();
    this.markerSize = markerSize;
    if (!tree.hasFile(path)) {
      throw new Declined("there is no such file in the work tree");
    }
    ownMarkers = versions == null ? null : OwnMarkers.of(versions, markerSize);
    reencoded = tree.isReencoded(path);
    onDisk = tree.top().read(path);
    utf16 = reencoded ? null : Utf16.detect(onDisk);
    text = parse(reencoded ? tree.checkedIn(path) : Utf16.asUtf8(onDisk));
    markers = markersOf(text);
    boolean showsBase = text.conflicts().stream().anyMatch(Conflict::hasBase);
    boolean fits =
        text.conflicts().isEmpty() || showsBase == configured.options().style().showsBase();
    ConflictStyle style = showsBase ? ConflictStyle.DIFF3 : ConflictStyle.MERGE;
    settings = configured.with(options -> fits ? options : options.withStyle(style));
  }

  private static ConflictMarkers markersOf(MarkedText text) {
    if (text.conflicts().isEmpty()) {
      return new ConflictMarkers("ours", "base", "theirs", text.markerSize());
    }
    Conflict first = text.conflicts().get(0);
    String base = first.hasBase() ? text.label(first.base()) : "base";
    return new ConflictMarkers(
        text.label(first.open()), base, text.label(first.close()), text.markerSize());
  }

  byte[] bytes() {
    return text.lines().bytes();
  }

  /** Git takes a UTF-16 file for binary, and leaves our version of it without markers. */
  boolean isLeftAsBinary(Versions versions) {
    return utf16 != null && holds(versions.ours());
  }

  boolean hasLinesLikeMarkers() {
    return ownMarkers != null;
  }

  /** Finds the conflicts in another text for this file. */
  MarkedText parse(byte[] content) {
    return ownMarkers == null
        ? MarkedText.parse(content, markerSize)
        : ownMarkers.parse(Lines.of(content));
  }

  /** What {@link #text} would be if git had just written this content here. */
  MarkedText checkedOut(byte[] stored) {
    byte[] content = reencoded ? stored : tree.checkedOut(path, stored);
    return parse(utf16 == null ? content : Utf16.asUtf8(content));
  }

  /** Whether the file is just what git would check out for this content. */
  boolean holds(byte[] stored) {
    return Arrays.equals(bytes(), checkedOut(stored).lines().bytes());
  }

  /**
   * Finds what a merge of these versions wrote here, so that the user's later edits can be told
   * from it. Of the texts that git or our driver may have stored, that is the one most like the
   * file. Whatever a wrong guess gets wrong counts as the user's, and is left alone.
   */
  byte[] written(FileMerge merge) {
    Versions versions = merge.given();
    // The cheapest come first, since the search ends at an exact match.
    List<Supplier<byte[]>> candidates = new ArrayList<>();
    // Git notes its result, but an older command may have left the note. Its labels give that away.
    byte[] noted = tree.blobs().read("AUTO_MERGE:" + path);
    MarkedText marked = noted == null ? null : checkedOut(noted);
    if (noted != null
        && marked != null
        && !marked.conflicts().isEmpty()
        && markersOf(marked).equals(markers)) {
      candidates.add(() -> noted);
    }
    candidates.add(() -> markers.format(merge.result()));
    for (ConflictStyle style : ConflictStyle.values()) {
      MergeOptions styled = settings.options().withStyle(style);
      if (style.showsBase() != settings.options().style().showsBase()) {
        continue;
      } else if (!versions.areBinaryToGit()) {
        candidates.add(() -> markers.format(versions.merge(styled.withLevel(Level.LINES))));
        candidates.add(
            () ->
                new GitMergeFile(tree.top(), tree.git().version())
                    .merge(versions, styled, markers)
                    .text());
      }
      candidates.add(() -> markers.format(versions.merge(MergeSettings.withoutResolvers(styled))));
      for (Versions used :
          merge.formatted() ? List.of(versions, merge.merged()) : List.of(versions)) {
        candidates.add(() -> markers.format(used.merge(styled.withLevel(Level.SAFE))));
      }
    }
    byte[] best = new byte[0];
    int least = Integer.MAX_VALUE;
    for (int at = 0; at < candidates.size() && least > 0; at++) {
      byte[] stored = candidates.get(at).get();
      int distance = new LineMap(checkedOut(stored).lines(), text.lines()).differences();
      best = distance < least ? stored : best;
      least = Math.min(least, distance);
    }
    return best;
  }

  /**
   * The file with the change from one stored text to another, as far as the user's edits allow.
   *
   * @param separable whether some parts of the change may be made without the others
   */
  EditKeeper.Outcome carry(byte[] from, byte[] to, boolean separable) {
    return new EditKeeper(checkedOut(from), checkedOut(to)).carry(bytes(), separable);
  }

  void write(byte[] newText) {
    WholeFile.write(tree.top(), path, encoded(newText));
  }

  /** A change to be made together with the index. Null stands for no file. */
  FileChange change(byte @Nullable [] newText, @Nullable Map<Integer, Stage> stages) {
    Path file = tree.top().path(path);
    if (!Files.isWritable(file) || !Files.isWritable(file.getParent())) {
      throw new Trouble("cannot write " + path + ": permission denied");
    }
    return new FileChange(path, onDisk, newText == null ? null : encoded(newText), stages);
  }

  private byte[] encoded(byte[] newText) {
    if (reencoded) {
      return tree.checkedOut(path, newText);
    }
    return utf16 == null ? newText : Utf16.fromUtf8(newText, utf16);
  }
}
