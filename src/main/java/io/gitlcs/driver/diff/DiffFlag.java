package io.gitlcs.driver.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Each flag of {@code git diff} that git-lcs acts on. The driver's parser, the command's options,
 * its help and its completions are all made from these.
 */
public enum DiffFlag {
  /** Ours alone. */
  ALGORITHM(
      Role.FRAME,
      "--algorithm",
      "=NAME",
      "auto (default), minimal, patience, or an engine such as myers."),
  UNIFIED(
      Role.HUNKS, "-U --unified", "=N", "Show N lines of context (default: diff.context, or 3)."),
  INTER_HUNK_CONTEXT(
      Role.HUNKS, "--inter-hunk-context", "=N", "Join hunks that are up to N lines apart."),
  FUNCTION_CONTEXT(Role.HUNKS, "-W --function-context", "", "Show whole functions as context."),
  IGNORE_ALL_SPACE(Role.HUNKS, "-w --ignore-all-space", "", "Ignore all white space."),
  IGNORE_SPACE_CHANGE(
      Role.HUNKS, "-b --ignore-space-change", "", "Ignore changes in the amount of white space."),
  IGNORE_SPACE_AT_EOL(
      Role.HUNKS, "--ignore-space-at-eol", "", "Ignore white space at the ends of lines."),
  IGNORE_CR_AT_EOL(
      Role.HUNKS, "--ignore-cr-at-eol", "", "Ignore the difference between CRLF and LF."),
  IGNORE_BLANK_LINES(
      Role.HUNKS, "--ignore-blank-lines", "", "Ignore changes whose lines are all blank."),
  IGNORE_MATCHING_LINES(
      Role.HUNKS, "-I --ignore-matching-lines", "=REGEX", "Ignore changes whose lines all match."),
  MINIMAL(Role.HUNKS, "--minimal", "", "The same as --algorithm=minimal."),
  PATIENCE(Role.HUNKS, "--patience", "", "The same as --algorithm=patience."),
  HISTOGRAM(Role.HUNKS, "--histogram", "", "Accepted; the default algorithm is used."),
  DIFF_ALGORITHM(
      Role.HUNKS,
      "--diff-algorithm",
      "=NAME",
      "Git's name for one: default, myers, minimal, patience, histogram."),
  INDENT_HEURISTIC(
      Role.HUNKS, "--indent-heuristic", "", "Slide blocks to where they read best (default)."),
  NO_INDENT_HEURISTIC(
      Role.HUNKS, "--no-indent-heuristic", "", "Leave blocks at their lowest position."),
  TEXT(Role.HUNKS, "-a --text", "", "Treat binary files as text."),
  BINARY(Role.FRAME, "--binary", "", "Write patches that apply for binary files too."),
  FULL_INDEX(Role.FRAME, "--full-index", "", "Show whole object ids."),
  REVERSE(Role.FRAME, "-R", "", "Swap the two sides."),
  IRREVERSIBLE_DELETE(
      Role.HUNKS, "-D --irreversible-delete", "", "Leave out the lines of deleted files."),
  SRC_PREFIX(Role.FRAME, "--src-prefix", "=TEXT", "Put this before old paths instead of a/."),
  DST_PREFIX(Role.FRAME, "--dst-prefix", "=TEXT", "Put this before new paths instead of b/."),
  NO_PREFIX(Role.FRAME, "--no-prefix", "", "Put nothing before paths."),
  DEFAULT_PREFIX(Role.FRAME, "--default-prefix", "", "Use a/ and b/, whatever the config says."),
  COLOR(Role.HUNKS, "--color", "[=WHEN]", "Use colour: always, never or auto."),
  NO_COLOR(Role.HUNKS, "--no-color", "", "Use no colour."),
  WORD_DIFF(
      Role.HUNKS,
      "--word-diff",
      "[=MODE]",
      "Show words instead of lines: plain, color, porcelain or none."),
  WORD_DIFF_REGEX(
      Role.HUNKS, "--word-diff-regex", "=REGEX", "What a word is; implies --word-diff."),
  COLOR_WORDS(Role.HUNKS, "--color-words", "[=REGEX]", "The same as --word-diff=color."),
  COLOR_MOVED(
      Role.HUNKS,
      "--color-moved",
      "[=MODE]",
      "Colour moves: zebra (default), blocks, plain, dimmed-zebra, no."),
  NO_COLOR_MOVED(Role.HUNKS, "--no-color-moved", "", "Look for no moves."),
  COLOR_MOVED_WS(
      Role.HUNKS,
      "--color-moved-ws",
      "=MODES",
      "Accepted, except for \"no\": indentation never hides a move."),
  WS_ERROR_HIGHLIGHT(
      Role.HUNKS,
      "--ws-error-highlight",
      "=KINDS",
      "Mark white-space errors in old, new, context, all or none."),
  PATCH(Role.FRAME, "-p -u --patch", "", "Show the patch, also after --stat."),
  NO_PATCH(Role.FRAME, "-s --no-patch", "", "Show nothing, and only set the exit status."),
  QUIET(Role.FRAME, "--quiet", "", "The same as --no-patch."),
  CACHED(
      Role.FILES,
      "--cached --staged",
      "",
      "With --git, compare with the index, not the work tree."),
  MERGE_BASE(Role.FILES, "--merge-base", "", "With --git, start from the merge base."),
  FIND_RENAMES(
      Role.FILES,
      "-M --find-renames",
      "[=N]",
      "With --git, find renames that are N alike, such as 90%%."),
  FIND_COPIES(Role.FILES, "-C --find-copies", "[=N]", "With --git, find copies too."),
  NO_RENAMES(Role.FILES, "--no-renames", "", "With --git, find no renames."),
  DIFF_FILTER(
      Role.FILES,
      "--diff-filter",
      "=KINDS",
      "With --git, show only these kinds of change, such as AM."),
  EXIT_CODE(Role.FRAME, "--exit-code", "", "Accepted; the exit status always tells."),
  NO_INDEX(Role.FRAME, "--no-index", "", "Accepted; files are compared unless --git is given."),
  NO_EXT_DIFF(Role.FRAME, "--no-ext-diff", "", "Accepted; no external tool is run."),
  NO_PAGER(Role.FRAME, "--no-pager", "", "Start no pager."),
  ANCHORED(Role.GITS_HUNKS, "--anchored", "=TEXT", ""),
  BREAK_REWRITES(Role.GITS_HUNKS, "-B --break-rewrites", "[=N]", ""),
  OUTPUT_INDICATOR_NEW(Role.GITS_HUNKS, "--output-indicator-new", "=CHAR", ""),
  OUTPUT_INDICATOR_OLD(Role.GITS_HUNKS, "--output-indicator-old", "=CHAR", ""),
  OUTPUT_INDICATOR_CONTEXT(Role.GITS_HUNKS, "--output-indicator-context", "=CHAR", ""),
  LINE_PREFIX(Role.FRAME, "--line-prefix", "=TEXT", ""),
  ABBREV(Role.FRAME, "--abbrev", "[=N]", ""),
  RELATIVE(Role.FRAME, "--relative", "[=PATH]", ""),
  SUBMODULE(Role.FRAME, "--submodule", "[=FORMAT]", ""),
  OUTPUT(Role.FRAME, "--output", "=FILE", ""),
  PATCH_WITH_RAW(Role.FRAME, "--patch-with-raw", "", ""),
  PATCH_WITH_STAT(Role.FRAME, "--patch-with-stat", "", ""),
  RAW(Role.FRAME, "--raw", "", ""),
  NAME_ONLY(Role.FRAME, "--name-only", "", ""),
  NAME_STATUS(Role.FRAME, "--name-status", "", ""),
  STDIN(Role.FRAME, "--stdin", "", "");

