package io.gitlcs.check;

import io.gitlcs.diff.Text;
import io.gitlcs.syntax.Language;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of a merge, as git or JGit gives them. Links and submodules are left out. */
public interface Trees {
  /**
   * A file in one version.
   *
   * @param path from the top of the tree
   * @param id a blob's id, or any other text that {@link #read} takes. Equal ids mean equal bytes.
   */
  record File(String path, String id) {}

  /** A file that was added (no {@code before}), deleted (no {@code after}), edited or renamed. */
  record Change(@Nullable File before, @Nullable File after) {}

  /** How ours, theirs or the result differs from the base, with renames paired where known. */
  List<Change> changes(Version version) throws IOException;

  /** The paths that still conflict. Nothing is assumed about their content in the result. */
  Set<String> conflicts() throws IOException;

  /**
   * What lies directly in a folder of the base, which is nothing if there is no such folder. The
   * path of a subfolder ends in a slash.
   *
   * @param folder empty for the top, and else ending in a slash
   */
  List<File> list(String folder) throws IOException;

  /**
   * The bytes for each id. A file of more than {@link MergeCheck#MAX_FILE_BYTES} may be left out.
   */
  Map<String, byte[]> read(Set<String> ids) throws IOException;

  /** Tells in which order files will be read, so that another process can work ahead. */
  default void expect(List<String> ids) {}

  /** Whether each read may go to a server. A check then calls {@link #read} only a few times. */
  default boolean isPartialClone() {
    return false;
  }

  /** Overridden where attributes may name a file's language. */
  default Language language(String path) {
    return Language.of(path);
  }

  /** Overridden where some versions have been read already. */
  default Text text(String path, byte[] bytes) {
    return new Text(bytes, language(path));
  }
}
