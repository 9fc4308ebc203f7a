package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.OptionSyntax;
import io.gitlcs.git.OptionSyntax.Option;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@link MergeFlags} where each git command keeps them. {@code git pull} needs no case: it
 * starts a {@code git merge} or a {@code git rebase} with the flags on its command line.
 */
public final class MergeFlagReader {
  // Besides the options that matter, each table has those whose value could pass for an option.
  private static final String STRATEGY = "-X= --strategy-option= --strategy= -S? --cleanup= ";
  private static final String MERGE = STRATEGY + "-s= -m= --message= -F= --file= --into-name=";
  private static final String PICK = STRATEGY + "-m= --mainline= --continue --skip";
  private static final String CHECKOUT = "--conflict= -b= -B= -c= -C= -s= -t? --orphan=";
  private static final String APPLY =
      "--ours --theirs --union --exclude= --include= --directory= -p= -C=";

  private static final String DEFAULT_ALGORITHM = "histogram";

  /** Those that heed {@code diff.algorithm}. A command that is not known may be one of them. */
  private static final List<String> READERS_OF_ALGORITHM =
      List.of("merge", "rebase", "cherry-pick", "revert", "am", "stash", "log", "show", "");

  private static final Pattern ESCAPED =
      Pattern.compile("(?s)\\\\.|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern WORD = Pattern.compile("(?:" + ESCAPED + "|[^ \t\r\n])++");

  private final CallingGit git;
  private final List<String> strategyOptions = new ArrayList<>();
  private @Nullable String conflictStyle;

  MergeFlagReader(CallingGit git) {
    this.git = git;
  }

  MergeFlags read() {
    switch (git.command()) {
      case "merge" -> {
        add(MERGE, splitWords(git.config().get("branch." + branch() + ".mergeOptions", "")));
        add(MERGE, git.arguments());
      }
      case "cherry-pick", "revert" -> add(PICK, git.arguments());
      // A rebase saves its options before its first pick, with --ignore-whitespace among them.
      case "rebase" -> addBare(splitWords(git.repository().read("rebase-merge/strategy_opts")));
      case "merge-tree" -> add(STRATEGY, git.arguments());
      case "merge-recursive", "merge-subtree" -> addBare(git.arguments());
      case "checkout", "switch", "restore" -> add(CHECKOUT, git.arguments());
      case "apply" -> add(APPLY, git.arguments());
      default -> {}
    }
    return flags();
  }

  private void add(String syntax, List<String> arguments) {
    for (Option option : new OptionSyntax(syntax).parse(arguments).options()) {
      switch (option.known() ? option.name() : "") {
        case "-X", "--strategy-option" -> strategyOptions.add(option.valueOr(""));
        case "--no-strategy-option" -> strategyOptions.clear();
        case "--ours", "--theirs", "--union" -> addBare(List.of(option.name()));
        case "--conflict", "--no-conflict" -> conflictStyle = option.value();
        case "--continue", "--skip" -> addSavedPickOptions();
        default -> {}
      }
    }
  }

  /** Adds strategy options that stand without -X, and perhaps with two dashes. */
  private void addBare(List<String> words) {
    words.stream()
        .takeWhile(word -> !word.equals("--"))
        .forEach(word -> strategyOptions.add(word.replaceFirst("^--", "")));
  }

  private void addSavedPickOptions() {
    for (String line : git.repository().read("sequencer/opts").split("\n", -1)) {
      List<String> words = splitWords(line);
      if (words.size() == 3 && words.get(0).equals("strategy-option")) {
        strategyOptions.add(words.get(2));
      }
    }
  }

  private String branch() {
    String head = git.repository().read("HEAD").strip();
    // With reftable, the file is a placeholder.
    if (head.endsWith("/.invalid")) {
      head = git.git().run("symbolic-ref", "-q", "HEAD").text();
    }
    int name = head.indexOf("refs/heads/");
    return name < 0 ? "HEAD" : head.substring(name + "refs/heads/".length());
  }

  private MergeFlags flags() {
    String favor = null;
    String algorithm = null;
    Whitespace whitespace = Whitespace.EXACT;
    for (String option : strategyOptions) {
      switch (option) {
        case "ours", "theirs", "union" -> favor = option;
        case "patience", "histogram" -> algorithm = option;
        default -> whitespace = OptionSyntax.laxer(whitespace, "--" + option);
      }
      if (option.startsWith("diff-algorithm=")) {
        algorithm = option.substring(option.indexOf('=') + 1);
      }
    }
    String name = (algorithm == null ? configuredAlgorithm() : algorithm).toLowerCase(Locale.ROOT);
    return new MergeFlags(
        favor, whitespace, name.equals("default") ? "myers" : name, conflictStyle);
  }

  private String configuredAlgorithm() {
    return READERS_OF_ALGORITHM.contains(git.command())
        ? git.config().get(MergeSettings.ALGORITHM, DEFAULT_ALGORITHM)
        : DEFAULT_ALGORITHM;
  }

  /** Splits at white space, minding quotes and backslashes, as git splits a saved command line. */
  public static List<String> splitWords(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> ESCAPED.matcher(word.group()).replaceAll(MergeFlagReader::unescape))
        .toList();
  }

  private static String unescape(MatchResult escaped) {
    String text = escaped.group();
    String inner = text.substring(1, text.startsWith("\\") ? text.length() : text.length() - 1);
    return Matcher.quoteReplacement(
        text.startsWith("\"") ? inner.replaceAll("(?s)\\\\(.)", "$1") : inner);
  }
}
