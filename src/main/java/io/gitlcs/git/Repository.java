package io.gitlcs.git;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The repository of a command, seen from the top of its work tree. It may be bare. */
public class Repository implements AutoCloseable {
  /** Git prints back a flag that it does not know, and no path that it prints holds this one. */
  private static final String DIVIDER = "--//";

  private final Invocation top;
  private final boolean hasWorkTree;
  private final GitConfig config;
  private final RepositoryFiles files;
  private final boolean isPartialClone;
  private final Map<List<String>, List<PathChange>> diffs = new ConcurrentHashMap<>();
  private @Nullable BlobReader blobs;

  /** For a call in any folder of the repository. */
  public Repository(Invocation call, GitConfig config) {
    // Without a work tree, git answers the first questions before it refuses the last.
    Git.Result found =
        new Git(call)
            .run(
                "rev-parse",
                "--absolute-git-dir",
                DIVIDER,
                "--show-prefix",
                DIVIDER,
                "--show-toplevel");
    String[] answers = found.text().split("\n" + DIVIDER + "\n?", -1);
    if (answers.length < 2) {
      throw new Trouble(found.complaint());
    }
    hasWorkTree = found.status() == 0;
    String folder = answers[hasWorkTree ? 2 : 0];
    Map<String, String> environment = new HashMap<>(call.environment());
    environment.put("GIT_PREFIX", hasWorkTree ? answers[1] : "");
    // These two may be relative to the folder that is left.
    environment.replace("GIT_WORK_TREE", folder);
    if (environment.containsKey("GIT_DIR") || !Files.exists(call.path(folder + "/.git"))) {
      environment.put("GIT_DIR", answers[0]);
    }
    this.top = call.movedTo(folder, environment);
    this.config = config;
    isPartialClone = config.isPartialClone();
    this.files = new RepositoryFiles(top);
  }

  /**
   * The call as if it were made at the top, as git calls a driver. The folder that it came from is
   * in {@code GIT_PREFIX}.
   */
  public final Invocation top() {
    return top;
  }

  public final boolean hasWorkTree() {
    return hasWorkTree;
  }

  public final GitConfig config() {
    return config;
  }

  public final RepositoryFiles files() {
    return files;
  }

  /** It takes paths literally. */
  public Git git() {
    return new Git(top).withEnv("GIT_LITERAL_PATHSPECS", "1");
  }

  public synchronized BlobReader blobs() {
    if (blobs == null || blobs.hasEnded()) {
      blobs = new BlobReader(git());
    }
    return blobs;
  }

  /** The id of a commit that the user named, or a {@link Trouble}. */
  public String commitId(String name) {
    // A suffix would become part of a search such as ":/subject".
    String id = git().idOf((name.startsWith(":") ? git().idOf(name) : name) + "^{commit}");
    if (id.isEmpty() || id.startsWith("^")) {
      throw new Trouble("'" + name + "' is not a commit here");
    }
    return id;
  }

  /** How one tree or commit differs from another, both given by their ids. */
  public List<PathChange> changes(String base, String tree) {
    List<PathChange> changes = diffs.get(List.of(base, tree));
    if (changes == null) {
      Git.Result paired = git().run("diff-tree", "-r", "-z", "-M", base, tree, "--");
      // Finding a rename with edits takes blobs, which this clone may lack.
      changes =
          PathChange.parse(
              paired.status() == 0
                  ? paired.fields()
                  : git().fields("diff-tree", "-r", "-z", "-M100%", base, tree, "--"));
      // A rebase or a replay makes one merge after another.
      diffs.keySet().removeIf(trees -> !trees.get(0).equals(base));
      diffs.put(List.of(base, tree), changes);
    }
    return changes;
  }

  /** In a partial clone, fetches some blobs in one request, where git would make one for each. */
  public void prefetch(List<String> ids) {
    if (!ids.isEmpty() && isPartialClone()) {
      // Packing is the plumbing that fetches in a batch without being told the remote.
      git()
          .withInput(RawStrings.encode(String.join("\n", ids) + "\n"))
          .run(
              List.of("pack-objects", "-q", "--window=0", "--stdout"),
              OutputStream.nullOutputStream());
    }
  }

  boolean isPartialClone() {
    return isPartialClone;
  }

  /** The attributes that git would read with a commit checked out, as it may be now. */
  public Attributes attributes(String commit, boolean isCheckedOut) {
    List<String> outer = Attributes.outerFiles(top, config);
    String info = files.commonDirectory() + "/info/attributes";
    StoredTree tree = new StoredTree(this, commit);
    return new Attributes(top, config, outer, info) {
      @Override
      protected String read(String file) {
        if (outer.contains(file)
            || file.equals(info)
            || (isCheckedOut && Files.exists(top.path(file)))) {
          return super.read(file);
        }
        return tree.text(file);
      }
    };
  }

  /** Ends the processes that serve the repository. A later use starts them again. */
  @Override
  public synchronized void close() {
    if (blobs != null) {
      blobs.close();
    }
  }
}
