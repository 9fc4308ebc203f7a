package io.gitlcs.cli.resolve;

import io.gitlcs.git.Stage;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Platform;
import io.gitlcs.process.ShellCommand;
import io.gitlcs.process.Trees;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change to a file and to its entries in the index.
 *
 * @param read the file's bytes when the change was planned; null if there was no file
 * @param content null to delete it
 * @param stages all that the path is to have; null to leave the index alone
 */
@SuppressWarnings("ArrayRecordComponent")
record FileChange(
    String path,
    byte @Nullable [] read,
    byte @Nullable [] content,
    @Nullable Map<Integer, Stage> stages) {
  /**
   * Puts prepared files in place. A shell does it, since that finishes the job even if this JVM is
   * killed. The index comes first, as the one step that another git can refuse.
   */
  private static final String COMMIT =
      """
      trap '' HUP INT TERM
      drafts=$1 number=0
      shift
      git update-index -z --index-info <"$drafts/index" || exit
      for path; do
        number=$((number + 1))
        if [ -e "$drafts/$number" ]; then mv -f "$drafts/$number" "$path"; else rm -f "$path"; fi || exit
      done
      git update-index -q --unmerged --refresh >/dev/null 2>&1
      rm -rf "$drafts"
      """;

  /** Makes all the changes, or none and throws a {@link Trouble}. */
  static void applyAll(WorkTree tree, List<FileChange> changes) throws IOException {
    Invocation call = tree.top();
    Path drafts = Files.createTempDirectory(call.path(tree.files().gitDirectory()), "lcs-drafts-");
    try {
      List<String> operands = new ArrayList<>();
      operands.add(tree.files().gitDirectory() + "/" + drafts.getFileName());
      StringBuilder entries = new StringBuilder();
      for (FileChange change : changes) {
        change.prepare(tree, drafts.resolve(Integer.toString(operands.size())));
        operands.add("./" + change.path);
        change.addEntries(entries, tree.store.digits());
      }
      Files.write(drafts.resolve("index"), RawStrings.encode(entries.toString()));
      new ShellCommand(call, COMMIT, operands.toArray(String[]::new)).runToEnd();
    } finally {
      Trees.delete(drafts);
    }
  }

  /** The input for {@code git update-index -z --index-info}. Mode 0 removes every stage. */
  private void addEntries(StringBuilder info, int digits) {
    if (stages != null) {
      info.append("0 " + "0".repeat(digits) + "\t" + path + "\0");
      stages.forEach(
          (number, stage) ->
              info.append(stage.mode() + " " + stage.id() + " " + number + "\t" + path + "\0"));
    }
  }

  /** Does all that may fail for lack of room or rights. */
  private void prepare(WorkTree tree, Path draft) {
    Path file = tree.top().path(path);
    if (read == null
        ? Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        : !Arrays.equals(tree.top().read(path), read)) {
      throw new Trouble(path + " changed meanwhile; try again");
    }
    try {
      if (!Files.isWritable(Files.createDirectories(file.getParent()))) {
        throw new AccessDeniedException(path);
      }
      if (content != null) {
        Files.write(draft, content);
        if (read != null && !Platform.WINDOWS) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        } else if (stages != null
            && stages.values().stream().anyMatch(stage -> stage.mode().equals("100755"))) {
          draft.toFile().setExecutable(true, false);
        }
      }
    } catch (IOException e) {
      throw new Trouble("cannot write " + path + ": " + WholeFile.cause(e), e);
    }
  }
}
