package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Reading;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Import;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Guards against the use of a name that the other side removed: of any import, and of any other
 * declaration where a resolver had a part, as that may have gone to another file.
 */
public final class RemovedName extends ResultGuard {
  private static final Set<String> SELF = Set.of("this", "self", "cls");

  /** The last signs of a line of an import that has more. */
  private static final String CONTINUED = ",({\\\"";

  public RemovedName() {
    super(Rule.REMOVED_NAME);
  }

  @Override
  boolean suspects(Draft draft) {
    return draft.language().isCode()
        && !(candidates(draft, true).isEmpty() && candidates(draft, false).isEmpty());
  }

  /** The names in lines that one side removed, and in lines that the other added. */
  private static Set<String> candidates(Draft draft, boolean weRemoved) {
    List<Span> removed = Hunks.changed(draft.texts().side(weRemoved), true);
    if (!draft.hasResolutions()) {
      removed.removeIf(lines -> !mayHoldImport(lines, draft.language()));
    }
    Set<String> names = Hunks.names(removed);
    if (!names.isEmpty()) {
      names.retainAll(Hunks.names(Hunks.changed(draft.texts().side(!weRemoved), false)));
    }
    names.removeIf(draft.language()::isKeyword);

    return names;
  }

  /** Whether an import may start in some lines, or in those that they go on from. */
  private static boolean mayHoldImport(Span span, Language language) {
    Lines lines = span.lines();
    for (int line = span.to() - 1; line >= 0; line--) {
      if (Import.mayStart(language, lines.bytes(), Margins.textStart(lines, line))) {
        return true;
      }
      int end = line == 0 ? 0 : Margins.textEnd(lines, line - 1);
      boolean goesOn =
          end > 0
              && (lines.isBlank(line - 1)
                  || CONTINUED.indexOf(lines.bytes()[end - 1]) >= 0
                  || language.startsComment(lines.bytes(), Margins.textStart(lines, line - 1)));
      if (line <= span.from() && !goesOn && !span.line(line - 1).contains(",")) {
        return false;
      }
    }
    return false;
  }

  @Override
  List<Fault> faults(Draft draft, Rendering result) {
    List<Fault> faults = new ArrayList<>();
    for (boolean weRemoved : new boolean[] {true, false}) {
      Set<String> names = candidates(draft, weRemoved);
      Diff remover = draft.texts().side(weRemoved);
      if (!names.isEmpty()) {
        dropMentioned(draft.reading(remover.newLines()).tokens(), names);
        dropCoveredByWildcard(draft, remover, names);
      }
      if (names.isEmpty()) {
        continue;
      }
      Map<String, Set<Integer>> uses = uses(draft, result, names, !weRemoved);
      for (int hunk = 0; !uses.isEmpty() && hunk < draft.size(); hunk++) {
        if (Hunks.isMergedFrom(draft, hunk, weRemoved)) {
          judge(draft, result, hunk, uses, faults);
        }
      }
    }
    return faults;
  }

  /** A name that the remover still has comes from somewhere else. */
  private static void dropMentioned(Tokens tokens, Set<String> names) {
    for (int token = 0; token < tokens.count() && !names.isEmpty(); token++) {
      if (tokens.type(token) == Tokens.Type.WORD && !isOfAnother(tokens, token)) {
        names.remove(tokens.text(token));
      }
    }
    for (Import statement : imports(tokens, 0, tokens.bytes().length)) {
      statement.binds().forEach(names::remove);
    }
  }

  private static boolean isOfAnother(Tokens tokens, int token) {
    return tokens.sign(token - 1) == '.'
        && tokens.sign(token - 2) != '.'
        && !SELF.contains(tokens.text(token - 2));
  }

  /** A new wildcard may bring any name; but a static one replaces no plain import of a class. */
  private static void dropCoveredByWildcard(Draft draft, Diff side, Set<String> names) {
    List<Import> wildcards =
        changedImports(draft, side, false).filter(Import::hasWildcard).toList();
    if (wildcards.isEmpty()) {
      return;
    }
    boolean allStatic = wildcards.stream().allMatch(RemovedName::isStatic);
    names.retainAll(
        changedImports(draft, side, true)
            .filter(statement -> allStatic && !isStatic(statement))
            .flatMap(statement -> statement.binds().stream())
            .toList());
  }

  private static Stream<Import> changedImports(Draft draft, Diff side, boolean removed) {
    return Hunks.changed(side, removed).stream()
        .flatMap(
            span ->
                imports(draft.reading(span.lines()).tokens(), span.start(), span.end()).stream());
  }

  private static boolean isStatic(Import statement) {
    return statement.tokens().text(statement.first() + 1).equals("static");
  }

  /** The hunks of one side in which the result uses each name that it does not import. */
  private static Map<String, Set<Integer>> uses(
      Draft draft, Rendering result, Set<String> names, boolean us) {
    Tokens tokens = result.reading().tokens();
    for (Import statement : imports(tokens, 0, tokens.bytes().length)) {
      statement.binds().forEach(names::remove);
    }
    Map<String, Set<Integer>> uses = new HashMap<>();
    for (int hunk = 0; hunk < draft.size(); hunk++) {
      int end = Hunks.isMergedFrom(draft, hunk, us) ? tokens.from(result.end(hunk)) : 0;
      for (int token = tokens.from(result.start(hunk)); token < end; token++) {
        if (tokens.isName(token)
            && !isOfAnother(tokens, token)
            && names.contains(tokens.text(token))) {
          uses.computeIfAbsent(tokens.text(token), name -> new TreeSet<>()).add(hunk);
        }
      }
    }
    return uses;
  }

  private static void judge(
      Draft draft, Rendering result, int hunk, Map<String, Set<Integer>> uses, List<Fault> faults) {
    Span removed = draft.hunk(hunk).base();
    Set<String> names = new TreeSet<>(LineText.names(removed.text()));
    names.retainAll(uses.keySet());
    Reading base = draft.reading(removed.lines());
    for (String name : names) {
      Set<Integer> blamed = new HashSet<>(Set.of(hunk));
      Set<Integer> users = Objects.requireNonNull(uses.get(name));
      users.stream().filter(draft::isResolved).forEach(blamed::add);
      boolean imported =
          imports(base.tokens(), removed.start(), removed.end()).stream()
              .anyMatch(statement -> statement.binds().contains(name));
      boolean wasBound =
          imported
              || (blamed.stream().anyMatch(draft::isResolved)
                  && declares(base, removed.start(), removed.end(), name));
      if (wasBound
          && users.stream()
              .noneMatch(
                  use -> declares(result.reading(), result.start(use), result.end(use), name))) {
        faults.add(new Fault("one side removed '" + name + "', which the other now uses", blamed));
      }
    }
  }

  private static boolean declares(Reading text, int from, int to, String name) {
    return text.nodesIn(from, to).stream().anyMatch(node -> node.label().binds().contains(name));
  }

  /** The imports that reach into a range of bytes. */
  private static List<Import> imports(Tokens tokens, int from, int to) {
    List<Import> found = new ArrayList<>();
    for (Import statement : tokens.imports()) {
      if (tokens.start(statement.first()) < to && tokens.end(statement.end() - 1) > from) {
        found.add(statement);
      }
    }
    return found;
  }
}
