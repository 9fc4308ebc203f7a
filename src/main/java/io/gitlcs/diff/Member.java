package io.gitlcs.diff;

import io.gitlcs.align.Similarity;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Outline;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Bytes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node of an outline, with the file and the text that it is in. Its strings have one character
 * for each byte.
 *
 * @param parent null for the node of the whole file
 */
public record Member(String path, Tokens tokens, @Nullable Member parent, Node node) {
  /** The start of a long member is enough to recognise it by. */
  private static final int MOST_BYTES_COMPARED = 2000;

  private static final Set<Kind> CONTAINERS =
      EnumSet.of(Kind.TYPE, Kind.BLOCK, Kind.KEY, Kind.ELEMENT, Kind.SECTION, Kind.RELEASE);

  /** The lists that are part of a container's own declaration. */
  private static final Set<String> HEADER_ROLES =
      Set.of("annotations", "parameters", "arguments", "supertypes");

  /** The node of a whole file, or null if the file has no outline. */
  public static @Nullable Member root(String path, Tokens tokens) {
    Node root = Outline.of(tokens).root();
    return root == null ? null : new Member(path, tokens, null, root);
  }

  public Label label() {
    return node.label();
  }

  public Kind kind() {
    return node.kind();
  }

  public String name() {
    return node.label().name();
  }

  /** Its name after those of its containers, such as {@code Cart.total}. */
  public String qualifiedName() {
    String outer = parent == null ? "" : parent.qualifiedName();
    return outer.isEmpty() || name().isEmpty() ? outer + name() : outer + "." + name();
  }

  /** Its text, with the comments above it. */
  public String content() {
    return text(node.start(), node.end());
  }

  /** Its text, without the comments above it. */
  public String body() {
    return text(node.body(), node.end());
  }

  /** The items of one of its lists. */
  public List<Member> itemsOf(Group group) {
    return group.items().stream().map(item -> new Member(path, tokens, this, item.node())).toList();
  }

  /** The members of a file, type, table or section. A function or a field has none. */
  public List<Member> members() {
    return memberLists().stream().flatMap(group -> itemsOf(group).stream()).toList();
  }

  /** The pieces of its text that lie outside its {@link #members()}. */
  List<String> ownText() {
    List<String> own = new ArrayList<>();
    int from = node.start();
    for (Group group : memberLists()) {
      own.add(text(from, Math.max(from, group.from())).strip());
      from = group.to();
    }
    own.add(text(from, Math.max(from, node.end())).strip());
    return own;
  }

  /** How alike two members' texts are, from 0 to 1. */
  public double likeness(Member other) {
    return Similarity.of(
        tokens.bytes(),
        node.body(),
        comparedEnd(),
        other.tokens.bytes(),
        other.node.body(),
        other.comparedEnd());
  }

  /**
   * The share of names and literals that two members have in common. Any two members are alike in
   * their keywords and signs, so this is the better evidence that one is the other renamed.
   */
  double sharedNames(Member other) {
    Set<String> names = names();
    Set<String> others = other.names();
    int all = names.size() + others.size();
    names.retainAll(others);
    return all == 0 ? 1 : 2.0 * names.size() / all;
  }

  private Set<String> names() {
    Set<String> names = new HashSet<>(List.of(text(node.body(), comparedEnd()).split("\\W+", -1)));
    names.removeIf(word -> word.isEmpty() || tokens.language().isKeyword(word));
    return names;
  }

  private int comparedEnd() {
    return Math.min(node.end(), node.body() + MOST_BYTES_COMPARED);
  }

  private List<Group> memberLists() {
    if (parent != null && !CONTAINERS.contains(kind())) {
      return List.of();
    }
    return node.groups().stream().filter(group -> !HEADER_ROLES.contains(group.role())).toList();
  }

  private String text(int from, int to) {
    return Bytes.text(tokens.bytes(), from, to);
  }
}
