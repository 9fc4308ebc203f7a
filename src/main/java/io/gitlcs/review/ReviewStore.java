package io.gitlcs.review;

import io.gitlcs.git.BlobIds;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Platform;
import io.gitlcs.process.Trees;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The latest {@link ReviewRecord}s of one work tree, a file each, in its git directory. The oldest
 * go when there are too many.
 */
public final class ReviewStore {
  private static final int MAX_RECORDS = 1000;

  private static final int SET_GROUP_ID = 02000;

  /**
   * A stored record, in a file named {@code MICROS-RUN}.
   *
   * @param micros when it was stored, and never earlier than the record before it
   * @param run the same for all records that one command stored
   */
  public record Entry(long micros, String run) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return micros == other.micros ? run.compareTo(other.run) : Long.compare(micros, other.micros);
    }

    private static @Nullable Entry named(String fileName) {
      String[] parts = fileName.split("-", 2);
      return fileName.matches("(0|[1-9][0-9]{0,17})-.*")
          ? new Entry(Long.parseLong(parts[0]), parts[1])
          : null;
    }
  }

  private final Path directory;
  private final GitConfig config;

  public ReviewStore(Path gitDirectory, GitConfig config) {
    this.directory = gitDirectory.resolve("lcs").resolve("review");
    this.config = config;
  }

  /** The length of the repository's object ids. */
  public int digits() {
    return config.get("extensions.objectFormat", "").equals("sha256") ? 64 : BlobIds.SHA1_DIGITS;
  }

  /**
   * Adds records and tells the user how to check them. A failure here must not fail a merge. The
   * caller sees to it that git has their {@link ReviewRecord#contents}.
   */
  public String keep(String run, List<ReviewRecord> records) {
    try {
      add(run, records);
      return "check with 'git lcs review'";
    } catch (IOException e) {
      return "not kept for review (" + WholeFile.cause(e) + "), so check with 'git diff'";
    }
  }

  void add(String run, List<ReviewRecord> records) throws IOException {
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
      share(directory.resolveSibling("."));
      share(directory);
    }
    List<Entry> entries = entries();
    long micros = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).micros() + 1;
    micros = Math.max(micros, System.currentTimeMillis() * 1000);
    for (ReviewRecord record : records) {
      Path file = file(new Entry(micros++, run));
      WholeFile.write(file, ReviewFormat.write(record, digits()));
      share(file);
      Files.deleteIfExists(undoMark(record.path()));
    }
    for (int at = 0; at < entries.size() + Math.min(0, records.size() - MAX_RECORDS); at++) {
      Files.deleteIfExists(file(entries.get(at)));
    }
  }

  /** Removes the records of a change that was not made after all. */
  public void forget(String run) throws IOException {
    for (Entry entry : entries()) {
      if (entry.run.equals(run)) {
        Files.deleteIfExists(file(entry));
      }
    }
  }

  /** Notes that the user has taken a path's result back. */
  public void markUndone(String path) throws IOException {
    Files.deleteIfExists(undoMark(path));
    share(Files.createFile(undoMark(path)));
  }

  /** The note holds until the path is resolved again, or a new merge renews one of git's files. */
  public boolean isUndone(String path) {
    long marked = undoMark(path).toFile().lastModified();
    return marked > 0
        && Stream.of("../../MERGE_MSG", "../../AUTO_MERGE")
            .allMatch(gits -> directory.resolve(gits).toFile().lastModified() <= marked);
  }

  private Path undoMark(String path) {
    return directory.resolve("undone-" + BlobIds.of(RawStrings.encode(path), BlobIds.SHA1_DIGITS));
  }

  /** Gives a new file or folder the mode that git would, by {@code core.sharedRepository}. */
  private void share(Path path) throws IOException {
    String setting = config.get("core.sharedRepository", "umask").toLowerCase(Locale.ROOT);
    int wanted =
        switch (setting) {
          case "group", "true", "yes", "on", "1" -> 0660;
          case "all", "world", "everybody", "2" -> 0664;
          default -> setting.matches("0?[67][0-7]{2}") ? Integer.parseInt(setting, 8) & 0666 : 0;
        };
    if (wanted == 0 || Platform.WINDOWS) {
      return;
    }
    int mode = (Integer) Files.getAttribute(path, "unix:mode") & 07777;
    int shared = setting.length() >= 3 && setting.charAt(0) <= '7' ? wanted : mode | wanted;
    if (Files.isDirectory(path)) {
      shared |= (shared & 0444) >> 2 | SET_GROUP_ID;
    }
    if (shared != mode) {
      Files.setAttribute(path, "unix:mode", shared);
    }
  }

  /** Oldest first. */
  public List<Entry> entries() {
    return Trees.children(directory).stream()
        .map(file -> Entry.named(String.valueOf(file.getFileName())))
        .filter(Objects::nonNull)
        .sorted()
        .toList();
  }

  /** The record, or an exception that says why it cannot be read. */
  public ReviewRecord read(Entry entry) throws IOException {
    try (InputStream file = Files.newInputStream(file(entry))) {
      return ReviewFormat.read(file);
    }
  }

  public Path file(Entry entry) {
    return directory.resolve(entry.micros + "-" + entry.run);
  }
}
