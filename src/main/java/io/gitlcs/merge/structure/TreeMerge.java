package io.gitlcs.merge.structure;

import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Order;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Merges three versions of a node, and descends only where both sides changed it. */
final class TreeMerge {
  /** Deeper nodes go to the line merge, so that the stack and the time stay bounded. */
  private static final int MAX_DEPTH = 64;

  /** What is one piece of work to its author: with a conflict in it, it is merged by lines. */
  private static final Set<Kind> UNITS =
      EnumSet.of(Kind.FUNCTION, Kind.METHOD, Kind.FIELD, Kind.VARIABLE, Kind.IMPORT);

  final Trail trail;
  final LineMerge lines;
  private int depth;

  TreeMerge(Trail trail, LineMerge lines) {
    this.trail = trail;
    this.lines = lines;
  }

  /** A merge that has a trail of its own, for text that goes to another place. */
  TreeMerge apart(Three start) {
    TreeMerge merge = new TreeMerge(new Trail(trail.texts, start), lines);
    merge.depth = depth + 1;
    return merge;
  }

  /** Whether only the lines around a change to an item can tell what the change affects. */
  static boolean isForLines(Label label) {
    return switch (label.kind()) {
      case COMMENT, ANNOTATION -> true;
      case KEY, VARIABLE -> label.order() != Order.FREE;
      default -> label.order() == Order.FIXED;
    };
  }

  /**
   * @param nodes the base's, ours and theirs, which start where the trail is
   */
  void merge(List<Node> nodes, String parent) {
    Interrupts.check();
    Three end = Three.of(v -> nodes.get(v).end());
    List<String> texts = trail.ahead(end);
    Label label = nodes.get(Three.BASE).label();
    String picked = Three.pick(texts.get(0), texts.get(1), texts.get(2));
    if (picked != null && isForLines(label)) {
      trail.plain(end);
    } else if (picked != null) {
      Findings findings = new Findings();
      if (!texts.get(1).equals(texts.get(2))) {
        findings.acts.add(
            new Act(texts.get(2).equals(texts.get(0)), Act.Verb.CHANGED, label, parent));
      }
      trail.add(end, picked, findings);
    } else if (UNITS.contains(label.kind()) && !isForLines(label)) {
      trail.asUnit(() -> descend(nodes, parent));
    } else {
      descend(nodes, parent);
    }
  }

  private void descend(List<Node> nodes, String parent) {
    Three end = Three.of(v -> nodes.get(v).end());
    Label label = nodes.get(Three.BASE).label();
    boolean renamed = nodes.stream().anyMatch(node -> !node.label().name().equals(label.name()));
    if (depth >= MAX_DEPTH || (renamed && UNITS.contains(label.kind()))) {
      trail.plain(end);
      return;
    }
    mergeComments(nodes);
    if (hasTwoValues(nodes)) {
      trail.add(
          end, null, Findings.objecting("the sides gave " + label.name() + " different values"));
      return;
    }
    depth++;
    for (List<Group> groups : corresponding(nodes)) {
      if (groups.get(Three.BASE).bounds() == Group.Bounds.PREFIX && isAnnotatedByOne(groups)) {
        takePreamble(Three.of(v -> groups.get(v).to()), nodes);
      } else if (isWorthMerging(label, groups)) {
        between(label, Three.of(v -> groups.get(v).from()));
        List<Siblings> lists =
            IntStream.range(0, 3)
                .mapToObj(v -> new Siblings(trail.texts.get(v), groups.get(v)))
                .toList();
        boolean named =
            !label.name().isEmpty() && label.kind() != Kind.IMPORT && !label.key().startsWith("#");
        new ListMerge(this, lists, named ? label.name() : parent).merge();
      }
    }
    depth--;
    between(label, end);
  }

  /** The brackets around an import's names are only layout. */
  private void between(Label label, Three to) {
    if (label.kind() == Kind.IMPORT) {
      trail.picked(to);
    } else {
      trail.plain(to);
    }
  }

