package io.gitlcs.merge.guards;

import io.gitlcs.diff.Text;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.LineChanges;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Tokens;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** If both sides raised a count or a version by one, each for its own change, it is one short. */
final class RaisedCount {
  private static final Pattern COUNT = Pattern.compile("(?<![\\w.-])[0-9]{1,9}+(?![\\w.-])");

  private RaisedCount() {}

  static List<Fault> in(Draft draft) {
    LineMerge lines = draft.lines();
    Text ours = lines.texts().ours();
    for (LineChanges.History line : lines.changes().contested()) {
      if (!line.ours().is(1, 0) || !line.theirs().is(1, 0)) {
        continue;
      }
      LineChanges.Place place = line.ours().target();
      String now = lines.extent().ours().line(place.line());
      for (Matcher count = COUNT.matcher(now); count.find(); ) {
        String old =
            now.substring(0, count.start())
                + (Long.parseLong(count.group()) - 1)
                + now.substring(count.end());
        int offset = ours.lines().start(place.line()) + count.start();
        if (!ours.tokens().isInside(offset, Tokens.Type.COMMENT)
            && lines.removed(place.edit()).lineList().contains(old)) {
          String note = "both sides raised one number by one: " + now.strip();
          return List.of(new Fault(Rule.DUPLICATE_KEY, note, draft.resolutions()));
        }
      }
    }
    return List.of();
  }
}
