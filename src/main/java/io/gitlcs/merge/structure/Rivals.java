package io.gitlcs.merge.structure;

import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds additions to one run that cannot both stand, though their keys differ. */
record Rivals(ListMerge list) {
  private static final double COPY_LIKENESS = 0.95;
  private static final int SHORTEST_COPY = 60;

  void check(
      List<Placed> ours, List<Placed> theirs, List<Integer> droppedByBoth, Findings findings) {
    Language language = list.lists.get(Three.BASE).text.tokens().language();
    List<Label> ourLabels = labels(Three.OURS, ours);
    List<Label> theirLabels = labels(Three.THEIRS, theirs);
    Set<String> rivals = new TreeSet<>(barred(ourLabels, language));
    rivals.retainAll(claims(theirLabels, language));
    barred(theirLabels, language).stream()
        .filter(claims(ourLabels, language)::contains)
        .forEach(rivals::add);
    rivals.forEach(claim -> findings.object("both added " + claim + ", in different forms"));
    for (int index : droppedByBoth) {
      if (isReplaced(index, ours, theirs)) {
        Label label = list.lists.get(Three.BASE).label(index);
        findings.object(
            "the sides replaced or removed "
                + Act.nameOf(label, list.parent)
                + " in different ways");
        break;
      }
    }
    if (holdOneEntryTwice(ours, theirs)) {
      findings.object("both added one entry, in different words");
    }
    boolean addsImport =
        Stream.of(ours, theirs).flatMap(List::stream).anyMatch(item -> item.is(Kind.IMPORT));
    if (addsImport && list.missesRename()) {
      findings.object("one side imports from a package that the other renamed");
    }
  }

  /** As when one side took over the other's entry and mended its spelling. */
  private static boolean holdOneEntryTwice(List<Placed> ours, List<Placed> theirs) {
    return (long) ours.size() * theirs.size() <= Matching.MOST_PAIRS
        && ours.stream()
            .filter(item -> item.is(Kind.ENTRY) && item.content().length() > SHORTEST_COPY)
            .anyMatch(
                item ->
                    theirs.stream()
                        .anyMatch(
                            other ->
                                Matching.likeness(item.content(), other.content())
                                    > COPY_LIKENESS));
  }

  /** With what stands under an {@code #if}, which is no scope. */
  private List<Label> labels(int side, List<Placed> items) {
    List<Label> labels = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>();
    items.forEach(item -> waiting.add(list.lists.get(side).node(item.index().in(side))));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      labels.add(node.label());
      if (node.kind() == Kind.BLOCK && node.label().key().startsWith("#")) {
        node.groups().forEach(group -> group.items().forEach(item -> waiting.add(item.node())));
      }
    }
    return labels;
  }

  private static Set<String> claims(List<Label> labels, Language language) {
    Set<String> claims = new HashSet<>();
    for (Label label : labels) {
      for (String claim : label.claims()) {
        claims.add(language.has(Trait.ANY_CASE) ? claim.toLowerCase(Locale.ROOT) : claim);
      }
    }
    return claims;
  }

  /** What some items claim, and what they keep others from claiming though they may share it. */
  private static Set<String> barred(List<Label> labels, Language language) {
    Set<String> barred = claims(labels, language);
    for (Label label : labels) {
      Kind kind = label.kind();
      if (language.has(Trait.ONE_NAMESPACE) && (kind == Kind.METHOD || kind == Kind.FUNCTION)) {
        barred.add(label.name());
      }
      if (language.has(Trait.DOTTED_KEYS) && kind == Kind.KEY && label.key().contains(".")) {
        barred.add(label.key().substring(0, label.key().indexOf('.')));
      }
    }
    return barred;
  }

  /** What both sides dropped may live on under a new key, where one of them wanted it gone. */
  private boolean isReplaced(int index, List<Placed> ours, List<Placed> theirs) {
    Siblings base = list.lists.get(Three.BASE);
    Label old = base.label(index);
    if (old.kind() == Kind.IMPORT || old.kind() == Kind.NAME) {
      return false;
    }
    Predicate<Placed> succeeds =
        item -> {
          Label label = Objects.requireNonNull(item.label());
          return label.kind() == old.kind()
              && (old.kind() == Kind.PACKAGE
                  ? label.name().equals(old.name())
                  : old.key().isEmpty()
                      || Matching.likeness(base.content(index), item.content()) >= Matching.ALIKE);
        };
    boolean byBoth =
        old.kind() != Kind.PACKAGE
            && Stream.of(ours, theirs)
                .allMatch(items -> items.stream().anyMatch(item -> item.is(old.kind())));
    return byBoth || ours.stream().anyMatch(succeeds) || theirs.stream().anyMatch(succeeds);
  }
}