  /** What a flag decides. */
  public enum Role {
    /** Hunks or their colours. Git gets the flag again when it takes over a diff. */
    HUNKS,
    /** Hunks that only git makes. */
    GITS_HUNKS,
    /** Headers, where the output goes, and the exit status. */
    FRAME,
    /** Which files of a repository are compared. That is always git's job. */
    FILES
  }

  static final Map<String, DiffFlag> BY_NAME = new HashMap<>();

  /** All flags, as a table for {@link OptionSyntax}. */
  static final String SYNTAX;

  static {
    StringBuilder syntax = new StringBuilder();
    for (DiffFlag flag : values()) {
      // Git reads "-U 3" as a bare -U and a revision.
      String value = flag.needsValue() && flag != UNIFIED ? "=" : flag.takesValue() ? "?" : "";
      for (String name : flag.names()) {
        BY_NAME.put(name, flag);
        syntax.append(name).append(value).append(' ');
      }
    }
    SYNTAX = syntax.toString();
  }

  public final Role role;

  /** Empty for a flag that only the driver meets, and {@code git lcs diff} does not take. */
  public final String help;

  /** "=LABEL" if it needs a value, "[=LABEL]" if it may have one, and else empty. */
  public final String value;

  private final String names;

  DiffFlag(Role role, String names, String value, String help) {
    this.role = role;
    this.names = names;
    this.value = value;
    this.help = help;
  }

  public List<String> names() {
    return List.of(names.split(" ", -1));
  }

  public String longestName() {
    return names.substring(names.lastIndexOf(' ') + 1);
  }

  public boolean takesValue() {
    return !value.isEmpty();
  }

  public boolean needsValue() {
    return value.startsWith("=");
  }
}
