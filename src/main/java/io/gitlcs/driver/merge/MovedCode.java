package io.gitlcs.driver.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.diff.Member;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.diff.TreeDiff.Change;
import io.gitlcs.git.Commit;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.PathChange;
import io.gitlcs.git.Repository;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Span;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members of a conflicted file that one side moved to another file and the other edited.
 */
public final class MovedCode {
  /**
   * One member in its three versions.
   *
   * @param moved in its new file
   */
  public record Move(boolean byUs, Member base, Member edited, Member moved) {
    /** Whether some lines of the base reach into the member. */
    public boolean isIn(Span lines) {
      return lines.start() < base.node().end() && base.node().start() < lines.end();
    }
  }

  private final Repository repository;
  private final MergeInputs inputs;

  /** For each side, the source files that it changed, with the lines that are new in each. */
  private final Map<Boolean, Map<PathChange, String>> newLines = new HashMap<>();

  private final Map<PathChange, List<Change>> additions = new HashMap<>();

  public MovedCode(Repository repository, MergeInputs inputs) {
    this.repository = repository;
    this.inputs = inputs;
  }

  /** The moves out of an unmerged path. Any thread may ask. */
  public List<Move> from(MergeOptions options, Map<Integer, Stage> stages) {
    if (!options.language().isCode()) {
      return List.of();
    }
    byte[] base = read(stages.get(1));
    byte[] ours = read(stages.get(2));
    byte[] theirs = read(stages.get(3));
    return base == null || ours == null || theirs == null
        ? List.of()
        : follow(Departures.of(options, new Versions(base, ours, theirs)));
  }

  /** Such as "ours moved tax_for to levies.py in 3f2a1c9 Split the shop (Ann)". */
  public String describe(Move move) {
    String range = inputs.base() + ".." + inputs.side(move.byUs);
    String search = "-S" + MergeNotes.decoded(move.moved.name());
    List<Commit> found =
        Commit.log(repository.git(), List.of("--no-renames", search, range), move.moved.path());
    return (move.byUs ? "ours moved " : "theirs moved ")
        + MergeNotes.decoded(move.base.qualifiedName())
        + " to "
        + move.moved.path()
        + (found.isEmpty() ? "" : " in " + found.get(found.size() - 1).inWords());
  }

  /** For the merge driver, which must leave no process and no outline behind between its calls. */
  List<String> describeAll(List<Departures> sides) {
    try (repository) {
      return follow(sides).stream().map(this::describe).toList();
    } finally {
      additions.clear();
    }
  }

  /** The outlines of other files are shared, and are read on demand, so threads take turns. */
  private synchronized List<Move> follow(List<Departures> sides) {
    return sides.stream().flatMap(side -> follow(side).stream()).toList();
  }

  private List<Move> follow(Departures side) {
    List<Change> changes = new ArrayList<>(side.changes());
    for (var file : newLines.computeIfAbsent(side.byUs(), this::newLinesOf).entrySet()) {
      if (!file.getKey().path().equals(side.editor().root().path())
          && side.isToldBy(file.getValue())) {
        additions.computeIfAbsent(file.getKey(), this::additionsTo).stream()
            .filter(added -> side.isToldBy(added.member().body()))
            .forEach(changes::add);
      }
    }
    List<Move> moves = new ArrayList<>();
    Set<Member> taken = new HashSet<>();
    for (Change change : TreeDiff.withMoves(changes)) {
      Member old = change.before();
      Member moved = change.after();
      if (old == null || moved == null || moved.path().equals(old.path())) {
        continue;
      }
      // What a moved type holds goes with it.
      boolean isOutermost =
          Stream.iterate(old, Objects::nonNull, Member::parent).noneMatch(taken::contains);
      taken.add(old);
      Member edited = isOutermost ? side.editor().edited(old) : null;
      if (edited != null) {
        moves.add(new Move(side.byUs(), old, edited, moved));
      }
    }
    return moves;
  }

  private Map<PathChange, String> newLinesOf(boolean us) {
    List<PathChange> changes =
        repository.changes(inputs.base(), inputs.side(us)).stream()
            .filter(
                change ->
                    change.after() != null
                        && change.after().isFile()
                        && Language.of(change.path()).isCode())
            // A renamed file counts as new, since the merge may not have followed the rename.
            .map(
                change ->
                    change.isRename()
                        ? new PathChange(change.path(), change.path(), null, change.after())
                        : change)
            .limit(MergeCheck.MAX_FILES)
            .toList();
    List<String> ids = changes.stream().flatMap(PathChange::fileIds).toList();
    repository.prefetch(ids);
    repository.blobs().expect(ids);
    Map<PathChange, String> newLines = new LinkedHashMap<>();
    for (PathChange change : changes) {
      Set<String> old = lines(change.before()).collect(toSet());
      newLines.put(
          change, lines(change.after()).filter(line -> !old.contains(line)).collect(joining("\n")));
    }
    return newLines;
  }

  private List<Change> additionsTo(PathChange file) {
    Language language = Language.of(file.path());
    Member before = Member.root(file.path(), Tokens.of(language, orEmpty(file.before())));
    Member after = Member.root(file.path(), Tokens.of(language, orEmpty(file.after())));
    return TreeDiff.between(before, after).stream()
        .filter(change -> change.type() == TreeDiff.Type.ADDED)
        .toList();
  }

  private Stream<String> lines(@Nullable Stage stage) {
    return new String(orEmpty(stage), ISO_8859_1).lines();
  }

  private byte[] orEmpty(@Nullable Stage stage) {
    return Objects.requireNonNullElse(read(stage), new byte[0]);
  }

  /** Null for a file that is too large. A side that has no such file has the empty version. */
  private byte @Nullable [] read(@Nullable Stage stage) {
    return stage == null
        ? new byte[0]
        : repository.blobs().read(stage.id(), MergeCheck.MAX_FILE_BYTES);
  }
}
