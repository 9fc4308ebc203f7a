package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of one row of {@link Language}. Each list is a string of words parted by spaces. */
final class Row {
  /** Which white space is only layout. */
  enum Spacing {
    EXACT,
    FREE_INDENT,
    /** That between the tokens of a line, but not its indentation. */
    FREE_IN_LINE,
    FREE
  }

  /** Where a line comment may start. */
  enum CommentStart {
    ANYWHERE,
    AFTER_SPACE,
    LINE_START
  }

  final Family family;
  final List<String> files;
  Spacing spacing = Spacing.EXACT;
  boolean changelog;
  boolean unorderedLines;
  String aliases = "";
  List<String> lineComments = List.of();
  CommentStart commentStart = CommentStart.ANYWHERE;
  List<Quote> blockComments = List.of();
  List<Quote> quotes = List.of();
  private final Set<Literal> literals = EnumSet.noneOf(Literal.class);
  private String keywords = "";
  String stamps = "";
  String regenerate = "";
  TitleStyle titles = TitleStyle.GIT;
  LayoutRules layout = LayoutRules.UNKNOWN;
  @Nullable Format format;
  @Nullable Dialect dialect;
  @Nullable String grammar;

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
    quotes = List.of(Quote.DOUBLE, Quote.SINGLE);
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

  /** Other names for {@code lcs-language}, such as Linguist's. */
  Row aliases(String names) {
    aliases = names;
    return this;
  }

  Row comments(String lineSigns, Quote... blocks) {
    lineComments = words(lineSigns);
    blockComments = List.of(blocks);
    return this;
  }

  Row commentsStart(CommentStart where) {
    commentStart = where;
    return this;
  }

  /** Of two that start alike, the longer comes first. */
  Row quotes(Quote... quotes) {
    this.quotes = List.of(quotes);
    return this;
  }

  Row with(Literal... more) {
    literals.addAll(List.of(more));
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

  Row spacing(Spacing what) {
    spacing = what;
    return this;
  }

  Row changelog() {
    changelog = true;
    return this;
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

  /** Only for a language of which the scanner knows each kind of string. */
  Row layout(LayoutRules rules) {
    layout = rules;
    return this;
  }

  Row titles(TitleStyle style) {
    titles = style;
    return this;
  }

  Row read(Format reader) {
    format = reader;
    return this;
  }

  /** The name of a tree-sitter grammar. */
  Row grammar(String name) {
    grammar = name;
    return this;
  }
}
