package io.gitlcs.merge;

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
record Entry(
    Type type,
    String indent,
    String body,
    String separator,
    String lineEnd,
    String name,
    String identity) {
  enum Type {
    IMPORT,
    /** A key with its value, or a dependency. */
    KEYED,
    /** Anything else that is not a statement. Its place may matter. */
    PLAIN
  }

  private static final List<String> IMPORTS =
      List.of("import ", "#include", "#import ", "using ", "use ", "pub use ", "from ", "require ");
  private static final List<String> DEPENDENCIES =
      List.of(
          "gem ",
          "implementation",
          "testImplementation",
          "api ",
          "api(",
          "compileOnly",
          "runtimeOnly");

  private static final Set<String> NEVER_IMPORTING = Set.of("txt", "sql", "css", "scss", "less");
  private static final Set<String> BINDING_LAST_PART =
      Set.of("java", "kt", "scala", "groovy", "go", "php", "rs");

  /** The entries that fill a span, or null if some line is none or they are not of one list. */
  static @Nullable List<Entry> allIn(Span span, FileName file) {
    List<Entry> entries = new ArrayList<>();
    for (int line = span.from(); line < span.to(); line++) {
      Entry entry = of(span.line(line), file);
      if (entry == null || (!entries.isEmpty() && !entry.isSiblingOf(entries.get(0)))) {
        return null;
      }
      entries.add(entry);
    }
    return entries;
  }

  static @Nullable Entry of(String line, FileName file) {
    FileKind kind = file.kind();
    String text = line.trim();
    if (!LineText.hasName(text) || LineText.nesting(text) != 0 || kind == FileKind.DATA) {
      return null;
    }
    String separator = text.endsWith(",") ? "," : text.endsWith(" \\") ? " \\" : "";
    String body = text.substring(0, text.length() - separator.length());
    String indent = LineText.indent(line);
    String lineEnd = line.endsWith("\r\n") ? "\r\n" : line.endsWith("\n") ? "\n" : "";
    if (indent.length() + text.length() + lineEnd.length() != line.length()) {
      return null;
    }
    if (separator.isEmpty() && isImport(body, file)) {
      String quoted = quoted(body);
      String name = quoted != null ? quoted : importedName(body);
      return new Entry(Type.IMPORT, indent, body, "", lineEnd, name, boundName(name, body, file));
    }
    if (body.endsWith(":") || body.endsWith("|") || isComment(body)) {
      return null;
    }
    String key = dependency(body, file);
    key =
        key != null
            ? key
            : kind == FileKind.SETTINGS || !separator.isEmpty() ? Keys.of(text, kind) : null;
    if (key != null && !key.startsWith("[")) {
      String name = unquoted(key.endsWith("=") ? key.substring(0, key.length() - 1) : key);
      return new Entry(Type.KEYED, indent, body, separator, lineEnd, name, name);
    }
    if (separator.isEmpty()
        && (body.endsWith(";") || body.endsWith(")"))
        && !body.startsWith("extern ")) {
      return null;
    }
    key = Keys.of(text, kind);
    return new Entry(
        Type.PLAIN, indent, body, separator, lineEnd, unquoted(body), key != null ? key : body);
  }

  boolean isSiblingOf(Entry other) {
    return type == other.type && indent.equals(other.indent);
  }

  private static boolean isComment(String body) {
    return body.startsWith("# ")
        || body.startsWith("//")
        || body.startsWith("/*")
        || body.startsWith("<!--");
  }

  private static boolean isImport(String body, FileName file) {
    String extension = file.extension();
    if (extension.equals("go")) {
      String name = quoted(body);
      int start = body.indexOf('"');
      return name != null
          && start >= 0
          && start + name.length() + 2 == body.length()
          && !LineText.hasAnyOf(body, "=(:,+<");
    }
    if (file.kind() == FileKind.PROSE || NEVER_IMPORTING.contains(extension)) {
      return false;
    }
    for (String start : IMPORTS) {
      if (body.startsWith(start)) {
        return !start.equals("from ") || body.contains(" import ");
      }
    }
    return false;
  }

  private static String importedName(String body) {
    int end = body.startsWith("from ") ? body.indexOf(" import ") : body.length();
    return body.substring(0, body.endsWith(";") ? end - 1 : end).replace(">", "");
  }

  /** In these languages an import binds the last part of its path, which can be bound only once. */
  private static String boundName(String name, String body, FileName file) {
    boolean bindsLastPart = BINDING_LAST_PART.contains(file.extension());
    int last = name.length();
    while (last > 0 && LineText.isNameChar(name.charAt(last - 1))) {
      last--;
    }
    boolean aliased = body.indexOf('"') > 0;
    return bindsLastPart && !aliased && last < name.length() ? name.substring(last) : name;
  }

  private static @Nullable String dependency(String body, FileName file) {
    String fileName = file.name();
    if (fileName.equals("go.mod")
        || ((fileName.contains("requirements") || fileName.startsWith("constraints"))
            && (fileName.endsWith(".txt") || fileName.endsWith(".in")))) {
      int end = 0;
      while (end < body.length() && " =<>~![;@".indexOf(body.charAt(end)) < 0) {
        end++;
      }
      return LineText.isNameChar(body.charAt(0)) ? body.substring(0, end) : null;
    }
    String name =
        fileName.startsWith("gemfile") || fileName.contains(".gradle") ? quoted(body) : null;
    for (String start : DEPENDENCIES) {
      if (name != null && body.startsWith(start)) {
        int version = name.lastIndexOf(':');
        return version > name.indexOf(':') ? name.substring(0, version) : name;
      }
    }
    return null;
  }

  private static @Nullable String quoted(String body) {
    for (int open = 0; open < body.length(); open++) {
      char c = body.charAt(open);
      if (c == '"' || c == '\'') {
        int close = body.indexOf(c, open + 1);
        return close < 0 ? null : body.substring(open + 1, close);
      }
    }
    return null;
  }

  private static String unquoted(String text) {
    return text.replace("\"", "").replace("'", "");
  }
}
