package io.gitlcs.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Finds the flaws of code that its tokens alone show: brackets and indented blocks. */
final class TokenFlaws {
  static final String BRACKET = "bracket";
  private static final String INDENTATION = "indentation";
  private static final int TAB_WIDTH = 8;
  private static final Set<String> HANDLERS = Set.of("except", "finally");

  private TokenFlaws() {}

  /** The first of each kind, as later ones mostly follow from it. */
  static List<Flaw> in(Tokens tokens) {
    List<Flaw> flaws = new ArrayList<>();
    add(tokens, unpairedBracket(tokens), BRACKET, flaws);
    if (flaws.isEmpty() && tokens.language().has(Trait.COLON_BLOCKS)) {
      add(tokens, badIndentation(tokens), INDENTATION, flaws);
    }
    return flaws;
  }

  private static void add(Tokens tokens, int token, String signature, List<Flaw> flaws) {
    if (token >= 0) {
      flaws.add(new Flaw(tokens.start(token), tokens.end(token), signature));
    }
  }

  private static int unpairedBracket(Tokens tokens) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int token = 0; token < tokens.count(); token++) {
      if (tokens.nesting(token) > 0) {
        open.push(token);
      } else if (tokens.nesting(token) < 0
          && (open.isEmpty()
              || "([{".indexOf(tokens.sign(open.pop())) != ")]}".indexOf(tokens.sign(token)))) {
        return token;
      }
    }
    return open.isEmpty() ? -1 : open.pop();
  }

  /** Python's grammar takes any indentation, an empty block, and a {@code try} with no handler. */
  private static int badIndentation(Tokens tokens) {
    Deque<Integer> indents = new ArrayDeque<>();
    Deque<Integer> tries = new ArrayDeque<>();
    int depth = 0;
    int previous = -1;
    for (int token = 0; token < tokens.count(); token++) {
      if (tokens.bytes()[tokens.start(token)] == '#') {
        continue;
      }
      if (depth == 0 && tokens.startsLine(token) && tokens.sign(previous) != '\\') {
        int indent = column(tokens, token);
        boolean opens = previous < 0 || tokens.sign(previous) == ':';
        if (opens && (indents.isEmpty() || indent > indents.getFirst())) {
          indents.push(indent);
        } else {
          while (indents.size() > 1 && indent < indents.getFirst()) {
            indents.pop();
          }
          if (opens || indent != indents.getFirst()) {
            return token;
          }
        }
        if (!tries.isEmpty()
            && indent <= tries.getFirst()
            && (tries.pop() != indent || !HANDLERS.contains(tokens.text(token)))) {
          return token;
        }
        if (tokens.sign(token + 1) == ':' && tokens.text(token).equals("try")) {
          tries.push(indent);
        }
      }
      depth += tokens.nesting(token);
      previous = token;
    }
    return tokens.sign(previous) == ':' || !tries.isEmpty() ? previous : -1;
  }

  private static int column(Tokens tokens, int token) {
    int column = 0;
    for (int at = tokens.start(token) - 1; at >= 0 && tokens.bytes()[at] != '\n'; at--) {
      column += tokens.bytes()[at] == '\t' ? TAB_WIDTH : tokens.bytes()[at] == ' ' ? 1 : 0;
    }
    return column;
  }
}
