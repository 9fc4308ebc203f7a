package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.gitlcs.cli.explain.History;
import io.gitlcs.cli.explain.Operation;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.driver.merge.WholeMerge;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.BlobIds;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.git.Repository;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Span;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.ReviewRecord.Excerpt;
import io.gitlcs.review.ReviewStore;
import io.gitlcs.text.Utf16;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A work tree and its index. Paths are from its top, unless they are called pathspecs. */
final class WorkTree extends Repository {
  private static final byte[] LINE = {'a', '\n'};

  interface Check<T> {
    T run(WholeMerge merge) throws IOException;
  }

  final ReviewStore store;
  private final Invocation user;
  private final Map<String, Map<String, String>> attributes = new ConcurrentHashMap<>();

  /** Whether git writes CRLF, by the values of the attributes that decide it. */
  private final Map<List<String>, Boolean> writesCrLf = new ConcurrentHashMap<>();

  private @Nullable History history;

  WorkTree(Invocation call) {
    super(call, GitConfig.of(call));
    if (!hasWorkTree()) {
      throw new Trouble("this operation must be run in a work tree");
    }
    user = call;
    store = new ReviewStore(call.path(files().gitDirectory()), config());
  }

  /** That of the operation which has stopped. */
  synchronized History history() {
    if (history == null) {
      history = new History(this, Operation.underWay(this));
    }
    return history;
  }

  /**
   * Gives the operation that has stopped to the whole-merge check, if git has noted its commits.
   */
  <T> T check(UnaryOperator<MergeOptions> flags, T otherwise, Check<T> check) throws IOException {
    MergeInputs inputs = history().operation().inputs();
    if (inputs == null) {
      return otherwise;
    }
    try (ReadOnlyRepository repository = new ReadOnlyRepository(user, config())) {
      return check.run(
          new WholeMerge(repository, inputs, repository.attributes(inputs.ours(), true), flags));
    }
  }

  /**
   * The merge settings of a path. The attributes of all {@link #select}ed ones are known already.
   */
  PathSettings settings(String path) {
    return PathSettings.of(config(), path, attributes(path));
  }

  private Map<String, String> attributes(String path) {
    return attributes.computeIfAbsent(path, unused -> Attributes.fromGit(git(), path));
  }

