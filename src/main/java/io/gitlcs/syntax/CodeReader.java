package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Group.Bounds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a file of code its outline, if its brackets and its indentation are sound. */
final class CodeReader {
  /** The signature of the flaw of a bracket without a partner. */
  static final String BRACKET = "bracket";

  private static final Pattern SECTION =
      Pattern.compile("^<(script|style)\\b(?:\"[^\"\\n]*+\"|[^<>\"]){0,200}+>", Pattern.MULTILINE);

  private CodeReader() {}

  static Outline read(Tokens tokens, Dialect dialect) {
    int length = tokens.bytes().length;
    if (tokens.language() == Language.VUE) {
      return readComponent(tokens);
    }
    Code code = new Code(tokens, isCpp(tokens) ? Dialects.CPP : dialect);
    if (code.brackets.isTooDeep()) {
      return Outline.NONE;
    }
    int unpaired = code.brackets.unpaired();
    int flawed =
        unpaired < 0 && dialect.ending == Ending.INDENTATION ? badIndentation(code) : unpaired;
    if (flawed >= 0) {
      return flawed(code, flawed, unpaired >= 0 ? BRACKET : "indentation");
    }
    Range all = new Range(0, code.count);
    Node root =
        new Node(
            Label.FILE,
            0,
            length,
            () ->
                List.of(
                    new Outliner(code).body("file", all, 0, length, Bounds.MARKED, Scope.FILE)));
    return new Outline(root, List.of());
  }

  /** A component of Vue or Svelte, whose scripts and styles are each a list of the file. */
  private static Outline readComponent(Tokens tokens) {
    byte[] bytes = tokens.bytes();
    List<Group> groups = new ArrayList<>();
    Matcher section = SECTION.matcher(new String(bytes, ISO_8859_1));
    for (int at = 0, end; section.find(at); at = end) {
      int start = section.end();
      boolean script = section.group(1).equals("script");
      end = new Bytes(bytes, 0, bytes.length).find("</" + section.group(1), start);
      Tokens inner = Tokens.of(script ? Language.TYPESCRIPT : Language.SCSS, bytes, start, end);
      Code code = new Code(inner, script ? Dialects.TYPESCRIPT : Dialects.CSS);
      int unpaired = code.brackets.unpaired();
      if (unpaired >= 0 || code.brackets.isTooDeep()) {
        return unpaired < 0 ? Outline.NONE : flawed(code, unpaired, BRACKET);
      }
      groups.add(
          new Outliner(code)
              .body(
                  script ? "file" : "style",
                  new Range(0, code.count),
                  start,
                  end,
                  Bounds.MARKED,
                  Scope.FILE));
    }
    return new Outline(new Node(Label.FILE, 0, bytes.length, groups), List.of());
  }

  private static Outline flawed(Code code, int token, String signature) {
    return new Outline(null, List.of(new Flaw(code.start(token), code.end(token), signature)));
  }

  /** The two languages share the ending of their headers. */
  static boolean isCpp(Tokens tokens) {
    for (int token = 0; tokens.language() == Language.C && token + 1 < tokens.count(); token++) {
      if (tokens.startsLine(token)
          && (tokens.is(token, "class")
              || tokens.is(token, "namespace")
              || tokens.is(token, "template"))
          && (tokens.type(token + 1) == Tokens.Type.WORD || tokens.sign(token + 1) == '<')) {
        return true;
      }
    }
    return false;
  }

  /** The first token that is indented wrongly, or follows an empty block or a bare {@code try}. */
  private static int badIndentation(Code code) {
    Deque<Integer> indents = new ArrayDeque<>();
    Deque<Integer> tries = new ArrayDeque<>();
    for (int line = 0; line < code.count; line = code.endOfLine(line, code.count)) {
      int indent = code.column(line);
      boolean opens = line == 0 || code.at(line - 1) == ':';
      if (opens && (indents.isEmpty() || indent > indents.getFirst())) {
        indents.push(indent);
      } else {
        while (indents.size() > 1 && indent < indents.getFirst()) {
          indents.pop();
        }
        if (opens || indent != indents.getFirst()) {
          return line;
        }
      }
      boolean handles = code.is(line, "except") || code.is(line, "finally");
      if (!tries.isEmpty() && indent <= tries.getFirst() && (tries.pop() != indent || !handles)) {
        return line;
      }
      if (code.at(line + 1) == ':' && code.is(line, "try")) {
        tries.push(indent);
      }
    }
    return code.at(code.count - 1) == ':' || !tries.isEmpty() ? code.count - 1 : -1;
  }
}
