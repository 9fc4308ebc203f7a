package io.gitlcs.resident;

import io.gitlcs.process.FileModes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a call has printed to one stream. It is kept in pieces, so that growing copies nothing. */
final class HeldOutput extends OutputStream {
  /** Far below the limit on one argument, for shells whose printf is not built in. */
  private static final int PIECE_BYTES = 16 << 10;

  private final List<byte[]> pieces = new ArrayList<>();
  private byte[] last = new byte[0];
  private int lastSize;

  @Override
  public void write(int b) {
    makeRoom();
    last[lastSize++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    for (int at = from, end = from + length; at < end; ) {
      makeRoom();
      int count = Math.min(end - at, last.length - lastSize);
      System.arraycopy(bytes, at, last, lastSize, count);
      lastSize += count;
      at += count;
    }
  }

  private void makeRoom() {
    if (lastSize == last.length) {
      last = new byte[PIECE_BYTES];
      lastSize = 0;
      pieces.add(last);
    }
  }

  long size() {
    return Math.max(0, pieces.size() - 1L) * PIECE_BYTES + lastSize;
  }

  private int sizeOf(byte[] piece) {
    return piece == last ? lastSize : piece.length;
  }

  void writeTo(OutputStream target) throws IOException {
    for (byte[] piece : pieces) {
      target.write(piece, 0, sizeOf(piece));
    }
  }

  boolean trySaving(Path file) {
    try (OutputStream saved = FileModes.createPrivateFile(file)) {
      // For Ctrl-C: a one-shot JVM that has answered halts, and so leaves the file to the shell.
      file.toFile().deleteOnExit();
      writeTo(saved);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Writes a line for each piece, with the piece as a format for printf. */
  void writePrintfs(String start, String ending, OutputStream script) throws IOException {
    for (byte[] piece : pieces) {
      StringBuilder line = new StringBuilder(start);
      for (int at = 0, size = sizeOf(piece); at < size; at++) {
        byte b = piece[at];
        // A dash at the start would be taken for an option.
        if (b >= ' ' && b < 0x7F && b != '\'' && b != '\\' && b != '%' && (b != '-' || at > 0)) {
          line.append((char) b);
        } else {
          line.append('\\').append((b >> 6) & 3).append((b >> 3) & 7).append(b & 7);
        }
      }
      script.write(line.append(ending).toString().getBytes(StandardCharsets.US_ASCII));
    }
  }
}
