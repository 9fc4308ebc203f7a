package io.gitlcs.syntax;

import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads Markdown, reStructuredText and plain changelogs as sections, paragraphs and bullets. Only
 * the headings are found at once.
 */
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

  /** A heading that ends before a line. A lower level is further out. */
  private record Heading(String title, int level, int end) {}

  private final Lines lines;
  private final boolean changelog;
  private final boolean markdown;
  private final List<String> ruleStyles = new ArrayList<>();
  private final Map<String, String> links = new HashMap<>();
  private final BitSet fenced;

  /** The first line that the search for headings has not passed. */
  private int line;

  SectionReader(Tokens tokens) {
    super(tokens);
    lines = Lines.of(bytes);
    changelog = tokens.language().isChangelog();
    markdown = tokens.language().titles() == TitleStyle.MARKDOWN;
    fenced = markdown ? Verbatim.lines(lines, this::line) : new BitSet();
  }

  @Override
  List<Group> read() {
    List<Node> nodes = new ArrayList<>(frontMatter());
    nodes.addAll(below(0).get());
    return wholeFile(nodes);
  }

  /** The settings between two fences at a file's start, which hold no headings. */
  private List<Node> frontMatter() {
    String fence = line(0);
    int last = 1;
    while (markdown && FENCES.contains(fence) && last < lines.count()) {
      if (line(last++).equals(fence)) {
        line = last;
        return List.of(new Node(Label.STATEMENT, 0, lines.textEnd(last - 1)));
      }
    }
    return List.of();
  }

  /** Moves to the next heading of this level or a lower one, and gives what lies before that. */
  private Supplier<List<Node>> below(int level) {
    descend();
    int first = line;
    Heading heading = nextHeading();
    int last = aboveTargets(first);
    List<Node> sections = new ArrayList<>();
    for (; heading != null && heading.level > level; heading = nextHeading()) {
      sections.add(section(heading));
    }
    ascend();
    return () -> Stream.concat(blocks(first, last).stream(), sections.stream()).toList();
  }

  /** A label holds for the whole document, so a second target for it is a flaw. */
  private @Nullable Heading nextHeading() {
    for (; line < lines.count(); line++) {
      Heading heading = heading(line);
      if (heading != null) {
        return heading;
      }
      Matcher link = link(line);
      if (link != null
          && !links.computeIfAbsent(labelOf(link), unused -> link.group(2)).equals(link.group(2))) {
        flaws.add(new Flaw(lines.start(line), lines.textEnd(line), "link " + labelOf(link)));
      }
    }
    return null;
  }

  /** The first line of the heading ahead, with the targets of links that belong to it. */
  private int aboveTargets(int limit) {
    int top = line;
    for (int above = line - 1;
        above >= limit && line < lines.count() && !fenced.get(above);
        above--) {
      if (TARGET.matcher(line(above)).matches()) {
        top = above;
      } else if (!lines.isBlank(above)) {
        break;
      }
    }
    return top;
  }

  private Node section(Heading heading) {
    int start = lines.start(aboveTargets(0));
    int headingEnd = lines.textEnd(heading.end - 1);
    line = heading.end;
    Supplier<List<Node>> content = below(heading.level);
    int end = lines.textEnd(lastText(aboveTargets(heading.end)));
    String title = heading.title;
    String release = changelog ? Releases.titled(title) : null;
    Order order = STEP.matcher(title).lookingAt() ? Order.FIXED : Order.FREE;
    Label label =
        release != null
            ? Label.unique(Kind.RELEASE, Order.DOUBTFUL, release)
            : Label.repeatable(Kind.SECTION, order, heading.level + " " + title, title);
    return new Node(
        label,
        start,
        end,
        () -> List.of(GroupBuilder.marked(tokens, "section", headingEnd, end, content.get())));
  }

  /** The last line before another that is not blank. */
  private int lastText(int before) {
    int last = before - 1;
    while (last > 0 && lines.isBlank(last)) {
      last--;
    }
    return last;
  }

  private List<Node> blocks(int top, int bottom) {
    List<Node> nodes = new ArrayList<>();
    for (int first = top, end; first < bottom; first = end) {
      end = first + 1;
      if (!lines.isBlank(first)) {
        while (end < bottom && (lines.isBlank(end) || continues(first, end))) {
          end++;
        }
        nodes.add(block(first, lastText(end)));
      }
    }
    return nodes;
  }

  /** A paragraph, or a bullet with all that is indented below it. */
  private Node block(int first, int last) {
    int start = lines.textStart(first);
    int end = lines.textEnd(last);
    Matcher link = link(first);
    if (link != null) {
      String key = "[" + labelOf(link) + "]";
      return new Node(
          Label.repeatable(Kind.KEY, Order.FREE, key, key).binding(labelOf(link)), start, end);
    }
    if (starts(BULLET, first)) {
      return changelog ? entry(start, end) : new Node(Label.ELEMENT, start, end);
    }
    return changelog
        ? new Node(Label.ELEMENT, start, end, entries(first, last, end))
        : new Node(Label.STATEMENT, start, end);
  }

  private @Nullable Matcher link(int index) {
    boolean may = !fenced.get(index) && "[.".indexOf(bytes[lines.start(index)]) >= 0;
    Matcher link = may ? LINK.matcher(line(index)) : null;
    return link != null && link.matches() ? link : null;
  }

  private static String labelOf(Matcher link) {
    return link.group(1).toLowerCase(Locale.ROOT);
  }

  private Node entry(int start, int end) {
    String key =
        String.join(
            " ",
            Row.words(text(start, end).replace('\n', ' ').replace('\r', ' ').replace('\t', ' ')));
    return new Node(Label.repeatable(Kind.ENTRY, Order.FREE, key, ""), start, end);
  }

  /** The bullets directly under a paragraph's first line, as in a list of credits. */
  private List<Group> entries(int first, int last, int end) {
    if (last == first || !starts(BULLET, first + 1) || fenced.get(first + 1)) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    for (int top = first + 1, bottom = top; top <= last; top = ++bottom) {
      while (bottom < last && (indent(bottom + 1) != indent(top) || !starts(BULLET, bottom + 1))) {
        bottom++;
      }
      nodes.add(entry(lines.textStart(top), lines.textEnd(bottom)));
    }
    return List.of(GroupBuilder.marked(tokens, "entries", lines.textEnd(first), end, nodes));
  }

  private boolean continues(int first, int index) {
    boolean adjoins = !lines.isBlank(index - 1);
    boolean listed = starts(BULLET, first) || starts(NUMBERED, first);
    boolean bullet = starts(BULLET, index);
    // Under a name, as in a list of credits, the bullets are part of the paragraph.
    boolean newItem =
        (bullet && (listed || !changelog)) || starts(NUMBERED, index) || link(index) != null;
    return fenced.get(index)
        || (indent(index) > indent(first) && (listed || (adjoins && !bullet)))
        || (adjoins && !newItem);
  }

  private @Nullable Heading heading(int index) {
    boolean plain = changelog && tokens.language().titles() == TitleStyle.GIT;
    boolean ruled = isRule(index + 1) || isRule(index + 2);
    if (fenced.get(index)
        || lines.isBlank(index)
        || indent(index) > 0
        || !(plain || ruled || bytes[lines.start(index)] == '#')) {
      return null;
    }
    String text = line(index);
    Matcher hashes = HASHES.matcher(text);
    if (text.length() > LONGEST_HEADING) {
      return null;
    } else if ((markdown || changelog) && hashes.lookingAt()) {
      return new Heading(text.substring(hashes.end()).strip(), hashes.group(1).length(), index + 1);
    } else if (!markdown && isRule(index) && isRule(index + 2) && !lines.isBlank(index + 1)) {
      return new Heading(line(index + 1).strip(), levelOf("over" + text.charAt(0)), index + 3);
    }
    boolean alone =
        index == 0
            || lines.isBlank(index - 1)
            || isRule(index - 1)
            || (plain && (indent(index - 1) > 0 || starts(BULLET, index - 1)));
    if (!alone || starts(BULLET, index) || isRule(index)) {
      return null;
    }
    if (isRule(index + 1)) {
      char sign = line(index + 1).charAt(0);
      return new Heading(text, markdown ? sign == '=' ? 1 : 2 : levelOf("under" + sign), index + 2);
    }
    String release = plain ? Releases.titled(text) : null;
    // A sentence such as "Bugfix release, unreleased" describes the section that it is in.
    boolean describes = Label.UNRELEASED.equals(release) && text.contains(",");
    return release != null && !describes ? new Heading(text, Outline.MAX_DEPTH, index + 1) : null;
  }

  /** Each new style of rule is one level further in. */
  private int levelOf(String style) {
    if (!ruleStyles.contains(style)) {
      ruleStyles.add(style);
    }
    return ruleStyles.indexOf(style) + 1;
  }

  private boolean isRule(int index) {
    if (index >= lines.count()
        || (markdown ? "=-" : "=-~^\"'`#*+").indexOf(bytes[lines.start(index)]) < 0) {
      return false;
    }
    int start = lines.start(index);
    int end = skip(text(start, start + 1), start);
    return end >= start + 3 && end == lines.textEnd(index);
  }

  private boolean starts(Pattern pattern, int index) {
    int start = lines.textStart(index);
    return pattern.matcher(text(start, Math.min(lines.end(index), start + 12))).lookingAt();
  }

  private int indent(int index) {
    return lines.textStart(index) - lines.start(index);
  }

  private String line(int index) {
    return index < lines.count() ? text(lines.start(index), lines.textEnd(index)) : "";
  }
}
