package io.gitlcs.merge.guards;

import io.gitlcs.diff.Matching;
import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Where a line stands in an outline.
 *
 * @param members the nodes that hold it, from the outermost in
 */
record Place(List<Member> members) {
  static Place of(Text text, int offset) {
    List<Member> members = new ArrayList<>();
    for (Member member = text.memberAt(offset);
        member != null && member.parent() != null;
        member = member.parent()) {
      members.add(member);
    }
    Collections.reverse(members);
    return new Place(members);
  }

  static Place ofLine(Text text, int line) {
    return of(text, text.lines().textStart(line));
  }

  /** A name for the list that a line is an item of. The list has that name in each version. */
  static List<String> listOf(Text text, int line) {
    List<Member> members = ofLine(text, line).members;
    List<String> path = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      path.add(section(members.get(i)));
      // An annotation or a comment is a part of its member, and no item beside it.
      boolean startsHere = members.get(i).node().body() == text.lines().textStart(line);
      if (startsHere && (i + 1 == members.size() || members.get(i + 1).kind() != Kind.ANNOTATION)) {
        break;
      }
      path.add(title(members.get(i)) + " " + ordinal(members.get(i)));
    }
    return path;
  }

  /** How many siblings above a node have its title. */
  private static long ordinal(Member member) {
    Member parent = Objects.requireNonNull(member.parent());
    return parent.node().groups().stream()
        .flatMap(group -> parent.itemsOf(group).stream())
        .filter(it -> it.node().start() < member.node().start() && title(it).equals(title(member)))
        .count();
  }

  /** What tells a node from its siblings: its key, or else its first line. */
  static String title(Member member) {
    String identity = Matching.identity(member.label());
    return identity.isEmpty() ? member.body().lines().findFirst().orElse("") : identity;
  }

  /**
   * The nearest line above a node, such as {@code private:}, that changes its meaning; or empty.
   */
  static String section(Member member) {
    Member parent = Objects.requireNonNull(member.parent());
    for (Group group : parent.node().groups()) {
      if (group.from() <= member.node().start() && member.node().end() <= group.to()) {
        List<Group.Item> above = group.itemsIn(group.from(), member.node().start());
        for (int i = above.size() - 1; i >= 0 && member.kind() != Kind.DIVIDER; i--) {
          Node node = above.get(i).node();
          // A package or a directive, such as #region, makes no section.
          if (node.roughKind() == Kind.DIVIDER
              && node.declarations().isEmpty()
              && Character.isLetter(parent.tokens().bytes()[node.body()])) {
            return new Member("", parent.tokens(), parent, node).body();
          }
        }
      }
    }
    return "";
  }
}
