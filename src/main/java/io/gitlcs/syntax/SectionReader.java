package io.gitlcs.syntax;

import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Markdown, reStructuredText and plain changelogs as sections, paragraphs and bullets. */
final class SectionReader extends DataReader {
  private static final Pattern BULLET = Pattern.compile("[-*+] |#[0-9]+");
  private static final Pattern NUMBERED = Pattern.compile("[0-9]{1,9}[.)] ");
  private static final Pattern HASHES = Pattern.compile("(#{1,6}) ");
  private static final Pattern TARGET =
      Pattern.compile("\\.\\. _[^:]+:|\\([^()]+\\)=|<a (name|id)=[^<>]+>(</a>)?");
  private static final Pattern LINK = Pattern.compile("(?:\\[|\\.\\. _)([^]:\\[]++)]?: ++(\\S.*+)");
  private static final Pattern STEP = Pattern.compile("(?i)(step |chapter |part )?[0-9]++\\b");
  private static final List<String> FENCES = List.of("---", "+++");

  private static final int LONGEST_HEADING = 120;
  private static final int MOST_TARGETS = 8;

  /** A heading of some lines. A lower level is further out. */
  private record Heading(String title, int level, int lines) {}

  private final Lines lines;
  private final boolean changelog;
  private final boolean markdown;
  private final List<String> ruleStyles = new ArrayList<>();
  private final Map<String, String> links = new HashMap<>();
  private final BitSet fenced;
  private int line;

  SectionReader(Tokens tokens) {
    super(tokens);
    lines = Lines.of(bytes);
    changelog = tokens.language().isChangelog();
    markdown = tokens.language().titles() == TitleStyle.MARKDOWN;
    fenced = markdown ? Verbatim.lines(lines.count(), this::line) : new BitSet();
  }

  @Override
  List<Group> read() {
    List<Node> nodes = new ArrayList<>(frontMatter());
    nodes.addAll(below(0));
    return wholeFile(nodes);
  }

  /** The settings between two fences at a file's start, which hold no headings. */
  private List<Node> frontMatter() {
    String fence = line(0);
    int last = 1;
    while (markdown && FENCES.contains(fence) && last < lines.count()) {
      if (line(last++).equals(fence)) {
        line = last;
        return List.of(new Node(Label.STATEMENT, 0, Margins.textEnd(lines, last - 1)));
      }
    }
    return List.of();
  }

  private List<Node> below(int level) {
    descend();
    List<Node> nodes = new ArrayList<>();
    for (skipBlankLines(); line < lines.count(); skipBlankLines()) {
      int first = line;
      Heading heading = headingAfterTargets();
      line = heading == null || heading.level() <= level ? first : line;
      if (heading != null && heading.level() <= level) {
        break;
      }
      nodes.add(heading == null ? block() : section(heading, lines.start(first)));
    }
    ascend();
    return nodes;
  }

  /** Moves past the targets of links, which belong to the heading below them. */
  private @Nullable Heading headingAfterTargets() {
    for (int i = 0; i < MOST_TARGETS && TARGET.matcher(line(line)).matches(); i++) {
      line++;
      skipBlankLines();
    }
    return line == lines.count() ? null : heading();
  }

  private Node section(Heading heading, int start) {
    line += heading.lines();
    int headingEnd = Margins.textEnd(lines, line - 1);
    String title = heading.title();
    String release = changelog ? Releases.titled(title) : null;
    Order order = STEP.matcher(title).lookingAt() ? Order.FIXED : Order.FREE;
    Label label =
        release != null
            ? Label.unique(Kind.RELEASE, Order.DOUBTFUL, release)
            : Label.repeatable(Kind.SECTION, order, heading.level() + " " + title, title);
    return section(label, start, headingEnd, below(heading.level()));
  }

  /** A paragraph, or a bullet with all that is indented below it. */
  private Node block() {
    int first = line;
    boolean bullet = starts(BULLET, first);
    int end;
    do {
      end = Margins.textEnd(lines, line++);
      skipBlankLines();
    } while (line < lines.count() && continues(first, end));
    int start = Margins.textStart(lines, first);
    Matcher link = LINK.matcher(line(first));
    if (link.matches()) {
      return link(link.group(1).toLowerCase(Locale.ROOT), link.group(2), start, end);
    }
    if (changelog) {
      return bullet ? entry(start, end) : new Node(Label.ELEMENT, start, end, entries(first, end));
    }
    return new Node(bullet ? Label.ELEMENT : Label.STATEMENT, start, end);
  }

