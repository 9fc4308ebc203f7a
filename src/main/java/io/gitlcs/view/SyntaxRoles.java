package io.gitlcs.view;

import io.gitlcs.diff.Spacing;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.TitleStyle;
import io.gitlcs.syntax.Tokens;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Role} of each byte in a part of a text, found from its tokens when first asked for.
 */
@SuppressWarnings("EnumOrdinal") // The numbers never leave one run.
final class SyntaxRoles {
  /** The tokens of a longer part would take more memory than their colours are worth. */
  static final int MOST_BYTES = 4 << 20;

  private static final Role[] ROLES = Role.values();

  static final SyntaxRoles NONE = new SyntaxRoles(Language.UNKNOWN, new byte[0], 0, 0, false);

  private final Language language;
  private final byte[] bytes;
  private final int from;
  private final int to;
  private final boolean midFile;
  private final boolean plain;
  private byte @Nullable [] roles;
  private @Nullable Tokens scanned;
  private @Nullable OpenLiteral open;
  private @Nullable Spacing spacing;

  /**
   * @param midFile whether the part may start inside a comment or a string
   */
  SyntaxRoles(Language language, byte[] bytes, int from, int to, boolean midFile) {
    this.language = language;
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    this.midFile = midFile;
    plain =
        language == Language.UNKNOWN
            || language.family() == Family.RECORDS
            || to - from > MOST_BYTES;
  }

  Role at(int offset) {
    return plain ? Role.PLAIN : ROLES[roles()[offset - from]];
  }

  /** Where the role at an offset ends, or {@code limit} if that comes first. */
  int end(int offset, int limit) {
    if (plain) {
      return limit;
    }
    byte[] known = roles();
    byte role = known[offset - from];
    int end = offset + 1;
    // A space shows no colour, so it need not change the one in use.
    while (end < limit && (known[end - from] == role || bytes[end] == ' ')) {
      end++;
    }
    return end;
  }

  /** Whether the part seems to start within a comment or a string. */
  boolean startsInLiteral() {
    tokens();
    return open != null;
  }

  Spacing spacing() {
    if (spacing == null) {
      spacing = new Spacing(tokens(), midFile);
    }
    return spacing;
  }

  private Tokens tokens() {
    if (scanned == null) {
      open = midFile ? OpenLiteral.find(language, bytes, from, to) : null;
      scanned = Tokens.of(language, bytes, open == null ? from : open.end(), to);
    }
    return scanned;
  }

  private byte[] roles() {
    if (roles == null) {
      roles = new byte[to - from];
      markAll(tokens());
      if (open != null) {
        mark(from, open.end(), open.role());
      }
    }
    return roles;
  }

  private void markAll(Tokens tokens) {
    boolean inTag = false;
    for (int token = 0; token < tokens.count(); token++) {
      int start = tokens.start(token);
      Tokens.Type type = tokens.type(token);
      if (type == Tokens.Type.SIGN) {
        inTag = bytes[start] == '<' || (inTag && bytes[start] != '>');

      } else {
        mark(start, tokens.end(token), role(tokens, token, inTag));
      }
      if (language.family() != Family.CODE && tokens.startsLine(token)) {
        token = markLineStart(tokens, token);
      }
    }
  }

  private Role role(Tokens tokens, int token, boolean inTag) {
    Tokens.Type type = tokens.type(token);
    if (type == Tokens.Type.COMMENT) {
      return Role.COMMENT;
    }
    return switch (language.family()) {
      case CODE ->
          type == Tokens.Type.WORD ? roleOfWord(tokens, token) : roleOfValue(tokens, token);
      case SETTINGS ->
          type == Tokens.Type.STRING && tokens.sign(token + 1) == ':'
              ? Role.NAME
              : roleOfValue(tokens, token);
      case MARKUP ->
          type == Tokens.Type.STRING ? Role.STRING : inTag ? roleInTag(tokens, token) : Role.PLAIN;
      case LIST -> roleOfValue(tokens, token);
      default ->
          type == Tokens.Type.STRING
              ? Role.STRING
              : language == Language.TEX && follows(tokens, token, "\\")
                  ? Role.KEYWORD
                  : Role.PLAIN;
    };
  }

  private Role roleOfValue(Tokens tokens, int token) {
    return switch (tokens.type(token)) {
      case STRING -> Role.STRING;
      case NUMBER ->
          follows(tokens, token, "-") && isGlued(tokens, token - 1) ? Role.PLAIN : Role.CONSTANT;
      default -> tokens.isKeyword(token) ? Role.KEYWORD : Role.PLAIN;
    };
  }

