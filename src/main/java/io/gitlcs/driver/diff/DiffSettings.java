package io.gitlcs.driver.diff;

import io.gitlcs.diff.AlgorithmNames;
import io.gitlcs.diff.Differ;
import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.git.GitConfig;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.HunkOptions;
import io.gitlcs.patch.HunkOptions.IgnoredBlanks;
import io.gitlcs.process.ThreadPerTask;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.PosixRegex;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** How to make a patch, from git's diff flags and then its config. Bad values are a Trouble. */
public final class DiffSettings {
  private static final String BINARY = "diff.lcs.binary";

  public final Differ differ;
  final HunkOptions hunks;
  final GitConfig config;
  final DiffFlags flags;

  /** The last argument is the value of {@code GIT_DIFF_OPTS}. */
  public DiffSettings(GitConfig config, DiffFlags flags, String gitDiffOpts) {
    this.config = config;
    this.flags = flags;
    this.differ = new Differ(algorithm(), flags.whitespace(), new ThreadPerTask());
    this.hunks =
        new HunkOptions(
            context(gitDiffOpts),
            lineCount("diff.interHunkContext", 0, DiffFlag.INTER_HUNK_CONTEXT),
            flags.has(DiffFlag.FUNCTION_CONTEXT),
            ignoredBlanks(),
            ignoredLines());
  }

  /** Whether blocks slide to where they read best, or stay low as without git's heuristic. */
  boolean placesBlocks() {
    Use last = flags.last(DiffFlag.INDENT_HEURISTIC, DiffFlag.NO_INDENT_HEURISTIC);
    return last == null
        ? config.getBoolean("diff.indentHeuristic", true)
        : last.flag() == DiffFlag.INDENT_HEURISTIC;
  }

  /** {@code --text} outranks an attribute, which outranks {@code diff.lcs.binary}. */
  boolean areBinary(byte[] oldContent, byte[] newContent, boolean markedBinary) {
    if (flags.has(DiffFlag.TEXT)) {
      return false;
    }
    return markedBinary
        || (config.get(BINARY, "auto").equalsIgnoreCase("auto")
            ? Bytes.isBinary(oldContent) || Bytes.isBinary(newContent)
            : config.getBoolean(BINARY, false));
  }

  Naming naming(Comparands comparands) {
    String oldPrefix = config.get("diff.srcPrefix", "a/");
    String newPrefix = config.get("diff.dstPrefix", "b/");
    if (config.getBoolean("diff.noprefix", false)) {
      oldPrefix = "";
      newPrefix = "";
    } else if (config.getBoolean("diff.mnemonicPrefix", false)) {
      oldPrefix = comparands.oldPrefix;
      newPrefix = comparands.newPrefix;
    }
    for (Use option : flags.uses) {
      switch (option.flag()) {
        case SRC_PREFIX -> oldPrefix = option.valueOr("");
        case DST_PREFIX -> newPrefix = option.valueOr("");
        case NO_PREFIX, DEFAULT_PREFIX -> {
          oldPrefix = option.flag() == DiffFlag.NO_PREFIX ? "" : "a/";
          newPrefix = option.flag() == DiffFlag.NO_PREFIX ? "" : "b/";
        }
        default -> {}
      }
    }
    boolean escapes = config.getBoolean("core.quotePath", true);
    return flags.has(DiffFlag.REVERSE)
        ? new Naming(newPrefix, oldPrefix, escapes)
        : new Naming(oldPrefix, newPrefix, escapes);
  }

  private Algorithm algorithm() {
    String named = flags.value(DiffFlag.ALGORITHM);
    String asked = flags.algorithm();
    if (named != null) {
      return AlgorithmNames.ours(named);
    } else if (asked != null) {
      return AlgorithmNames.configured(asked);
    }
    String ours = config.get("lcs.diff.algorithm");
    try {
      return ours == null
          ? AlgorithmNames.configured(config.get("diff.algorithm", ""))
          : AlgorithmNames.ours(ours);
    } catch (IllegalArgumentException e) {
      throw new Trouble("lcs.diff.algorithm: " + e.getMessage(), e);
    }
  }

  /** As in git, the variable outranks the flag. */
  private int context(String gitDiffOpts) {
    for (String form : List.of("--unified=", "-u")) {
      if (gitDiffOpts.startsWith(form)) {
        return GitConfig.leadingNumber(gitDiffOpts.substring(form.length()));
      }
    }
    return lineCount("diff.context", 3, DiffFlag.UNIFIED);
  }

  private int lineCount(String key, int otherwise, DiffFlag flag) {
    String given = flags.value(flag);
    int count = given == null ? config.getInt(key, otherwise) : GitConfig.leadingNumber(given);
    if (count < 0) {
      throw new Trouble(key + " must not be negative");
    }
    return count;
  }

  private IgnoredBlanks ignoredBlanks() {
    if (!flags.has(DiffFlag.IGNORE_BLANK_LINES)) {
      return IgnoredBlanks.NONE;
    }
    return flags.whitespace() == Whitespace.EXACT ? IgnoredBlanks.EMPTY : IgnoredBlanks.WHITE_SPACE;
  }

  private List<PosixRegex> ignoredLines() {
    List<PosixRegex> patterns = new ArrayList<>();
    for (Use use : flags.uses) {
      try {
        if (use.flag() == DiffFlag.IGNORE_MATCHING_LINES && use.value() != null) {
          patterns.add(PosixRegex.compile(use.value()));
        }
      } catch (IllegalArgumentException e) {
        throw new Trouble("-I: " + e.getMessage(), e);
      }
    }
    return patterns;
  }
}
