package io.gitlcs.git;

import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trees;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shortens object ids as git does: to a length that grows with the number of packed objects, and
 * beyond it until no other object starts the same. It reads pack indexes and lists loose objects
 * itself, since asking git would take a process for each file of a diff. What it cannot read only
 * makes an id shorter.
 */
public final class Abbreviator {
  public static final int AUTOMATIC = -1;

  private static final int SHORTEST_AUTOMATIC = 7;

  /** A pack index of version 2 starts with this, then 256 running counts, then the sorted ids. */
  private static final long INDEX_SIGNATURE = 0xFF744F63_00000002L;

  private static final int IDS_OFFSET = Long.BYTES + 256 * Integer.BYTES;

  private final Invocation call;
  private final Set<Path> stores = new HashSet<>();
  private final List<ByteBuffer> indexes = new ArrayList<>();
  private final Map<String, List<String>> looseIds = new HashMap<>();
  private long packedObjects;

  Abbreviator(Invocation call, RepositoryFiles repository) {
    this.call = call;
    if (!repository.gitDirectory().isEmpty()) {
      addStore(repository.objectDirectory());
      addAlternates(call.directory(), call.env("GIT_ALTERNATE_OBJECT_DIRECTORIES"), ":");
    }
  }

  /** The id cut to at least this many digits, or to {@link #AUTOMATIC}ally many. */
  public String abbreviate(String id, int digits) {
    // Among 2^bits ids, two are likely to share twice that many bits, which is bits / 2 digits.
    int bits = Long.SIZE - Long.numberOfLeadingZeros(packedObjects);
    int length = digits == AUTOMATIC ? Math.max((bits + 1) / 2, SHORTEST_AUTOMATIC) : digits;
    for (String loose : looseIds(id.substring(0, 2))) {
      length = Math.max(length, digitsToTell(id, loose));
    }
    for (ByteBuffer index : indexes) {
      // The search passes both neighbours of the id, and no other id shares more digits with it.
      int low = 0;
      int high = countOf(index);
      while (low < high) {
        int middle = (low + high) >>> 1;
        String other = idAt(index, middle, id.length());
        length = Math.max(length, digitsToTell(id, other));
        low = other.compareTo(id) < 0 ? middle + 1 : low;
        high = low > middle ? high : middle;
      }
      // If the pack has the id itself, the search has ended on it, short of its upper neighbour.
      if (low + 1 < countOf(index)) {
        length = Math.max(length, digitsToTell(id, idAt(index, low + 1, id.length())));
      }
    }
    return id.substring(0, Math.min(length, id.length()));
  }

  private static int digitsToTell(String id, String other) {
    return other.length() == id.length()
        ? Arrays.mismatch(id.toCharArray(), other.toCharArray()) + 1
        : 0;
  }

  private static int countOf(ByteBuffer index) {
    return index.getInt(IDS_OFFSET - Integer.BYTES);
  }

  private static String idAt(ByteBuffer index, int position, int digits) {
    byte[] id = new byte[digits / 2];
    index.get(IDS_OFFSET + position * id.length, id);
    return HexFormat.of().formatHex(id);
  }

  private synchronized List<String> looseIds(String folder) {
    return looseIds.computeIfAbsent(
        folder,
        unused ->
            stores.stream()
                .flatMap(store -> Trees.children(store.resolve(folder)).stream())
                .map(file -> folder + file.getFileName())
                .toList());
  }

  private void addStore(String directory) {
    try {
      if (!stores.add(call.path(directory).toRealPath())) {
        return;
      }
    } catch (IOException missing) {
      return;
    }
    for (Path file : Trees.children(call.path(directory + "/pack"))) {
      if (file.toString().endsWith(".idx")) {
        addIndex(file);
      }
    }
    String alternates = RepositoryFiles.readIfPresent(call, directory + "/info/alternates");
    addAlternates(directory, alternates, "\n");
  }

  private void addAlternates(String base, String list, String separator) {
    for (String entry : list.split(separator, -1)) {
      if (!entry.isEmpty() && !entry.startsWith("#")) {
        addStore(SystemPaths.resolve(base, PathQuoting.unquote(entry)));
      }
    }
  }

  private void addIndex(Path name) {
    try (FileChannel file = FileChannel.open(name)) {
      if (file.size() > IDS_OFFSET && file.size() <= Integer.MAX_VALUE) {
        ByteBuffer index = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
        if (index.getLong(0) == INDEX_SIGNATURE) {
          indexes.add(index);
          packedObjects += countOf(index);
        }
      }
    } catch (IOException expected) {
      // A repack may remove an index at any time.
    }
  }
}
