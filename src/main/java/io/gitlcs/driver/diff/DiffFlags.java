package io.gitlcs.driver.diff;

import io.gitlcs.git.OptionSyntax;
import io.gitlcs.git.OptionSyntax.Arguments;
import io.gitlcs.git.OptionSyntax.Option;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of a git command that prints diffs, sorted by who has to act on them: this program,
 * git before it calls the driver, or git in the driver's place. The tables follow git 2.56.
 */
final class DiffFlags {
  /** Options that shape hunks or their colours. Git gets them again when it takes over a diff. */
  private static final String BODY =
      """
      -U? --unified? --inter-hunk-context= -W --function-context -a --text -w --ignore-all-space -b
      --ignore-space-change --ignore-space-at-eol --ignore-cr-at-eol --ignore-blank-lines -I=
      --ignore-matching-lines= --minimal --patience --histogram --diff-algorithm= --anchored=
      --indent-heuristic -B? --break-rewrites? -D
      --irreversible-delete --output-indicator-new= --output-indicator-old=
      --output-indicator-context= --color? --word-diff? --word-diff-regex= --color-words?
      --color-moved? --color-moved-ws= --ws-error-highlight=
      """;

  /** Options about headers, the output's destination and the exit status. */
  private static final String FRAME =
      """
      --src-prefix= --dst-prefix= --no-prefix --default-prefix --line-prefix= --full-index --abbrev?
      -R --relative? --submodule? --output= -p -u --patch --patch-with-raw --patch-with-stat -s
      --no-patch --quiet --exit-code --raw --name-only --name-status --cached --staged --no-index
      --binary
      """;

  /** Options that choose files or commits, or print something other than patches. */
  private static final String NEUTRAL =
      """
      -z -M? -C? -l= -S= -G= -O= -X? -q -r -t -m -c -v -g -i -E -F -P -n= -L= --stat? --numstat
      --shortstat --dirstat? --dirstat-by-file? --cumulative --check --summary --compact-summary
      --stat-width= --stat-name-width= --stat-graph-width= --stat-count= --find-renames?
      --find-copies? --find-copies-harder --no-renames --rename-empty --follow --ext-diff --textconv
      --ignore-submodules? --ita-invisible-in-index --ita-visible-in-index --pickaxe-all
      --pickaxe-regex --rotate-to= --skip-to= --find-object= --diff-filter= --max-depth= --base
      --ours --theirs --merge-base --cc --dd --diff-merges= --remerge-diff --combined-all-paths
      --all --branches? --tags? --remotes? --reflog --not --no-walk? --do-walk --bisect --glob=
      --exclude= --exclude-hidden= --alternate-refs --single-worktree --max-count= --skip= --since=
      --max-count-oldest= --since-as-filter= --after= --before= --until= --max-age= --min-age=
      --first-parent --exclude-first-parent-only --ancestry-path? --walk-reflogs --default= --merge
      --topo-order --date-order --author-date-order --simplify-merges --simplify-by-decoration
      --parents --children --dense --sparse --remove-empty --merges --min-parents? --max-parents?
      --boundary --left-right --left-only --right-only --cherry --cherry-mark --cherry-pick --root
      --pretty? --format? --oneline --expand-tabs? --notes? --show-notes? --show-notes-by-default
      --standard-notes --show-signature --show-linear-break? --graph --no-commit-id --always
      --abbrev-commit --full-diff --full-history --show-pulls --relative-date --date= --log-size
      --author= --committer= --grep= --grep-reflog= --basic-regexp --extended-regexp --perl-regexp
      --regexp-ignore-case --fixed-strings --all-match --invert-grep --encoding= --reverse --stdin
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

  private final Arguments arguments;
  private final boolean mail;

  DiffFlags(String command, List<String> words) {
    mail = command.equals("format-patch");
    arguments = new OptionSyntax((mail ? MAIL : "") + BODY + FRAME + NEUTRAL).parse(words);
  }

  Arguments arguments() {
    return arguments;
  }

  /** The last of these options, where each may also be negated; null if none is given. */
  @Nullable Option last(String... names) {
    List<Option> options = arguments.options();
    for (int at = options.size() - 1; at >= 0; at--) {
      for (String name : names) {
        if (positive(options.get(at).name()).equals(name) || options.get(at).name().equals(name)) {
          return options.get(at);
        }
      }
    }
    return null;
  }

  /** Whether one of these synonyms is given and not negated later. */
  boolean has(String... names) {
    Option last = last(names);
    return last != null && List.of(names).contains(last.name());
  }

  /** The last value given to any of these synonyms. */
  @Nullable String value(String... names) {
    List<String> values = values(names);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  List<String> values(String... names) {
    List<String> values = new ArrayList<>();
    for (Option option : arguments.options()) {
      if (option.value() != null && List.of(names).contains(option.name())) {
        values.add(option.value());
      }
    }
    return values;
  }

  Whitespace whitespace() {
    Whitespace whitespace = Whitespace.EXACT;
    for (Option option : arguments.options()) {
      whitespace = OptionSyntax.laxer(whitespace, option.name());
    }
    return whitespace;
  }

  /** Git's name for the algorithm asked for, or null. */
  @Nullable String algorithm() {
    Option last = last("--diff-algorithm", "--minimal", "--patience", "--histogram");
    return last == null ? null : last.valueOr(last.name().substring(2));
  }

  boolean binary() {
    return has("--binary") || (mail && last("--binary") == null);
  }

  /** Whether git wants only the exit status. Older gits still pass on what a driver prints. */
  boolean silent() {
    Option last =
        last(
            "-s --no-patch -p -u --patch --patch-with-raw --patch-with-stat -U --unified --binary"
                .split(" ", -1));
    boolean suppressed = last != null && List.of("-s", "--no-patch").contains(last.name());
    return !mail && (suppressed || has("--quiet"));
  }

  /** Whether an option asks for hunks that only git makes, or is not in the tables at all. */
  boolean needsGit() {
    Option placement = last("--indent-heuristic");
    return !unknown().isEmpty()
        || "histogram".equalsIgnoreCase(algorithm())
        || (placement != null && placement.name().startsWith("--no-"))
        || "no".equals(value("--color-moved-ws"))
        || has("--anchored", "-B", "--break-rewrites")
        || has("--output-indicator-new", "--output-indicator-old", "--output-indicator-context");
  }

  /** The options that shape hunks and their colours, with each value attached. */
  List<String> body() {
    OptionSyntax body = new OptionSyntax(BODY);
    List<String> words = new ArrayList<>();
    for (Option option : arguments.options()) {
      if (body.has(positive(option.name()))) {
        words.addAll(option.words());
      }
    }
    return words;
  }

  List<String> unknown() {
    List<String> words = new ArrayList<>();
    for (Option option : arguments.options()) {
      if (!option.known()) {
        words.addAll(option.words());
      }
    }
    return words;
  }

  private static String positive(String name) {
    return name.startsWith("--no-") ? "--" + name.substring(5) : name;
  }
}
