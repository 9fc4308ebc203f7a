package io.gitlcs.patch;

import io.gitlcs.text.Lines;
import io.gitlcs.text.PosixRegex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Git's xfuncname: one expression a line, the first match decides, and {@code !} rules out. */
final class PatternHeaders extends NearestHeaders {
  /** Only this much of a line is searched, so that a minified file costs no more than another. */
  private static final int LONGEST_LINE = 1000;

  private record Rule(PosixRegex expression, boolean rulesOut) {}

  private final List<Rule> rules = new ArrayList<>();

  PatternHeaders(String patterns) {
    for (String pattern : patterns.split("\n", -1)) {
      boolean rulesOut = pattern.startsWith("!");
      rules.add(new Rule(PosixRegex.compile(pattern.substring(rulesOut ? 1 : 0)), rulesOut));
    }
    if (rules.get(rules.size() - 1).rulesOut()) {
      throw new IllegalArgumentException("the last expression of xfuncname must not be negated");
    }
  }

  @Override
  byte @Nullable [] titleOf(Lines lines, int line) {
    int start = lines.start(line);
    int end = Math.min(lines.contentEnd(line), start + LONGEST_LINE);
    for (Rule rule : rules) {
      byte[] title = rule.expression().capture(lines.bytes(), start, end);
      if (title != null) {
        return rule.rulesOut() ? null : Finder.cut(title, 0, title.length);
      }
    }
    return null;
  }
}
