package io.gitlcs.cli.replay;

import io.gitlcs.merge.Level;
import io.gitlcs.merge.Rule;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * How git and each level did on one file of one past merge.
 *
 * @param judged whether the commit can judge a result: false if its author changed lines that git
 *     had merged, or removed the file
 */
public record Trial(
    String commit, String path, boolean judged, Attempt git, Map<Level, Attempt> levels) {
  /** A result beside the committed file, from worst to best. */
  public enum Verdict {
    CONFLICT,
    DIFFERS,
    MATCHES,
    EXACT
  }

  /** One tool's result, with the resolvers and guards that had a part in it. */
  public record Attempt(Verdict verdict, Set<Rule> rules, int conflictLines) {
    public boolean merged() {
      return verdict != Verdict.CONFLICT;
    }

    public boolean matches() {
      return verdict.compareTo(Verdict.MATCHES) >= 0;
    }
  }

  public Attempt at(Level level) {
    return Objects.requireNonNull(levels.get(level));
  }
}
