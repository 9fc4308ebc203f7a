package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Import;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Guards a resolver's result against a new name that may have come from a wildcard import, which
 * the other side removed. One file cannot prove that, so git's own clean merges are left alone.
 */
public final class RemovedWildcard extends ResultGuard {
  public RemovedWildcard() {
    super(Rule.REMOVED_NAME);
  }

  @Override
  boolean suspects(Draft draft) {
    return draft.hasResolutions()
        && (removesWildcard(draft, true) || removesWildcard(draft, false));
  }

  private static boolean removesWildcard(Draft draft, boolean us) {
    Lines base = draft.texts().base();
    return draft.language().isCode()
        && Hunks.changed(draft.texts().side(us), true).stream()
            .anyMatch(
                lines ->
                    lines.text().contains("*")
                        && !wildcards(Hunks.tokens(lines, draft.language())).isEmpty())
        && !wildcards(draft.reading(draft.texts().side(us).newLines()).tokens())
            .containsAll(wildcards(draft.reading(base).tokens()));
  }

  private static Set<String> wildcards(Tokens tokens) {
    return tokens.imports().stream()
        .filter(Import::hasWildcard)
        .map(
            statement ->
                IntStream.range(statement.first(), statement.end())
                    .mapToObj(tokens::text)
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.toSet());
  }

  @Override
  List<Fault> faults(Draft draft, Rendering result) {
    List<Fault> faults = new ArrayList<>();
    Tokens tokens = result.reading().tokens();
    for (boolean us : new boolean[] {true, false}) {
      if (!removesWildcard(draft, us)) {
        continue;
      }
      Set<String> known = Hunks.names(List.of(Span.of(draft.texts().side(us).newLines())));
      tokens.imports().forEach(statement -> known.addAll(statement.binds()));
      result
          .reading()
          .nodesIn(0, tokens.bytes().length)
          .forEach(node -> known.addAll(node.label().binds()));
      Set<Integer> atImports = resolvedImports(draft);
      for (int hunk = 0; hunk < draft.size(); hunk++) {
        Set<Integer> blamed = draft.isResolved(hunk) ? Set.of(hunk) : atImports;
        boolean counts = !blamed.isEmpty() && Hunks.isMergedFrom(draft, hunk, !us);
        int end = counts ? tokens.from(result.end(hunk)) : 0;
        for (int token = tokens.from(result.start(hunk)); token < end; token++) {
          if (mayBeImported(tokens, token) && known.add(tokens.text(token))) {
            String note = "one side removed a wildcard import, from which the other may use '%s'";
            faults.add(new Fault(note.formatted(tokens.text(token)), blamed));
            break;
          }
        }
      }
    }
    return faults;
  }

  private static Set<Integer> resolvedImports(Draft draft) {
    Set<Integer> hunks = new HashSet<>();
    for (int hunk = 0; hunk < draft.size(); hunk++) {
      if (draft.isResolved(hunk)
          && !wildcards(Hunks.tokens(draft.hunk(hunk).base(), draft.language())).isEmpty()) {
        hunks.add(hunk);
      }
    }
    return hunks;
  }

  /** A type, a constant or a call, with nothing before it that says where it is from. */
  private static boolean mayBeImported(Tokens tokens, int token) {
    return tokens.isName(token)
        && tokens.sign(token - 1) != '.'
        && (tokens.sign(token + 1) == '(' || Character.isUpperCase(tokens.text(token).charAt(0)));
  }
}
