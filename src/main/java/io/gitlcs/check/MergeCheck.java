package io.gitlcs.check;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Text;
import io.gitlcs.names.ChangedWords;
import io.gitlcs.names.NameRules;
import io.gitlcs.syntax.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Answers whether the result of a merge or a pick is certainly broken. In doubt, it is not. */
public final class MergeCheck {
  /** A merge that changes more source files than this is skipped. */
  public static final int MAX_FILES = 10_000;

  /** Nothing is assumed about a larger file. */
  public static final int MAX_FILE_BYTES = 2 << 20;

  /** Each round reads, in one batch, the unchanged files that the last one led to. */
  private static final int MAX_ROUNDS = 32;

  /** Is told how many of the changed files have been looked at. */
  public interface Progress {
    Progress NONE = (done, total) -> {};

    void update(int done, int total);
  }

  private MergeCheck() {}

  /**
   * Checks a whole merge.
   *
   * @param disabled names of rules; those of no {@link Fault} are ignored
   */
  public static Report ofTrees(Trees trees, Set<String> disabled, Progress progress)
      throws IOException {
    try {
      if (Arrays.stream(Fault.values()).allMatch(fault -> disabled.contains(fault.rule()))) {
        return new Report(List.of(), null);
      }
      Merge merge = new Merge(new Store(trees, false));
      Delta.read(merge.since(Version.OURS), merge.since(Version.THEIRS), progress);
      return new Report(run(merge, disabled), null);
    } catch (Store.Skipped e) {
      return new Report(List.of(), e.getMessage());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Tells from the changed lines alone whether to read a whole file. For most merges there is no
   * cause.
   */
  private static boolean mayBreak(ChangedWords change, ChangedWords other) {
    return !change.takenFrom(other).isEmpty()
        || (change.changesContract() && other.addsSubtype())
        // Without other files, only the wildcards of the JDK are known.
        || (change.language() == Language.JAVA && change.dropsWildcard());
  }

  /**
   * Checks the merge of one file, assuming nothing about any other. The result has no markers.
   *
   * @param since gives the diff from a side to the result
   */
  public static List<Finding> ofFile(
      String path, Text base, Text ours, Text theirs, Text result, Function<Version, Diff> since) {
    if (NameRules.of(result.language()) == null) {
      return List.of();
    }
    ChangedWords one = new ChangedWords(result.language(), since.apply(Version.OURS), true);
    ChangedWords other = new ChangedWords(result.language(), since.apply(Version.THEIRS), true);
    if (!mayBreak(one, other) && !mayBreak(other, one) && one.alsoAddedBy(other).isEmpty()) {
      return List.of();
    }
    try {
      Merge merge =
          new Merge(new Store(new OneFile(path, List.of(base, ours, theirs, result)), true));
      merge.since(Version.OURS).add(path, one);
      merge.since(Version.THEIRS).add(path, other);
      return run(merge, Set.of());
    } catch (Store.Skipped e) {
      return List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Finding> run(Merge merge, Set<String> disabled) {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      merge.restart();
      for (Version side : List.of(Version.OURS, Version.THEIRS)) {
        for (Map.Entry<String, ChangedWords> file : merge.since(side.other()).files.entrySet()) {
          new BrokenUses(merge, side).check(file.getKey(), file.getValue());
          new Inheritance(merge, side).check(file.getKey(), file.getValue());
          merge.forgetIfFull();
        }
      }
      new Duplicates(merge).check();
      new Migrations(merge).check();
      if (!merge.store.readWanted()) {
        Set<String> places = new HashSet<>();
        return merge.findings.stream()
            .filter(finding -> !disabled.contains(finding.rule()))
            .filter(finding -> places.add(finding.subject() + finding.use().start()))
            .sorted(
                comparing((Finding finding) -> finding.use().path())
                    .thenComparing(finding -> finding.use().start()))
            .toList();
      }
    }
    throw new Store.Skipped("its names lead through more than " + MAX_ROUNDS + " files in a row");
  }

  /** Trees that hold one file. A version's id is its place in the list. */
  private record OneFile(String path, List<Text> versions) implements Trees {
    @Override
    public List<Change> changes(Version version) {
      return List.of(
          new Change(
              new File(path, "0"),
              new File(path, "" + List.of(Version.values()).indexOf(version))));
    }

    @Override
    public Set<String> conflicts() {
      return Set.of();
    }

    @Override
    public List<File> list(String folder) {
      return List.of();
    }

    @Override
    public Map<String, byte[]> read(Set<String> ids) {
      return ids.stream()
          .collect(toMap(id -> id, id -> versions.get(Integer.parseInt(id)).bytes()));
    }

    @Override
    public Language language(String ignored) {
      return versions.get(0).language();
    }

    @Override
    public Text text(String ignored, byte[] bytes) {
      return versions.stream().filter(text -> text.bytes() == bytes).findFirst().orElseThrow();
    }
  }
}
