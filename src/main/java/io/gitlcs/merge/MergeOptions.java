package io.gitlcs.merge;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Whitespace;
import java.util.Set;

/**
 * How to merge one file.
 *
 * @param path empty when it is not known
 * @param language what the path says, unless it is set after the path
 * @param favor anything but {@code NONE} asks for git's own outcome, so no guard or resolver runs
 */
public record MergeOptions(
    Level level,
    String path,
    Language language,
    Algorithm algorithm,
    Whitespace whitespace,
    Favor favor,
    ConflictStyle style,
    Set<Rule> disabledRules) {
  public static final MergeOptions DEFAULT =
      new MergeOptions(
          Level.SAFE,
          "",
          Language.UNKNOWN,
          Algorithm.AUTO,
          Whitespace.EXACT,
          Favor.NONE,
          ConflictStyle.MERGE,
          Set.of());

  public MergeOptions {
    disabledRules = Set.copyOf(disabledRules);
  }

  public MergeOptions withLevel(Level level) {
    return new MergeOptions(
        level, path, language, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withPath(String path) {
    return new MergeOptions(
        level, path, Language.of(path), algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withLanguage(Language language) {
    return new MergeOptions(
        level, path, language, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withAlgorithm(Algorithm algorithm) {
    return new MergeOptions(
        level, path, language, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withWhitespace(Whitespace whitespace) {
    return new MergeOptions(
        level, path, language, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withFavor(Favor favor) {
    return new MergeOptions(
        level, path, language, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withStyle(ConflictStyle style) {
    return new MergeOptions(
        level, path, language, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withDisabledRules(Set<Rule> disabledRules) {
    return new MergeOptions(
        level, path, language, algorithm, whitespace, favor, style, disabledRules);
  }

  /** Whether the outcome is to be git's own. */
  boolean isClassic() {
    return level == Level.LINES || favor != Favor.NONE;
  }

  public boolean uses(Rule rule) {
    return rule.level().compareTo(level) <= 0 && !disabledRules.contains(rule);
  }
}
