package io.gitlcs.cli.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.cli.replay.Trial.Attempt;
import io.gitlcs.cli.replay.Trial.Verdict;
import io.gitlcs.git.GitMergeFile;
import io.gitlcs.git.Repository;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Rule;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.text.Utf16;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Merges one file with git and at each level, and holds the results against the commit. */
record Referee(
    GitMergeFile gitsMerge, MergeOptions settings, Repository repository, String commit) {
  /** Of a size that no committed text is likely to hold. */
  private static final ConflictMarkers MARKERS = new ConflictMarkers("ours", "base", "theirs", 37);

  /** Keeps one generated file from deciding a total. */
  private static final int MAX_CONFLICT_LINES = 200;

  private static final Attempt REFUSED = new Attempt(Verdict.CONFLICT, Set.of(), 0);

  /** Nothing for a file that is binary, past the limits or not in this clone. */
  Optional<Trial> judge(String path, Map<Integer, Stage> stages) {
    MergeOptions options = settings.withPath(path).withStyle(ConflictStyle.MERGE);
    Versions versions;
    byte[] content;
    try {
      versions = repository.blobs().read(stages);
      content = repository.blobs().read(commit + ":" + path);
    } catch (Trouble | TextTooLargeException e) {
      return Optional.empty();
    }
    try {
      boolean isBinary = versions.areBinary(options.withLevel(Level.EAGER));
      return isBinary ? Optional.empty() : Optional.of(judge(path, versions, options, content));
    } catch (TextTooLargeException e) {
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new Trouble("cannot replay " + commit + ":" + path + ": " + e.getMessage(), e);
    }
  }

  private Trial judge(
      String path, Versions versions, MergeOptions options, byte @Nullable [] content) {
    Committed committed =
        new Committed(path, content == null ? "" : new String(content, ISO_8859_1));
    Map<Level, Attempt> levels = new EnumMap<>(Level.class);
    for (Level level : Level.values()) {
      levels.put(level, attempt(versions, options.withLevel(level), committed));
    }
    if (versions.areBinaryToGit()) {
      return new Trial(commit, path, content != null, REFUSED, levels);
    }
    GitMergeFile.Outcome gits = gitsMerge.merge(versions, options, MARKERS);
    if (gits.clean()) {
      Attempt git = new Attempt(committed.judge(gits.text()), Set.of(), 0);
      return new Trial(commit, path, git.matches(), git, levels);
    }
    Attempt git = conflict(Set.of(), gits.text());
    // In this style a conflict keeps its whole extent, all of which the author was free to rewrite.
    byte[] wide = gitsMerge.merge(versions, options.withStyle(ConflictStyle.DIFF3), MARKERS).text();
    boolean judged =
        content != null
            && committed.differsOnlyInConflictsOf(MarkedText.parse(wide, MARKERS.size()));
    return new Trial(commit, path, judged, git, levels);
  }

  private static Attempt attempt(Versions versions, MergeOptions options, Committed committed) {
    if (versions.areBinary(options)) {
      return REFUSED;
    }
    MergeResult result = versions.merge(options);
    Set<Rule> rules = new TreeSet<>(result.resolvers());
    rules.addAll(result.guards());
    byte[] text = MARKERS.format(result);
    return result.isClean() ? new Attempt(committed.judge(text), rules, 0) : conflict(rules, text);
  }

  private static Attempt conflict(Set<Rule> rules, byte[] text) {
    int lines = MarkedText.parse(Utf16.asUtf8(text), MARKERS.size()).conflictLines();
    return new Attempt(Verdict.CONFLICT, rules, Math.min(lines, MAX_CONFLICT_LINES));
  }
}
