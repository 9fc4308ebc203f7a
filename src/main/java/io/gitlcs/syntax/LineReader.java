package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads files whose entries are lines, which sections in square brackets or Go's blocks may hold.
 */
final class LineReader extends DataReader {
  /** The keys of INI files that add to a list, as in PHP, MySQL, uWSGI and Unreal. */
  private static final Pattern ADDING =
      Pattern.compile("(zend_)?extension|.*\\[]|[+!].*|include|env|plugin.*|(replicate|binlog).*");

  /** The keywords of a message of gettext, with an apostrophe for each string. */
  private static final Pattern MESSAGE =
      Pattern.compile("(msgctxt'++)?msgid'++(msgid_plural'++)?(msgstr'++)++");

  private final Format format;

  LineReader(Tokens tokens, Format format) {
    super(tokens);
    this.format = format;
  }

  @Override
  List<Group> read() {
    boolean hasSections =
        format == Format.INI || format == Format.REPEATING_INI || format == Format.OWNERS;
    List<Node> nodes = entries("", hasSections ? '[' : '\n');
    while (!atEnd()) {
      int start = offset();
      skipLine();
      int end = tokens.end(last);
      String heading = text(start + 1, end);
      String name = heading.substring(0, Math.max(0, heading.lastIndexOf(']'))).strip();
      // Of sections that are patterns or that include a file, the last wins.
      Order order = name.matches("include(If .*)?|.*[*?{].*") ? Order.FIXED : Order.FREE;
      Label label = Label.unique(Kind.SECTION, order, "[" + name + "]");
      boolean repeats = order == Order.FIXED || format != Format.INI;
      nodes.add(
          section(repeats ? label.withClaims(List.of()) : label, start, end, entries("", '[')));
    }
    Group file = wholeFile(nodes).get(0);
    return List.of(
        format == Format.GO_SUM ? file.sortedBy(LockFormat.GO_SUM.sorting(List.of())) : file);
  }

  /**
   * @param verb the word before the block of go.mod that they stand in
   */
  private List<Node> entries(String verb, char until) {
    List<Node> nodes = new ArrayList<>();
    while (!atEnd() && sign() != until) {
      int first = next;
      int start = offset();
      if (format == Format.GO_MOD
          && verb.isEmpty()
          && tokens.sign(next + 1) == '('
          && tokens.sign(next + 2) != ')') {
        nodes.add(block());
        continue;
      }
      do {
        skipLine();
      } while (!atEnd() && continues(first));
      Label label =
          format == Format.GETTEXT
              ? message(first)
              : label(verb + text(start, tokens.end(last)), start);
      nodes.add(new Node(label, start, tokens.end(last)));
    }
    return nodes;
  }

  private boolean continues(int first) {
    int backslashes = 0;
    while (tokens.sign(last - backslashes) == '\\'
        && bytes[tokens.end(last) - backslashes - 1] == '\\') {
      backslashes++;
    }
    return switch (format) {
      case INI -> column(offset()) > column(tokens.start(first));
      case GETTEXT ->
          !tokens.is(next, "msgctxt") && !(tokens.is(next, "msgid") && !endsContext(first));
      default -> backslashes % 2 == 1;
    };
  }

  private boolean endsContext(int first) {
    int token = next - 1;
    while (token > first && tokens.kind(token) != Tokens.WORD) {
      token--;
    }
    return tokens.is(token, "msgctxt");
  }

  private Label label(String line, int start) {
    if (format == Format.GO_MOD || format == Format.GO_SUM) {
      return module(Row.words(line.replace('\t', ' ')), start);
    }
    String key = format == Format.REQUIREMENTS ? KeyProfile.requirement(line) : keyOf(line);
    Label label = Label.unique(Kind.KEY, Order.FREE, key);
    return switch (format) {
      case REQUIREMENTS -> key.isEmpty() ? Label.ELEMENT : label;
      case INI ->
          ADDING.matcher(key).matches()
              ? Label.ELEMENT
              : label.withClaims(List.of(key.toLowerCase(Locale.ROOT)));
      case REPEATING_INI -> label.withClaims(List.of());
      case OWNERS -> Label.unique(Kind.ELEMENT, Order.DOUBTFUL, key);
      default -> label;
    };
  }

  private String keyOf(String line) {
    String enders = format == Format.PROPERTIES || format == Format.OWNERS ? "=: \t\r\n" : "=:\r\n";
    int end = 0;
    while (end < line.length() && enders.indexOf(line.charAt(end)) < 0) {
      end += line.charAt(end) == '\\' ? 2 : 1;
    }
    return line.substring(0, Math.min(end, line.length())).strip();
  }

  /**
   * A message of gettext is known by its context and its original text, however that is wrapped.
   */
  private Label message(int first) {
    StringBuilder key = new StringBuilder();
    StringBuilder shape = new StringBuilder();
    boolean inKey = true;
    for (int token = first; token <= last; token++) {
      char kind = tokens.kind(token);
      inKey &= !tokens.is(token, "msgstr") && !tokens.is(token, "msgid_plural");
      key.append(token > first && tokens.is(token, "msgid") ? "|" : "");
      key.append(
          inKey && kind == Tokens.STRING
              ? text(tokens.start(token) + 1, tokens.end(token) - 1)
              : "");
      shape.append(kind == Tokens.WORD ? tokens.text(token) : kind == Tokens.STRING ? "'" : "");
    }
    if (!MESSAGE.matcher(shape).matches()) {
      throw new Unreadable(tokens.start(first));
    }
    // The message without a text is the catalogue's header, and comes first.
    return key.isEmpty()
        ? Label.unique(Kind.BLOCK, Order.FIXED, "header")
        : Label.unique(Kind.KEY, Order.FREE, key.toString());
  }

  private Node block() {
    int start = offset();
    String verb = tokens.text(next);
    advance();
    int inside = offset() + 1;
    advance();
    List<Node> nodes = entries(verb + " ", ')');
    Group group = GroupBuilder.marked(tokens, "block", inside, offset(), nodes);
    advance();
    // A module may be named once in all the blocks together.
    List<String> claims = nodes.stream().map(node -> node.label().key()).distinct().toList();
    Label label = new Label(Kind.BLOCK, Order.FREE, verb, verb, List.of(), claims);
    return new Node(label, start, tokens.end(last), List.of(group));
  }

  private Label module(List<String> words, int start) {
    int length =
        switch (format == Format.GO_SUM ? "require" : words.get(0)) {
          case "module", "go", "toolchain" -> 1;
          case "require", "godebug" -> 2;
          case "replace" -> words.indexOf("=>");
          default -> words.size();
        };
    if (length < 1 || words.size() < 2 || (format == Format.GO_SUM && words.size() != 3)) {
      throw new Unreadable(start);
    }
    String key = String.join(" ", words.subList(0, length)).split("=", 2)[0];
    String name = words.get(0) + (key.endsWith("/go.mod") ? " go.mod" : "");
    return format == Format.GO_SUM
        ? new Label(Kind.PACKAGE, Order.FREE, key, name, List.of(), List.of(key))
        : Label.unique(Kind.KEY, Order.FREE, key);
  }
}
