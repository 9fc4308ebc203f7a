package io.gitlcs.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.syntax.EarlierVersions;
import io.gitlcs.syntax.Focus;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Outline;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One text of a merge, with its tokens and outline, each made once and only if asked for. */
public final class Reading {
  private final Lines lines;
  private final Language language;
  private final EarlierVersions earlier;
  private @Nullable Tokens tokens;
  private @Nullable Outline outline;
  private Focus focus = Focus.ALL;

  Reading(Lines lines, Language language, EarlierVersions earlier) {
    this.earlier = earlier;
    this.lines = lines;
    this.language = language;
  }

  public Lines lines() {
    return lines;
  }

  public byte[] bytes() {
    return lines.bytes();
  }

  /** One character for each byte. */
  public String text(int from, int to) {
    return new String(bytes(), from, to - from, ISO_8859_1);
  }

  public Tokens tokens() {
    if (tokens == null) {
      tokens = Tokens.of(language, bytes());
    }
    return tokens;
  }

  public Outline outline() {
    if (outline == null) {
      outline = Outline.of(tokens(), focus, earlier);
    }
    return outline;
  }

  /** The nodes at any depth that reach into a range of bytes, outer ones first. */
  public List<Node> nodesIn(int from, int to) {
    Node root = language.hasOutline() ? outline().root() : null;
    List<Node> found = new ArrayList<>(root == null ? List.of() : List.of(root));
    for (int i = 0; i < found.size(); i++) {
      for (Group group : found.get(i).groups()) {
        for (Group.Item item : group.itemsIn(from, to)) {
          found.add(item.node());
        }
      }
    }
    return found;
  }

  /** Lets the outline skip what lies outside some ranges of bytes, which are in order. */
  void focusOn(int[] starts, int[] ends) {
    focus =
        (from, to) -> {
          int found = Arrays.binarySearch(ends, from);
          int next = found < 0 ? -found - 1 : found;
          return next < starts.length && starts[next] <= to + 1;
        };
  }

  void close() {
    if (outline != null) {
      outline.close();
    }
  }
}
