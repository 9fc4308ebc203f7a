package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Reading;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guards a resolver's result against a new call of a function whose parameters were changed. */
public final class ChangedParameters extends ResultGuard {
  private static final Pattern OPTIONAL = Pattern.compile("=|\\?:|\\.\\.\\.|^\\*++$");

  public ChangedParameters() {
    super(Rule.REMOVED_NAME);
  }

  @Override
  boolean suspects(Draft draft) {
    return draft.hasResolutions() && draft.language().needsGrammar();
  }

  @Override
  List<Fault> faults(Draft draft, Rendering result) {
    List<Fault> faults = new ArrayList<>();
    for (boolean us : new boolean[] {true, false}) {
      Map<String, Set<Integer>> calls = newCalls(draft, !us);
      Diff side = draft.texts().side(us);
      for (Edit edit : calls.isEmpty() ? List.<Edit>of() : side.edits()) {
        Map<String, Set<List<String>>> before =
            signatures(
                draft, new Span(side.oldLines(), edit.oldStart(), edit.oldEnd()), calls.keySet());
        signatures(
                draft, new Span(side.newLines(), edit.newStart(), edit.newEnd()), before.keySet())
            .forEach(
                (name, now) -> {
                  if (!now.containsAll(Objects.requireNonNull(before.get(name)))) {
                    String note =
                        "one side changed the parameters of '"
                            + name
                            + "', which the other now calls";
                    faults.add(new Fault(note, Objects.requireNonNull(calls.get(name))));
                  }
                });
      }
    }
    return faults;
  }

  /** The resolved hunks in which each name is called by lines that one side alone has. */
  private static Map<String, Set<Integer>> newCalls(Draft draft, boolean us) {
    Map<String, Set<Integer>> calls = new HashMap<>();
    for (int i = 0; i < draft.size(); i++) {
      if (!draft.isResolved(i)) {
        continue;
      }
      Region hunk = draft.hunk(i);
      Set<String> lines = new HashSet<>(Hunks.lines(hunk).lineList());
      hunk.side(!us).lineList().forEach(lines::remove);
      // A line that the rules put together, as from two edits of one signature, is no new call.
      lines.retainAll(new HashSet<>(hunk.side(us).lineList()));
      for (String line : lines) {
        for (String name : LineText.names(line)) {
          // A rewrapped declaration, or an old call with an edit, is no new call either.
          if (linesCalling(name, hunk.side(us)) > linesCalling(name, hunk.base())) {
            calls.computeIfAbsent(name, key -> new HashSet<>()).add(i);
          }
        }
      }
    }
    return calls;
  }

  private static long linesCalling(String name, Span lines) {
    return lines.lineList().stream().filter(line -> line.contains(name + "(")).count();
  }

  /**
   * The required parameters of the functions that have one of some names and start near some lines.
   */
  private static Map<String, Set<List<String>>> signatures(
      Draft draft, Span lines, Set<String> names) {
    Map<String, Set<List<String>>> signatures = new HashMap<>();
    Reading text = draft.reading(lines.lines());
    for (Node node :
        names.isEmpty() ? List.<Node>of() : text.nodesIn(lines.start() - 1, lines.end() + 1)) {
      boolean function = node.kind() == Kind.FUNCTION || node.kind() == Kind.METHOD;
      if (function && names.contains(node.label().name())) {
        node.groups().stream()
            .filter(group -> group.role().contains("parameter") && !group.role().startsWith("type"))
            .filter(group -> text.text(node.body(), group.from()).contains(node.label().name()))
            .findFirst()
            .ifPresent(
                group ->
                    signatures
                        .computeIfAbsent(node.label().name(), key -> new HashSet<>())
                        .add(required(text, group)));
      }
    }
    return signatures;
  }

  /** Each without its name, which a caller does not see. */
  private static List<String> required(Reading text, Group parameters) {
    List<String> types = new ArrayList<>();
    Tokens tokens = text.tokens();
    for (Group.Item item : parameters.items()) {
      Node node = item.node();
      String type =
          IntStream.range(tokens.from(node.body()), tokens.from(node.end()))
              .mapToObj(tokens::text)
              .filter(word -> !node.label().binds().contains(word) && !word.equals("final"))
              .collect(Collectors.joining());
      if (node.kind() != Kind.COMMENT && !OPTIONAL.matcher(type).find()) {
        types.add(type);
      }
    }
    return types;
  }
}
