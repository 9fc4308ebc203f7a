package io.gitlcs.jgit;

import io.gitlcs.merge.Level;
import io.gitlcs.merge.Rule;

/** A place where a named rule made a merge differ from git's. Immutable. */
public final class AppliedRule {
  /** What became of the place. */
  public enum Outcome {
    /** Merged, where git would have stopped. */
    RESOLVED,
    /** Merged by a rule of level {@code eager}, whose results a person should look over. */
    NEEDS_REVIEW,
    /** Made a conflict, where git would have merged. */
    CONFLICT
  }

  private final String path;
  private final Rule rule;
  private final String description;
  private final int beginLine;
  private final int endLine;

  AppliedRule(String path, Rule rule, String description, int beginLine, int endLine) {
    this.description = description;
    this.path = path;
    this.rule = rule;
    this.beginLine = beginLine;
    this.endLine = endLine;
  }

  /** The file's path from the top of the repository. */
  public String getPath() {
    return path;
  }

  /** The rule's name, such as {@code neighbours}. */
  public String getName() {
    return rule.id();
  }

  /** What the rule found, as an English clause to show to a user. */
  public String getDescription() {
    return description;
  }

  /** Whether the rule merged the place or stopped at it. */
  public Outcome getOutcome() {
    if (rule.kind() == Rule.Kind.GUARD) {
      return Outcome.CONFLICT;
    }
    return rule.level() == Level.EAGER ? Outcome.NEEDS_REVIEW : Outcome.RESOLVED;
  }

  /** The place's first line in the merged file, counted from 0, conflict markers included. */
  public int getBeginLine() {
    return beginLine;
  }

  /** The line after the place, which is its first line if the result there is empty. */
  public int getEndLine() {
    return endLine;
  }

  @Override
  public String toString() {
    return path + ":" + (beginLine + 1) + ": " + getName() + ": " + getDescription();
  }
}
