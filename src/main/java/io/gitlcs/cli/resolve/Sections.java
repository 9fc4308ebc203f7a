package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.git.Versions;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.text.Utf16;
import java.util.List;

/** Puts one or both sections of a conflict in its place. */
final class Sections {
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  private Sections() {}

  static Span ours(MarkedText text, Conflict conflict) {
    return new Span(text.lines(), conflict.open() + 1, conflict.base());
  }

  static Span theirs(MarkedText text, Conflict conflict) {
    return new Span(text.lines(), conflict.middle() + 1, conflict.close());
  }

  /** The whole text after a choice of ours, theirs or both. */
  static byte[] choose(MarkedText text, Conflict conflict, Choice choice, Versions versions) {
    List<Boolean> order =
        switch (choice) {
          case OURS -> List.of(true);
          case THEIRS -> List.of(false);
          case BOTH -> List.of(true, false);
          default -> List.of(false, true);
        };
    Span all = Span.of(text.lines());
    StringBuilder result = new StringBuilder(all.at(0, conflict.open()).text());
    boolean lacksLineEnd = false;
    for (boolean us : order) {
      String section = (us ? ours(text, conflict) : theirs(text, conflict)).text();
      boolean marksAgain = !result.isEmpty() && section.startsWith(BYTE_ORDER_MARK);
      result.append(marksAgain ? section.substring(BYTE_ORDER_MARK.length()) : section);
      if (!section.isEmpty()) {
        lacksLineEnd =
            Span.of(Utf16.asUtf8(us ? versions.ours() : versions.theirs())).lacksLineEnd();
      }
    }
    Span rest = all.at(conflict.close() + 1, all.to());
    // A marker needs a line of its own, so git gave the last line an end that it did not have.
    if (rest.isEmpty() && lacksLineEnd) {
      result.setLength(result.length() - (result.toString().endsWith("\r\n") ? 2 : 1));
    }
    return result.append(rest.text()).toString().getBytes(ISO_8859_1);
  }
}
