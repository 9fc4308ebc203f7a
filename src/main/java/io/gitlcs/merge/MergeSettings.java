package io.gitlcs.merge;

import io.gitlcs.diff.AlgorithmNames;
import io.gitlcs.syntax.Language;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Function;

/** What git's config and a path's attributes say about merging. */
public final class MergeSettings {
  /** The key that lets a result that needs review count as merged, like rerere's namesake. */
  public static final String AUTO_UPDATE = "lcs.merge.autoUpdate";

  /** Git's own key, which its merges heed too. */
  public static final String ALGORITHM = "diff.algorithm";

  private static final String LEVEL = "lcs.merge.level";
  private static final String DISABLE = "lcs.merge.disable";
  private static final String STYLE = "merge.conflictStyle";
  private static final String LEVEL_ATTRIBUTE = "lcs-level";
  private static final String DISABLE_ATTRIBUTE = "lcs-disable";

  private MergeSettings() {}

  /**
   * The level, the rules and the conflict style for a path. An attribute outranks the config.
   *
   * @param config all values of a key, in order
   * @param attributes as {@code git check-attr} gives them
   * @throws IllegalArgumentException that names the setting, if its value is unknown
   */
  public static MergeOptions options(
      Function<String, List<String>> config, String path, Map<String, String> attributes) {
    MergeOptions options = gitsOwn(config).withPath(path);
    String source = LEVEL;
    try {
      String configured = last(config.apply(LEVEL), MergeOptions.DEFAULT.level().id());
      options = options.withLevel(Level.named(configured));
      source = DISABLE;
      options = without(options, rules(config.apply(DISABLE)));
      source = "attribute lcs-language";
      options = options.withLanguage(Language.of(path, attributes));
      source = "attribute " + LEVEL_ATTRIBUTE;
      String level = attributes.getOrDefault(LEVEL_ATTRIBUTE, "unset");
      options = level.equals("unset") ? options : options.withLevel(Level.named(level));
      source = "attribute " + DISABLE_ATTRIBUTE;
      String disabled = attributes.getOrDefault(DISABLE_ATTRIBUTE, "unset");
      return disabled.equals("unset") ? options : without(options, rules(List.of(disabled)));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(source + ": " + e.getMessage(), e);
    }
  }

  /** The plain merge in the configured style and algorithm, whatever our own settings say. */
  public static MergeOptions gitsOwn(Function<String, List<String>> config) {
    ConflictStyle style = ConflictStyle.named(last(config.apply(STYLE), ConflictStyle.MERGE.id()));
    return MergeOptions.DEFAULT
        .withLevel(Level.LINES)
        .withStyle(style)
        .withAlgorithm(AlgorithmNames.configured(last(config.apply(ALGORITHM), "")));
  }

  private static String last(List<String> values, String otherwise) {
    return values.isEmpty() ? otherwise : values.get(values.size() - 1);
  }

  /** The rules in some lists of names, parted by commas or spaces. */
  public static Set<Rule> rules(List<String> lists) {
    Set<Rule> rules = EnumSet.noneOf(Rule.class);
    for (String list : lists) {
      for (StringTokenizer names = new StringTokenizer(list, ", \t"); names.hasMoreTokens(); ) {
        rules.add(Rule.named(names.nextToken().toLowerCase(Locale.ROOT)));
      }
    }
    return rules;
  }

  public static MergeOptions without(MergeOptions options, Set<Rule> rules) {
    Set<Rule> disabled = EnumSet.noneOf(Rule.class);
    disabled.addAll(options.disabledRules());
    disabled.addAll(rules);
    return options.withDisabledRules(disabled);
  }

  public static MergeOptions without(MergeOptions options, Rule.Kind kind) {
    Set<Rule> rules = EnumSet.noneOf(Rule.class);
    for (Rule rule : Rule.values()) {
      if (rule.kind() == kind) {
        rules.add(rule);
      }
    }
    return without(options, rules);
  }

  /** Options that leave every conflict standing, a guard's among them. */
  public static MergeOptions withoutResolvers(MergeOptions options) {
    return without(without(options, Rule.Kind.IN_PLACE), Rule.Kind.ACROSS_FILE);
  }
}
