package io.gitlcs.driver.diff;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.OptionSyntax.Option;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.HunkGrouper;
import io.gitlcs.patch.HunkHeaders;
import io.gitlcs.patch.HunkOptions;
import io.gitlcs.patch.HunkOptions.IgnoredBlanks;
import io.gitlcs.patch.PatchWriter;
import io.gitlcs.process.ThreadPerTask;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
import io.gitlcs.text.PosixRegex;
import io.gitlcs.text.Utf16;
import io.gitlcs.text.Whitespace;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How to make a patch, from git's diff flags and then its config. Bad values are a Trouble. */
public final class DiffSettings {
  private final GitConfig config;
  private final DiffFlags flags;
  private final Differ differ;
  private final HunkOptions hunks;

  /** Flags are spelled as for {@code git diff}. */
  public DiffSettings(GitConfig config, List<String> flags) {
    this(config, new DiffFlags("diff", flags), "");
  }

  DiffSettings(GitConfig config, DiffFlags flags, String gitDiffOpts) {
    this.config = config;
    this.flags = flags;
    this.differ = new Differ(algorithm(), flags.whitespace(), new ThreadPerTask());
    this.hunks =
        new HunkOptions(
            context(gitDiffOpts),
            lineCount("diff.interHunkContext", 0, "--inter-hunk-context"),
            flags.has("-W", "--function-context"),
            ignoredBlanks(),
            ignoredLines());
  }

  private DiffSettings(DiffSettings settings, Algorithm algorithm) {
    this.config = settings.config;
    this.flags = settings.flags;
    this.differ = new Differ(algorithm, settings.differ.whitespace(), settings.differ.executor());
    this.hunks = settings.hunks;
  }

  public DiffSettings withAlgorithm(Algorithm algorithm) {
    return new DiffSettings(this, algorithm);
  }

  public Differ differ() {
    return differ;
  }

  HunkOptions hunkOptions() {
    return hunks;
  }

  /** The spelling of paths, for two files that no repository holds. */
  public Naming naming() {
    return naming(Comparands.TWO_FILES);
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
    for (Option option : flags.arguments().options()) {
      switch (option.name()) {
        case "--src-prefix" -> oldPrefix = option.valueOr("");
        case "--dst-prefix" -> newPrefix = option.valueOr("");
        case "--no-prefix", "--default-prefix" -> {
          oldPrefix = option.name().equals("--no-prefix") ? "" : "a/";
          newPrefix = option.name().equals("--no-prefix") ? "" : "b/";
        }
        default -> {}
      }
    }
    boolean escapes = config.getBoolean("core.quotePath", true);
    return flags.has("-R")
        ? new Naming(newPrefix, oldPrefix, escapes)
        : new Naming(oldPrefix, newPrefix, escapes);
  }

  /** Diffs two contents, which are in the order of the header: {@code -R} does not swap them. */
  public FilePatch patch(FileHeader header, byte[] oldContent, byte[] newContent) {
    boolean omitted = !header.newSide().exists() && flags.has("-D", "--irreversible-delete");
    if (omitted || Arrays.equals(oldContent, newContent)) {
      Lines none = Lines.of(new byte[0]);
      return new FilePatch(header, new Diff(none, none, List.of()), List.of());
    }
    if (!flags.has("-a", "--text") && (Bytes.isBinary(oldContent) || Bytes.isBinary(newContent))) {
      return FilePatch.binary(header, oldContent, newContent);
    }
    Diff diff = differ.diff(oldContent, newContent);
    return new FilePatch(header, diff, HunkGrouper.group(diff, hunks, headers(header)));
  }

  /** As {@link #patch}, but UTF-16 counts as text. The result is to be read, and does not apply. */
  public FilePatch readablePatch(FileHeader header, byte[] oldContent, byte[] newContent) {
    Charset from = Utf16.detect(oldContent);
    Charset to = Utf16.detect(newContent);
    byte[] oldText = from == null ? oldContent : Utf16.toUtf8(oldContent, from);
    byte[] newText = to == null ? newContent : Utf16.toUtf8(newContent, to);
    List<String> details = new ArrayList<>(header.details());
    boolean bothText =
        oldText.length > 0
            && newText.length > 0
            && !Bytes.isBinary(oldText)
            && !Bytes.isBinary(newText);
    if (!nameOf(from).equals(nameOf(to)) && bothText) {
      details.add(0, "encoding " + nameOf(from) + " => " + nameOf(to));
    }
    FileHeader noted = new FileHeader(header.oldSide(), header.newSide(), details, header.naming());
    FilePatch patch = patch(noted, oldText, newText);
    return patch.diff() == null ? FilePatch.binary(header, oldContent, newContent) : patch;
  }

  private static String nameOf(@Nullable Charset utf16) {
    return utf16 == null ? "UTF-8" : utf16.name();
  }

  public PatchWriter plainWriter(OutputStream out) {
    return new PatchWriter(out, config.getBoolean("diff.suppressBlankEmpty", false));
  }

  private HunkHeaders headers(FileHeader header) {
    String patterns = config.get("diff.lcs.xfuncname");
    try {
      return patterns == null
          ? HunkHeaders.forPath(
              (header.oldSide().exists() ? header.oldSide() : header.newSide()).path())
          : HunkHeaders.xfuncname(patterns);
    } catch (IllegalArgumentException e) {
      throw new Trouble("diff.lcs.xfuncname: " + e.getMessage(), e);
    }
  }

  private Algorithm algorithm() {
    String asked = flags.algorithm();
    String ours = config.get("lcs.diff.algorithm");
    if (asked == null && ours != null) {
      try {
        return Algorithm.named(ours);
      } catch (IllegalArgumentException e) {
        throw new Trouble("lcs.diff.algorithm: " + e.getMessage(), e);
      }
    }
    // Git's "myers" settles for less on hard input, so its like is auto and not the exact engine.
    return switch ((asked == null ? config.get("diff.algorithm", "") : asked)
        .toLowerCase(Locale.ROOT)) {
      case "minimal" -> Algorithm.MINIMAL;
      case "patience" -> Algorithm.PATIENCE;
      default -> Algorithm.AUTO;
    };
  }

  /** As in git, the variable outranks the flag. */
  private int context(String gitDiffOpts) {
    for (String form : List.of("--unified=", "-u")) {
      if (gitDiffOpts.startsWith(form)) {
        return GitConfig.leadingNumber(gitDiffOpts.substring(form.length()));
      }
    }
    return lineCount("diff.context", 3, "-U", "--unified");
  }

  private int lineCount(String key, int otherwise, String... names) {
    String given = flags.value(names);
    int count = given == null ? config.getInt(key, otherwise) : GitConfig.leadingNumber(given);
    if (count < 0) {
      throw new Trouble(key + " must not be negative");
    }
    return count;
  }

  private IgnoredBlanks ignoredBlanks() {
    if (!flags.has("--ignore-blank-lines")) {
      return IgnoredBlanks.NONE;
    }
    return flags.whitespace() == Whitespace.EXACT ? IgnoredBlanks.EMPTY : IgnoredBlanks.WHITE_SPACE;
  }

  private List<PosixRegex> ignoredLines() {
    List<PosixRegex> patterns = new ArrayList<>();
    for (String pattern : flags.values("-I", "--ignore-matching-lines")) {
      try {
        patterns.add(PosixRegex.compile(pattern));
      } catch (IllegalArgumentException e) {
        throw new Trouble("-I: " + e.getMessage(), e);
      }
    }
    return patterns;
  }
}
