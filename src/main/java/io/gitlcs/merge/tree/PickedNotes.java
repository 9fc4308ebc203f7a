package io.gitlcs.merge.tree;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Releases;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files the release note of a backport. The note was written under a release that the older branch
 * never had, and belongs under that branch's own open heading.
 */
final class PickedNotes {
  /** A line such as "Unreleased" below a heading is no longer than this. */
  private static final int LONGEST_STATUS = 40;

  private PickedNotes() {}

  /** The merge of the whole file, if all that one side did is to add such notes to one release. */
  static Stream<Proposal> proposals(Draft draft) {
    return draft.language().isChangelog() && draft.uses(Rule.CHANGELOG)
        ? Stream.of(Side.values()).flatMap(side -> Stream.ofNullable(proposal(draft.lines(), side)))
        : Stream.of();
  }

  private static @Nullable Proposal proposal(LineMerge lines, Side picked) {
    ThreeWay<Map<String, Member>> releases = lines.texts().map(text -> releases(text.root()));
    Map<String, Member> branch = releases.get(picked.other());
    // An open heading below a finished release is an older branch's, which was merged into this
    // one.
    List<Member> open = branch.values().stream().takeWhile(PickedNotes::isOpen).toList();
    // Only an older branch lacks releases. In an ordinary merge each side's headings stay.
    boolean isOlder =
        releases.base().keySet().stream()
            .anyMatch(key -> !branch.containsKey(key) && releases.get(picked).containsKey(key));
    Member source = isOlder && open.size() == 1 ? extendedRelease(lines.texts(), picked) : null;
    if (source == null || branch.containsKey(source.label().key())) {
      return null;
    }
    Siblings notes = Containers.contents(source);
    Siblings target = Containers.contents(open.get(0));
    Member old = releases.base().get(source.label().key());
    Siblings base =
        old != null
            ? Containers.contents(old)
            : Containers.none(lines.texts().base().root(), notes);
    ThreeWay<Siblings> lists = ThreeWay.of(base, side -> side == picked ? notes : target);
    Trail trail = new Trail(lines.texts(), lists.map(list -> list.group().from()));
    new ListMerge(new TreeMerge(trail, new LeafMerge(lines, true)), lists).merge();
    String inside = trail.text(new Evidence());
    if (inside == null) {
      return null;
    }
    Text text = lines.texts().get(picked.other());
    String merged =
        text.slice(0, target.group().from())
            + inside
            + text.slice(target.group().to(), text.bytes().length);

    String note =
        "a picked note went under " + open.get(0).body().lines().findFirst().orElse("").strip();
    return new Proposal(
        List.of(Region.merged(lines.extent(), Span.of(merged)).credited(Rule.CHANGELOG, note)));
  }

  /** The one release to which a side added, or null if it did anything else. */
  private static @Nullable Member extendedRelease(ThreeWay<Text> texts, Side side) {
    Map<String, Member> changed = new HashMap<>();
    for (TreeDiff.Change change : TreeDiff.between(texts.base().root(), texts.get(side).root())) {
      Member release = change.after();
      while (release != null && release.kind() != Kind.RELEASE) {
        release = release.parent();
      }
      if (release == null
          || change.type() != TreeDiff.Type.ADDED
          || (release.equals(change.after()) && !isOpen(release))) {
        return null;
      }
      changed.put(release.label().key(), release);
    }
    return changed.size() == 1 ? changed.values().iterator().next() : null;
  }

  private static Map<String, Member> releases(Member container) {
    Map<String, Member> releases = new LinkedHashMap<>();
    for (Member member : container.members()) {
      if (member.kind() == Kind.RELEASE) {
        releases.putIfAbsent(member.label().key(), member);
      } else if (member.kind() == Kind.SECTION) {
        releases(member).forEach(releases::putIfAbsent);
      }
    }
    return releases;
  }

  private static boolean isOpen(Member release) {
    return Releases.isOpen(release.body().lines().findFirst().orElse(""))
        || release.members().stream()
            .limit(1)
            .map(Member::body)
            .anyMatch(status -> status.length() <= LONGEST_STATUS && Releases.isOpen(status));
  }
}