  private void mergeComments(List<Node> nodes) {
    Three body = Three.of(v -> nodes.get(v).body());
    List<String> comments = trail.ahead(body);
    boolean addedByOne =
        comments.get(0).isEmpty() && comments.get(1).isEmpty() != comments.get(2).isEmpty();
    if (addedByOne && nodes.get(Three.BASE).label().order() != Order.FIXED) {
      takePreamble(body, nodes);
    } else {
      trail.plain(body);
    }
  }

  private boolean isAnnotatedByOne(List<Group> groups) {
    List<String> texts = trail.ahead(Three.of(v -> groups.get(v).to()));
    return texts.get(0).equals(texts.get(1)) != texts.get(0).equals(texts.get(2));
  }

  /** One side's comment or annotations belong to the member, but were written for it as it was. */
  private void takePreamble(Three to, List<Node> nodes) {
    List<String> texts = trail.ahead(to);
    int other = texts.get(0).equals(texts.get(1)) ? Three.OURS : Three.THEIRS;
    IntFunction<String> nextLine =
        v -> {
          Lines text = trail.texts.get(v).lines();
          return trail
              .texts
              .get(v)
              .text(to.in(v), Math.min(nodes.get(v).end(), text.end(text.lineAt(to.in(v)))));
        };
    Findings findings = new Findings();
    if (!nextLine.apply(other).equals(nextLine.apply(Three.BASE))) {
      findings.rules.add(Rule.ADJOINING);
    }
    trail.add(to, texts.get(Three.other(other)), findings);
  }

  private boolean hasTwoValues(List<Node> nodes) {
    Kind kind = nodes.get(Three.BASE).kind();
    if ((kind != Kind.KEY && kind != Kind.ATTRIBUTE)
        || lines.language().isCode()
        || nodes.stream().allMatch(node -> !node.groups().isEmpty())) {
      return false;
    }
    List<String> values =
        trail.ahead(Three.of(v -> nodes.get(v).end())).stream()
            .map(text -> text.replace(" ", ""))
            .toList();
    boolean allLong = values.stream().allMatch(text -> text.indexOf('\n') >= 0);
    return !allLong && Three.pick(values.get(0), values.get(1), values.get(2)) == null;
  }

  /** The lists that all three nodes have in the same roles, counted from either end. */
  private static List<List<Group>> corresponding(List<Node> nodes) {
    List<List<Group>> all = nodes.stream().map(Node::groups).toList();
    int most = all.stream().mapToInt(List::size).min().orElse(0);
    List<List<Group>> found = new ArrayList<>();
    for (boolean fromStart : new boolean[] {true, false}) {
      int head = found.size();
      for (int i = 0; found.size() < most; i++) {
        int count = i;
        List<Group> groups =
            all.stream()
                .map(list -> list.get(fromStart ? count : list.size() - 1 - count))
                .toList();
        if (groups.stream().map(Group::role).distinct().count() > 1) {
          break;
        }
        found.add(fromStart ? i : head, groups);
      }
    }
    return found;
  }

  /** Within a statement or a function, a list that one side left alone is just more of its text. */
  private boolean isWorthMerging(Label label, List<Group> groups) {
    Three from = Three.of(v -> groups.get(v).from());
    Three to = Three.of(v -> groups.get(v).to());
    if (IntStream.range(0, 3)
        .anyMatch(v -> from.in(v) < trail.at().in(v) || to.in(v) < from.in(v))) {
      return false;
    }
    List<String> texts = trail.slices(from, to);
    boolean holdsMembers =
        !lines.language().isCode() || label.kind() == Kind.TYPE || label.kind() == Kind.BLOCK;
    return Three.pick(texts.get(0), texts.get(1), texts.get(2)) == null
        || (holdsMembers && !texts.get(1).equals(texts.get(2)));
  }
}
