package io.gitlcs.merge.text;

import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives one side's content the layout of the other, which changed only white space. */
final class Layout {
  private Layout() {}

  static @Nullable Span resolve(ThreeWay<Span> spans, LineMerge lines) {
    Language language = lines.language();
    if (spans.ours().sameButForSpace(spans.theirs())) {
      return ofSameContent(spans, language);
    }
    boolean byUs = spans.base().sameButForSpace(spans.ours());
    if (!byUs && !spans.base().sameButForSpace(spans.theirs())) {
      return null;
    }
    if (spans.base().text().isBlank()) {
      // Blank lines mean nothing in code, but in other text they part paragraphs or records.
      return !language.isCode() ? null : byUs ? spans.theirs() : spans.ours();
    }
    TokenMerge merge = new TokenMerge(spans, language);
    Rewording side = byUs ? merge.ours : merge.theirs;
    boolean reblocks =
        !language.hasFreeIndent()
            && changesDepth(merge.base, side)
            && !isInComment(spans.base(), lines.texts().base().tokens());
    return isOnlyLayout(merge.base, side) && !reblocks ? merge.merge() : null;
  }

  private static boolean isInComment(Span base, Tokens tokens) {
    int start = base.start();
    return tokens.isInside(start, Tokens.Type.COMMENT)
        && tokens.end(tokens.at(start)) >= base.end() - 2;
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
          && !Gaps.indent(gap).equals(Gaps.indent(base.gap(at)))) {
        return true;
      }
      depth = Math.max(0, depth + LineText.nesting(base.token(at)));
    }
    return false;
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
  private static @Nullable Span ofSameContent(ThreeWay<Span> spans, Language language) {
    Span merged = new TokenMerge(spans, language).merge();
    if (merged != null) {
      return merged;
    }
    boolean freeForm = language.hasFreeIndent();
    if (!language.isCode()
        || !bare(spans.ours(), freeForm).equals(bare(spans.theirs(), freeForm))) {
      return null;
    }
    // Either would do. The choice must not depend on which side is ours.
    String ours = spans.ours().text();
    String theirs = spans.theirs().text();
    int order =
        ours.length() != theirs.length() ? ours.length() - theirs.length() : ours.compareTo(theirs);
    return order < 0 ? spans.ours() : spans.theirs();
  }

  private static List<String> bare(Span span, boolean freeForm) {
    return span.lineList().stream()
        .filter(line -> !line.isBlank())
        .map(line -> freeForm ? line.strip() : line.stripTrailing())
        .toList();
  }
}
