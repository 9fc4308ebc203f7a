package io.gitlcs.driver.diff;

import static io.gitlcs.driver.diff.DiffFlag.BINARY;
import static io.gitlcs.driver.diff.DiffFlag.COLOR_MOVED_WS;
import static io.gitlcs.driver.diff.DiffFlag.DIFF_ALGORITHM;
import static io.gitlcs.driver.diff.DiffFlag.HISTOGRAM;
import static io.gitlcs.driver.diff.DiffFlag.MINIMAL;
import static io.gitlcs.driver.diff.DiffFlag.NO_PATCH;
import static io.gitlcs.driver.diff.DiffFlag.PATCH;
import static io.gitlcs.driver.diff.DiffFlag.PATCH_WITH_RAW;
import static io.gitlcs.driver.diff.DiffFlag.PATCH_WITH_STAT;
import static io.gitlcs.driver.diff.DiffFlag.PATIENCE;
import static io.gitlcs.driver.diff.DiffFlag.QUIET;
import static io.gitlcs.driver.diff.DiffFlag.REVERSE;
import static io.gitlcs.driver.diff.DiffFlag.UNIFIED;

import io.gitlcs.driver.diff.DiffFlag.Role;
import io.gitlcs.git.OptionSyntax;
import io.gitlcs.git.OptionSyntax.Arguments;
import io.gitlcs.git.OptionSyntax.Option;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of a command that prints diffs, parsed once. The tables follow git 2.56. */
public final class DiffFlags {
  /** Git's other options, which choose files or commits, or print something other than patches. */
  private static final String NEUTRAL =
      """
      -z -l= -S= -G= -O= -X? -q -r -t -m -c -v -g -i -E -F -P -n= -L= --stat? --numstat
      --shortstat --dirstat? --dirstat-by-file? --cumulative --check --summary --compact-summary
      --stat-width= --stat-name-width= --stat-graph-width= --stat-count= --find-copies-harder
      --rename-empty --follow --ext-diff --textconv --ignore-submodules? --ita-invisible-in-index
      --ita-visible-in-index --pickaxe-all --pickaxe-regex --rotate-to= --skip-to= --find-object=
      --max-depth= --base --ours --theirs --cc --dd --diff-merges= --remerge-diff
      --combined-all-paths --all --branches? --tags? --remotes? --reflog --not --no-walk?
      --do-walk --bisect --glob= --exclude= --exclude-hidden= --alternate-refs --single-worktree
      --max-count= --skip= --since= --max-count-oldest= --since-as-filter= --after= --before=
      --until= --max-age= --min-age= --first-parent --exclude-first-parent-only --ancestry-path?
      --walk-reflogs --default= --merge --topo-order --date-order --author-date-order
      --simplify-merges --simplify-by-decoration --parents --children --dense --sparse
      --remove-empty --merges --min-parents? --max-parents? --boundary --left-right --left-only
      --right-only --cherry --cherry-mark --cherry-pick --root --pretty? --format? --oneline
      --expand-tabs? --notes? --show-notes? --show-notes-by-default --standard-notes
      --show-signature --show-linear-break? --graph --no-commit-id --always --abbrev-commit
      --full-diff --full-history --show-pulls --relative-date --date= --log-size --author=
      --committer= --grep= --grep-reflog= --basic-regexp --extended-regexp --perl-regexp
      --regexp-ignore-case --fixed-strings --all-match --invert-grep --encoding= --reverse
      --ignore-missing --source --use-mailmap --mailmap --decorate? --decorate-refs=
      --decorate-refs-exclude= --clear-decorations --include-untracked --only-untracked
      """;

  /** {@code format-patch} gives some letters a meaning of its own, and these come first. */
  private static final String MAIL =
      """
      -n -N -k -o= -v= --numbered --numbered-files --signoff --stdout --cover-letter --suffix=
      --start-number= --reroll-count= --filename-max-length= --rfc? --subject-prefix= --keep-subject
      --output-directory= --zero-commit --ignore-if-in-upstream --add-header= --to= --from?
      --in-reply-to= --attach? --inline? --thread? --signature= --signature-file= --progress
      """;

  /**
   * One use of a flag.
   *
   * @param negated whether it was taken back with {@code --no-}
   */
  public record Use(DiffFlag flag, @Nullable String value, boolean negated) {
    public String valueOr(String otherwise) {
      return value == null ? otherwise : value;
    }

