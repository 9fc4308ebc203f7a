package io.gitlcs.merge.guards;

import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Tokens;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Set;

/** Cuts a merged file down to its changed members and their neighbours, as a grammar is slow. */
final class Excerpt {
  private final Result result;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private int at;

  private Excerpt(Result result) {
    this.result = result;
  }

  static Tokens of(Result result) {
    Excerpt excerpt = new Excerpt(result);
    excerpt.cut(result.text.root().node());
    excerpt.keepUntil(result.text.bytes().length);
    return Tokens.of(result.text.language(), excerpt.kept.toByteArray());
  }

  private void cut(Node node) {
    for (Group group : node.groups()) {
      List<Group.Item> items = group.items();
      boolean standAlone =
          group.separator().isEmpty() && Set.of("file", "body").contains(group.role());
      for (int i = 0; i < items.size() && standAlone; i++) {
        Node item = items.get(i).node();
        int from = i == 0 ? group.from() : items.get(i - 1).node().start();
        int to = i + 1 == items.size() ? group.to() : items.get(i + 1).node().end();
        if (!result.hunksIn(item.start(), item.end()).isEmpty()) {
          cut(item);
        } else if (i > 0 && result.hunksIn(from, to).isEmpty()) {
          keepUntil(item.start());
          at = item.end();
        }
      }
    }
  }

  private void keepUntil(int end) {
    kept.write(result.text.bytes(), at, Math.max(0, end - at));
  }
}
