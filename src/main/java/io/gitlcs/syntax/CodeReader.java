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
  private static final Pattern SECTION =
      Pattern.compile("^<(script|style)\\b(?:\"[^\"\\n]*+\"|[^<>\"]){0,200}+>", Pattern.MULTILINE);

  private CodeReader() {}

  /** Some code, and the part of its file that it fills. */
  private record Part(String role, Code code, int start, int end) {
    Group read() {
      return new Outliner(code)
          .body(role, new Range(0, code.count), start, end, Bounds.MARKED, Scope.FILE);
    }
  }

  static Outline read(Tokens tokens, Dialect dialect) {
    int length = tokens.bytes().length;
    List<Part> parts =
        tokens.language() == Language.VUE
            ? partsOfComponent(tokens.bytes())
            : List.of(
                new Part(
                    "file", new Code(tokens, isCpp(tokens) ? Dialects.CPP : dialect), 0, length));
    for (Part part : parts) {
      Code code = part.code;
      if (code.brackets.tooDeep) {
        return Outline.NONE;
      }
      int unpaired = code.brackets.unpaired;
      int token =
          unpaired < 0 && dialect.ending == Ending.INDENTATION ? badIndentation(code) : unpaired;
      if (token >= 0) {
        String signature = unpaired >= 0 ? "bracket" : "indentation";
        return new Outline(null, List.of(new Flaw(code.start(token), code.end(token), signature)));
      }
    }
    return new Outline(
        new Node(Label.FILE, 0, length, () -> parts.stream().map(Part::read).toList()), List.of());
  }

  /** The scripts and styles of a component of Vue or Svelte. */
  private static List<Part> partsOfComponent(byte[] bytes) {
    List<Part> parts = new ArrayList<>();
    Matcher section = SECTION.matcher(new String(bytes, ISO_8859_1));
    for (int at = 0; section.find(at); ) {
      boolean script = section.group(1).equals("script");
      at = new ByteRange(bytes, 0, bytes.length).find("</" + section.group(1), section.end());
      Tokens inner =
          Tokens.of(script ? Language.TYPESCRIPT : Language.SCSS, bytes, section.end(), at);
      Code code = new Code(inner, script ? Dialects.TYPESCRIPT : Dialects.CSS);
      parts.add(new Part(script ? "file" : "style", code, section.end(), at));
    }
    return parts;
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
