package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads files with a setting on each line, and in some of them sections in square brackets. */
final class SettingsReader extends DataReader {
  /** The keys of INI files that add to a list, as in PHP, MySQL, uWSGI and Unreal. */
  private static final Pattern ADDING =
      Pattern.compile("(zend_)?extension|.*\\[]|[+!].*|include|env|plugin.*|(replicate|binlog).*");

  private final Format format;
  private final boolean hasSections;

  SettingsReader(Tokens tokens, Format format) {
    super(tokens);
    this.format = format;
    hasSections = format != Format.PROPERTIES && format != Format.REQUIREMENTS;
  }

  @Override
  List<Group> read() {
    List<Node> nodes = entries();
    while (!atEnd()) {
      int start = offset();
      skipLine();
      int end = tokens.end(last);
      String heading = text(start + 1, end);
      String name = heading.substring(0, Math.max(0, heading.lastIndexOf(']'))).strip();
      nodes.add(section(sectionLabel(name), start, end, entries()));
    }
    return wholeFile(nodes);
  }

  private Label sectionLabel(String name) {
    // Of sections that are patterns or that include a file, the last wins.
    boolean ordered = name.matches("include(If .*)?|.*[*?{].*");
    String key = "[" + name + "]";
    return ordered || format != Format.INI
        ? Label.repeatable(Kind.SECTION, ordered ? Order.FIXED : Order.FREE, key, key)
        : Label.unique(Kind.SECTION, Order.FREE, key);
  }

  private List<Node> entries() {
    List<Node> nodes = new ArrayList<>();
    while (!atEnd() && !(hasSections && sign() == '[')) {
      int start = offset();
      do {
        skipLine();
      } while (!atEnd()
          && (format == Format.INI ? column(offset()) > column(start) : endsInBackslash()));
      int end = tokens.end(last);
      nodes.add(new Node(label(text(start, end)), start, end));
    }
    return nodes;
  }

  private Label label(String line) {
    if (format == Format.REQUIREMENTS) {
      String name = KeyProfile.requirement(line);
      return name.isEmpty() ? Label.ELEMENT : Label.unique(Kind.KEY, Order.FREE, name);
    }
    String key = keyOf(line);
    Label label = Label.unique(Kind.KEY, Order.FREE, key);
    return switch (format) {
      case INI ->
          ADDING.matcher(key).matches()
              ? Label.repeatable(Kind.ELEMENT, Order.DOUBTFUL, "", "")
              : label.withClaims(List.of(key.toLowerCase(Locale.ROOT)));
      case REPEATING_INI -> label.withClaims(List.of());
      case OWNERS -> Label.unique(Kind.ELEMENT, Order.DOUBTFUL, key);
      default -> label;
    };
  }

  private boolean endsInBackslash() {
    int count = 0;
    for (int at = tokens.end(last) - 1; at >= 0 && bytes[at] == '\\'; at--) {
      count++;
    }
    return count % 2 == 1;
  }

  private String keyOf(String line) {
    String enders = format == Format.PROPERTIES || format == Format.OWNERS ? "=: \t\r\n" : "=:\r\n";
    int end = 0;
    while (end < line.length() && enders.indexOf(line.charAt(end)) < 0) {
      end += line.charAt(end) == '\\' ? 2 : 1;
    }
    return line.substring(0, Math.min(end, line.length())).strip();
  }
}
