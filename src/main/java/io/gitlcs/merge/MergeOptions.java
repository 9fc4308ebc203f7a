package io.gitlcs.merge;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.Whitespace;
import java.util.Set;

/**
 * How to merge one file.
 *
 * @param path tells the rules what kind of file this is; empty when it is not known
 * @param favor anything but {@code NONE} asks for git's own outcome, so no guard or resolver runs
 */
public record MergeOptions(
    Level level,
    String path,
    Algorithm algorithm,
    Whitespace whitespace,
    Favor favor,
    ConflictStyle style,
    Set<Rule> disabledRules) {

  public static final MergeOptions DEFAULT =
      new MergeOptions(
          Level.SAFE,
          "",
          Algorithm.AUTO,
          Whitespace.EXACT,
          Favor.NONE,
          ConflictStyle.MERGE,
          Set.of());

  public MergeOptions {
    disabledRules = Set.copyOf(disabledRules);
  }

  public MergeOptions withLevel(Level level) {
    return new MergeOptions(level, path, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withPath(String path) {
    return new MergeOptions(level, path, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withAlgorithm(Algorithm algorithm) {
    return new MergeOptions(level, path, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withWhitespace(Whitespace whitespace) {
    return new MergeOptions(level, path, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withFavor(Favor favor) {
    return new MergeOptions(level, path, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withStyle(ConflictStyle style) {
    return new MergeOptions(level, path, algorithm, whitespace, favor, style, disabledRules);
  }

  public MergeOptions withDisabledRules(Set<Rule> disabledRules) {
    return new MergeOptions(level, path, algorithm, whitespace, favor, style, disabledRules);
  }

  /** Whether the outcome is to be git's own. */
  boolean isClassic() {
    return level == Level.LINES || favor != Favor.NONE;
  }

  boolean uses(Rule rule) {
    return rule.level().compareTo(level) <= 0 && !disabledRules.contains(rule);
  }
}
