package io.gitlcs.review;

import io.gitlcs.process.WholeFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The latest {@link ReviewRecord}s of one work tree, a file each, in its git directory. The oldest
 * go when there are too many or they take too much room.
 */
public final class ReviewStore {
  private static final int MAX_RECORDS = 1000;
  private static final int MAX_BYTES = 32 << 20;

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

    public Instant time() {
      return Instant.ofEpochMilli(micros / 1000);
    }

    private String fileName() {
      return micros + "-" + run;
    }

    private static @Nullable Entry named(String fileName) {
      int dash = fileName.indexOf('-');
      try {
        long micros = Long.parseLong(fileName.substring(0, Math.max(dash, 0)));
        Entry entry = new Entry(micros, fileName.substring(dash + 1));
        return entry.fileName().equals(fileName) ? entry : null;
      } catch (NumberFormatException e) {
        return null;
      }
    }
  }

  private final Path directory;
  private final int maxRecords;
  private final int maxBytes;

  /** A record never changes, so a command that adds many measures each only once. */
  private final Map<Entry, Long> sizes = new HashMap<>();

  public ReviewStore(Path gitDirectory) {
    this(gitDirectory, MAX_RECORDS, MAX_BYTES);
  }

  ReviewStore(Path gitDirectory, int maxRecords, int maxBytes) {
    this.directory = gitDirectory.resolve("lcs").resolve("review");
    this.maxRecords = maxRecords;
    this.maxBytes = maxBytes;
  }

  /** Adds a record and tells the user how to check it. A failure here must not fail a merge. */
  public String keep(String run, ReviewRecord record) {
    try {
      add(run, record);
      return "check with 'git lcs review'";
    } catch (IOException e) {
      return "not kept for review (" + WholeFile.cause(e) + "), so check with 'git diff'";
    }
  }

  void add(String run, ReviewRecord record) throws IOException {
    byte[] content = ReviewFormat.write(record);
    if (content.length > maxBytes / 2) {
      throw new IOException("the file is too large");
    }
    List<Entry> entries = entries();
    long total = content.length;
    for (int i = entries.size() - 1; i >= 0; i--) {
      Long known = sizes.get(entries.get(i));
      long size = known != null ? known : size(entries.get(i));
      sizes.put(entries.get(i), size);
      total += size;
      if (total > maxBytes || entries.size() - i >= maxRecords) {
        remove(entries.get(i));
      }
    }
    long earliest = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).micros() + 1;
    Entry entry = new Entry(Math.max(earliest, System.currentTimeMillis() * 1000), run);
    Files.createDirectories(directory);
    WholeFile.write(file(entry), content);
  }

  /** Oldest first. */
  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        Entry entry = Entry.named(file.getFileName().toString());
        if (entry != null) {
          entries.add(entry);
        }
      }
    } catch (NoSuchFileException e) {
      return List.of();
    }
    Collections.sort(entries);
    return entries;
  }

  /** The record, or an exception that says why it cannot be read. */
  public ReviewRecord read(Entry entry) throws IOException {
    if (size(entry) > maxBytes) {
      throw new IOException("it is damaged");
    }
    return ReviewFormat.read(Files.readAllBytes(file(entry)));
  }

  private void remove(Entry entry) throws IOException {
    Files.deleteIfExists(file(entry));
  }

  /** Another git may have removed the entry meanwhile. */
  private long size(Entry entry) throws IOException {
    try {
      return Files.size(file(entry));
    } catch (NoSuchFileException e) {
      return 0;
    }
  }

  public Path file(Entry entry) {
    return directory.resolve(entry.fileName());
  }
}
