package io.gitlcs.git;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.check.Trees;
import io.gitlcs.check.Version;
import io.gitlcs.syntax.Language;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of a merge in a git repository, for the whole-merge check. */
public final class GitTrees implements Trees {
  /** Starts the id of a file that is held in memory. The path follows. */
  private static final String IN_MEMORY = "memory:";

  /**
   * What a merge has made, or would.
   *
   * @param changes how it differs from the base
   * @param contents of some of the changed files, in place of their own
   * @param conflicts the paths that still conflict
   */
  public record Result(
      List<PathChange> changes, Map<String, byte[]> contents, Set<String> conflicts) {
    /** The id of each changed path, which is empty for one that is gone or conflicts. */
    public Map<String, String> ids() {
      Map<String, String> ids = new HashMap<>();
      for (PathChange change : changes) {
        ids.putIfAbsent(change.oldPath(), "");
        Stage after = change.after();
        byte[] content = contents.get(change.path());
        if (after != null && !conflicts.contains(change.path())) {
          ids.put(
              change.path(),
              content == null ? after.id() : BlobIds.of(content, after.id().length()));
        }
      }
      return ids;
    }
  }

  private final Repository repository;
  private final MergeInputs inputs;
  private final Result result;
  private final Attributes attributes;
  private final StoredTree base;

  public GitTrees(Repository repository, MergeInputs inputs, Result result, Attributes attributes) {
    this.repository = repository;
    this.inputs = inputs;
    this.result = result;
    this.attributes = attributes;
    base = new StoredTree(repository, inputs.base());
  }

  @Override
  public List<Change> changes(Version version) {
    List<PathChange> paths =
        switch (version) {
          case BASE -> List.of();
          case RESULT -> result.changes;
          default -> repository.changes(inputs.base(), inputs.side(version == Version.OURS));
        };
    List<Change> changes = new ArrayList<>();
    for (PathChange change : paths) {
      File before = file(change.oldPath(), change.before());
      File after = file(change.path(), change.after());
      if (after != null && version == Version.RESULT && result.contents.containsKey(after.path())) {
        after = new File(after.path(), IN_MEMORY + after.path());
      }
      if (before != null || after != null) {
        changes.add(new Change(before, after));
      }
    }
    return changes;
  }

  private static @Nullable File file(String path, @Nullable Stage stage) {
    return stage != null && stage.isFile() ? new File(path, stage.id()) : null;
  }

  @Override
  public Set<String> conflicts() {
    return result.conflicts;
  }

  @Override
  public List<File> list(String folder) {
    List<File> files = new ArrayList<>();
    base.list(folder).forEach((path, id) -> files.add(new File(path, id)));
    return files;
  }

  @Override
  public void expect(List<String> ids) {
    List<String> stored = ids.stream().filter(id -> !id.startsWith(IN_MEMORY)).toList();
    repository.prefetch(stored);
    repository.blobs().expect(stored);
  }

  @Override
  public Map<String, byte[]> read(Set<String> ids) {
    if (isPartialClone()) {
      expect(List.copyOf(ids));
    }
    Map<String, byte[]> contents = new HashMap<>();
    for (String id : ids) {
      byte[] content =
          id.startsWith(IN_MEMORY)
              ? result.contents.get(id.substring(IN_MEMORY.length()))
              : repository.blobs().read(id, MergeCheck.MAX_FILE_BYTES);
      if (content != null) {
        contents.put(id, content);
      }
    }
    return contents;
  }

  @Override
  public boolean isPartialClone() {
    return repository.isPartialClone();
  }

  @Override
  public Language language(String path) {
    return Language.of(path, attributes.of(path));
  }
}
