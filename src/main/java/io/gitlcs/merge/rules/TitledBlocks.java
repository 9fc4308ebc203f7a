package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the blocks that both sides added at one place, ours first, where each is a paragraph with a
 * title of its own: a test, a function, or a term and its definition. This needs no outline.
 */
public final class TitledBlocks extends ClashRule {
  private static final Set<String> DEFINERS =
      Set.of("sub", "function", "def", "defp", "func", "fn", "proc");

  /** How far into a block its title may start. */
  private static final int TITLE_TOKENS = 5;

  public TitledBlocks() {
    super(Rule.CHOSEN_ORDER);
  }

  @Override
  boolean repeatsLines() {
    return true;
  }

  @Override
  @Nullable Span resolve(Clash clash) {
    Span ours = clash.ours();
    Span theirs = clash.theirs();
    if (!clash.base().isEmpty()
        || clash.language().hasOutline()
        || ours.lacksLineEnd()
        || theirs.lacksLineEnd()) {
      return null;
    }
    // Each brings the blank line that parts it from the other.
    boolean parted =
        (startsBlank(ours) && startsBlank(theirs)) || (endsBlank(ours) && endsBlank(theirs));
    Set<String> titles = parted ? titles(clash, ours) : null;
    Set<String> others = titles == null ? null : titles(clash, theirs);
    return titles == null || others == null || !Collections.disjoint(titles, others)
        ? null
        : Span.of(ours.text() + theirs.text());
  }

  private static boolean startsBlank(Span span) {
    return span.lines().isBlank(span.from());
  }

  private static boolean endsBlank(Span span) {
    return span.lines().isBlank(span.to() - 1);
  }

  /** Null unless the lines are whole paragraphs, each of which has a title or goes on from one. */
  private static @Nullable Set<String> titles(Clash clash, Span span) {
    Tokens tokens = clash.readings().of(span).tokens();
    boolean prose = clash.language().family() == Family.PROSE;
    boolean standsApart =
        span.line(startsBlank(span) ? span.to() : span.from() - 1).isBlank()
            || (startsBlank(span) && !prose && !LineText.hasName(span.line(span.to())));
    if (!standsApart || (!prose && !tokens.isBalanced(span.start(), span.end()))) {
      return null;
    }
    Set<String> titles = new HashSet<>();
    int depth = 0;
    int indent = -1;
    int previousLine = -1;
    for (int token = tokens.from(span.start()); token < tokens.from(span.end()); token++) {
      if (tokens.type(token) == Tokens.Type.COMMENT) {
        continue;
      }
      int line = span.lines().lineAt(tokens.start(token));
      int column = tokens.start(token) - span.lines().start(line);
      boolean opensParagraph =
          depth == 0 && (indent < 0 || (line > previousLine + 1 && column <= indent));
      if (opensParagraph) {
        String title = prose ? term(span.line(line)) : title(tokens, token);
        if (title == null) {
          return null;
        }
        titles.add(title);
        indent = column;
      }
      depth += prose ? 0 : tokens.nesting(token);
      previousLine = span.lines().lineAt(tokens.end(token) - 1);
    }
    return titles.isEmpty() ? null : titles;
  }

  private static @Nullable String term(String line) {
    return line.stripTrailing().endsWith("::") ? line.strip() : null;
  }

  private static @Nullable String title(Tokens tokens, int first) {
    String word = tokens.text(first);
    if (DEFINERS.contains(word) && tokens.isName(first + 1)) {
      return tokens.text(first + 1);
    }
    if (tokens.isName(first)
        && tokens.sign(first + 1) == '('
        && tokens.sign(first + 2) == ')'
        && tokens.sign(first + 3) == '{') {
      return word;
    }
    boolean tests =
        word.startsWith("test")
            || word.equals("it")
            || word.equals("describe")
            || (word.equals("@") && tokens.text(first + 1).equals("test"));
    for (int token = first + 1;
        tests && token < Math.min(tokens.count(), first + TITLE_TOKENS);
        token++) {
      if (tokens.type(token) == Tokens.Type.STRING) {
        return word.equals("test") && tokens.language() == Language.SHELL
            ? null
            : tokens.text(token);
      }
    }
    return null;
  }
}
