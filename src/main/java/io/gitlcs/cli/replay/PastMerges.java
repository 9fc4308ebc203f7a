package io.gitlcs.cli.replay;

import io.gitlcs.git.Git;
import io.gitlcs.text.RawStrings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The two-parent merges of a history, and the files in them that both sides changed. */
final class PastMerges {
  record Merge(String id, String ours, String theirs) {}

  /** The ids of three blobs; the base's is empty where both sides added the file. */
  record Blobs(String base, String ours, String theirs) {}

  record FileMerge(String commit, String path, Blobs blobs) {}

  private final Git git;
  private final List<Merge> merges = new ArrayList<>();
  private final CommitGraph graph;
  private final Set<Blobs> seen = new HashSet<>();
  private int withoutSingleBase;

  /**
   * @param selection arguments for {@code git rev-list}
   */
  PastMerges(Git git, List<String> selection) {
    this.git = git;
    List<String> arguments =
        new ArrayList<>(List.of("rev-list", "--parents", "--min-parents=2", "--max-parents=2"));
    arguments.addAll(selection);
    arguments.add("--");
    StringBuilder ids = new StringBuilder();
    for (String line : lines(git, arguments.toArray(String[]::new))) {
      String[] commits = line.split(" ", -1);
      merges.add(new Merge(commits[0], commits[1], commits[2]));
      ids.append(commits[0]).append('\n');
    }
    Git fed = git.withInput(RawStrings.encode(ids.toString()));
    graph = new CommitGraph(lines(fed, "rev-list", "--parents", "--topo-order", "--stdin"));
  }

  private static List<String> lines(Git git, String... arguments) {
    return git.line(arguments).lines().toList();
  }

  /** Newest first. */
  List<Merge> all() {
    return merges;
  }

  /** How many of the merges passed to {@link #filesOf} have no merge base, or several. */
  int withoutSingleBase() {
    return withoutSingleBase;
  }

  /** The files of some merges, less any whose three versions an earlier call has given. */
  List<FileMerge> filesOf(List<Merge> some) {
    List<Merge> asked = new ArrayList<>();
    StringBuilder input = new StringBuilder();
    for (Merge merge : some) {
      List<String> bases = graph.mergeBases(merge.ours(), merge.theirs());
      if (bases.size() != 1) {
        withoutSingleBase++;
      } else if (!bases.contains(merge.ours()) && !bases.contains(merge.theirs())) {
        asked.add(merge);
        input.append(bases.get(0) + " " + merge.ours() + " " + merge.theirs() + "\n");
      }
    }
    // Posing as the child of both sides, the base has a combined diff of just the paths that both
    // changed. Git finds those without opening the folders that only one side touched.
    byte[] diffs =
        git.withInput(RawStrings.encode(input.toString()))
            .output("diff-tree", "--stdin", "--always", "-r", "-c", "--raw", "-z", "--no-abbrev");
    List<FileMerge> files = new ArrayList<>();
    int merge = -1;
    for (Iterator<String> fields = RawStrings.splitAtNul(diffs).iterator(); fields.hasNext(); ) {
      String field = fields.next();
      if (!field.startsWith("::")) {
        merge++;
        continue;
      }
      String path = fields.next();
      String[] words = field.substring(2).split(" ", -1);
      boolean added = words[2].equals("000000");
      Blobs blobs = new Blobs(added ? "" : words[5], words[3], words[4]);
      if (isFile(words[0])
          && isFile(words[1])
          && (added || isFile(words[2]))
          && new HashSet<>(List.of(blobs.base(), blobs.ours(), blobs.theirs())).size() == 3
          && seen.add(blobs)) {
        files.add(new FileMerge(asked.get(merge).id(), path, blobs));
      }
    }
    return files;
  }

  private static boolean isFile(String mode) {
    return mode.startsWith("100");
  }
}