  private Role roleOfWord(Tokens tokens, int token) {
    if (follows(tokens, token, "@$")) {
      mark(tokens.start(token - 1), tokens.start(token), Role.TYPE);
      return Role.TYPE;
    }
    // Where words need spaces around them, a dash is part of a name, as in --if-exists.
    String joiners = language.hasFreeSpaces() ? "." : ".-/";
    if (!follows(tokens, token, joiners) && tokens.isKeyword(token)) {
      return Role.KEYWORD;
    }
    if (language.titles() == TitleStyle.STYLE_SHEET) {
      return roleInStyleSheet(tokens, token);
    }
    int start = tokens.start(token);
    int end = tokens.end(token);
    if (end < to && bytes[end] == '(') {
      return Role.NAME;
    }
    if (language == Language.LISP && follows(tokens, firstOfName(tokens, token), "(")) {
      return Role.NAME;
    }
    if (bytes[start] < 'A' || bytes[start] > 'Z') {
      return Role.PLAIN;
    }
    for (int at = start; at < end; at++) {
      if (bytes[at] >= 'a') {
        return Role.TYPE;
      }
    }
    return end - start > 1 ? Role.CONSTANT : Role.TYPE;
  }

  private Role roleInStyleSheet(Tokens tokens, int token) {
    int first = firstOfName(tokens, token);
    if (follows(tokens, first, ".#")) {
      return Role.TYPE;
    }
    return tokens.startsLine(first) || follows(tokens, first, "-") ? Role.NAME : Role.PLAIN;
  }

  private Role roleInTag(Tokens tokens, int token) {
    return follows(tokens, firstOfName(tokens, token), "</?!") ? Role.NAME : Role.TYPE;
  }

  /** The first word of a name such as {@code font-size}, looked for a few words back. */
  private int firstOfName(Tokens tokens, int token) {
    int first = token;
    while (token - first < 16 && follows(tokens, first, "-") && isGlued(tokens, first - 1)) {
      first -= 2;
    }
    return first;
  }

  private boolean isGlued(Tokens tokens, int token) {
    return token > 0
        && tokens.end(token - 1) == tokens.start(token)
        && tokens.type(token - 1) != Tokens.Type.SIGN;
  }

  private static boolean follows(Tokens tokens, int token, String signs) {
    return signs.indexOf(tokens.sign(token - 1)) >= 0
        && tokens.end(token - 1) == tokens.start(token);
  }

  /** Marks a heading, a section or a key that starts a line, and returns its last token. */
  private int markLineStart(Tokens tokens, int first) {
    int start = tokens.start(first);
    boolean flush = start == from || bytes[start - 1] == '\n';
    if (flush && headingSigns().indexOf(tokens.sign(first)) >= 0) {
      int end = lineEnd(start);
      mark(start, end, language.family() == Family.PROSE ? Role.NAME : Role.KEYWORD);
      return Math.max(first, tokens.at(end) - 1);
    }
    if (language.family() != Family.SETTINGS) {
      return first;
    }
    int key = tokens.sign(first) == '-' && !tokens.startsLine(first + 1) ? first + 1 : first;
    for (int next = key; next < tokens.count(); next++) {
      char sign = tokens.sign(next);
      if (next > key && (sign == ':' || sign == '=') && !tokens.startsLine(next)) {
        mark(tokens.start(key), tokens.end(next - 1), Role.NAME);
        return next;
      }
      boolean inName =
          sign == 0 ? tokens.type(next) != Tokens.Type.COMMENT : "-./".indexOf(sign) >= 0;
      if (!inName || (next > key && tokens.end(next - 1) != tokens.start(next))) {
        break;
      }
    }
    return first;
  }

  private String headingSigns() {
    return switch (language.titles()) {
      case MARKDOWN -> "#";
      case ASCIIDOC -> "=";
      case ORG -> "*";
      case RESTRUCTURED_TEXT -> "=~^.";
      case INI -> "[";
      default -> "";
    };
  }

  private int lineEnd(int offset) {
    int end = offset;
    while (end < to && bytes[end] != '\n') {
      end++;
    }
    return end;
  }

  private void mark(int start, int end, Role role) {
    if (role != Role.PLAIN) {
      Arrays.fill(roles(), start - from, end - from, (byte) role.ordinal());
    }
  }
}
