package io.gitlcs.cli.setup;

import io.gitlcs.cli.pager.PagerCommand;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The keys that make git use our pager and filter. They only outrank the user's own, which stay in
 * their config and so count again when the file with ours is gone.
 */
final class PagerConfig {
  private static final String PAGER = "core.pager";
  private static final String FILTER = "interactive.diffFilter";

  /** What hooks/lib/pager.sh pages through, unless {@code lcs.pager} is set. */
  private static final String DISPLACED_PAGER = "lcs.displacedPager";

  private static final String START = "lcs_launcher=";
  private static final List<String> SWITCHES =
      List.of("", "true", "false", "yes", "no", "on", "off", "0", "1");

  /** These only page. Any other may draw diffs itself, and could not read ours. */
  private static final String PLAIN_PAGER =
      "|(\\S*/)?(less|more|most|moar|moor|ov|lv|cat)( [^|;&]*)?";

  private final Scope scope;
  final Map<String, String> keys = new LinkedHashMap<>();
  private final Map<String, String> displaced = new LinkedHashMap<>();

  PagerConfig(Scope scope, String home) {
    this.scope = scope;
    GitConfig before = inForce();
    String pager = command(home, "pager", "${PAGER:-less}");
    displace(before, PAGER, pager);
    displace(before, FILTER, command(home, "pager --color-only", "cat"));
    for (String command : PagerCommand.PRINTERS_OF_DIFFS) {
      String own = usersValue(before, "pager." + command).orElse("");
      if (!SWITCHES.contains(own.toLowerCase(Locale.ROOT))) {
        displace(before, "pager." + command, pager);
      }
    }
    String earlier = displaced.get(PAGER);
    if (earlier != null && earlier.matches(PLAIN_PAGER)) {
      keys.put(DISPLACED_PAGER, earlier);
    }
  }

  static boolean isInstalled(GitConfig config) {
    return config.getAll(PAGER).stream().anyMatch(PagerConfig::isOurs);
  }

  /** Whether no other setting outranks our pager. */
  static boolean isInForce(GitConfig config) {
    return isOurs(config.get(PAGER, ""));
  }

  /** For when the keys have been written to the file that these lines of the config include. */
  void takeEffect(String include, Report report) throws IOException {
    GitConfig now = inForce();
    if (!keys.entrySet().stream().allMatch(key -> key.getValue().equals(now.get(key.getKey())))) {
      // The last value wins, and git config would add to an [include] further up.
      Invocation call = scope.call();
      String config = RawStrings.decode(call.read(scope.configFile()));
      if (!config.endsWith(include)) {
        String text = config + (config.endsWith("\n") ? "" : "\n") + include;
        WholeFile.write(call, scope.configFile(), RawStrings.encode(text));
      }
    }
    report.say("Set " + PAGER + " and " + FILTER + " to git lcs pager there too.");
    displaced.forEach(
        (key, value) ->
            report.say("That displaces your " + key + " = " + value + ", until you uninstall."));
    if (keys.containsKey(DISPLACED_PAGER) && now.get("lcs.pager") == null) {
      report.say("git lcs pager pages through that pager of yours.");
    }
  }

  /** With our files gone, git's output is still shown. */
  private static String command(String home, String arguments, String fallback) {
    String line = "%s; [ -x \"$lcs_launcher\" ] && exec \"$lcs_launcher\" %s; %s";
    return START + line.formatted(Git.quote(home + "/bin/git-lcs"), arguments, fallback);
  }

  private void displace(GitConfig before, String key, String ours) {
    keys.put(key, ours);
    usersValue(before, key).ifPresent(own -> displaced.put(key, own));
  }

  private static Optional<String> usersValue(GitConfig config, String key) {
    return config.getAll(key).stream().filter(value -> !isOurs(value)).reduce((a, last) -> last);
  }

  private static boolean isOurs(String value) {
    return value.startsWith(START);
  }

  /** What is set for all repositories does not depend on the one that the user is in. */
  private GitConfig inForce() {
    return scope.kind() == Scope.Kind.GLOBAL
        ? Scope.read(scope.call(), scope.configFile(), "--includes")
        : GitConfig.of(scope.call());
  }
}
