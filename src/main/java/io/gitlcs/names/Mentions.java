package io.gitlcs.names;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.syntax.Declaration;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a text has some words, outside its comments. */
public final class Mentions {
  private static final Pattern ASSIGNED = Pattern.compile("\\w++\\s*+[:?]?=");

  private final Text text;
  private final Map<String, List<Integer>> offsets = new TreeMap<>();

  /** It has no places until some are added. */
  public Mentions(Text text) {
    this.text = text;
  }

  /** The places of some words in a whole text. */
  public static Mentions of(Text text, Set<String> words) {
    Mentions mentions = new Mentions(text);
    new WordFinder(words)
        .forEach(text.bytes(), 0, words.isEmpty() ? 0 : text.bytes().length, mentions::add);
    return mentions;
  }

  /** Takes in the word at an offset, if that is a name. */
  public void add(String word, int offset) {
    if (word.charAt(0) > '9'
        && !text.language().isKeyword(word)
        && !text.tokens().isInside(offset, Tokens.Type.COMMENT)) {
      offsets.computeIfAbsent(word, key -> new ArrayList<>()).add(offset);
    }
  }

  public Set<String> words() {
    return offsets.keySet();
  }

  /** The offsets of a word, or of a name of several words such as {@code jackson.version}. */
  public List<Integer> of(String name) {
    int end = 0;
    while (end < name.length() && Words.isWordByte((byte) name.charAt(end))) {
      end++;
    }
    int length = text.bytes().length;
    return offsets.getOrDefault(name.substring(0, end), List.of()).stream()
        .filter(at -> text.slice(at, Math.min(length, at + name.length())).equals(name))
        .toList();
  }

  /**
   * The offsets at which the text uses a name. If it declares that too, another can still be meant
   * after a dot, or by a call, which may be one of an overload.
   */
  public List<Integer> uses(String name) {
    return declares(name)
        ? of(name).stream()
            .filter(at -> (followsDot(at) || argumentCount(at) >= 0) && !declaresAt(name, at))
            .toList()
        : of(name);
  }

  public boolean declares(String name) {
    return of(name).stream().anyMatch(at -> declaresAt(name, at));
  }

  public boolean startsWithDeclaration(String name) {
    return of(name).stream().limit(1).allMatch(at -> declaresAt(name, at));
  }

  public Set<Integer> argumentCounts(String name) {
    return of(name).stream()
        .map(this::argumentCount)
        .filter(count -> count >= 0)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The number of arguments that follow the word at an offset, or -1 if it is not called there. */
  public int argumentCount(int offset) {
    Tokens tokens = text.tokens();
    int open = tokens.at(offset) + 1;
    int close = tokens.sign(open) == '(' ? tokens.partner(open) : -1;
    int count = 0;
    for (int token = open + 1; token < close; token = Math.max(token, tokens.partner(token)) + 1) {
      count += token == open + 1 || tokens.sign(token - 1) == ',' ? 1 : 0;
    }
    return close < 0 ? -1 : count;
  }

  public boolean followsDot(int offset) {
    return text.tokens().sign(text.tokens().at(offset) - 1) == '.';
  }

  /** Whether a word is code, and not just part of a string. */
  public boolean isCode(int offset) {
    Tokens tokens = text.tokens();
    return !tokens.isInside(offset, Tokens.Type.STRING)
        || tokens.interpolations(tokens.at(offset)).stream()
            .anyMatch(
                code ->
                    code.count() > 0
                        && code.start(0) <= offset
                        && offset < code.end(code.count() - 1));
  }

  private boolean declaresAt(String name, int offset) {
    Member member = text.memberAt(offset);
    if (text.outline().root() == null && ASSIGNED.matcher(member.body()).lookingAt()) {
      return member.node().body() == offset;
    }
    if (!text.language().isCode() || member.label().binds().contains(name)) {
      int first = member.node().body() + member.body().indexOf(name);
      if (first == offset
          && (member.name().equals(name) || member.label().binds().contains(name))) {
        return true;
      }
    }
    for (Member outer = member; outer != null; outer = outer.parent()) {
      if (outer.node().imports().stream().anyMatch(imported -> imported.local().equals(name))
          || outer.node().declarations().stream()
              .anyMatch(declared -> declared.offset() == offset || hasParameter(declared, name))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasParameter(Declaration declared, String name) {
    List<Declaration.Parameter> parameters = declared.parameters();
    return parameters != null
        && parameters.stream().anyMatch(parameter -> parameter.name().equals(name));
  }
}
