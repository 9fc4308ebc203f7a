package io.gitlcs.resident;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One caller's line to the resident JVM. A shell takes it by creating {@code N.lock}, writes a
 * request to the FIFO {@code N.in}, reads a verdict from the FIFO {@code N.out}, and runs {@code
 * N.reply}. However either side ends, the other reads end-of-file, so neither can hang; a server
 * that is only stopped is ended by its {@link Watchdog}. Only the server frees the lock, so a
 * killed shell leaves nothing behind.
 */
final class Slot {
  final File in;
  final File reply;
  final File spool;
  private final File out;
  private final File lock;
  private volatile boolean inUse;
  private boolean closed;
  private boolean lockLookedAbandoned;

  /** A slot that is locked until {@link #serveOne} opens it. */
  Slot(Path folder, int number) throws IOException {
    lock = folder.resolve(number + ".lock").toFile();
    in = folder.resolve(number + ".in").toFile();
    out = folder.resolve(number + ".out").toFile();
    reply = folder.resolve(number + ".reply").toFile();
    spool = folder.resolve(number + ".spool").toFile();
    Files.createFile(lock.toPath());
  }

  List<String> fifos() {
    return List.of(in.getPath(), out.getPath());
  }

  boolean isInUse() {
    return inUse;
  }

  /** Waits for a caller and serves it. Runs {@code ready} when one may come. */
  void serveOne(Answerer answerer, Runnable ready) throws IOException {
    // While a FIFO is held both ways, opening it does not wait and reading it does not end.
    RandomAccessFile heldIn = new RandomAccessFile(in, "rw");
    try (heldIn;
        InputStream from = new BufferedInputStream(new FileInputStream(in));
        OutputStream to = openEmpty(out)) {
      unlock();
      ready.run();
      from.mark(1);
      if (from.read() < 0) {
        throw new IOException(in + " is no longer a FIFO");
      }
      from.reset();
      inUse = true;
      heldIn.close();
      answerer.hold(this, from, to);
    } finally {
      reply.delete();
      spool.delete();
      inUse = false;
    }
  }

  /** A caller that was killed may have left its verdict unread. */
  private static OutputStream openEmpty(File fifo) throws IOException {
    try (RandomAccessFile held = new RandomAccessFile(fifo, "rw");
        InputStream unread = new FileInputStream(held.getFD())) {
      held.readFully(new byte[unread.available()]);
      return new FileOutputStream(fifo);
    }
  }

  private synchronized void unlock() {
    lockLookedAbandoned = false;
    if (!closed) {
      lock.delete();
    }
  }

  /** Frees the lock of a shell that died before it wrote a byte, when seen so twice running. */
  synchronized void freeIfAbandoned() {
    boolean abandoned = !inUse && lock.exists() && !holderLives();
    if (abandoned && lockLookedAbandoned) {
      unlock();
    } else {
      lockLookedAbandoned = abandoned;
    }
  }

  private boolean holderLives() {
    try {
      return ProcessHandle.of(Long.parseLong(Files.readString(lock.toPath(), ISO_8859_1).strip()))
          .isPresent();
    } catch (IOException | NumberFormatException e) {
      return false;
    }
  }

  /** Keeps new callers out. */
  synchronized void close() {
    closed = true;
    try {
      lock.createNewFile();
    } catch (IOException e) {
      // The folder is gone, which keeps them out as well.
    }
  }
}
