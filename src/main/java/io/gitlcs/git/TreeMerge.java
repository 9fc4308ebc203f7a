package io.gitlcs.git;

import static java.util.stream.Collectors.groupingBy;

import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What git alone makes of a merge, as a hosting site would. None of the user's drivers is run.
 *
 * @param conflicts those that are not about a file's content
 */
public record TreeMerge(
    String tree, Map<String, Map<Integer, Stage>> unmerged, List<Conflict> conflicts) {
  /** Stands in where nobody asks what git would do. */
  public static final TreeMerge NOT_TRIED = new TreeMerge("", Map.of(), List.of());

  private static final Set<String> OF_CONTENT = Set.of("CONFLICT (contents)", "CONFLICT (binary)");
  private static final int WRITES_TREES = 2_038;

  /** Git's message about some paths, the first of which is its subject. */
  public record Conflict(List<String> paths, String message) {
    /** The conflict as one of folders, if its paths differ only before a common ending. */
    private Conflict ofFolders() {
      String first = paths.get(0);
      for (int at = first.indexOf('/');
          at >= 0 && paths.size() > 1;
          at = first.indexOf('/', at + 1)) {
        String ending = first.substring(at);
        if (paths.stream().allMatch(path -> path.endsWith(ending))) {
          return new Conflict(
              paths.stream().map(path -> path.substring(0, path.lastIndexOf(ending) + 1)).toList(),
              message.replace(ending, "/"));
        }
      }
      return this;
    }
  }

  /** The names are what messages call our side and theirs. */
  public static TreeMerge of(ReadOnlyRepository repository, MergeInputs inputs, List<String> names)
      throws IOException {
    // Before 2.40, git cannot be told the base, so a pick gets a history of its own.
    String base = inputs.isPick() ? repository.commit(inputs.base(), "base") : "";
    String ours = inputs.isPick() ? repository.commit(inputs.ours(), "ours", base) : inputs.ours();
    String theirs =
        inputs.isPick() ? repository.commit(inputs.theirs(), "theirs", base) : inputs.theirs();
    // Git also puts a side's name in the path of a file that a folder has displaced.
    return parse(
        run(repository, ours, theirs).stream()
            .map(field -> field.replace(ours, names.get(0)).replace(theirs, names.get(1)))
            .toList());
  }

  /** The inputs with the several bases of a criss-cross merge made into one, as git does it. */
  public static MergeInputs withOneBase(ReadOnlyRepository repository, MergeInputs inputs)
      throws IOException {
    String base = inputs.base();
    for (String other : inputs.bases().subList(1, inputs.bases().size())) {
      base = repository.commit(run(repository, base, other).get(0), "base", base, other);
    }
    return new MergeInputs(List.of(base), inputs.ours(), inputs.theirs(), inputs.isPick());
  }

  private static List<String> run(ReadOnlyRepository repository, String ours, String theirs)
      throws IOException {
    ScratchDirectory scratch = repository.scratch;
    Files.writeString(scratch.path("attributes"), "* merge\n");
    Files.createDirectories(scratch.path("empty"));
    Map<String, String> settings = new HashMap<>();
    settings.put("core.attributesFile", scratch.name("attributes"));
    settings.put("attr.tree", "");
    // Only .git/info/attributes can still name a driver.
    for (String key : repository.config().withPrefix("merge.").keySet()) {
      if (key.endsWith(".driver")) {
        settings.put(key, "false");
      }
    }
    settings.put("merge.lcs.driver", "git merge-file -q %A %O %B");
    Git git = repository.git().in(scratch.name("empty")).withSettings(settings);
    Git.Result result =
        git.withEnv("GIT_WORK_TREE", scratch.name("empty"))
            .run("merge-tree", "--write-tree", "--allow-unrelated-histories", "-z", ours, theirs);
    if (result.status() > 1 || result.out().length == 0) {
      throw new Trouble(
          git.version() < WRITES_TREES
              ? "trying a merge needs git 2.38 or newer"
              : result.complaint());
    }
    return result.fields();
  }

  private static TreeMerge parse(List<String> fields) {
    int gap = fields.contains("") ? fields.indexOf("") : fields.size();
    List<Conflict> conflicts = new ArrayList<>();
    // Each message is a count, that many paths, a type and a text.
    for (int at = gap + 1; at < fields.size() && fields.get(at).matches("[1-9][0-9]*"); ) {
      int type = at + 1 + Integer.parseInt(fields.get(at));
      if (fields.get(type).startsWith("CONFLICT") && !OF_CONTENT.contains(fields.get(type))) {
        conflicts.add(new Conflict(fields.subList(at + 1, type), fields.get(type + 1).strip()));
      }
      at = type + 2;
    }
    return new TreeMerge(fields.get(0), Stage.byPath(fields.subList(1, gap)), conflicts);
  }

  /** The conflicts, with those that the files of a renamed folder share told once. */
  public List<Conflict> summary() {
    List<Conflict> summary = new ArrayList<>();
    conflicts.stream()
        .collect(groupingBy(Conflict::ofFolders, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (folders, files) -> {
              String message = folders.message + " (" + files.size() + " files)";
              summary.add(files.size() == 1 ? files.get(0) : new Conflict(folders.paths, message));
            });
    return summary;
  }
}
