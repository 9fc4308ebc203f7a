package io.gitlcs.cli.explain;

import io.gitlcs.cli.explain.Explanation.Change;
import io.gitlcs.cli.explain.Explanation.Remedy;
import io.gitlcs.cli.explain.WholePath.Step;
import io.gitlcs.driver.merge.Verdict;
import io.gitlcs.git.Commit;
import io.gitlcs.merge.Level;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.view.Palette.Part;
import java.io.IOException;
import java.util.List;

/** Explanations for a person. Paths are relative to the user's folder, so that they can be used. */
public final class TextReport {
  private static final int MAX_COMMITS = 5;

  private final Screen screen;
  private final Operation.Type type;
  private int conflicts;
  private int paths;

  /**
   * Prints the heading.
   *
   * @param screen of a call at the top of the work tree
   */
  public TextReport(Screen screen, Operation operation) throws IOException {
    this.screen = screen;
    type = operation.type();
    screen.line(Part.COMMIT, operation.title());
    screen.line(Part.CONTEXT, operation.sides());
  }

  public void add(Explanation conflict) throws IOException {
    conflicts++;
    screen.call().print("\n");
    String member = conflict.member().isEmpty() ? "" : " in " + conflict.member() + ":";
    String guard = conflict.guard().isEmpty() ? "" : " (" + conflict.guard() + ")";
    String place = relative(conflict.path()) + ":" + conflict.line() + ":";
    screen.line(Part.META, place + member + " " + conflict.reason() + guard);
    // The base of a pick is newer than our branch, which seems to undo what it never had.
    boolean isOnlyOlder = conflict.ours().commits().isEmpty() && !conflict.lacking().isEmpty();
    String older = isOnlyOlder ? ", which is only older than the base here" : "";
    side("ours (" + type.ours + older + ")", conflict, conflict.ours());
    side("theirs (" + type.theirs + ")", conflict, conflict.theirs());
    lacking(conflict.lacking());
    Remedy remedy = conflict.remedy();
    if (remedy != null) {
      String flag = remedy.level() == Level.EAGER ? " --level=eager" : "";
      screen.line(
          Part.NOTE, "  'git lcs solve" + flag + "' would merge this (" + remedy.rule() + ")");
    }
  }

  private void lacking(List<Commit> commits) throws IOException {
    if (!commits.isEmpty()) {
      screen.line(Part.NOTE, "  it builds on commits that this branch lacks");
      commits(commits);
    }
  }

  private void side(String name, Explanation conflict, Change change) throws IOException {
    boolean unchanged = conflict.base().sameBytes(change.lines());
    screen.line(Part.RANGE, "  " + name + (unchanged ? ": no change here" : ""));
    commits(unchanged ? List.of() : change.commits());
    screen.diff(conflict.path(), conflict.base(), change.lines());
  }

  private void commits(List<Commit> commits) throws IOException {
    for (Commit commit : commits.subList(0, Math.min(commits.size(), MAX_COMMITS))) {
      screen.line(Part.COMMIT, "    " + commit.inWords());
    }
    if (commits.size() > MAX_COMMITS) {
      screen.line(
          Part.COMMIT, "    and " + MergeNotes.count(commits.size() - MAX_COMMITS, "older commit"));
    }
  }

  public void add(WholePath path) throws IOException {
    paths++;
    screen.call().print("\n");
    String name = relative(path.path());
    screen.line(Part.META, name + ": " + path.reason());
    lacking(path.lacking());
    for (Step step : path.steps()) {
      screen.line(Part.CONTEXT, "  " + step.purpose() + ": " + step.forShell(name));
    }
  }

  /** Ends with what the whole-merge check says of a merge that has no unmerged path. */
  public void finish(Verdict verdict) throws IOException {
    if (!verdict.lines().isEmpty()) {
      screen.call().print("\n");
      screen.call().printLines(verdict.lines());
    }
    String rest =
        verdict.isBroken()
            ? "No file has a conflict, but the merge as a whole is broken. Mend it, or overrule this by committing it"
            : "No conflicts remain";
    String others = MergeNotes.count(paths, (conflicts > 0 ? "other " : "") + "unmerged path");
    String summary =
        conflicts == 0
            ? (paths == 0 ? rest : others) + "."
            : MergeNotes.count(conflicts, "conflict")
                + (paths > 0 ? " and " + others : "")
                + ". To decide one by one: git lcs solve --interactive";
    screen.call().print("\n" + summary + "\n");
  }

  private String relative(String path) {
    String folder = screen.call().env("GIT_PREFIX");
    StringBuilder up = new StringBuilder();
    while (!path.startsWith(folder)) {
      folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
      up.append("../");
    }
    return up + path.substring(folder.length());
  }
}
