package io.gitlcs.merge.guards;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Churn;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether one side's new text may depend on what the other side changed. In doubt it may, as
 * the price is only a conflict that git had anyway.
 */
final class Dependencies {
  private static final Pattern COUNT = Pattern.compile("(?<![\\w.-])[0-9]{1,9}+(?![\\w.-])");

  private final Result result;
  private final Draft draft;

  /** The side whose changes are looked at. The other is the one that may depend on them. */
  private final Side changer;

  private final Mentions newText;
  private final List<Fault> faults = new ArrayList<>();

  private Dependencies(Result result, Side changer) {
    this.result = result;
    this.changer = changer;
    draft = result.draft;
    newText = Mentions.newIn(draft.lines(), changer.other());
  }

  static List<Fault> in(Result result) {
    List<Fault> faults = new ArrayList<>();
    if (result.text.language().family() != Family.PROSE) {
      ThreeWay<Text> texts = result.draft.lines().texts();
      ChangedNames ours = new ChangedNames(texts.base(), texts.ours());
      ChangedNames theirs = new ChangedNames(texts.base(), texts.theirs());
      faults.addAll(new Dependencies(result, Side.OURS).find(ours, theirs));
      faults.addAll(new Dependencies(result, Side.THEIRS).find(theirs, ours));
      faults.addAll(raisedAlike(result));
      faults.addAll(TopLevel.in(result));
    }
    return faults;
  }

  private List<Fault> find(ChangedNames changed, ChangedNames others) {
    Text base = draft.lines().texts().base();

    Mentions before = Mentions.of(base, newText.words());
    Mentions now = Mentions.of(result.side(changer), newText.words());
    for (String word : newText.words()) {
      if (now.of(word).isEmpty() && !before.of(word).isEmpty()) {
        givenUp(word, before, changed);
      } else if (base.language().isCode()) {
        calledAnew(word, before, now);
      }
    }
    changed
        .verbs()
        .forEach((name, verb) -> add(Rule.DEPENDENT, verb + " '" + name + "'", newText.uses(name)));
    changed.added.forEach((name, member) -> newlyDeclared(name, member, others.added.get(name)));
    for (String type : changed.withFinalField) {
      add(
          Rule.DEPENDENT,
          "added a final field to '" + type + "'",
          others.added.containsKey(type) ? newText.of(type) : List.of());
    }
    for (ImportedName dropped : changed.droppedImports()) {
      if (isOpaque(dropped, base)) {
        mayHaveSupplied(dropped, now);
      }
    }
    return faults;
  }

  /**
   * The changer has a word no more. If that was a name of another file, it may have been renamed.
   */
  private void givenUp(String word, Mentions before, ChangedNames changed) {
    List<Integer> uses = newText.uses(word);
    List<Integer> inCode = uses.stream().filter(newText::isCode).toList();
    if (!draft.language().isCode()) {
      add(
          Rule.DEPENDENT,
          "removed '" + word + "'",
          before.declares(word) ? newText.of(word) : List.of());
    } else if (before.declares(word)) {
      add(Rule.REMOVED_NAME, "removed '" + word + "'", inCode);
    } else if (changed.droppedImports().stream()
        .anyMatch(it -> LineText.names(it.module()).contains(word))) {
      add(Rule.DEPENDENT, "stopped importing from '" + word + "'", uses);
    } else if (before.of(word).size() > 1 || isOnEditedLine(before.of(word).get(0))) {
      add(Rule.DEPENDENT, "replaced '" + word + "'", inCode);
    }
  }

  /** A new declaration may hide the one that the other side's new text means, or clash with it. */
  private void newlyDeclared(String name, Member member, @Nullable Member rival) {
    Tokens user = result.side(changer.other()).tokens();
    if (rival == null) {
      add(
          Rule.DEPENDENT,
          "declared '" + name + "'",
          newText.uses(name).stream()
              .filter(at -> user.sign(user.at(at) - 1) != '.' && newText.isCode(at))
              .toList());
    } else if (member.kind() != Kind.METHOD
        && member.qualifiedName().equals(rival.qualifiedName())
        && !member.body().equals(rival.body())) {
      add(Rule.DEPENDENT, "declared '" + name + "'", newText.of(name));
    }
  }

