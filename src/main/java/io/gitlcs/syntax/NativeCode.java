package io.gitlcs.syntax;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.treesitter.utils.NativeUtils;

/**
 * Loads tree-sitter's libraries. Left to itself it would copy them to the temporary folder at each
 * start, where a JVM that is killed leaves them.
 */
public final class NativeCode {
  /** The property that names a folder in which to keep the libraries between runs. */
  public static final String CACHE = "lcs.grammarCache";

  /** The property by which tree-sitter is told where they are. */
  private static final String FOLDER = "tree-sitter-lib";

  private static final Set<String> LOADED = new HashSet<>();

  private NativeCode() {}

  static synchronized void load(String library) throws IOException {
    if (LOADED.contains(library)) {
      return;
    }
    String file = "lib/" + fileName(library);
    URL source = NativeUtils.class.getClassLoader().getResource(file);
    if (source == null) {
      throw new IOException("there is no " + file);
    }
    if (System.getProperty(FOLDER) != null) {
      NativeUtils.loadLib("lib/" + library);
    } else if (!loadFromCache(library, file, source)) {
      loadFromTemporaryFolder(library, file, source);
    }
    LOADED.add(library);
  }

  private static boolean loadFromCache(String library, String file, URL source) {
    String cache = System.getProperty(CACHE, "");
    try {
      if (cache.isEmpty() || !(source.openConnection() instanceof JarURLConnection jar)) {
        return false;
      }
      ZipEntry entry = jar.getJarEntry();
      Path folder = Path.of(cache, library + "-" + Long.toHexString(entry.getCrc()));
      Path target = folder.resolve(file);
      // A damaged library would crash every later run.
      if (!Files.isRegularFile(target) || checksum(target) != entry.getCrc()) {
        Path part = Files.createTempFile(Files.createDirectories(folder.resolve("lib")), "", "");
        try {
          copy(source, part);
          Files.move(part, target, ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(part);
        }
      }
      loadFrom(folder, library);
      return true;
    } catch (IOException | UnsatisfiedLinkError fullOrMountedNoexec) {
      return false;
    }
  }

  private static void loadFromTemporaryFolder(String library, String file, URL source)
      throws IOException {
    Path folder = Files.createTempDirectory("git-lcs-");
    try {
      Files.createDirectory(folder.resolve("lib"));
      copy(source, folder.resolve(file));
      loadFrom(folder, library);
    } finally {
      delete(List.of(folder.resolve(file), folder.resolve("lib"), folder));
    }
  }

  /** Windows keeps a loaded library from being deleted. */
  private static void delete(List<Path> innermostFirst) {
    Deque<File> left = new ArrayDeque<>();
    for (Path path : innermostFirst) {
      if (!path.toFile().delete()) {
        left.push(path.toFile());
      }
    }
    left.forEach(File::deleteOnExit);
  }

  private static void loadFrom(Path folder, String library) {
    System.setProperty(FOLDER, folder.toString());
    try {
      NativeUtils.loadLib("lib/" + library);
    } finally {
      System.clearProperty(FOLDER);
    }
  }

  private static void copy(URL source, Path target) throws IOException {
    try (InputStream in = source.openStream()) {
      Files.copy(in, target, REPLACE_EXISTING);
    }
  }

  private static long checksum(Path file) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(Files.readAllBytes(file));
    return sum.getValue();
  }

  private static String fileName(String library) throws IOException {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch", "").replace("amd64", "x86_64");
    if (system.contains("windows")) {
      return processor + "-windows-" + library + ".dll";
    }
    if (system.contains("mac")) {
      return processor + "-macos-" + library + ".dylib";
    }
    // Musl's loader would take a library that was built for glibc, and crash in it later.
    if (Files.exists(Path.of("/lib/ld-musl-" + processor + ".so.1"))
        && !Files.exists(Path.of("/lib64/ld-linux-x86-64.so.2"))
        && !Files.exists(Path.of("/lib/ld-linux-aarch64.so.1"))) {
      throw new IOException("the grammars are not built for musl");
    }
    return processor + "-" + system + "-gnu-" + library + ".so";
  }
}
