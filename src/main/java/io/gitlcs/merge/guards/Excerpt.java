package io.gitlcs.merge.guards;

import io.gitlcs.diff.Text;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Tokens;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Cuts a file down to the members around some places, as a grammar is slow. */
final class Excerpt {
  private final Text text;

  /** The end of each place by its start, in bytes. */
  private final NavigableMap<Integer, Integer> places = new TreeMap<>();

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private int at;

  private Excerpt(Text text) {
    this.text = text;
  }

  /** The places are lines of the text, and do not overlap. */
  static Tokens of(Text text, Stream<Span> places) {
    Excerpt excerpt = new Excerpt(text);
    places.forEach(place -> excerpt.places.merge(place.start(), place.end(), Math::max));
    excerpt.cut(text.root().node());
    excerpt.keepUntil(text.bytes().length);
    return Tokens.of(text.language(), excerpt.kept.toByteArray());
  }

  private void cut(Node node) {
    for (Group group : node.groups()) {
      List<Group.Item> items = group.items();
      boolean standAlone =
          group.separator().isEmpty() && Set.of("file", "body").contains(group.role());
      for (int i = 0; i < items.size(); i++) {
        Node item = items.get(i).node();
        int from = i == 0 ? group.from() : items.get(i - 1).node().start();
        int to = i + 1 == items.size() ? group.to() : items.get(i + 1).node().end();
        if (hasPlace(item.start(), item.end())) {
          cut(item);
        } else if (standAlone && i > 0 && !hasPlace(from, to)) {
          keepUntil(item.start());
          at = item.end();
        }
      }
    }
  }

  private boolean hasPlace(int from, int to) {
    Map.Entry<Integer, Integer> last = places.floorEntry(to);
    return last != null && last.getValue() >= from;
  }

  private void keepUntil(int end) {
    kept.write(text.bytes(), at, Math.max(0, end - at));
  }
}
