package io.gitlcs.diff;

import static java.util.stream.Collectors.groupingBy;

import io.gitlcs.syntax.Kind;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What became of the members of one outline in another. */
public final class TreeDiff {
  /** What happened to a member. One that was moved or renamed may have been edited as well. */
  public enum Type {
    ADDED,
    REMOVED,
    /** Its text changed, outside its own members. */
    EDITED,
    /** It has another place among its siblings, or another container or file. */
    MOVED,
    RENAMED
  }

  /**
   * One member in the two versions.
   *
   * @param before null if it was added
   * @param after null if it was removed
   */
  public record Change(Type type, @Nullable Member before, @Nullable Member after) {
    /** The member as it is now, or as it was if it is gone. */
    public Member member() {
      return after != null ? after : Objects.requireNonNull(before);
    }
  }

  /** What people move from one type or file to another. */
  private static final Set<Kind> MOVABLE =
      EnumSet.of(Kind.FUNCTION, Kind.METHOD, Kind.TYPE, Kind.FIELD, Kind.VARIABLE, Kind.TEST);

  private TreeDiff() {}

  /**
   * The changes between two versions of a file or of a member, either of which may be missing. An
   * added or removed member stands for all that it holds. Members without a name, such as
   * statements and comments, are listed too.
   */
  public static List<Change> between(@Nullable Member before, @Nullable Member after) {
    List<Change> changes = new ArrayList<>();
    compareMembers(membersOf(before), membersOf(after), changes);
    return changes;
  }

  /**
   * Pairs the members that left one place with those that arrived in another, in the changes of one
   * file or of many. A pair replaces its removal and its addition. If it lies within a removed or
   * added container, the container's change stays beside it.
   */
  public static List<Change> withMoves(List<Change> changes) {
    List<Member> gone = new ArrayList<>();
    List<Member> arrived = new ArrayList<>();
    for (Change change : changes) {
      if (change.type == Type.REMOVED || change.type == Type.ADDED) {
        addMovable(change.member(), change.type == Type.REMOVED ? gone : arrived);
      }
    }
    Set<Member> paired = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Change> moves = new ArrayList<>();
    Map<String, List<Member>> goneByName = gone.stream().collect(groupingBy(Member::name));
    Map<String, List<Member>> arrivedByName = arrived.stream().collect(groupingBy(Member::name));
    for (Member old : gone) {
      List<Member> namesakes = arrivedByName.getOrDefault(old.name(), List.of());
      pair(old, goneByName.getOrDefault(old.name(), List.of()), namesakes, paired, moves);
    }
    gone.removeIf(member -> isWithin(member, paired));
    arrived.removeIf(member -> isWithin(member, paired));
    for (Member old : gone) {
      pair(old, gone, arrived, paired, moves);
    }
    List<Change> all = new ArrayList<>(changes);
    all.removeIf(change -> paired.contains(change.member()));
    all.addAll(moves);
    return all;
  }

  private static List<Member> membersOf(@Nullable Member container) {
    return container == null ? List.of() : container.members();
  }

  private static void compareMembers(List<Member> olds, List<Member> news, List<Change> changes) {
    Interrupts.check();
    Matching matching = new Matching(olds, news);
    for (int i = 0; i < olds.size(); i++) {
      if (matching.place(i) < 0) {
        changes.add(new Change(Type.REMOVED, olds.get(i), null));
      }
    }
    for (int j = 0; j < news.size(); j++) {
      int origin = matching.origin(j);
      if (origin < 0) {
        changes.add(new Change(Type.ADDED, null, news.get(j)));
      } else {
        compare(olds.get(origin), news.get(j), !matching.stays(origin), changes);
      }
    }
  }

  private static void compare(Member old, Member now, boolean moved, List<Change> changes) {
    boolean edited = !old.content().equals(now.content());
    if (!old.name().equals(now.name())) {
      changes.add(new Change(Type.RENAMED, old, now));
    } else if (moved) {
      changes.add(new Change(Type.MOVED, old, now));
    } else if (edited && !old.ownText().equals(now.ownText())) {
      changes.add(new Change(Type.EDITED, old, now));
    }
    if (edited) {
      compareMembers(old.members(), now.members(), changes);
    }
  }

  /** Outer members come first, so that a type is paired before what it holds. */
  private static void addMovable(Member member, List<Member> out) {
    if (MOVABLE.contains(member.kind()) && !member.name().isEmpty()) {
      out.add(member);
    }
    if (member.kind() == Kind.TYPE || member.kind() == Kind.BLOCK) {
      member.members().forEach(inner -> addMovable(inner, out));
    }
  }

  /** Pairs a member with an arrival, if each is the other's one best match. */
  private static void pair(
      Member old, List<Member> gone, List<Member> arrived, Set<Member> paired, List<Change> moves) {
    Interrupts.check();
    if ((long) gone.size() * arrived.size() > Matching.MOST_PAIRS || isWithin(old, paired)) {
      return;
    }
    Member now = bestMatch(old, arrived, paired);
    if (now != null && old.equals(bestMatch(now, gone, paired))) {
      paired.add(old);
      paired.add(now);
      compare(old, now, true, moves);
    }
  }

  private static @Nullable Member bestMatch(Member member, List<Member> others, Set<Member> taken) {
    Member best = null;
    double most = 0;
    for (Member other : others) {
      double score = isWithin(other, taken) ? 0 : score(member, other);
      best = score > most ? other : score == most ? null : best;
      most = Math.max(most, score);
    }
    return best;
  }

  /** Names count for more than the text, as a member that moves is often indented anew. */
  private static double score(Member one, Member other) {
    double shared = role(one.kind()) == role(other.kind()) ? one.sharedNames(other) : 0;
    double least = one.name().equals(other.name()) ? Matching.ALIKE : Matching.SHARED_NAMES;
    return shared < least ? 0 : shared + one.likeness(other) / 2;
  }

  /** A method that leaves its class becomes a function, and a field a variable. */
  private static Kind role(Kind kind) {
    return kind == Kind.METHOD ? Kind.FUNCTION : kind == Kind.FIELD ? Kind.VARIABLE : kind;
  }

  private static boolean isWithin(Member member, Set<Member> containers) {
    for (Member outer = member; outer != null; outer = outer.parent()) {
      if (containers.contains(outer)) {
        return true;
      }
    }
    return false;
  }
}
