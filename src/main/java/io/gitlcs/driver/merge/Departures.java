package io.gitlcs.driver.merge;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.diff.Member;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.diff.TreeDiff.Change;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one side took out of a file, as far as is known before any other file is read.
 *
 * @param telltales some text of each removed member that the other side edited
 */
record Departures(boolean byUs, List<Change> changes, Editor editor, Set<String> telltales) {
  /** Empty for most files. A side that deleted the file has the empty version. */
  static List<Departures> of(MergeOptions options, Versions versions) {
    if (!options.language().isCode() || !options.uses(Rule.MOVED_MEMBER)) {
      return List.of();
    }
    List<Member> roots =
        versions.inStageOrder().stream()
            .filter(text -> text.length <= MergeCheck.MAX_FILE_BYTES)
            .map(text -> Member.root(options.path(), Tokens.of(options.language(), text)))
            .filter(Objects::nonNull)
            .toList();
    if (roots.size() < 3) {
      return List.of();
    }
    Editor ours = new Editor(roots.get(1), TreeDiff.between(roots.get(0), roots.get(1)));
    Editor theirs = new Editor(roots.get(2), TreeDiff.between(roots.get(0), roots.get(2)));
    return Stream.of(of(true, ours.changes, theirs), of(false, theirs.changes, ours))
        .filter(departures -> !departures.telltales.isEmpty())
        .toList();
  }

  private static Departures of(boolean byUs, List<Change> ofFile, Editor editor) {
    Set<String> telltales = new HashSet<>();
    List<Change> changes = new ArrayList<>();
    for (Change change : ofFile) {
      Member old = change.before();
      boolean isStub =
          old != null && change.type() == TreeDiff.Type.EDITED && isStub(change.member(), old);
      if (old != null && (change.type() == TreeDiff.Type.REMOVED || isStub)) {
        addTelltales(old, editor, telltales);
      }
      changes.add(isStub ? new Change(TreeDiff.Type.REMOVED, old, null) : change);
    }
    return new Departures(byUs, changes, editor, telltales);
  }

  boolean isToldBy(String text) {
    return telltales.stream().anyMatch(text::contains);
  }

  /** A function that was cut to half its size may now only call its moved self. */
  private static boolean isStub(Member now, Member old) {
    return old.members().isEmpty() && 2 * now.body().length() < old.body().length();
  }

  /** Only files with some text of an edited member are outlined, which in most merges is none. */
  private static void addTelltales(Member removed, Editor editor, Set<String> telltales) {
    if (editor.edited(removed) != null) {
      if (!removed.name().isEmpty()) {
        telltales.add(removed.name());
        // It may have been renamed too.
        removed
            .body()
            .lines()
            .map(String::strip)
            .filter(line -> line.length() > 20)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(3)
            .forEach(telltales::add);
      }
      removed.members().forEach(inner -> addTelltales(inner, editor, telltales));
    }
  }

  /** The side that did not move a member, and what it did to the file. */
  record Editor(Member root, List<Change> changes) {
    /** Its version of a member of the base, if it edited that and did not move it too. */
    @Nullable Member edited(Member old) {
      Member now = versionOf(old);
      return now == null || now.content().equals(old.content()) || isStub(now, old) ? null : now;
    }

    private @Nullable Member versionOf(Member old) {
      if (old.parent() == null) {
        return root;
      }
      for (Change change : changes) {
        if (old.equals(change.before())) {
          return change.after();
        }
      }
      Member parent = versionOf(old.parent());
      List<Member> namesakes = new ArrayList<>(parent == null ? List.of() : parent.members());
      namesakes.removeIf(
          other -> !other.label().key().equals(old.label().key()) || other.kind() != old.kind());
      return namesakes.size() == 1 ? namesakes.get(0) : null;
    }
  }
}
