package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.syntax.Trait;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.List;

/**
 * Tells from the changed lines alone whether two changes that each parse might not together. It
 * spares most clean merges the parser, which takes a hundred times as long as the merge.
 */
final class SyntaxRisk {
  /** Changes further apart, each with its brackets in balance, are in no one construct. */
  private static final int NEAR_LINES = 12;

  private SyntaxRisk() {}

  static boolean in(Draft draft) {
    List<Region> ours = Hunks.byOneSide(draft, true);
    List<Region> theirs = Hunks.byOneSide(draft, false);
    Language language = draft.language();
    if (ours.isEmpty() || theirs.isEmpty() || language.family() == Family.PROSE) {
      return false;
    }
    if (!language.isCode()) {
      return !changesOnlyValues(ours, language) && !changesOnlyValues(theirs, language);
    }
    return endangers(ours, theirs, language) || endangers(theirs, ours, language);
  }

  private static boolean changesOnlyValues(List<Region> hunks, Language language) {
    for (Region hunk : hunks) {
      String frame = frame(hunk.base(), language);
      // An anchor of YAML is a value that other lines rely on.
      if (!frame.equals(frame(Hunks.lines(hunk), language)) || LineText.hasAnyOf(frame, "&*")) {
        return false;
      }
    }
    return true;
  }

  /** The indentation, the signs and the names of tags. */
  private static String frame(Span lines, Language language) {
    StringBuilder frame = new StringBuilder();
    lines.lineList().forEach(line -> frame.append(LineText.indent(line)).append('\n'));
    Tokens tokens = Hunks.tokens(lines, language);
    for (int token = 0; token < tokens.count(); token++) {
      char before = tokens.sign(token - 1);
      if (tokens.sign(token) != 0 || before == '<' || before == '/') {
        frame.append(tokens.text(token));
      }
    }
    return frame.toString();
  }

  /** Whether one side alters the ground that a change of the other stands on. */
  private static boolean endangers(List<Region> one, List<Region> other, Language language) {
    int next = 0;
    int depth = 0;
    for (Region hunk : one) {
      Span base = hunk.base();
      for (; next < other.size() && other.get(next).base().from() < base.from(); next++) {
        if (depth != 0 && !isSnug(other.get(next), language)) {
          return true;
        }
      }
      boolean near =
          (next > 0 && base.from() - other.get(next - 1).base().to() <= NEAR_LINES)
              || (next < other.size() && other.get(next).base().from() - base.to() <= NEAR_LINES);
      if (near && !isSnug(hunk, language)) {
        return true;
      }
      if (next < other.size() && opensComment(hunk, language)) {
        return true;
      }
      depth += nesting(Hunks.lines(hunk)) - nesting(base);
    }
    return false;
  }

  private static int nesting(Span lines) {
    return LineText.nesting(lines.text());
  }

  private static boolean opensComment(Region hunk, Language language) {
    String text = Hunks.lines(hunk).text();
    return text.lastIndexOf("/*") > text.lastIndexOf("*/")
        && Fit.of(Hunks.lines(hunk), language).runsOn()
        && !Fit.of(hunk.base(), language).runsOn();
  }

  /** Whether the lines around a change parse as they did before it. */
  private static boolean isSnug(Region hunk, Language language) {
    Span added = Hunks.lines(hunk);
    Fit before = Fit.of(hunk.base(), language);
    Fit after = Fit.of(added, language);
    boolean replaces = before.hasCode() && after.hasCode();
    if (language.has(Trait.COLON_BLOCKS) && (before.hasCode() || after.hasCode())) {
      boolean keepsBlocks =
          replaces
              ? indent(added, added.from(), 1) == indent(hunk.base(), hunk.base().from(), 1)
                  && indent(added, added.to() - 1, -1)
                      == indent(hunk.base(), hunk.base().to() - 1, -1)
              : after.hasCode() && indent(added, added.from(), 1) >= indent(added, added.to(), 1);
      if (!keepsBlocks) {
        return false;
      }
    }
    boolean dropsComma = replaces && before.last().equals(",") != after.last().equals(",");
    return before.equals(after) || (before.isWhole() && after.isWhole() && !dropsComma);
  }

  /** Of the first line with text that is met from some line on. */
  private static int indent(Span text, int from, int step) {
    Lines lines = text.lines();
    for (int line = from; line >= 0 && line < lines.count(); line += step) {
      if (!lines.isBlank(line)) {
        return Margins.textStart(lines, line) - lines.start(line);
      }
    }
    return 0;
  }
}
