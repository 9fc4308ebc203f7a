package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of one row of {@link Language}. Each list is a string of words parted by spaces. */
final class Row {
  /** A value for the cell of its type. */
  interface Cell {}

  /** Which white space is only layout. */
  enum Spacing implements Cell {
    EXACT,
    FREE_INDENT,
    /** That between the tokens of a line, but not its indentation. */
    FREE_IN_LINE,
    FREE
  }

  /** Where a line comment may start. */
  enum CommentStart implements Cell {
    ANYWHERE,
    AFTER_SPACE,
    LINE_START
  }

  final Family family;
  final List<String> files;
  Spacing spacing = Spacing.EXACT;
  boolean unorderedLines;
  String aliases = "";
  String[] lineComments = {};
  CommentStart commentStart = CommentStart.ANYWHERE;
  Quote[] blockComments = {};
  Quote[] quotes = {};
  private final Set<Literal> literals = EnumSet.noneOf(Literal.class);
  private String keywords = "";
  String stamps = "";
  String regenerate = "";
  TitleStyle titles = TitleStyle.GIT;
  LayoutRules layout = LayoutRules.UNKNOWN;
  @Nullable Format format;
  @Nullable Dialect dialect;

  // These are made on demand, as a cold start cannot afford those of all rows.
  private volatile @Nullable Vocabulary vocabulary;
  volatile byte @Nullable [] byteClasses;

  /**
   * @param files names in lower case; one that starts with a dot is an ending, and a star stands
   *     for any text
   */
  Row(Family family, String files) {
    this.family = family;
    this.files = words(files);
  }

  /** A row of code, whose hunks are named by its declarations if it has a dialect. */
  Row(String files, String keywords, @Nullable Dialect dialect) {
    this(Family.CODE, files);
    this.keywords = keywords;
    this.dialect = dialect;
    titles = dialect == null ? TitleStyle.GIT : TitleStyle.DECLARATIONS;
    quotes(Quote.DOUBLE, Quote.SINGLE);
  }

  static List<String> words(String list) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < list.length(); at++) {
      int end = list.indexOf(' ', at);
      end = end < 0 ? list.length() : end;
      if (end > at) {
        words.add(list.substring(at, end));
      }
      at = end;
    }
    return words;
  }

  /** The length of the longest of some patterns that fits a name, or 0. */
  static int longestMatch(List<String> patterns, String name) {
    int longest = 0;
    char last = name.isEmpty() ? '*' : name.charAt(name.length() - 1);
    for (String pattern : patterns) {
      char end = pattern.charAt(pattern.length() - 1);
      if ((end == last || end == '*') && matches(pattern, name)) {
        // An ending outranks a start: Makefile.py is Python.
        longest = Math.max(longest, pattern.endsWith("*") ? 1 : pattern.length());
      }
    }
    return longest;
  }

  /** A pattern has at most two stars. */
  private static boolean matches(String pattern, String name) {
    int first = pattern.indexOf('*');
    int last = pattern.lastIndexOf('*');
    if (first < 0) {
      return pattern.startsWith(".") ? name.endsWith(pattern) : name.equals(pattern);
    }
    return name.regionMatches(0, pattern, 0, first)
        && name.endsWith(pattern.substring(last + 1))
        && name.contains(pattern.substring(Math.min(first + 1, last), last));
  }

  /** Other names for {@code lcs-language}, such as Linguist's. */
  Row aliases(String names) {
    aliases = names;
    return this;
  }

  Row comments(String lineSigns, Quote... blocks) {
    lineComments = words(lineSigns).toArray(new String[0]);
    blockComments = blocks;
    return this;
  }

  /** Of two that start alike, the longer comes first. */
  Row quotes(Quote... quotes) {
    this.quotes = quotes;
    return this;
  }

  Row with(Cell... cells) {
    for (Cell cell : cells) {
      spacing = cell instanceof Spacing value ? value : spacing;
      commentStart = cell instanceof CommentStart value ? value : commentStart;
      titles = cell instanceof TitleStyle value ? value : titles;
      layout = cell instanceof LayoutRules value ? value : layout;
      format = cell instanceof Format value ? value : format;
      if (cell instanceof Literal literal) {
        literals.add(literal);
      }
    }
    return this;
  }

  boolean has(Literal literal) {
    return literals.contains(literal);
  }

  boolean isKeyword(byte[] bytes, int from, int to) {
    Vocabulary known = vocabulary;
    if (known == null) {
      known = new Vocabulary(Map.of(Role.KEYWORD, keywords));
      vocabulary = known;
    }
    return known.has(bytes, from, to, Role.KEYWORD);
  }

  Row unorderedLines() {
    unorderedLines = true;
    return this;
  }

  Row keywords(String list) {
    keywords = list;
    return this;
  }

  /** The texts after which a generator writes a date or a rising number. */
  Row stamps(String list) {
    stamps = list;
    return this;
  }

  /** Marks a lock file, with the command that writes it anew. */
  Row lockedBy(String command) {
    regenerate = command;
    return this;
  }
}
