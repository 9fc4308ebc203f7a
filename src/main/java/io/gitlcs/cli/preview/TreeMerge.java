package io.gitlcs.cli.preview;

import io.gitlcs.git.Git;
import io.gitlcs.git.Stage;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What {@code git merge-tree} left unmerged.
 *
 * @param treeConflicts git's messages about each path that are not about its content
 */
record TreeMerge(
    Map<String, Map<Integer, Stage>> unmerged, Map<String, List<String>> treeConflicts) {
  private static final Set<String> OF_CONTENT = Set.of("CONFLICT (contents)", "CONFLICT (binary)");

  static TreeMerge run(Git git, Tip ours, Tip theirs) {
    Git.Result result = git.run("merge-tree", "--write-tree", "-z", ours.id(), theirs.id());
    List<String> fields = RawStrings.splitAtNul(result.out());
    if (result.status() > 1 || fields.isEmpty()) {
      boolean shallow = git.line("rev-parse", "--is-shallow-repository").equals("true");
      throw new Trouble(result.complaint() + (shallow ? "; try git fetch --unshallow" : ""));
    }
    int gap = fields.contains("") ? fields.indexOf("") : fields.size();
    Map<String, List<String>> treeConflicts = new LinkedHashMap<>();
    // Each message is a count, that many paths, a type and a text.
    for (int at = gap + 1; at < fields.size() && fields.get(at).matches("[1-9][0-9]*"); ) {
      int type = at + 1 + Integer.parseInt(fields.get(at));
      if (fields.get(type).startsWith("CONFLICT") && !OF_CONTENT.contains(fields.get(type))) {
        String text = theirs.namedIn(ours.namedIn(fields.get(type + 1).strip()));
        treeConflicts.computeIfAbsent(fields.get(at + 1), path -> new ArrayList<>()).add(text);
      }
      at = type + 2;
    }
    return new TreeMerge(Stage.byPath(fields.subList(1, gap)), treeConflicts);
  }
}
