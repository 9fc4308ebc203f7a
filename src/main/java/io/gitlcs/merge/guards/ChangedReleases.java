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
  /**
   * What is surely the heading of a release. A sentence or a subheading may name a version too, but
   * has words beside it.
   */
  private static final Pattern HEADING =
      Pattern.compile("(##? |=++ )?\\[?(Version |v)?[0-9][\\w.-]*+]? *+[^A-Za-z]");

  private ChangedReleases() {}

  /** Whether both sides changed the headings of releases, or one did where the other wrote. */
  public static boolean mayMoveEntries(Draft draft) {
    Set<Side> withNewHeadings = EnumSet.noneOf(Side.class);
    Set<Side> inRelease = EnumSet.noneOf(Side.class);
    boolean hasNewHeading = false;
    int end = 0;
    for (Change change : draft.language().isChangelog() ? Change.in(draft) : List.<Change>of()) {
      end = Math.max(end, change.index() == 0 ? 0 : draft.hunk(change.index() - 1).base().to());
      if (IntStream.range(end + 1, change.before().from())
          .anyMatch(line -> isHeading(change.before(), line))) {
        inRelease.clear();
        hasNewHeading = false;
      }
      end = change.before().to();
      inRelease.add(change.side());
      if (namesRelease(change.before()) || namesRelease(change.after())) {
        withNewHeadings.add(change.side());
        hasNewHeading = true;
      }
      if (withNewHeadings.size() == 2 || (hasNewHeading && inRelease.size() == 2)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeading(Span text, int line) {
    return text.lines().isBlank(line - 1)
        && HEADING.matcher(text.line(line)).lookingAt()
        && namesRelease(text.at(line, line + 1));
  }

  private static boolean namesRelease(Span text) {
    return text.lineList().stream()
        .anyMatch(line -> !line.startsWith(" ") && Releases.titled(line.strip()) != null);
  }
}
