package io.gitlcs.names;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the changed lines of a file may declare and use, as far as each line shows it. This decides
 * which files are worth an outline. It never makes a finding, so a wrong guess costs only time or a
 * missed finding.
 */
public final class ChangedWords {
  private static final Pattern SUBTYPE =
      Pattern.compile(
          "(class|record|object|struct)[^=:]*(:|extends)|impl|new .*\\) \\{|(super|base)\\(|var _");

  /** The words that start a match of that pattern, which is slow to search for. */
  private static final WordFinder SUBTYPE_WORDS =
      new WordFinder(Words.in("class record object struct implements impl new super base var"));

  private static final WordFinder CONTRACT_WORDS = new WordFinder(Words.in("abstract virtual"));
  private static final WordFinder TYPE_WORDS = new WordFinder(Words.in("class interface trait"));
  private static final WordFinder INTERFACE_WORDS = new WordFinder(Words.in("interface trait"));

  /** The parameters of a function, unless they name the type that it extends. */
  private static final Pattern PARAMETERS = Pattern.compile("\\((?<!^func \\()(?!this ).*");

  private static final Set<String> IMPORTS = Set.of("import", "use", "from", "using");
  private static final Set<String> WILDCARD_WORDS =
      Words.in("using include import use from pub export");
  private static final Pattern WILDCARD =
      Pattern.compile("using |# *include|(import|use|from|pub use) .*\\*|export \\*");

  /** The members that were removed or changed, and the types that are now built in another way. */
  public final Set<String> altered = new HashSet<>();

  /** Those of them that other files can name. */
  public final Set<String> exported = new HashSet<>();

  /** The members that new lines declare. */
  public final Set<String> added = new HashSet<>();

  /** The words by which a search may be led here: those of changed members and their headers. */
  public final Set<String> nearby = new HashSet<>();

  /** The new lines, counted from 1. */
  public final BitSet newLines = new BitSet();

  /** Those of them that may start a subtype. */
  public final BitSet subtypeLines = new BitSet();

  private final Language language;
  private final NameRules rules;
  private final ChangedLocals locals;

  /** The new lines, and the calls that they continue. Most are never searched. */
  private final byte[] newText;

  private boolean changesContract;
  private boolean dropsWildcard;
  private boolean leavesNamespace;

  /**
   * For a language that has {@link NameRules}.
   *
   * @param withLocals whether another change to the same text will be held against this one
   */
  public ChangedWords(Language language, Diff diff, boolean withLocals) {
    this.language = language;
    rules = Objects.requireNonNull(NameRules.of(language));
    locals = new ChangedLocals(rules, withLocals ? diff.edits() : List.of());
    BitSet using = new BitSet();
    IndentedText oldLines = new IndentedText(language, diff.oldLines());
    IndentedText lines = new IndentedText(language, diff.newLines());
    for (Edit edit : diff.edits()) {
      List<IndentedLine> olds = oldLines.read(edit.oldStart(), edit.oldEnd());
      List<IndentedLine> news = lines.read(edit.newStart(), edit.newEnd());
      news.forEach(each -> noteUses(each, using));
      newLines.set(edit.newStart() + 1, edit.newEnd() + 1);
      compare(olds, news);
      if (withLocals) {
        locals.add(olds, news);
      }
    }
    newText = diff.newLines().copy(using);
  }

  public Language language() {
    return language;
  }

  public NameRules rules() {
    return rules;
  }

  /** Those of some words that the new lines use. */
  public Set<String> uses(WordFinder words) {
    return words.in(newText, 0, newText.length);
  }

  public boolean addsSubtype() {
    return !subtypeLines.isEmpty();
  }

  /** Whether what a subtype must implement or call may have changed. */
  public boolean changesContract() {
    return changesContract;
  }

  /** Whether an old line may have supplied names that it does not spell out. */
  public boolean dropsWildcard() {
    return dropsWildcard || leavesNamespace;
  }

  public boolean leavesNamespace() {
    return leavesNamespace;
  }

  /** The names that this change took away or altered, and another change to the same text uses. */
  public Set<String> takenFrom(ChangedWords other) {
    Set<String> taken = altered.isEmpty() ? new HashSet<>() : other.uses(new WordFinder(altered));
    taken.addAll(locals.takenFrom(other.locals));
    return taken;
  }

  /** The names that both this change and another to the same text declare in one scope. */
  public Set<String> alsoAddedBy(ChangedWords other) {
    Set<String> both = new HashSet<>(added);
    both.retainAll(other.added);
    both.addAll(locals.alsoAddedBy(other.locals));
    return both;
  }

