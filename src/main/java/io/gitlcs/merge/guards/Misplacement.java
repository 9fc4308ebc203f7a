package io.gitlcs.merge.guards;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Member;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Releases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guards against new lines that land in another member, section or release than the one that their
 * author wrote them in, as when an annotation outlives the test that it was put on.
 */
final class Misplacement {
  /** To find the section of a line takes as long as its list is, so only so many are looked at. */
  private static final int MOST_EDITS = 500;

  private final Result result;
  private final Side side;

  private Misplacement(Result result, Side side) {
    this.result = result;
    this.side = side;
  }

  static List<Fault> in(Result result, BitSet hunks) {
    List<Fault> faults = new ArrayList<>();
    for (Side side : Side.values()) {
      result.draft.lines().edits(side).stream()
          .filter(edit -> edit.newLength() > 0 && hunks.get(result.draft.hunkOf(edit)))
          .limit(MOST_EDITS)
          .flatMap(new Misplacement(result, side)::faults)
          .forEach(faults::add);
    }
    return faults;
  }

  /** An edit's first and last line tell where all of it went. */
  private Stream<Fault> faults(Edit edit) {
    if (result.text.outline().root() == null || result.side(side).outline().root() == null) {
      return Stream.of();
    }
    Span added = result.draft.lines().added(side, edit);
    int[] worded =
        IntStream.range(added.from(), added.to()).filter(added.lines()::hasWord).toArray();
    return worded.length == 0
        ? Stream.of()
        : IntStream.of(worded[0], worded[worded.length - 1])
            .distinct()
            .boxed()
            .flatMap(line -> Stream.ofNullable(fault(line)));
  }

  private @Nullable Fault fault(int line) {
    int hunk = result.draft.first(region -> region.side(side).to() > line);
    int offset = hunk < result.draft.size() ? offsetInResult(hunk, line) : -1;
    if (offset < 0) {
      return null;
    }
    List<Member> meant = Place.ofLine(result.side(side), line).members();
    List<Member> got = Place.of(result.text, offset).members();
    for (int depth = 0; depth < Math.min(meant.size(), got.size()); depth++) {
      Member written = meant.get(depth);
      Member landed = got.get(depth);
      if (!Place.title(written).equals(Place.title(landed))) {
        return inOtherMember(written, landed, hunk);
      }
      String section = Place.section(landed);
      if (!section.equals(Place.section(written)) && !written.name().isEmpty() && isNew(written)) {
        String note =
            written.name()
                + (section.isEmpty()
                    ? " would leave its section"
                    : " would come under '" + section + "'");
        Set<Integer> hunks = new HashSet<>(result.nearestResolution(offset));
        hunks.add(hunk);
        return new Fault(Rule.AMBIGUOUS_PLACE, note, hunks);
      }
    }
    return null;
  }

  private boolean isNew(Member member) {
    return result.draft.lines().texts().base().namesakes(member).findAny().isEmpty();
  }

  private @Nullable Fault inOtherMember(Member written, Member landed, int hunk) {
    // A member that the author's side lacks is the same one, renamed, or a new block around it.
    boolean isOther =
        !landed.label().key().isEmpty()
            && result
                .side(side)
                .namesakes(landed)
                .anyMatch(it -> Place.title(it).equals(Place.title(landed)));
    if (landed.kind() == Kind.RELEASE) {
      boolean unreleased =
          written.kind() != Kind.RELEASE || written.label().key().equals(Label.UNRELEASED);
      boolean released = !Releases.isOpen(landed.body().lines().findFirst().orElse(""));
      return unreleased && released && !isOther
          ? new Fault(
              Rule.RELEASED_ENTRY,
              "a new entry would land in release " + landed.label().key(),
              Set.of(hunk))
          : null;
    }
    // A heading that the other side put in the middle of some settings takes those below it.
    boolean isSplit =
        written.kind() == Kind.SECTION
            && result.text.language().family() == Family.SETTINGS
            && result.text.namesakes(written).findAny().isPresent();
    return (isOther || isSplit) && !written.name().isEmpty()
        ? new Fault(
            Rule.AMBIGUOUS_PLACE,
            "what was written for " + written.name() + " would land in " + landed.name(),
            Set.of(hunk))
        : null;
  }

  /** Where the result has the text of a side's line, or -1 if that is not sure. */
  private int offsetInResult(int index, int line) {
    Region hunk = result.draft.hunk(index);
    Span own = hunk.side(side);
    Span merged = hunk.merged();
    if (merged == null || line < own.from()) {
      return -1;
    }
    int start = own.lines().textStart(line);
    if (merged.sameBytes(own)) {
      return result.start(index) + start - own.start();
    }
    String text = own.line(line).strip();
    boolean isOnly =
        Stream.of(own, merged)
            .allMatch(span -> span.text().indexOf(text) == span.text().lastIndexOf(text));
    int found = isOnly ? merged.text().indexOf(text) : -1;
    return found < 0 ? -1 : result.start(index) + found;
  }
}
