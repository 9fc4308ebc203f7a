package io.gitlcs.cli.pager;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/**
 * The FIFOs through which hooks/lib/pager.sh streams, to a resident JVM and a new one alike. Each
 * is held both ways while it is opened, as that would wait for ever if its other end had left
 * already.
 */
@SuppressWarnings("try") // Holding a FIFO is all that the resource is for.
final class ShellPipes {
  private ShellPipes() {}

  static InputStream input(Path folder) throws IOException {
    File fifo = fifo(folder, "in");
    try (RandomAccessFile held = new RandomAccessFile(fifo, "rw")) {
      return new FileInputStream(fifo);
    }
  }

  static OutputStream output(Path folder) throws IOException {
    File fifo = fifo(folder, "out");
    try (RandomAccessFile held = new RandomAccessFile(fifo, "rw")) {
      return new FileOutputStream(fifo);
    }
  }

  private static File fifo(Path folder, String name) throws IOException {
    File fifo = folder.resolve(name).toFile();
    if (!fifo.exists() || fifo.isFile()) {
      throw new IOException(fifo + " is not a FIFO");
    }
    return fifo;
  }
}
