package io.gitlcs.merge.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.merge.LineKeys;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Import;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line that is one whole item of a list.
 *
 * @param separator the comma or backslash that the last item of a list may lack
 * @param name what the list would be sorted by
 * @param identity what no two items may share
 */
public record Entry(
    Type type,
    String indent,
    String body,
    String separator,
    String lineEnd,
    String name,
    String identity) {
  /** How much an entry's place means. */
  public enum Type {
    IMPORT,
    /** A key with its value, or a dependency. */
    KEYED,
    /** Anything else that is not a statement. Its place may matter. */
    PLAIN
  }

  private static final Set<String> DEPENDENCIES =
      Set.of("gem", "implementation", "testImplementation", "api", "compileOnly", "runtimeOnly");

  /** The entries that fill a span, or null if some line is none or they are not of one list. */
  static @Nullable List<Entry> allIn(Span span, Language language) {
    List<Entry> entries = new ArrayList<>();
    for (int line = span.from(); line < span.to(); line++) {
      Entry entry = of(span.line(line), language);
      if (entry == null || (!entries.isEmpty() && !entry.isSiblingOf(entries.get(0)))) {
        return null;
      }
      entries.add(entry);
    }
    return entries;
  }

  public static @Nullable Entry of(String line, Language language) {
    String text = line.trim();
    if (!LineText.hasName(text)
        || LineText.nesting(text) != 0
        || language.family() == Family.RECORDS) {
      return null;
    }
    String separator = text.endsWith(",") ? "," : text.endsWith(" \\") ? " \\" : "";
    String body = text.substring(0, text.length() - separator.length());
    String indent = LineText.indent(line);
    String lineEnd = line.endsWith("\r\n") ? "\r\n" : line.endsWith("\n") ? "\n" : "";
    Tokens tokens = Tokens.of(language, body.getBytes(ISO_8859_1));
    if (indent.length() + text.length() + lineEnd.length() != line.length()
        || tokens.count() == 0
        || tokens.type(0) == Tokens.Type.COMMENT) {
      return null;
    }
    Import statement = separator.isEmpty() ? Import.onLine(tokens) : null;
    if (statement != null) {
      String quoted = quoted(tokens);
      String name = quoted != null ? quoted : importedName(body);
      List<String> claims = statement.claims();
      return new Entry(
          Type.IMPORT, indent, body, "", lineEnd, name, claims.size() == 1 ? claims.get(0) : name);
    }
    if (body.endsWith(":") || body.endsWith("|")) {
      return null;
    }
    String lineKey = LineKeys.of(text, language);
    String key = dependency(body, tokens);
    key =
        key != null
            ? key
            : language.family() == Family.SETTINGS || !separator.isEmpty() ? lineKey : null;
    if (key != null && !key.startsWith("[")) {
      String name = unquoted(key.endsWith("=") ? key.substring(0, key.length() - 1) : key);
      return new Entry(Type.KEYED, indent, body, separator, lineEnd, name, name);
    }
    boolean statementLike = separator.isEmpty() && (body.endsWith(";") || body.endsWith(")"));
    if (statementLike && !body.startsWith("extern ") && !language.has(Trait.UNORDERED_LINES)) {
      return null;
    }
    return new Entry(
        Type.PLAIN,
        indent,
        body,
        separator,
        lineEnd,
        unquoted(body),
        lineKey != null ? lineKey : body);
  }

  boolean isSiblingOf(Entry other) {
    return type == other.type && indent.equals(other.indent);
  }

  private static String importedName(String body) {
    int end = body.startsWith("from ") ? body.indexOf(" import") : -1;
    return body.substring(0, end >= 0 ? end : body.length()).replace(">", "").replace(";", "");
  }

  private static @Nullable String dependency(String body, Tokens tokens) {
    if (tokens.language() == Language.REQUIREMENTS) {
      int end = 0;
      while (end < body.length() && " =<>~![;@".indexOf(body.charAt(end)) < 0) {
        end++;
      }
      return LineText.isNameChar(body.charAt(0)) ? body.substring(0, end) : null;
    }
    String name = DEPENDENCIES.contains(tokens.text(0)) ? quoted(tokens) : null;
    int version = name == null ? -1 : name.lastIndexOf(':');
    return name != null && version > name.indexOf(':') ? name.substring(0, version) : name;
  }

  private static @Nullable String quoted(Tokens tokens) {
    for (int token = 0; token < tokens.count(); token++) {
      if (tokens.type(token) == Tokens.Type.STRING) {
        return unquoted(tokens.text(token));
      }
    }
    return null;
  }

  private static String unquoted(String text) {
    return text.replace("\"", "").replace("'", "");
  }
}
