package io.gitlcs.merge;

import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the name that a line defines, and that no line beside it should define again. */
public final class LineKeys {
  private static final Set<String> DEFINERS =
      Set.of(
          "def",
          "class",
          "func",
          "function",
          "fn",
          "sub",
          "interface",
          "enum",
          "trait",
          "#define",
          "const");
  private static final Set<String> MODIFIERS = Set.of("export", "async", "pub", "public");

  private LineKeys() {}

  public static @Nullable String of(String line, Language language) {
    Family family = language.family();
    String text = line.trim();
    if (text.isEmpty() || family == Family.PROSE || family == Family.RECORDS) {
      return null;
    }
    char first = text.charAt(0);
    if (first == '"' || first == '\'') {
      int close = text.indexOf(first, 1);
      String rest = close < 0 ? "" : text.substring(close + 1).trim();
      return rest.startsWith(":") || rest.startsWith("=>") ? text.substring(0, close + 1) : null;
    }
    if (family == Family.SETTINGS && first == '[') {
      return text.startsWith("[[") || !text.endsWith("]") ? null : text;
    }
    String defined = family == Family.SETTINGS ? null : definition(text);
    return defined != null ? defined : assignment(text, language);
  }

  private static @Nullable String definition(String text) {
    int start = 0;
    int space = text.indexOf(' ');
    while (space > start && MODIFIERS.contains(text.substring(start, space))) {
      start = space + 1;
      space = text.indexOf(' ', start);
    }
    if (space <= start || !DEFINERS.contains(text.substring(start, space))) {
      return null;
    }
    int end = nameEnd(text, space + 1, "");
    boolean typeFollows =
        text.startsWith(" ", end) && text.startsWith("const", start) && !text.startsWith(" =", end);
    return end == space + 1 || typeFollows || text.startsWith(".", end)
        ? null
        : text.substring(start, end);
  }

  private static @Nullable String assignment(String text, Language language) {
    boolean settings = language.family() == Family.SETTINGS;
    boolean freeForm = !settings && language.has(Trait.FREE_INDENT);
    if (freeForm && !text.endsWith(",")) {
      return null;
    }
    int end = LineText.isNameChar(text.charAt(0)) ? nameEnd(text, 0, ".-/") : 0;
    String rest = text.substring(end).trim();
    if (end == 0 || rest.isEmpty()) {
      return null;
    }
    boolean pinned = rest.startsWith("==") || rest.startsWith(">=") || rest.startsWith("~=");
    boolean isKey =
        settings
            ? rest.startsWith("=") || rest.startsWith(":")
            : freeForm
                ? rest.startsWith(": ")
                : pinned || rest.startsWith("=") || (rest.startsWith(": ") && rest.endsWith(","));
    return isKey ? text.substring(0, end) + "=" : null;
  }

  private static int nameEnd(String text, int from, String alsoAllowed) {
    int end = from;
    while (end < text.length()
        && (LineText.isNameChar(text.charAt(end)) || alsoAllowed.indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return end;
  }
}