  private void noteUses(IndentedLine line, BitSet using) {
    using.set(line.number);
    if (line.matchesAt(SUBTYPE_WORDS, SUBTYPE)) {
      subtypeLines.set(line.number + 1);
      // A call of the parent's constructor does not name the parent.
      line.headers().forEach(header -> using.set(header.number));
    } else if (line.header != null
        && (line.continuesHeader() || line.endsWith(','))
        && line.function() != null) {
      using.set(line.header.number);
    }
  }

  /** Notes the members that only the old lines of an edit declare, or only the new ones. */
  private void compare(List<IndentedLine> olds, List<IndentedLine> news) {
    Map<LineNames.Name, IndentedLine> before = members(olds);
    Map<LineNames.Name, IndentedLine> after = members(news);
    Set<String> replaced = new HashSet<>();
    before.forEach(
        (name, line) -> {
          replaced.add(name.name());
          if (!after.containsKey(name)) {
            alter(line, name.name());
          }
        });
    after.keySet().removeAll(before.keySet());
    after.forEach(
        (name, line) -> {
          if (!line.listsParameters(rules)) {
            added.add(name.name());
          }
          noteNearby(line, name.name());
          if (line.firstSign() == '(' && !replaced.contains(name.name())) {
            locals.addHeader(line);
          }
          if (line.header != null && !newLines.get(line.header.number + 1)) {
            alterOwner(line, line.header, name.name());
          }
        });
    for (IndentedLine line : olds) {
      String first = line.function() == null ? firstWord(line) : "";
      leavesNamespace |= first.equals("package") || first.equals("namespace");
      dropsWildcard |= WILDCARD_WORDS.contains(first) && WILDCARD.matcher(line.text()).lookingAt();
    }
  }

  private Map<LineNames.Name, IndentedLine> members(List<IndentedLine> lines) {
    Map<LineNames.Name, IndentedLine> members = new HashMap<>();
    for (IndentedLine line : lines) {
      // Within a function, only an assignment to the object itself makes a member.
      if (line.function() == null
          || (!rules.has(Feature.OVERLOADS) && assignsToSelf(line.text()))) {
        line.members(rules).forEach(name -> members.put(name, line));
      }
    }
    return members;
  }

  private boolean assignsToSelf(String text) {
    int sign = text.startsWith("with ") ? text.length() : text.lastIndexOf('=');
    return sign > 0 && rules.self().stream().anyMatch(self -> text.lastIndexOf(self, sign) >= 0);
  }

  private void alter(IndentedLine line, String name) {
    String text = line.text();
    boolean isImport =
        IMPORTS.contains(firstWord(line))
            || (line.header != null && IMPORTS.contains(firstWord(line.header)));
    // The parts of a class in C#, and the definitions of one in C++, lie in several files.
    boolean isPrivate = text.startsWith("private ") && !rules.has(Feature.NESTED_NAMESPACES);
    boolean isOverride = text.contains("override ") || line.isBelow("@Override");
    if (!line.listsParameters(rules)) {
      altered.add(name);
      if (!isPrivate && !isOverride && (!isImport || rules.layout() == Layout.DOTTED)) {
        exported.add(name);
      }
    }
    changesContract |= line.has(TYPE_WORDS);
    noteNearby(line, name);
    if (line.header != null) {
      alterOwner(line, line.header, name);
    }
  }

  /**
   * A parameter changes its function, and a field or a constructor the construction of its type.
   */
  private void alterOwner(IndentedLine line, IndentedLine header, String name) {
    String text = line.text();
    List<String> owners = new ArrayList<>();
    header.members(rules).forEach(owner -> owners.add(owner.name()));
    boolean constructs =
        line.firstSign() == '(' && (Symbol.CONSTRUCTORS.contains(name) || owners.contains(name));
    boolean isPartOfValue =
        line.firstSign() != '('
            && line.function() == null
            && (!rules.has(Feature.TYPE_FIRST) || text.contains("required "));
    changesContract |=
        constructs
            || line.isBelow("abstractmethod")
            || line.has(CONTRACT_WORDS)
            || header.has(INTERFACE_WORDS);
    if (line.continuesHeader() && !header.continuesHeader()) {
      owners.forEach(owner -> alter(header, owner));
    } else if (constructs || isPartOfValue || line.continuesHeader()) {
      altered.addAll(owners);
      exported.addAll(owners);
    }
  }

  /** An extension is searched for by the name of the type that it extends. */
  private void noteNearby(IndentedLine line, String name) {
    nearby.add(name);
    if (rules.has(Feature.EXTENSIONS)) {
      nearby.addAll(Words.in(PARAMETERS.matcher(line.text()).replaceFirst("")));
      line.headers().forEach(header -> nearby.addAll(Words.in(header.text())));
    }
  }

  private static String firstWord(IndentedLine line) {
    return line.tokens().text(line.tokens().sign(0) == '#' ? 1 : 0);
  }
}
