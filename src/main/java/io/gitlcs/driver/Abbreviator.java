package io.gitlcs.driver;

import io.gitlcs.format.PathQuoting;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Shortens object ids as git does: to a length that grows with the number of packed objects, and
 * beyond it until no other object starts the same. It reads pack indexes and lists loose objects
 * itself, to save a process for each file. What it cannot read only makes an id shorter.
 */
final class Abbreviator {
  static final int AUTOMATIC = -1;

  private static final int SHORTEST_AUTOMATIC = 7;
  private static final int MAX_ALTERNATE_DEPTH = 5;

  /** A pack index of version 2 starts with this, then 256 running counts, then the sorted ids. */
  private static final long INDEX_SIGNATURE = 0xFF744F63_00000002L;

  private static final int COUNTS_OFFSET = Long.BYTES;
  private static final int IDS_OFFSET = COUNTS_OFFSET + 256 * Integer.BYTES;

  private final List<Path> stores = new ArrayList<>();
  private final List<PackIndex> indexes = new ArrayList<>();
  private long packedObjects;

  private record PackIndex(Path file, ByteBuffer head) {
    /** The number of ids whose first byte is less than this. */
    int countBelow(int firstByte) {
      return firstByte == 0 ? 0 : head.getInt(COUNTS_OFFSET + (firstByte - 1) * Integer.BYTES);
    }
  }

  Abbreviator(Invocation call, RepositoryFiles repository) {
    if (repository.gitDirectory().isEmpty()) {
      return;
    }
    String main = call.env("GIT_OBJECT_DIRECTORY");
    addStore(call, main.isEmpty() ? repository.commonDirectory() + "/objects" : main, 0);
    addAlternates(call, call.directory(), call.env("GIT_ALTERNATE_OBJECT_DIRECTORIES"), ":", 1);
  }

  /** The id cut to at least this many digits, or to {@link #AUTOMATIC}ally many. */
  String abbreviate(String id, int digits) {
    // Among 2^bits ids, two are likely to share twice that many bits, which is bits / 2 digits.
    int bits = Long.SIZE - Long.numberOfLeadingZeros(packedObjects);
    int length = digits == AUTOMATIC ? Math.max((bits + 1) / 2, SHORTEST_AUTOMATIC) : digits;
    if (length >= id.length()) {
      return id;
    }
    for (Path store : stores) {
      for (Path loose : list(store.resolve(id.substring(0, 2)))) {
        length = Math.max(length, digitsToTell(id, id.substring(0, 2) + loose.getFileName()));
      }
    }
    for (PackIndex index : indexes) {
      length = Math.max(length, digitsToTell(id, index));
    }
    return id.substring(0, length);
  }

  /** Only the neighbours of an id in sorted order can share the most digits with it. */
  private static int digitsToTell(String id, PackIndex index) {
    int firstByte = HexFormat.fromHexDigits(id, 0, 2);
    int low = index.countBelow(firstByte);
    int end = index.countBelow(firstByte + 1);
    if (low >= end) {
      return 0;
    }
    try (SeekableByteChannel file = Files.newByteChannel(index.file)) {
      int first = low;
      for (int high = end; low < high; ) {
        int middle = (low + high) >>> 1;
        if (idAt(file, middle, id.length()).compareTo(id) < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      int digits = 0;
      for (int near = Math.max(low - 1, first); near < Math.min(low + 2, end); near++) {
        digits = Math.max(digits, digitsToTell(id, idAt(file, near, id.length())));
      }
      return digits;
    } catch (IOException e) {
      return 0;
    }
  }

  private static int digitsToTell(String id, String other) {
    for (int at = 0; at < id.length() && other.length() == id.length(); at++) {
      if (id.charAt(at) != other.charAt(at)) {
        return at + 1;
      }
    }
    return 0;
  }

  private static String idAt(SeekableByteChannel file, long position, int digits)
      throws IOException {
    file.position(IDS_OFFSET + position * (digits / 2));
    return HexFormat.of().formatHex(read(file, digits / 2).array());
  }

  private static ByteBuffer read(SeekableByteChannel file, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (file.read(buffer) < 0) {
        throw new EOFException();
      }
    }
    return buffer;
  }

  private void addStore(Invocation call, String directory, int depth) {
    Path store;
    try {
      store = depth == 0 ? call.path(directory) : call.path(directory).toRealPath();
    } catch (IOException e) {
      return;
    }
    if (stores.contains(store) || depth > MAX_ALTERNATE_DEPTH) {
      return;
    }
    stores.add(store);
    for (Path file : list(store.resolve("pack"))) {
      if (file.toString().endsWith(".idx")) {
        addIndex(file);
      }
    }
    String alternates = RepositoryFiles.readIfPresent(call, directory + "/info/alternates");
    addAlternates(call, directory, alternates, "\n", depth + 1);
  }

  private void addAlternates(
      Invocation call, String base, String list, String separator, int depth) {
    for (String entry : list.split(separator, -1)) {
      if (!entry.isEmpty() && !entry.startsWith("#")) {
        boolean quoted = entry.length() > 1 && entry.startsWith("\"") && entry.endsWith("\"");
        String name = quoted ? PathQuoting.unescape(entry.substring(1, entry.length() - 1)) : entry;
        addStore(call, RepositoryFiles.resolve(base, name), depth);
      }
    }
  }

  private void addIndex(Path path) {
    try (SeekableByteChannel file = Files.newByteChannel(path)) {
      PackIndex index = new PackIndex(path, read(file, IDS_OFFSET));
      if (index.head.getLong(0) == INDEX_SIGNATURE) {
        indexes.add(index);
        packedObjects += Integer.toUnsignedLong(index.countBelow(256));
      }
    } catch (IOException expected) {
      // A repack may remove an index at any time.
    }
  }

  private static List<Path> list(Path directory) {
    List<Path> entries = new ArrayList<>();
    if (Files.isDirectory(directory)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
        for (Path entry : stream) {
          entries.add(entry);
        }
      } catch (IOException expected) {
        // A prune may remove a directory at any time.
      }
    }
    return entries;
  }
}
