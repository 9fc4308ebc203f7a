package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Releases;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells from the changed lines of a changelog whether an entry may end up in another release. */
public final class ChangedReleases {
  /** A sentence may name a version too, but it is not set off as these are. */
  private static final Pattern HEADING =
      Pattern.compile(".*+\\r?\\n((#++|=++) |v?[0-9]|.*+\\r?\\n[-=~]{3})");

  private ChangedReleases() {}

  /** Whether both sides changed the headings of releases, or one did where the other wrote. */
  public static boolean matter(Draft draft) {
    Set<Side> retitlers = EnumSet.noneOf(Side.class);
    Set<Side> inRelease = EnumSet.noneOf(Side.class);
    boolean retitled = false;
    int end = 0;
    for (Change change : draft.language().isChangelog() ? Change.in(draft) : List.<Change>of()) {
      end = Math.max(end, change.index() == 0 ? 0 : draft.hunk(change.index() - 1).base().to());
      if (IntStream.range(end + 1, change.before().from() - 1)
          .anyMatch(line -> isHeading(change.before(), line))) {
        inRelease.clear();
        retitled = false;
      }
      end = change.before().to();
      inRelease.add(change.side());
      if (namesRelease(change.before()) || namesRelease(change.after())) {
        retitlers.add(change.side());
        retitled = true;
      }
      if (retitlers.size() == 2 || (retitled && inRelease.size() == 2)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeading(Span text, int line) {
    return text.lines().isBlank(line - 1)
        && HEADING.matcher(text.at(line - 1, line + 2).text()).lookingAt()
        && namesRelease(text.at(line, line + 1));
  }

  private static boolean namesRelease(Span text) {
    return text.lineList().stream()
        .anyMatch(line -> !line.startsWith(" ") && Releases.titled(line.strip()) != null);
  }
}
