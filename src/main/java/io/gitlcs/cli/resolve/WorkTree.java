package io.gitlcs.cli.resolve;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.gitlcs.git.Attributes;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.Git;
import io.gitlcs.git.Stage;
import io.gitlcs.git.TopOfWorkTree;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.review.ReviewStore;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A work tree and its index. Paths are from its top, unless they are called pathspecs. */
public final class WorkTree implements AutoCloseable {
  private final Invocation user;
  private final Invocation top;
  private final Git git;
  private final String gitDirectory;
  private final ReviewStore store;
  private final Map<String, Map<String, String>> attributes = new HashMap<>();
  private final Checkout checkout = new Checkout(this);
  private @Nullable BlobReader blobs;

  public WorkTree(Invocation call) {
    Git here = new Git(call);
    user = call;
    top = TopOfWorkTree.enter(call, here.line("rev-parse", "--show-toplevel"));
    gitDirectory = here.line("rev-parse", "--absolute-git-dir");
    store = new ReviewStore(top.path(gitDirectory));
    git = new Git(top).withEnv("GIT_LITERAL_PATHSPECS", "1");
  }

  public ReviewStore store() {
    return store;
  }

  /** The path from the top, or the empty string for the top itself, of a name that a user typed. */
  public String pathOf(String name) {
    Path typed = top.path(SystemPaths.resolve(top.directory() + "/" + top.env("GIT_PREFIX"), name));
    String root = SystemPaths.of(withoutLinkedFolders(top.path(top.directory()))) + "/";
    return Stream.of(withoutLinkedFolders(typed), typed)
        .map(path -> SystemPaths.of(path.normalize()) + "/")
        .filter(path -> path.startsWith(root))
        .map(path -> path.substring(root.length(), Math.max(root.length(), path.length() - 1)))
        .findFirst()
        .orElseThrow(() -> new Trouble(name + " is outside the work tree"));
  }

  /** A link to a file is kept, since git tracks it. The end of the path need not exist. */
  private static Path withoutLinkedFolders(Path path) {
    Path parent = path.getParent();
    try {
      return parent == null || Files.isDirectory(path)
          ? path.toRealPath()
          : withoutLinkedFolders(parent).resolve(path.getFileName());
    } catch (IOException e) {
      return path;
    }
  }

  /** The call as if it were made at the top. */
  Invocation call() {
    return top;
  }

  String gitDirectory() {
    return gitDirectory;
  }

  Git git() {
    return git;
  }

  BlobReader blobs() {
    if (blobs == null) {
      blobs = new BlobReader(git);
    }
    return blobs;
  }

  /** Those of the paths that were {@link #select}ed are known already. */
  Map<String, String> attributes(String path) {
    return attributes.computeIfAbsent(path, unused -> Attributes.fromGit(git, path));
  }

  /** The stages of each unmerged path. */
  Map<String, Map<Integer, Stage>> unmerged() {
    return list(git, "--unmerged", List.of());
  }

  /** The unmerged paths that match, and each file that is named outright. No pathspec means all. */
  Map<String, Map<Integer, Stage>> select(List<String> pathspecs) {
    Map<String, Map<Integer, Stage>> paths =
        new TreeMap<>(pathspecs.isEmpty() ? unmerged() : Map.of());
    List<String> files = new ArrayList<>();
    for (String pathspec : pathspecs) {
      String path = pathOf(pathspec);
      if (hasFile(path)) {
        files.add(path);
      } else {
        paths.putAll(unmerged(pathspec));
      }
    }
    if (!files.isEmpty()) {
      Map<String, Map<Integer, Stage>> tracked = list(git, "--cached", files);
      files.forEach(path -> paths.put(path, tracked.getOrDefault(path, Map.of())));
    }
    attributes.putAll(Attributes.fromGit(git, paths.keySet()));
    return paths;
  }

  /** As {@link #unmerged()}, for a user's pathspec, which must match something. */
  private Map<String, Map<Integer, Stage>> unmerged(String pathspec) {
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
    return Stage.byPath(RawStrings.splitAtNul(git.output(arguments.toArray(String[]::new))));
  }

  String storeBlob(byte[] content) {
    return git.withInput(content).line("hash-object", "-w", "--no-filters", "--stdin");
  }

  void storeBlobs(List<byte[]> contents) {
    ByteArrayOutputStream commands = new ByteArrayOutputStream();
    for (byte[] content : contents) {
      commands.writeBytes(RawStrings.encode("blob\ndata " + content.length + "\n"));
      commands.writeBytes(content);
      commands.write('\n');
    }
    git.withInput(commands.toByteArray()).output("fast-import", "--quiet");
  }

  /** Stored content as git would check it out, with its line ends, encoding and filters. */
  byte[] checkedOut(String path, byte[] content) {
    return checkout.of(path, content);
  }

  /** Git's lock means that another command is at work, which may write the same files. */
  void requireUnlockedIndex() {
    String lock = git.line("rev-parse", "--path-format=absolute", "--git-path", "index") + ".lock";
    if (Files.exists(top.path(lock), NOFOLLOW_LINKS)) {
      throw new Trouble(
          lock + " exists, so nothing was changed; remove it if no other git is running");
    }
  }

  /** Changes the entries of all these paths, or of none. */
  void setStages(Map<String, Map<Integer, Stage>> paths) {
    List<String> entries = new ArrayList<>();
    paths.forEach(
        (path, stages) -> {
          stages.values().stream()
              .findAny()
              .ifPresent(any -> entries.add("0 " + "0".repeat(any.id().length()) + "\t" + path));
          stages.forEach(
              (number, stage) ->
                  entries.add(stage.mode() + " " + stage.id() + " " + number + "\t" + path));
        });
    git.withPaths(entries).output("update-index", "-z", "--index-info");
  }

  /** Until an entry has its file's date, some commands take the file for edited. */
  void refresh(Collection<String> paths) {
    git.withPaths(paths).run("update-index", "-z", "--stdin");
  }

  boolean hasFile(String path) {
    return Files.isRegularFile(top.path(path), NOFOLLOW_LINKS);
  }

  /** Writes a file and any stages, or neither, unless an editor has saved it since it was read. */
  void replace(String path, byte[] read, byte[] content, Map<Integer, Stage> stages) {
    if (!Arrays.equals(top.read(path), read)) {
      throw new Trouble("it changed meanwhile; try again");
    }
    if (stages.isEmpty()) {
      WholeFile.write(top, path, content);
      return;
    }
    Map<Integer, Stage> before = stages(path);
    try {
      WholeFile.write(top, path, content, () -> setStages(Map.of(path, stages)));
    } catch (Trouble e) {
      if (!stages(path).equals(before)) {
        setStages(Map.of(path, before));
      }
      throw e;
    }
  }

  @Override
  public void close() {
    if (blobs != null) {
      blobs.close();
    }
  }
}
