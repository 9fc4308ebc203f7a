package io.gitlcs.cli.explain;

import static java.util.stream.Collectors.toSet;

import io.gitlcs.driver.merge.MovedCode;
import io.gitlcs.driver.merge.MovedCode.Move;
import io.gitlcs.git.Commit;
import io.gitlcs.git.Git;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.PathChange;
import io.gitlcs.git.Repository;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Span;
import io.gitlcs.review.MergeNotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the commits and renames behind the conflicts of an operation. Any thread may ask. */
public final class History {
  private static final Pattern PICKED_FROM =
      Pattern.compile("\\(cherry picked from commit ([0-9a-f]+)\\)");

  private static final int LONGEST_SEARCH = 200;

  private final Repository repository;
  private final Operation operation;

  /** The ids are empty where git has kept no note of the commits. */
  private final MergeInputs inputs;

  private final MovedCode movedCode;
  private final Map<String, Set<String>> copied = new ConcurrentHashMap<>();

  public History(Repository repository, Operation operation) {
    this.repository = repository;
    this.operation = operation;
    inputs =
        Objects.requireNonNullElse(operation.inputs(), new MergeInputs(List.of(""), "", "", true));
    movedCode = new MovedCode(repository, inputs);
  }

  public Operation operation() {
    return operation;
  }

  /** The members that one side edited in an unmerged path, and the other moved to another file. */
  public List<Move> moves(MergeOptions options, Map<Integer, Stage> stages) {
    return operation.inputs() == null ? List.of() : movedCode.from(options, stages);
  }

  String describe(Move move) {
    return movedCode.describe(move);
  }

  /** The commits of a side that made some lines of its version from the base's, newest first. */
  List<Commit> making(boolean us, String path, @Nullable Stage stage, Span lines, Span old) {
    if (!us && operation.type() != Operation.Type.MERGE) {
      return Stream.ofNullable(operation.commit()).toList();
    }
    Supplier<List<Commit>> byLines = () -> changing(since(us), inputs.side(us), path, stage, lines);
    Set<Commit> commits = new LinkedHashSet<>(lines.isEmpty() ? List.of() : byLines.get());
    // Git follows only lines that are there, so it is also asked who removed a line that is not.
    String kept = lines.text();
    Optional<String> gone =
        old.lineList().stream()
            .map(String::strip)
            .filter(line -> !kept.contains(line))
            .max(Comparator.comparingInt(String::length));
    if (gone.isPresent() && (commits.isEmpty() || old.count() > lines.count())) {
      String text = gone.get().substring(0, Math.min(gone.get().length(), LONGEST_SEARCH));
      commits.addAll(
          log(List.of("-1", "--follow", "-S" + MergeNotes.decoded(text), range(us)), path));
    }
    return commits.isEmpty() && lines.isEmpty() ? byLines.get() : List.copyOf(commits);
  }

  /** The commit of a side that deleted a file. */
  Optional<Commit> deleting(String path, boolean us) {
    return log(List.of("-1", "--diff-filter=D", range(us)), path).stream().findFirst();
  }

  /** The commits before a picked one that made these lines of the base, and that we lack. */
  public List<Commit> lacking(String path, @Nullable Stage stage, Span lines) {
    if (operation.type() != Operation.Type.CHERRY_PICK) {
      return List.of();
    }
    return changing(inputs.ours(), inputs.base(), path, stage, lines).stream()
        .filter(commit -> !copied.computeIfAbsent(path, this::copiedCommits).contains(commit.id()))
        .toList();
  }

  /** Those that made a file which a picked commit changes, if our branch never had it. */
  public List<Commit> lackingFile(String path) {
    boolean neverHad =
        operation.type() == Operation.Type.CHERRY_PICK
            && log(List.of("-1", inputs.ours()), path).isEmpty();
    return neverHad
        ? log(List.of("--no-merges", inputs.ours() + ".." + inputs.base()), path)
        : List.of();
  }

  /** Such as "ours renamed a to b", for each side that renamed the file which this path is of. */
  List<String> renamesOf(String path) {
    String old =
        Stream.concat(renames(inputs.ours()), renames(inputs.theirs()))
            .filter(rename -> rename.path().equals(path))
            .map(PathChange::oldPath)
            .findFirst()
            .orElse(path);
    List<String> clauses = new ArrayList<>();
    for (String side : List.of("ours", "theirs")) {
      renames(inputs.side(side.equals("ours")))
          .filter(rename -> rename.oldPath().equals(old))
          .forEach(rename -> clauses.add(side + " renamed " + old + " to " + rename.path()));
    }
    return clauses;
  }

  private Stream<PathChange> renames(String tip) {
    return tip.isEmpty()
        ? Stream.empty()
        : repository.changes(inputs.base(), tip).stream().filter(PathChange::isRename);
  }

  private String since(boolean us) {
    return operation.type() == Operation.Type.MERGE ? inputs.side(!us) : inputs.base();
  }

  private String range(boolean us) {
    return since(us) + ".." + inputs.side(us);
  }

  private List<Commit> log(List<String> arguments, String... paths) {
    return operation.inputs() == null ? List.of() : Commit.log(repository.git(), arguments, paths);
  }

  /** The commits that our branch has copies of, by their patch to this file or by {@code -x}. */
  private Set<String> copiedCommits(String path) {
    Git git = repository.git();
    String both = inputs.ours() + "..." + inputs.base();
    String marked =
        git.run("rev-list", "--cherry-mark", "--right-only", "--no-merges", both, "--", path)
            .text();
    String messages = git.run("rev-list", "--format=%b", range(true), "--", path).text();
    return Stream.concat(
            marked.lines().filter(line -> line.startsWith("=")).map(line -> line.substring(1)),
            PICKED_FROM.matcher(messages).results().map(note -> note.group(1)))
        .collect(toSet());
  }

  private List<Commit> changing(
      String since, String tip, String path, @Nullable Stage stage, Span lines) {
    int count = lines.lines().count();
    String name = stage == null || tip.isEmpty() || count == 0 ? "" : pathAt(tip, path, stage);
    // Git follows only lines that are there, so a gap is known by the two around it.
    int first = lines.isEmpty() ? Math.max(lines.from(), 1) : lines.from() + 1;
    int last = Math.min(lines.isEmpty() ? lines.to() + 1 : lines.to(), count);
    String range = "-L" + first + "," + last + ":" + name;
    return name.isEmpty() ? List.of() : log(List.of("--no-merges", range, since + ".." + tip));
  }

  /** Where a commit has this very version, which is elsewhere after a rename; or empty. */
  private String pathAt(String commit, String path, Stage stage) {
    if (repository.blobs().idOf(commit + ":" + path).equals(stage.id())) {
      return path;
    }
    String mark = " " + stage.id() + "\t";
    return repository.git().run("ls-tree", "-r", "-z", commit).fields().stream()
        .filter(entry -> entry.contains(mark))
        .map(entry -> entry.substring(entry.indexOf('\t') + 1))
        .findFirst()
        .orElse("");
  }
}