  private boolean isOnEditedLine(int offset) {
    int line = draft.lines().texts().base().lines().lineAt(offset);
    return draft.lines().edits(changer).stream()
        .anyMatch(
            edit ->
                edit.oldStart() <= line
                    && line < edit.oldEnd()
                    && edit.oldLength() == edit.newLength());
  }

  /** The changer gave each call of a function another number of arguments, so it has changed. */
  private void calledAnew(String word, Mentions before, Mentions now) {
    Set<Integer> old = before.argumentCounts(word);
    Set<Integer> current = now.argumentCounts(word);
    if (!old.containsAll(current) && !before.declares(word)) {
      old.removeAll(current);
      add(
          Rule.DEPENDENT,
          "changed the arguments of '" + word + "'",
          newText.uses(word).stream()
              .filter(at -> old.contains(newText.argumentCount(at)))
              .toList());
    }
  }

  /** Whether an import brings names that it does not list, as a header or a wildcard does. */
  private static boolean isOpaque(ImportedName imported, Text base) {
    return imported.isWildcard()
        || (base.language().hasImplicitImports()
            && Mentions.of(base, Set.of(imported.local())).of(imported.local()).size() == 1);
  }

  /** A name that the changer's file lacks, and that nothing declares, may have come from there. */
  private void mayHaveSupplied(ImportedName dropped, Mentions now) {
    Text user = result.side(changer.other());
    Mentions all = Mentions.of(user, newText.words());
    for (String word : newText.words()) {
      if (now.of(word).isEmpty() && !all.declares(word)) {
        List<Integer> uses =
            newText.of(word).stream()
                .filter(at -> newText.isCode(at) && user.memberAt(at).kind() != Kind.IMPORT)
                .filter(
                    at ->
                        dropped.isWildcard()
                            != (user.tokens().sign(user.tokens().at(at) - 1) == '.'))
                .toList();
        if (!uses.isEmpty()) {
          String note =
              "one side removed the import of "
                  + dropped.module()
                  + ", which may supply the other's '"
                  + word
                  + "'";
          faults.add(new Fault(Rule.REMOVED_NAME, note, blame(uses)));
          return;
        }
      }
    }
  }

  private void add(Rule rule, String deed, List<Integer> uses) {
    Set<Integer> blamed = uses.isEmpty() ? Set.of() : blame(uses);
    if (!blamed.isEmpty()) {
      faults.add(new Fault(rule, "one side " + deed + ", which the other now uses", blamed));
    }
  }

  /** The resolutions that hold a use. If none does, one must still keep the file from a commit. */
  private Set<Integer> blame(List<Integer> uses) {
    Side user = changer.other();
    Set<Integer> hunks = new HashSet<>();
    uses.forEach(at -> hunks.add(draft.first(hunk -> hunk.side(user).end() > at)));
    hunks.removeIf(hunk -> hunk == draft.size() || !draft.isMerged(hunk));
    if (!hunks.isEmpty() && hunks.stream().noneMatch(draft::isResolved)) {
      return draft.resolutions();
    }
    hunks.removeIf(hunk -> !draft.isResolved(hunk));
    return hunks;
  }

  /** If both sides raised a count or a version by one, each for its own change, it is one short. */
  private static List<Fault> raisedAlike(Result result) {
    LineMerge lines = result.draft.lines();
    for (Churn.History line : lines.churn().contested()) {
      if (line.ours().is(1, 0) && line.theirs().is(1, 0)) {
        Churn.Place place = line.ours().target();
        String now = lines.extent().ours().line(place.line());
        Span removed = lines.removed(place.edit());
        int start = lines.extent().ours().lines().start(place.line());
        boolean raised =
            COUNT
                .matcher(now)
                .results()
                .filter(
                    count ->
                        !result
                            .side(Side.OURS)
                            .tokens()
                            .isInside(start + count.start(), Tokens.Type.COMMENT))
                .map(
                    count ->
                        now.substring(0, count.start())
                            + (Long.parseLong(count.group()) - 1)
                            + now.substring(count.end()))
                .anyMatch(old -> removed.lineList().contains(old));
        if (raised) {
          return List.of(
              new Fault(
                  Rule.DUPLICATE_KEY,
                  "both sides raised one number by one: " + now.strip(),
                  result.draft.resolutions()));
        }
      }
    }
    return List.of();
  }
}