  /** The path from the top, or the empty string for the top itself, of a name that a user typed. */
  String pathOf(String name) {
    Path typed =
        top().path(SystemPaths.resolve(top().directory() + "/" + top().env("GIT_PREFIX"), name));
    String root = SystemPaths.of(withoutLinkedFolders(top().path(top().directory()))) + "/";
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

  static boolean isUnmerged(Map<Integer, Stage> stages) {
    return !stages.isEmpty() && !stages.containsKey(0);
  }

  /** The stages of each unmerged path. */
  Map<String, Map<Integer, Stage>> unmerged() {
    return list(git(), "--unmerged", List.of());
  }

  /** The unmerged paths that match, and each file that is named outright. No pathspec means all. */
  Map<String, Map<Integer, Stage>> select(List<String> pathspecs) {
    Map<String, Map<Integer, Stage>> paths =
        new TreeMap<>(pathspecs.isEmpty() ? unmerged() : Map.of());
    Map<Boolean, List<String>> isFile =
        pathspecs.stream().collect(Collectors.partitioningBy(name -> hasFile(pathOf(name))));
    List<String> patterns = isFile.getOrDefault(false, List.of());
    if (!patterns.isEmpty()) {
      paths.putAll(list(new Git(user), "--error-unmatch", patterns));
      paths.values().removeIf(stages -> stages.containsKey(0));
    }
    List<String> files = isFile.getOrDefault(true, List.of()).stream().map(this::pathOf).toList();
    if (!files.isEmpty()) {
      Map<String, Map<Integer, Stage>> tracked = list(git(), "--cached", files);
      files.forEach(path -> paths.put(path, tracked.getOrDefault(path, Map.of())));
    }
    attributes.putAll(Attributes.fromGit(git(), paths.keySet()));
    return paths;
  }

  /** The unmerged paths that match, for a command that needs an operation to have stopped. */
  Map<String, Map<Integer, Stage>> selectUnmerged(List<String> pathspecs) {
    if (history().operation().type() == Operation.Type.UNKNOWN && unmerged().isEmpty()) {
      throw new Trouble("no merge, rebase or cherry-pick has stopped, and no path is unmerged");
    }
    Map<String, Map<Integer, Stage>> paths = select(pathspecs);
    paths.values().removeIf(stages -> !isUnmerged(stages));
    return paths;
  }

  /** All the tracked paths that a user's pathspecs match. */
  Set<String> tracked(List<String> pathspecs) {
    return list(new Git(user), "--cached", pathspecs).keySet();
  }

  Map<Integer, Stage> stages(String path) {
    return list(git(), "--cached", List.of(path)).getOrDefault(path, Map.of());
  }

  private static Map<String, Map<Integer, Stage>> list(Git git, String flag, List<String> specs) {
    Stream<String> command = Stream.of("ls-files", "-z", "--stage", "--full-name", flag, "--");
    return Stage.byPath(git.fields(Stream.concat(command, specs.stream()).toArray(String[]::new)));
  }

  /**
   * A path's entries as those of a conflict of other versions. A side that has no file gets none.
   */
  Map<Integer, Stage> asConflict(Map<Integer, Stage> stages, Versions versions) {
    Map<Integer, Stage> conflict = new TreeMap<>();
    for (int number = 1; number <= 3; number++) {
      byte[] text = versions.inStageOrder().get(number - 1);
      if (stages.containsKey(number) || (number == 1 ? text.length > 0 : stages.containsKey(0))) {
        String mode = stages.getOrDefault(number, stages.values().iterator().next()).mode();
        conflict.put(number, new Stage(mode, idOf(text)));
      }
    }
    return conflict;
  }

  String idOf(byte[] content) {
    return BlobIds.of(content, store.digits());
  }

  /** The lines of a record's text, as UTF-8 if it is UTF-16; null if git no longer has it. */
  @Nullable Span read(Excerpt excerpt) {
    byte[] text = excerpt.text().read(blobs());
    if (text == null) {
      return null;
    }
    Span all = Span.of(Utf16.asUtf8(text));
    int to = Math.max(0, Math.min(excerpt.to(), all.to()));
    return all.at(Math.max(0, Math.min(excerpt.from(), to)), to);
  }

  /** The id that a file would have if it were staged. */
  String hash(String path) {
    return git().line("hash-object", "--", path);
  }

  /** A file as git would store it. */
  byte[] checkedIn(String path) {
    return git().output("cat-file", "blob", git().line("hash-object", "-w", "--", path));
  }

  boolean isReencoded(String path) {
    return attributes(path).containsKey("working-tree-encoding");
  }

  /**
   * Stored content as git would check it out, with its line ends, encoding and filters. Git takes
   * two processes for that, so where only line ends can change, it is asked once what it does to a
   * line.
   */
  byte[] checkedOut(String path, byte[] content) {
    Map<String, String> given = attributes(path);
    if (Stream.of("filter", "ident", "working-tree-encoding").anyMatch(given::containsKey)) {
      return filtered(path, content);
    }
    List<String> rules =
        Stream.of("text", "eol", "crlf").map(name -> given.getOrDefault(name, "")).toList();
    boolean isConfigured =
        config().get("core.autocrlf") != null || !String.join("", rules).isEmpty();
    if (!isConfigured
        || !writesCrLf.computeIfAbsent(
            rules, unused -> filtered(path, LINE).length > LINE.length)) {
      return content;
    }
    String text = new String(content, ISO_8859_1);
    // With a CR or another control character, what git does depends on whether it calls this text.
    return text.chars().anyMatch(c -> (c < ' ' && c != '\n' && c != '\t') || c == 0x7F)
        ? filtered(path, content)
        : text.replace("\n", "\r\n").getBytes(ISO_8859_1);
  }

  private byte[] filtered(String path, byte[] content) {
    String id = git().withInput(content).line("hash-object", "-w", "--no-filters", "--stdin");
    return git().output("cat-file", "--filters", "--path=" + path, id);
  }

  /** Git's lock means that another command is at work, which may write the same files. */
  void requireUnlockedIndex() {
    String lock = files().index() + ".lock";
    if (Files.exists(top().path(lock), NOFOLLOW_LINKS)) {
      throw new Trouble(
          lock + " exists, so nothing was changed; remove it if no other git is running");
    }
  }

  boolean hasFile(String path) {
    return Files.isRegularFile(top().path(path), NOFOLLOW_LINKS);
  }
}