    /** As git would take it again. */
    public String word() {
      String name = negated ? "--no-" + flag.longestName().substring(2) : flag.longestName();
      return value == null ? name : name + "=" + value;
    }
  }

  /** In the order in which they were given. */
  public final List<Use> uses;

  /** The options that are in none of the tables. */
  final List<String> unknown = new ArrayList<>();

  /** The words before any "--" that are no options. */
  final List<String> operands;

  /** What follows "--", or null without one. */
  final @Nullable List<String> paths;

  private final boolean mail;

  /** For flags that our own command has parsed. */
  public DiffFlags(List<Use> uses, List<String> operands, @Nullable List<String> paths) {
    this.uses = List.copyOf(uses);
    this.operands = operands;
    this.paths = paths;
    this.mail = false;
  }

  /** For the words that follow a subcommand of git. */
  public DiffFlags(String command, List<String> words) {
    mail = command.equals("format-patch");
    Arguments arguments =
        new OptionSyntax((mail ? MAIL : "") + DiffFlag.SYNTAX + NEUTRAL).parse(words);
    operands = arguments.operands();
    paths = arguments.paths();
    uses = new ArrayList<>();
    for (Option option : arguments.options()) {
      DiffFlag flag = DiffFlag.BY_NAME.get(option.name());
      boolean negated = flag == null && option.name().startsWith("--no-");
      if (negated) {
        flag = DiffFlag.BY_NAME.get("--" + option.name().substring("--no-".length()));
      }
      if (flag != null) {
        uses.add(new Use(flag, option.value(), negated));
      } else if (!option.known()) {
        unknown.addAll(option.words());
      }
    }
  }

  /** The last use of any of these flags, negated or not. */
  @Nullable Use last(DiffFlag... flags) {
    for (int at = uses.size() - 1; at >= 0; at--) {
      if (List.of(flags).contains(uses.get(at).flag())) {
        return uses.get(at);
      }
    }
    return null;
  }

  /** Whether any of these flags is given and not taken back later. */
  public boolean has(DiffFlag... flags) {
    for (DiffFlag flag : flags) {
      Use last = last(flag);
      if (last != null && !last.negated()) {
        return true;
      }
    }
    return false;
  }

  /** The last value given to a flag. */
  @Nullable String value(DiffFlag flag) {
    String value = null;
    for (Use use : uses) {
      value = use.flag() == flag && use.value() != null ? use.value() : value;
    }
    return value;
  }

  Whitespace whitespace() {
    Whitespace whitespace = Whitespace.EXACT;
    for (Use use : uses) {
      whitespace = OptionSyntax.laxer(whitespace, use.word());
    }
    return whitespace;
  }

  /** Git's name for the algorithm asked for, or null. */
  @Nullable String algorithm() {
    Use last = last(DIFF_ALGORITHM, MINIMAL, PATIENCE, HISTOGRAM);
    return last == null ? null : last.valueOr(last.word().substring(2));
  }

  boolean binary() {
    return has(BINARY) || (mail && last(BINARY) == null);
  }

  /** Whether only the exit status is wanted. Older gits still pass on what a driver prints. */
  boolean silent() {
    Use last = last(NO_PATCH, PATCH, PATCH_WITH_RAW, PATCH_WITH_STAT, UNIFIED, BINARY);
    return !mail && (has(QUIET) || (last != null && last.flag() == NO_PATCH));
  }

  /** Whether an option asks for hunks that only git makes, or is not in the tables at all. */
  boolean needsGit() {
    for (Use use : uses) {
      if (use.flag().role == Role.GITS_HUNKS && has(use.flag())) {
        return true;
      }
    }
    return !unknown.isEmpty()
        || "histogram".equalsIgnoreCase(algorithm())
        || "no".equals(value(COLOR_MOVED_WS));
  }

  /** The flags that shape hunks and their colours, for a git that takes over. */
  List<String> hunkWords() {
    return uses.stream()
        .filter(use -> use.flag().role == Role.HUNKS || use.flag().role == Role.GITS_HUNKS)
        .map(Use::word)
        .toList();
  }

  /** The arguments with which git lists the files that this diff compares. */
  public List<String> fileWords() {
    List<String> words = new ArrayList<>();
    for (Use use : uses) {
      if (use.flag().role == Role.FILES || use.flag() == REVERSE) {
        words.add(use.word());
      }
    }
    words.addAll(operands);
    if (paths != null) {
      words.add("--");
      words.addAll(paths);
    }
    return words;
  }
}
