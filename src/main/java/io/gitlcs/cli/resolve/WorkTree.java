package io.gitlcs.cli.resolve;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.gitlcs.git.Git;
import io.gitlcs.git.TopOfWorkTree;
import io.gitlcs.git.Versions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.review.ReviewStore;
import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A work tree and its index. Paths are from its top, unless they are called pathspecs. */
public final class WorkTree {
  /** One version of a path in the index: stage 0 once merged, else 1 base, 2 ours, 3 theirs. */
  record Stage(String mode, String id) {
    boolean isFile() {
      return mode.startsWith("100");
    }
  }

  private final Invocation user;
  private final Invocation top;
  private final Git git;
  private final String gitDirectory;

  public WorkTree(Invocation call) {
    Git here = new Git(call);
    user = call;
    top = TopOfWorkTree.enter(call, here.line("rev-parse", "--show-toplevel"));
    gitDirectory = here.line("rev-parse", "--absolute-git-dir");
    git = new Git(top).withEnv("GIT_LITERAL_PATHSPECS", "1");
  }

  public ReviewStore store() {
    return new ReviewStore(top.path(gitDirectory));
  }

  /** The path from the top, or the empty string for the top itself, of a name that a user typed. */
  public String pathOf(String name) {
    String absolute =
        name.startsWith("/") ? name : top.directory() + "/" + top.env("GIT_PREFIX") + name;
    List<String> parts = new ArrayList<>();
    for (String part : absolute.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty()) {
        parts.remove(parts.size() - 1);
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    String normal = "/" + String.join("/", parts) + "/";
    String root = top.directory().endsWith("/") ? top.directory() : top.directory() + "/";
    if (!normal.startsWith(root)) {
      throw new Trouble(name + " is outside the work tree");
    }
    return normal.substring(root.length(), Math.max(root.length(), normal.length() - 1));
  }

  /** The call as if it were made at the top. */
  Invocation call() {
    return top;
  }

  Git git() {
    return git;
  }

  /** The stages of each unmerged path. */
  Map<String, Map<Integer, Stage>> unmerged() {
    return list(git, "--unmerged", List.of());
  }

  /** As {@link #unmerged()}, for a user's pathspec, which must match something. */
  Map<String, Map<Integer, Stage>> unmerged(String pathspec) {
    Map<String, Map<Integer, Stage>> paths =
        list(new Git(user), "--error-unmatch", List.of(pathspec));
    paths.values().removeIf(stages -> stages.containsKey(0));
    return paths;
  }

  Map<Integer, Stage> stages(String path) {
    return list(git, "--cached", List.of(path)).getOrDefault(path, Map.of());
  }

  private static Map<String, Map<Integer, Stage>> list(Git git, String flag, List<String> specs) {
    List<String> arguments =
        new ArrayList<>(List.of("ls-files", "-z", "--stage", "--full-name", flag, "--"));
    arguments.addAll(specs);
    Map<String, Map<Integer, Stage>> paths = new LinkedHashMap<>();
    for (String entry : RawStrings.splitAtNul(git.output(arguments.toArray(String[]::new)))) {
      int tab = entry.indexOf('\t');
      String[] fields = entry.substring(0, tab).split(" ", -1);
      paths
          .computeIfAbsent(entry.substring(tab + 1), path -> new HashMap<>())
          .put(Integer.valueOf(fields[2]), new Stage(fields[0], fields[1]));
    }
    return paths;
  }

  /** A stage's content; empty for a missing one, as for the base of a file added twice. */
  byte[] content(@Nullable Stage stage) {
    if (stage == null) {
      return new byte[0];
    }
    Limits.checkSize(Long.parseLong(git.line("cat-file", "-s", stage.id())));
    return git.output("cat-file", "blob", stage.id());
  }

  String storeBlob(byte[] content) {
    return git.withInput(content).line("hash-object", "-w", "--no-filters", "--stdin");
  }

  /** Stored content as git would check it out, with its line ends, encoding and filters. */
  byte[] checkedOut(String path, byte[] content) {
    return git.output("cat-file", "--filters", "--path=" + path, storeBlob(content));
  }

  /** Replaces a merged path in the index by the three stages of its conflict. */
  void markUnmerged(String path, Stage merged, Versions versions) {
    StringBuilder entries = new StringBuilder();
    entries.append("0 ").append("0".repeat(merged.id().length())).append('\t').append(path);
    for (int stage = versions.base().length == 0 ? 2 : 1; stage <= 3; stage++) {
      String id = storeBlob(versions.inStageOrder().get(stage - 1));
      entries.append('\0').append(merged.mode() + " " + id + " " + stage + "\t" + path);
    }
    git.withInput(RawStrings.encode(entries + "\0")).output("update-index", "-z", "--index-info");
  }

  boolean hasFile(String path) {
    return Files.isRegularFile(top.path(path), NOFOLLOW_LINKS);
  }

  /** Writes a file, unless an editor has saved it since it was read. */
  void replace(String path, byte[] read, byte[] content) {
    if (!Arrays.equals(top.read(path), read)) {
      throw new Trouble("it changed meanwhile; try again");
    }
    WholeFile.write(top, path, content);
  }
}