  /** A label holds for the whole document, so a second target for it is never used. */
  private Node link(String label, String target, int start, int end) {
    if (!links.computeIfAbsent(label, unused -> target).equals(target)) {
      flaws.add(new Flaw(start, end, "link " + label));
    }
    Label link = Label.repeatable(Kind.KEY, Order.FREE, "[" + label + "]", "[" + label + "]");
    return new Node(link.binding(label), start, end);
  }

  private Node entry(int start, int end) {
    String key =
        String.join(
            " ",
            Row.words(text(start, end).replace('\n', ' ').replace('\r', ' ').replace('\t', ' ')));
    return new Node(Label.repeatable(Kind.ENTRY, Order.FREE, key, ""), start, end);
  }

  /** The bullets directly under a paragraph's first line, as in a list of credits. */
  private List<Group> entries(int first, int end) {
    int last = lines.lineAt(end - 1);
    if (last == first || !starts(BULLET, first + 1) || fenced.get(first + 1)) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    for (int top = first + 1, bottom = top; top <= last; top = ++bottom) {
      while (bottom < last && (indent(bottom + 1) != indent(top) || !starts(BULLET, bottom + 1))) {
        bottom++;
      }
      nodes.add(entry(Margins.textStart(lines, top), Margins.textEnd(lines, bottom)));
    }
    return List.of(
        GroupBuilder.marked(tokens, "entries", Margins.textEnd(lines, first), end, nodes));
  }

  private boolean continues(int first, int endAbove) {
    if (fenced.get(line)) {
      return true;
    }
    boolean adjoins = lines.lineAt(endAbove - 1) == line - 1;
    boolean listed = starts(BULLET, first) || starts(NUMBERED, first);
    if (indent(line) > indent(first) && (listed || (adjoins && !starts(BULLET, line)))) {
      return true;
    }
    // Under a name, as in a list of credits, the bullets are part of the paragraph.
    boolean newItem =
        (starts(BULLET, line) && (listed || !changelog))
            || starts(NUMBERED, line)
            || LINK.matcher(line(line)).matches();
    return adjoins && !newItem && heading() == null;
  }

  private @Nullable Heading heading() {
    String text = line(line);
    if (fenced.get(line) || text.length() > LONGEST_HEADING) {
      return null;
    }
    Matcher hashes = HASHES.matcher(text);
    if ((markdown || changelog) && hashes.lookingAt()) {
      return new Heading(text.substring(hashes.end()).strip(), hashes.group(1).length(), 1);
    }
    if (!markdown && isRule(line) && isRule(line + 2) && !line(line + 1).isBlank()) {
      return new Heading(line(line + 1).strip(), levelOf("over" + text.charAt(0)), 3);
    }
    boolean plain = changelog && tokens.language().titles() == TitleStyle.GIT;
    boolean alone =
        line == 0
            || lines.isBlank(line - 1)
            || isRule(line - 1)
            || (plain && (starts(BULLET, line - 1) || indent(line - 1) > 0));
    if (!alone || indent(line) > 0 || starts(BULLET, line) || isRule(line)) {
      return null;
    }
    if (isRule(line + 1)) {
      char sign = line(line + 1).charAt(0);
      return new Heading(text, markdown ? sign == '=' ? 1 : 2 : levelOf("under" + sign), 2);
    }
    String release = plain ? Releases.titled(text) : null;
    // A sentence such as "Bugfix release, unreleased" describes the section that it is in.
    boolean describes = Label.UNRELEASED.equals(release) && text.contains(",");
    return release != null && !describes ? new Heading(text, Outline.MAX_DEPTH, 1) : null;
  }

  /** Each new style of rule is one level further in. */
  private int levelOf(String style) {
    if (!ruleStyles.contains(style)) {
      ruleStyles.add(style);
    }
    return ruleStyles.indexOf(style) + 1;
  }

  private boolean isRule(int index) {
    String text = line(index);
    return text.length() >= 3
        && (markdown ? "=-" : "=-~^\"'`#*+").indexOf(text.charAt(0)) >= 0
        && text.chars().allMatch(c -> c == text.charAt(0));
  }

  private boolean starts(Pattern pattern, int index) {
    int start = Margins.textStart(lines, index);
    return pattern.matcher(text(start, Math.min(lines.end(index), start + 12))).lookingAt();
  }

  private int indent(int index) {
    return Margins.textStart(lines, index) - lines.start(index);
  }

  private String line(int index) {
    return index < lines.count() ? text(lines.start(index), Margins.textEnd(lines, index)) : "";
  }

  private void skipBlankLines() {
    while (line < lines.count() && lines.isBlank(line)) {
      line++;
    }
  }
}
