package io.gitlcs.driver.merge;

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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

  /** A source file that a side changed, and the lines that are new in it. */
  private record Changed(String path, @Nullable Stage before, Stage after, String newLines) {}

  private final Repository repository;
  private final MergeInputs inputs;
  private final Map<Boolean, List<Changed>> changedBy = new ConcurrentHashMap<>();
  private final Map<Changed, List<Change>> additions = new ConcurrentHashMap<>();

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

  /** Lets go of the outlines of other files, which are large. */
  void trim() {
    additions.clear();
  }

  List<Move> follow(List<Departures> sides) {
    return sides.stream().flatMap(side -> follow(side).stream()).toList();
  }

  private List<Move> follow(Departures side) {
    List<Change> changes = new ArrayList<>(side.changes());
    for (Changed file : changedBy.computeIfAbsent(side.byUs(), this::changedBy)) {
      if (!file.path.equals(side.editor().root().path()) && side.isToldBy(file.newLines)) {
        additions.computeIfAbsent(file, this::additionsTo).stream()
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

  private List<Changed> changedBy(boolean us) {
    List<Changed> files = new ArrayList<>();
    for (PathChange change : repository.changes(inputs.base(), inputs.side(us))) {
      Stage after = change.after();
      // A renamed file counts as new, since the merge may not have followed the rename.
      Stage before = change.isRename() ? null : change.before();
      if (after != null
          && after.isFile()
          && Language.of(change.path()).isCode()
          && files.size() < MergeCheck.MAX_FILES) {
        Set<String> old = text(before).text().lines().collect(toSet());
        String added =
            text(after).text().lines().filter(line -> !old.contains(line)).collect(joining("\n"));
        files.add(new Changed(change.path(), before, after, added));
      }
    }
    return files;
  }

  private List<Change> additionsTo(Changed file) {
    Language language = Language.of(file.path);
    Member before = Member.root(file.path, Tokens.of(language, text(file.before).toBytes()));
    Member after = Member.root(file.path, Tokens.of(language, text(file.after).toBytes()));
    return TreeDiff.between(before, after).stream()
        .filter(change -> change.type() == TreeDiff.Type.ADDED)
        .toList();
  }

  private Span text(@Nullable Stage stage) {
    return Span.of(Objects.requireNonNullElse(read(stage), new byte[0]));
  }

  /** Null for a file that is too large. A side that has no such file has the empty version. */
  private byte @Nullable [] read(@Nullable Stage stage) {
    return stage == null
        ? new byte[0]
        : repository.blobs().read(stage.id(), MergeCheck.MAX_FILE_BYTES);
  }
}
