package io.gitlcs.check;

import io.gitlcs.names.Facts;
import io.gitlcs.text.Interrupts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a check has read of its trees. In a partial clone, a file that has not been read is only
 * noted as wanted, so that the check can fetch all such files at once and then run again.
 */
final class Store {
  private static final long MAX_BYTES = 256 << 20;

  /** The facts of a file take some ten times its size. */
  private static final int FACTS_PER_BYTE = 10;

  /**
   * Only the facts of this much source are kept, so that most are never copied by the collector.
   */
  private static final long MOST_KEPT = 256 << 10;

  /** What was read or outlined so many times is kept for good, as a common supertype is. */
  private static final int OFTEN = 3;

  private static final long MAX_STEPS = 50_000_000;

  /** Ends a check that would pass a limit. */
  static final class Skipped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Skipped(String reason) {
      super(reason, null, false, false);
    }
  }

  final Trees trees;

  /** Whether the trees hold only the one file that is merged. */
  final boolean oneFile;

  final IdentityHashMap<byte[], String> texts = new IdentityHashMap<>();
  private final Map<String, Map<String, String>> folders = new HashMap<>();
  private final Map<String, Optional<byte[]>> contents = new HashMap<>();
  private final Map<Trees.File, Optional<Facts>> facts = new HashMap<>();
  private Set<String> wanted = new LinkedHashSet<>();
  final boolean isPartialClone;
  private final Map<String, Integer> timesRead = new HashMap<>();
  private final Map<Trees.File, Integer> timesOutlined = new HashMap<>();
  private long bytesRead;

  private long bytesKept;
  private long steps;

  Store(Trees trees, boolean oneFile) {
    this.trees = trees;
    this.oneFile = oneFile;
    isPartialClone = trees.isPartialClone();
  }

  static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/', path.length() - 2) + 1);
  }

  /** A file's name without its folder and its endings. */
  static String stemOf(String path) {
    String name = path.substring(folderOf(path).length()).replace('/', '.');
    return name.indexOf('.') < 0 ? name : name.substring(0, name.indexOf('.'));
  }

  /** The ids in a folder of the base, by path. It asks the trees only for folders that exist. */
  Map<String, String> list(String folder) {
    Map<String, String> entries = folders.computeIfAbsent("", this::readFolder);
    for (int end = folder.indexOf('/'); end >= 0; end = folder.indexOf('/', end + 1)) {
      String inner = folder.substring(0, end + 1);
      if (!entries.containsKey(inner)) {
        return Map.of();
      }
      entries = folders.computeIfAbsent(inner, this::readFolder);
    }
    return entries;
  }

  private Map<String, String> readFolder(String folder) {
    Map<String, String> entries = new TreeMap<>();
    try {
      trees.list(folder).forEach(file -> entries.put(file.path(), file.id()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  /** Announces some files. They are best read in this order. */
  void expect(List<String> ids) {
    if (isPartialClone) {
      ids.forEach(this::want);
      readWanted();
    } else {
      trees.expect(ids);
    }
  }

  private void want(String id) {
    if (!contents.containsKey(id)) {
      wanted.add(id);
    }
  }

  /** Null if the file is not read yet, is too large, or is no text. */
  byte @Nullable [] bytes(String id) {
    want(id);
    if (!isPartialClone) {
      readWanted();
    }
    return contents.getOrDefault(id, Optional.empty()).orElse(null);
  }

  @Nullable Facts facts(String path, String id) {
    byte[] bytes = bytes(id);
    if (bytes == null) {
      return null;
    }
    return facts
        .computeIfAbsent(
            new Trees.File(path, id),
            file -> {
              bytesKept += timesOutlined.merge(file, 1, Integer::sum) < OFTEN ? bytes.length : 0;
              return Optional.ofNullable(Facts.of(path, trees.text(path, bytes)));
            })
        .orElse(null);
  }

  /** Reads the files that were wanted, and tells whether there were any. */
  boolean readWanted() {
    if (wanted.isEmpty()) {
      return false;
    }
    Map<String, byte[]> read;
    try {
      read = trees.read(wanted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String id : wanted) {
      Optional<byte[]> bytes = Optional.ofNullable(read.get(id)).filter(Store::isText);
      contents.put(id, bytes);
      int size = bytes.map(text -> text.length).orElse(0);
      bytesRead += timesRead.merge(id, 1, Integer::sum) == 1 ? size : 0;
      bytesKept += isPopular(id) ? 0 : size / FACTS_PER_BYTE;
    }
    wanted = new LinkedHashSet<>();
    if (bytesRead > MAX_BYTES) {
      throw new Skipped("it would read more than " + (MAX_BYTES >> 20) + " MiB of source files");
    }
    return true;
  }

  /** Forgets most files once they are many, unless it is costly to read them. Tells if it did. */
  boolean forgetIfFull() {
    if (bytesKept < MOST_KEPT || isPartialClone || oneFile) {
      return false;
    }
    contents.keySet().removeIf(id -> !isPopular(id));
    facts.keySet().removeIf(file -> timesOutlined.getOrDefault(file, 0) < OFTEN);
    texts.clear();
    bytesKept = 0;
    return true;
  }

  private boolean isPopular(String id) {
    return timesRead.getOrDefault(id, 0) >= OFTEN;
  }

  /** Text in UTF-16 has a zero among its first bytes. */
  private static boolean isText(byte[] bytes) {
    return bytes.length <= MergeCheck.MAX_FILE_BYTES
        && (bytes.length < 4 || (bytes[2] != 0 && bytes[3] != 0));
  }

  /** Counts one step of following a name. */
  void step() {
    if (++steps % 1024 == 0) {
      Interrupts.check();
    }
    if (steps > MAX_STEPS) {
      throw new Skipped("following its names would take more than " + MAX_STEPS + " steps");
    }
  }
}
