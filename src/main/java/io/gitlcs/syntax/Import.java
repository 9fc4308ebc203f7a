package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import statement, read from its tokens so that it is known with or without a grammar.
 *
 * @param first its first token
 * @param end the token after it
 */
public record Import(Tokens tokens, int first, int end) {
  private static final int MOST_TOKENS = 4096;
  private static final int LONGEST_START = "global using ".length();

  /** The import that starts with a token, if one does. */
  public static @Nullable Import at(Tokens tokens, int first) {
    List<String> starts = tokens.language().importWords();
    int keyword = first;
    while (keyword < first + 2 && List.of("pub", "global", "#").contains(tokens.text(keyword))) {
      keyword++;
    }
    String word = (tokens.sign(keyword - 1) == '#' ? "#" : "") + tokens.text(keyword);
    if (!starts.contains(word)) {
      return null;
    }
    int end = keyword + 1;
    int depth = 0;
    boolean imports = !word.equals("from");
    for (; end < tokens.count() && end < first + MOST_TOKENS; end++) {
      boolean goesOn = depth > 0 || tokens.sign(end - 1) == '\\' || tokens.sign(end - 1) == ',';
      if (tokens.sign(end - 1) == ';' || (tokens.startsLine(end) && !goesOn)) {
        break;
      }
      boolean aliases = end == keyword + 2;
      boolean groups = word.equals("from") || tokens.language() == Language.GO;
      if ((tokens.sign(end) == '=' && !aliases) || (tokens.sign(end) == '(' && !groups)) {
        return null;
      }
      imports |= tokens.text(end).equals("import");
      depth += tokens.nesting(end);
    }
    boolean isMember = word.equals("import") && tokens.sign(keyword + 1) == '.';
    return imports && !isMember && end > keyword + 1 ? new Import(tokens, first, end) : null;
  }

  /** A quick test of the text at an offset, which every import passes. */
  public static boolean mayStart(Language language, byte[] bytes, int offset) {
    String text =
        new String(bytes, offset, Math.min(LONGEST_START, bytes.length - offset), ISO_8859_1);
    for (String word : language.importWords()) {
      if (text.contains(word.startsWith("#") ? word.substring(1) : word)) {
        return true;
      }
    }
    return false;
  }

  /** The import that is all of a line. In Go that may be a line of a block of them. */
  public static @Nullable Import onLine(Tokens line) {
    int last = line.count() - 1;
    boolean inBlock =
        line.language() == Language.GO
            && last <= 1
            && line.type(last) == Tokens.Type.STRING
            && !line.isKeyword(0);
    return inBlock ? new Import(line, 0, line.count()) : at(line, 0);
  }

  static List<Import> allIn(Tokens tokens) {
    List<Import> found = new ArrayList<>();
    boolean possible = !tokens.language().importWords().isEmpty();
    for (int token = 0; possible && token < tokens.count(); token++) {
      Import statement = tokens.startsLine(token) ? at(tokens, token) : null;
      if (statement != null) {
        found.add(statement);
        token = statement.end - 1;
      }
    }
    return List.copyOf(found);
  }

  /** The names that it brings into the file, as far as its own text tells. */
  public List<String> binds() {
    List<String> names = new ArrayList<>();
    Language language = tokens.language();
    if (language.has(Trait.PREPROCESSOR)) {
      // An include or a namespace brings in whatever it holds.
      return tokens.sign(first + 2) == '='
          ? new ArrayList<>(List.of(tokens.text(first + 1)))
          : names;
    }
    boolean bindsPackage = language.has(Trait.COLON_BLOCKS) && tokens.text(first).equals("import");
    boolean inSource = tokens.text(first).equals("from");
    for (int token = first; token < end; token++) {
      inSource &= !tokens.text(token).equals("import");
      if (language == Language.GO && tokens.type(token) == Tokens.Type.STRING) {
        boolean aliased = token > first && !tokens.startsLine(token) && tokens.isName(token - 1);
        names.add(aliased ? "_" : lastSegment(tokens.text(token)));
      } else if (!inSource && tokens.isName(token) && isBound(token, bindsPackage)) {
        names.add(tokens.text(token));
      }
    }
    names.removeIf(name -> name.equals("_") || name.equals("type"));
    return names;
  }

  /** The bound names that a second import could not bind as well. */
  public List<String> claims() {
    List<String> names = binds();
    boolean dotted = false;
    for (int token = first; token < end; token++) {
      dotted |= tokens.sign(token) == '.';
    }
    if (dotted
        && tokens.language().has(Trait.COLON_BLOCKS)
        && tokens.text(first).equals("import")) {
      return List.of();
    }
    // Functions of one name may come from several places.
    names.removeIf(
        name -> tokens.language().has(Trait.OVERLOADS) && Character.isLowerCase(name.charAt(0)));
    return names;
  }

  public boolean hasWildcard() {
    for (int token = first; token < end; token++) {
      if (tokens.sign(token) == '*' && !tokens.text(token + 1).equals("as")) {
        return true;
      }
    }
    return false;
  }

  private boolean isBound(int token, boolean bindsPackage) {
    int last = token;
    while (bindsPackage && tokens.sign(last + 1) == '.') {
      last += 2;
    }
    if (last + 1 < end && (tokens.text(last + 1).equals("as") || isPathSign(last + 1))) {
      return false;
    }
    return !bindsPackage || tokens.sign(token - 1) != '.';
  }

  private boolean isPathSign(int token) {
    char sign = tokens.sign(token);
    return sign == '.' || sign == ':' || (sign == '\\' && !tokens.startsLine(token + 1));
  }

  /** The package's name in a path of Go, which may end in a major version. */
  private static String lastSegment(String quoted) {
    String path = quoted.replaceAll("[\"`]|[/.]v[0-9]+[\"`]$", "");
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.isEmpty() ? "_" : name;
  }
}
