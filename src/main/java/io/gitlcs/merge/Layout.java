package io.gitlcs.merge;

import io.gitlcs.merge.TokenMerge.Side;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives one side's content the layout of the other, which changed only white space. */
final class Layout implements Resolver {
  @Override
  public Rule rule() {
    return Rule.LAYOUT;
  }

  @Override
  public @Nullable Span resolve(Clash clash) {
    if (clash.kind() == FileKind.DATA) {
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
      return !clash.kind().isCode() ? null : byUs ? clash.theirs() : clash.ours();
    }
    TokenMerge merge = new TokenMerge(clash);
    return isOnlyLayout(merge.base, byUs ? merge.ours : merge.theirs) ? merge.merge() : null;
  }

  /** Joining two words or parting one is a change of content, and so is a space in a string. */
  private static boolean isOnlyLayout(Tokens base, Side side) {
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
    boolean freeForm = clash.file().isFreeForm();
    if (!clash.kind().isCode()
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
