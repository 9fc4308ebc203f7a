package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives one side's content the layout of the other, which changed only white space. */
public final class Layout extends ClashRule {
  public Layout() {
    super(Rule.LAYOUT);
  }

  @Override
  @Nullable Span resolve(Clash clash) {
    Span merged = laidOut(clash);
    return merged == null || clash.touchesLongString() ? null : merged;
  }

  private static @Nullable Span laidOut(Clash clash) {
    if (clash.language().family() == Family.RECORDS) {
      return null;
    }
    if (clash.ours().sameButForSpace(clash.theirs())) {
      return ofSameContent(clash);
    }
    boolean byUs = clash.base().sameButForSpace(clash.ours());
    if (!byUs && !clash.base().sameButForSpace(clash.theirs())) {
      return null;
    }
    if (clash.base().text().isBlank()) {
      // Blank lines mean nothing in code, but in other text they part paragraphs or records.
      return !clash.language().isCode() ? null : byUs ? clash.theirs() : clash.ours();
    }
    TokenMerge merge = new TokenMerge(clash);
    Rewording side = byUs ? merge.ours : merge.theirs;
    boolean reblocks =
        !clash.language().has(Trait.FREE_INDENT)
            && changesDepth(merge.base, side)
            && !isInComment(clash);
    return isOnlyLayout(merge.base, side) && !reblocks ? merge.merge() : null;
  }

  private static boolean isInComment(Clash clash) {
    Tokens tokens = clash.readings().of(clash.base()).tokens();
    int start = clash.base().start();
    return tokens.isInside(start, Tokens.Type.COMMENT)
        && tokens.end(tokens.at(start)) >= clash.base().end() - 2;
  }

  /** Where indentation makes blocks, a line that is indented anew has moved to another. */
  private static boolean changesDepth(WordList base, Rewording side) {
    int depth = 0;
    for (int at = 0; at < base.count(); at++) {
      String gap = side.gapFor(at);
      boolean continues = depth > 0 || (at > 0 && base.token(at - 1).equals(","));
      if (gap != null
          && !continues
          && base.startsLine(at)
          && !indent(gap).equals(indent(base.gap(at)))) {
        return true;
      }
      depth = Math.max(0, depth + LineText.nesting(base.token(at)));
    }
    return false;
  }

  private static String indent(String gap) {
    return gap.substring(gap.lastIndexOf('\n') + 1);
  }

  /** Joining two words or parting one is a change of content, and so is a space in a string. */
  private static boolean isOnlyLayout(WordList base, Rewording side) {
    if (!side.edits.isEmpty()) {
      return false;
    }
    String quote = "";
    for (int at = 0; at < base.count(); at++) {
      if (base.startsLine(at)) {
        quote = "";
      } else if (!quote.isEmpty() && !base.gap(at).equals(side.tokens.gap(at))) {
        return false;
      }
      String token = base.token(at);
      if (token.equals("\\")
          && at + 1 < base.count()
          && base.gap(at + 1).equals(side.tokens.gap(at + 1))
          && base.gap(at + 1).isEmpty()) {
        at++;
      } else if (token.length() == 1 && "\"'`".contains(token)) {
        quote = quote.isEmpty() ? token : quote.equals(token) ? "" : quote;
      }
    }
    return true;
  }

  /** Both sides have the same lines, with other white space around them. */
  private static @Nullable Span ofSameContent(Clash clash) {
    Span merged = new TokenMerge(clash).merge();
    if (merged != null) {
      return merged;
    }
    boolean freeForm = clash.language().has(Trait.FREE_INDENT);
    if (!clash.language().isCode()
        || !bare(clash.ours(), freeForm).equals(bare(clash.theirs(), freeForm))) {
      return null;
    }
    // Either would do. The choice must not depend on which side is ours.
    String ours = clash.ours().text();
    String theirs = clash.theirs().text();
    int order =
        ours.length() != theirs.length() ? ours.length() - theirs.length() : ours.compareTo(theirs);
    return order < 0 ? clash.ours() : clash.theirs();
  }

  private static List<String> bare(Span span, boolean freeForm) {
    List<String> lines = new ArrayList<>();
    for (String line : span.lineList()) {
      if (!line.isBlank()) {
        lines.add(freeForm ? line.strip() : line.stripTrailing());
      }
    }
    return lines;
  }
}
