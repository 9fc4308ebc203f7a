package io.gitlcs.git;

import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Shortens object ids as git does: to a length that grows with the number of packed objects, and
 * beyond it until no other object starts the same. It reads pack indexes and lists loose objects
 * itself, to save a process for each file, and with java.io, which a cold JVM has loaded already.
 * What it cannot read only makes an id shorter.
 */
public final class Abbreviator {
  public static final int AUTOMATIC = -1;

  private static final int SHORTEST_AUTOMATIC = 7;
  private static final int MAX_ALTERNATE_DEPTH = 5;
  private static final int IDS_PER_READ = 128;

  /** A pack index of version 2 starts with this, then 256 running counts, then the sorted ids. */
  private static final long INDEX_SIGNATURE = 0xFF744F63_00000002L;

  private static final int COUNTS_OFFSET = Long.BYTES;
  private static final int IDS_OFFSET = COUNTS_OFFSET + 256 * Integer.BYTES;

  private final Invocation call;
  private final List<File> stores = new ArrayList<>();
  private final List<PackIndex> indexes = new ArrayList<>();
  private final Map<String, List<String>> looseIds = new HashMap<>();
  private long packedObjects;

  /** Whether a store has a name that java.io cannot spell, so that git has to be asked. */
  private boolean outOfReach;

  private record PackIndex(File file, ByteBuffer head) {
    /** The number of ids whose first byte is less than this. */
    int countBelow(int firstByte) {
      return firstByte == 0 ? 0 : head.getInt(COUNTS_OFFSET + (firstByte - 1) * Integer.BYTES);
    }
  }

  Abbreviator(Invocation call, RepositoryFiles repository) {
    this.call = call;
    if (!repository.gitDirectory().isEmpty()) {
      addStore(repository.objectDirectory(), 0);
      addAlternates(call.directory(), call.env("GIT_ALTERNATE_OBJECT_DIRECTORIES"), ":", 1);
    }
  }

  /** The id cut to at least this many digits, or to {@link #AUTOMATIC}ally many. */
  public String abbreviate(String id, int digits) {
    // Among 2^bits ids, two are likely to share twice that many bits, which is bits / 2 digits.
    int bits = Long.SIZE - Long.numberOfLeadingZeros(packedObjects);
    int length = digits == AUTOMATIC ? Math.max((bits + 1) / 2, SHORTEST_AUTOMATIC) : digits;
    if (length >= id.length()) {
      return id;
    }
    if (outOfReach) {
      return new Git(call)
          .line("rev-parse", digits == AUTOMATIC ? "--short" : "--short=" + digits, id);
    }
    for (String loose : looseIds(id.substring(0, 2))) {
      length = Math.max(length, digitsToTell(id, loose));
    }
    for (PackIndex index : indexes) {
      length = Math.max(length, digitsToTell(id, index));
    }
    return id.substring(0, length);
  }

  private synchronized List<String> looseIds(String folder) {
    List<String> ids = looseIds.get(folder);
    if (ids == null) {
      ids = new ArrayList<>();
      for (File store : stores) {
        for (String name : list(new File(store, folder))) {
          ids.add(folder + name);
        }
      }
      looseIds.put(folder, ids);
    }
    return ids;
  }

  /** Only the neighbours of an id in sorted order can share the most digits with it. */
  private static int digitsToTell(String id, PackIndex index) {
    int firstByte = Integer.parseInt(id.substring(0, 2), 16);
    int first = index.countBelow(firstByte);
    int end = index.countBelow(firstByte + 1);
    if (first >= end) {
      return 0;
    }
    byte[] wanted = HexFormat.of().parseHex(id);
    int size = wanted.length;
    // Ids are spread evenly, so the next bytes tell the place well enough for one read to find it.
    int guess = first + (int) ((long) (end - first) * Integer.parseInt(id, 2, 6, 16) / 0x10000);
    try (RandomAccessFile file = new RandomAccessFile(index.file, "r")) {
      int digits = 0;
      int low = first;
      int high = end;
      for (int middle = guess; low < high; middle = (low + high) >>> 1) {
        int from = Math.max(low, middle - IDS_PER_READ / 2);
        int to = Math.min(high, from + IDS_PER_READ);
        byte[] ids = new byte[(to - from) * size];
        file.seek(IDS_OFFSET + (long) from * size);
        file.readFully(ids);
        for (int at = 0; at < ids.length; at += size) {
          digits = Math.max(digits, digitsToTell(wanted, ids, at));
        }
        if (Arrays.compareUnsigned(wanted, 0, size, ids, 0, size) <= 0) {
          high = from;
        } else if (Arrays.compareUnsigned(wanted, 0, size, ids, ids.length - size, ids.length)
            >= 0) {
          low = to;
        } else {
          break;
        }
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

  private static int digitsToTell(byte[] id, byte[] ids, int start) {
    for (int at = 0; at < id.length; at++) {
      int differing = (id[at] ^ ids[start + at]) & 0xFF;
      if (differing != 0) {
        return 2 * at + (differing > 0xF ? 1 : 2);
      }
    }
    return 0;
  }

  private void addStore(String directory, int depth) {
    File store = new File(directory);
    if (!store.isDirectory()) {
      outOfReach |= Files.isDirectory(call.path(directory));
      return;
    }
    try {
      store = store.getCanonicalFile();
    } catch (IOException e) {
      return;
    }
    if (stores.contains(store) || depth > MAX_ALTERNATE_DEPTH) {
      return;
    }
    stores.add(store);
    File packs = new File(store, "pack");
    for (String name : list(packs)) {
      if (name.endsWith(".idx")) {
        addIndex(new File(packs, name));
      }
    }
    String alternates = RepositoryFiles.readIfPresent(call, directory + "/info/alternates");
    addAlternates(directory, alternates, "\n", depth + 1);
  }

  private void addAlternates(String base, String list, String separator, int depth) {
    for (String entry : list.split(separator, -1)) {
      if (!entry.isEmpty() && !entry.startsWith("#")) {
        boolean quoted = entry.length() > 1 && entry.startsWith("\"") && entry.endsWith("\"");
        String name = quoted ? PathQuoting.unescape(entry.substring(1, entry.length() - 1)) : entry;
        addStore(SystemPaths.resolve(base, name), depth);
      }
    }
  }

  private void addIndex(File name) {
    try (RandomAccessFile file = new RandomAccessFile(name, "r")) {
      byte[] head = new byte[IDS_OFFSET];
      file.readFully(head);
      PackIndex index = new PackIndex(name, ByteBuffer.wrap(head));
      if (index.head.getLong(0) == INDEX_SIGNATURE) {
        indexes.add(index);
        packedObjects += Integer.toUnsignedLong(index.countBelow(256));
      }
    } catch (IOException expected) {
      // A repack may remove an index at any time.
    }
  }

  private static String[] list(File directory) {
    String[] names = directory.list();
    return names == null ? new String[0] : names;
  }
}
