package io.gitlcs.cli.replay;

import io.gitlcs.cli.replay.PastMerges.FileMerge;
import io.gitlcs.cli.replay.Trial.Attempt;
import io.gitlcs.cli.replay.Trial.Verdict;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.GitMergeFile;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merges one file with git and at each level, and holds the results against the commit. */
record Referee(GitMergeFile gitsMerge, MergeOptions settings) {
  /** Of a size that no committed text is likely to hold. */
  private static final ConflictMarkers MARKERS = new ConflictMarkers("ours", "base", "theirs", 37);

  /** Keeps one generated file from deciding a total. */
  private static final int MAX_CONFLICT_LINES = 200;

  private static final Attempt REFUSED = new Attempt(Verdict.CONFLICT, Set.of(), 0);

  /** Null for a file that is binary, past the limits or not in this clone. */
  @Nullable Trial judge(FileMerge file, BlobReader blobs) throws IOException {
    byte[] base = file.blobs().base().isEmpty() ? new byte[0] : blobs.read(file.blobs().base());
    byte[] ours = blobs.read(file.blobs().ours());
    byte[] theirs = blobs.read(file.blobs().theirs());
    if (base == null || ours == null || theirs == null) {
      return null;
    }
    Versions versions = new Versions(base, ours, theirs);
    MergeOptions options = settings.withPath(file.path()).withStyle(ConflictStyle.MERGE);
    if (versions.areBinary(options.withLevel(Level.EAGER))) {
      return null;
    }
    try {
      return judge(file, versions, options, blobs.read(file.commit() + ":" + file.path()));
    } catch (TextTooLargeException e) {
      return null;
    }
  }

  private Trial judge(
      FileMerge file, Versions versions, MergeOptions options, byte @Nullable [] content)
      throws IOException {
    Committed committed = new Committed(file.path(), content == null ? new byte[0] : content);
    Map<Level, Attempt> levels = new EnumMap<>(Level.class);
    for (Level level : Level.values()) {
      levels.put(level, attempt(versions, options.withLevel(level), committed));
    }
    if (versions.inStageOrder().stream().anyMatch(Bytes::isBinary)) {
      return new Trial(file.commit(), file.path(), content != null, REFUSED, levels);
    }
    GitMergeFile.Outcome gits = gitsMerge.merge(versions, options, MARKERS);
    if (gits.clean()) {
      Attempt git = new Attempt(verdict(gits.text(), committed), Set.of(), 0);
      return new Trial(file.commit(), file.path(), git.matches(), git, levels);
    }
    Attempt git = conflict(Set.of(), MarkedText.parse(gits.text(), MARKERS.size()).conflictLines());
    // In this style a conflict keeps its whole extent, all of which the author was free to rewrite.
    byte[] wide = gitsMerge.merge(versions, options.withStyle(ConflictStyle.DIFF3), MARKERS).text();
    boolean judged =
        content != null
            && committed.differsOnlyInConflictsOf(MarkedText.parse(wide, MARKERS.size()));
    return new Trial(file.commit(), file.path(), judged, git, levels);
  }

  private static Attempt attempt(Versions versions, MergeOptions options, Committed committed) {
    if (versions.areBinary(options)) {
      return REFUSED;
    }
    MergeResult result = versions.merge(options);
    Set<Rule> rules = new HashSet<>(result.resolvers());
    rules.addAll(result.guards());
    if (result.isClean()) {
      return new Attempt(verdict(MARKERS.format(result), committed), Set.copyOf(rules), 0);
    }
    int lines = 0;
    for (Region region : result.regions()) {
      lines += region.isConflict() ? region.ours().count() + region.theirs().count() : 0;
    }
    return conflict(rules, lines);
  }

  private static Attempt conflict(Set<Rule> rules, int lines) {
    return new Attempt(Verdict.CONFLICT, Set.copyOf(rules), Math.min(lines, MAX_CONFLICT_LINES));
  }

  private static Verdict verdict(byte[] text, Committed committed) {
    if (committed.isExactly(text)) {
      return Verdict.EXACT;
    }
    return committed.matches(text) ? Verdict.MATCHES : Verdict.DIFFERS;
  }
}
