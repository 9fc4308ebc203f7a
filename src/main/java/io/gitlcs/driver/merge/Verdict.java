package io.gitlcs.driver.merge;

import io.gitlcs.git.BlamedFinding;
import io.gitlcs.process.Invocation;
import io.gitlcs.review.MergeNotes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the whole-merge check says of a merge in a git repository, under the user's settings.
 *
 * @param skipped why the check was not finished; else null
 */
public record Verdict(List<BlamedFinding> findings, @Nullable String skipped) {
  private static final int MOST_TOLD = 20;

  public boolean isBroken() {
    return !findings.isEmpty();
  }

  /** A line for each finding, and one if the check was skipped. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    findings.forEach(found -> lines.add(found.sentence() + " (" + found.finding().rule() + ")"));
    if (skipped != null) {
      lines.add(skippedInWords());
    }
    return lines;
  }

  /** Says the first lines on standard error, among git's own. */
  public void tell(Invocation call) {
    lines().stream().limit(MOST_TOLD).forEach(line -> MergeNotes.print(call, "git-lcs: " + line));
    if (findings.size() > MOST_TOLD) {
      MergeNotes.print(call, "git-lcs: and " + (findings.size() - MOST_TOLD) + " more");
    }
  }

  public String skippedInWords() {
    return "The whole-merge check was skipped: " + skipped + ".";
  }
}
