package io.gitlcs.check;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.names.ChangedWords;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Lines;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the result differs from one side: the other side's work, and any edits by hand. What it
 * declares may break this side's new code, and what it uses is the other side's new code.
 */
final class Delta {
  final Map<String, ChangedWords> files = new TreeMap<>();

  /** The names of the declarations and files that were removed or changed. */
  final Set<String> changed = new HashSet<>();

  /** The words by which an import names a file that is gone, or that passes on fewer names. */
  private final Set<String> goneFiles = new HashSet<>();

  /** Whether what a subtype must implement may have changed. */
  boolean changesContract;

  private final Snapshot side;
  private final Snapshot result;
  private final Map<String, Set<String>> touched;
  private @Nullable WordFinder changedOrGone;

  /**
   * @param touched is told for each word the files whose changed lines may declare it
   */
  Delta(Snapshot side, Snapshot result, Map<String, Set<String>> touched) {
    this.touched = touched;
    this.side = side;
    this.result = result;
  }

  /** Fills both deltas from the changed files. */
  static void read(Delta one, Delta other, MergeCheck.Progress progress) {
    Snapshot result = one.result;
    Map<String, Language> languages = new TreeMap<>();
    result.changedPaths().forEach(path -> languages.put(path, result.store.trees.language(path)));
    List<String> sources = new ArrayList<>(languages.keySet());
    sources.removeIf(path -> NameRules.of(Objects.requireNonNull(languages.get(path))) == null);
    if (sources.size() > MergeCheck.MAX_FILES) {
      throw new Store.Skipped("it changes more than " + MergeCheck.MAX_FILES + " source files");
    }
    List<String> ids = new ArrayList<>();
    for (String path : sources) {
      Set<String> versions = new LinkedHashSet<>();
      for (Delta delta : List.of(one, other)) {
        if (delta.differs(path)) {
          versions.add(delta.side.id(path));
          versions.add(result.conflicts(path) ? null : result.id(path));
        }
      }
      versions.stream().filter(Objects::nonNull).forEach(ids::add);
    }
    result.store.expect(ids);
    int done = 0;
    for (Map.Entry<String, Language> file : languages.entrySet()) {
      Interrupts.check();
      boolean isShared = one.differs(file.getKey()) && other.differs(file.getKey());
      one.addWords(file.getKey(), file.getValue(), isShared);
      other.addWords(file.getKey(), file.getValue(), isShared);
      result.store.forgetIfFull();
      progress.update(++done, languages.size());
    }
  }

  /** Finds the words that may have lost their meaning. Only for a delta that has been read. */
  WordFinder changedOrGone() {
    if (changedOrGone == null) {
      Set<String> words = new HashSet<>(changed);
      words.addAll(goneFiles);
      changedOrGone = new WordFinder(words);
    }
    return changedOrGone;
  }

  private boolean differs(String path) {
    return !Objects.equals(side.id(path), result.id(path));
  }

  private void addWords(String path, Language language, boolean isShared) {
    if (!differs(path)) {
      return;
    }
    goneFiles.addAll(result.exists(path) ? Set.of() : wordsForFile(path));
    if (NameRules.of(language) == null) {
      return;
    }

    byte[] before = side.exists(path) && !isDeleted(path) ? side.bytes(path) : new byte[0];
    byte[] after =
        result.exists(path) && !result.conflicts(path) ? result.bytes(path) : new byte[0];
    if (before != null && after != null) {
      Diff diff = Differ.DEFAULT.diffLowered(Lines.of(before), after);
      add(path, new ChangedWords(language, diff, isShared));
    }
  }

  private static Set<String> wordsForFile(String path) {
    return Words.in(Store.stemOf(path) + " " + Store.stemOf(Store.folderOf(path)));
  }

  private boolean isDeleted(String path) {
    return !result.exists(result.pathOf(side, path));
  }

  void add(String path, ChangedWords words) {
    files.put(path, words);
    goneFiles.addAll(
        words.dropsWildcard() && words.rules().layout() != Layout.PACKAGES
            ? wordsForFile(path)
            : Set.of());
    if (!result.conflicts(path)) {
      changed.addAll(words.exported);
      changesContract |= words.changesContract();
    }
    if (isDeleted(path) || words.leavesNamespace()) {
      // All that the file declares may be elsewhere now. A type stands for its members.
      for (Symbol top :
          Stream.ofNullable(side.facts(path))
              .flatMap(file -> file.root().members().stream())
              .toList()) {
        if (top.imported() == null) {
          changed.add(top.name());
          words.nearby.add(top.name());
        }
      }
    }
    words.nearby.forEach(word -> touched.computeIfAbsent(word, key -> new TreeSet<>()).add(path));
  }
}
