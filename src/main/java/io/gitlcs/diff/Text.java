package io.gitlcs.diff;

import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.LineOutliner;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Outline;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file. Its lines, tokens and outline are each made once, and only if asked for.
 */
public final class Text {
  private final byte[] bytes;
  private final Language language;
  private @Nullable Lines lines;
  private @Nullable Tokens tokens;
  private @Nullable Outline outline;
  private @Nullable Member root;

  public Text(Lines lines, Language language) {
    this(lines.bytes(), language);
    this.lines = lines;
  }

  public Text(byte[] bytes, Language language) {
    this.bytes = bytes;
    this.language = language;
  }

  public Lines lines() {
    if (lines == null) {
      lines = Lines.of(bytes);
    }
    return lines;
  }

  public byte[] bytes() {
    return bytes;
  }

  public Language language() {
    return language;
  }

  /** Some bytes as a string, one character for each. */
  public String slice(int from, int to) {
    return Bytes.text(bytes(), from, to);
  }

  public Tokens tokens() {
    if (tokens == null) {
      tokens = Tokens.of(language, bytes());
    }
    return tokens;
  }

  public Outline outline() {
    if (outline == null) {
      outline = Outline.of(tokens());
    }
    return outline;
  }

  /** The node of the whole file. If the file has no finer outline, its children are its lines. */
  public Member root() {
    if (root == null) {
      Node node = outline().root();
      node = node != null ? node : LineOutliner.read(tokens(), 0, bytes().length);
      root = new Member("", tokens(), null, node);
    }
    return root;
  }

  /** The innermost node that holds a byte. */
  public Member memberAt(int offset) {
    Member member = root();
    for (Member outer = null; !member.equals(outer); ) {
      outer = member;
      for (Group group : outer.node().groups()) {
        for (Group.Item item : group.itemsIn(offset, offset + 1)) {
          member = new Member("", tokens(), outer, item.node());
        }
      }
    }
    return member;
  }

  /** The nodes that have the kind and name of another version's, in containers that have too. */
  public Stream<Member> namesakes(Member member) {
    Member parent = member.parent();
    if (parent == null) {
      return Stream.of(root());
    }
    return namesakes(parent)
        .flatMap(
            outer -> outer.node().groups().stream().flatMap(group -> outer.itemsOf(group).stream()))
        .filter(item -> item.kind() == member.kind() && item.name().equals(member.name()));
  }

  /** Whether some lines touch a string that spans lines, where spaces are content. */
  public boolean touchesLongString(int from, int to) {
    return IntStream.rangeClosed(from, to)
        .anyMatch(line -> tokens().isInside(lines().start(line), Tokens.Type.STRING));
  }
}
