package io.gitlcs.cli.pager;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A backlog in files, from which hooks/lib/pager.sh goes on with git's own output if the JVM dies.
 * Each file {@code held.OFFSET} has a stretch of the input, and {@code shown} has the offset to go
 * on from, then the word {@code writing} while more is being shown. Each change is one write, so
 * the files make sense at any moment.
 */
final class SavedBacklog implements Backlog {
  /** Added to each offset, so that all have one length, sort as text, and do not look octal. */
  private static final long FIRST_OFFSET = 1_000_000_000_000_000L;

  private static final int FILE_BYTES = 1 << 20;

  private final Path folder;
  private final RandomAccessFile shown;
  private final Deque<Long> closedFiles = new ArrayDeque<>();
  private OutputStream file;
  private long fileStart = FIRST_OFFSET;
  private long end = FIRST_OFFSET;
  private boolean abandoned;

  SavedBacklog(Path folder) throws IOException {
    this.folder = folder;
    shown = new RandomAccessFile(folder.resolve("shown").toFile(), "rw");
    noteShown(FIRST_OFFSET);
    file = new FileOutputStream(held(fileStart).toFile());
  }

  @Override
  public synchronized void add(byte[] input, int length) {
    if (abandoned) {
      return;
    }
    try {
      file.write(input, 0, length);
      end += length;
      if (end - fileStart >= FILE_BYTES) {
        file.close();
        closedFiles.add(fileStart);
        fileStart = end;
        file = new FileOutputStream(held(fileStart).toFile());
      }
    } catch (IOException e) {
      abandon();
    }
  }

  @Override
  public synchronized void writing() {
    try {
      shown.seek(Long.toString(FIRST_OFFSET).length());
      shown.write(" writing\n".getBytes(US_ASCII));
    } catch (IOException e) {
      abandon();
    }
  }

  @Override
  public synchronized void shown(long bytes) {
    try {
      noteShown(FIRST_OFFSET + bytes);
    } catch (IOException e) {
      abandon();
    }
  }

  private void noteShown(long offset) throws IOException {
    shown.seek(0);
    shown.write((offset + "\n").getBytes(US_ASCII));
    while (!closedFiles.isEmpty()) {
      long first = closedFiles.removeFirst();
      if ((closedFiles.isEmpty() ? fileStart : closedFiles.getFirst()) > offset) {
        closedFiles.addFirst(first);
        return;
      }
      Files.delete(held(first));
    }
  }

  /** Without the offset, the shell knows that the backlog has a gap, and says so if it needs it. */
  private void abandon() {
    abandoned = true;
    folder.resolve("shown").toFile().delete();
  }

  private Path held(long offset) {
    return folder.resolve("held." + offset);
  }

  @Override
  public synchronized void close() throws IOException {
    try (shown) {
      file.close();
    }
  }
}
