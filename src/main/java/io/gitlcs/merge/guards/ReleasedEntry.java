package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Reading;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Releases;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Guards a changelog against an unreleased entry that lands in the other side's new release. */
public final class ReleasedEntry extends ResultGuard {
  public ReleasedEntry() {
    super(Rule.RELEASED_ENTRY);
  }

  @Override
  boolean suspects(Draft draft) {
    Language language = draft.language();
    return language.has(Trait.CHANGELOG)
        && (draft.hasResolutions()
            || mayAddRelease(Hunks.byOneSide(draft, true), language)
            || mayAddRelease(Hunks.byOneSide(draft, false), language));
  }

  static boolean mayAddRelease(List<Region> hunks, Language language) {
    return language.has(Trait.CHANGELOG)
        && hunks.stream()
            .flatMap(hunk -> Hunks.lines(hunk).lineList().stream())
            .anyMatch(line -> Releases.titled(line.strip()) != null && !line.startsWith(" "));
  }

  @Override
  List<Fault> faults(Draft draft, Rendering result) {
    List<Fault> faults = new ArrayList<>();
    Set<String> old = releases(draft.reading(draft.texts().base()));
    for (int i = 0; i < draft.size(); i++) {
      Region hunk = draft.hunk(i);
      boolean us = Hunks.isBy(hunk, true);
      Span added = hunk.side(us);
      if (hunk.isConflict()
          || draft.clash(i).isChangedByBoth()
          || added.count() <= hunk.base().count()) {
        continue;
      }
      Reading side = draft.reading(added.lines());
      String meant = releaseAt(side, textStart(added));
      String got = releaseAt(result.reading(), result.start(i) + textStart(added) - added.start());
      boolean unreleased = meant.isEmpty() || meant.equals(Label.UNRELEASED);
      if (unreleased && !got.isEmpty() && !got.equals(Label.UNRELEASED) && !old.contains(got)) {
        faults.add(new Fault("a new entry would land in release " + got, Set.of(i)));
      }
    }
    return faults;
  }

  private static int textStart(Span span) {
    return span.end() - span.text().stripLeading().length();
  }

  private static Set<String> releases(Reading text) {
    Set<String> keys = new HashSet<>();
    for (Node node : text.nodesIn(0, text.bytes().length)) {
      if (node.kind() == Kind.RELEASE) {
        keys.add(node.label().key());
      }
    }
    return keys;
  }

  private static String releaseAt(Reading text, int offset) {
    String release = "";
    for (Node node : text.nodesIn(offset, offset + 1)) {
      release = node.kind() == Kind.RELEASE ? node.label().key() : release;
    }
    return release;
  }
}
