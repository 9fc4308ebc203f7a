package io.gitlcs.syntax;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.treesitter.utils.NativeUtils;

/**
 * Loads tree-sitter's libraries. Left to itself it would copy them to the temporary folder at each
 * start, where a JVM that is killed leaves them.
 */
final class NativeCode {
  /** The property by which tree-sitter is told where they are. A host may have set it. */
  private static final String FOLDER = "tree-sitter-lib";

  private NativeCode() {}

  static synchronized void load(String library) throws IOException {
    if (System.getProperty(FOLDER) != null) {
      return;
    }
    String cache = System.getProperty("lcs.grammarCache", "");
    try {
      if (!cache.isEmpty()) {
        loadFrom(Path.of(cache), library);
        return;
      }
    } catch (IOException | UnsatisfiedLinkError e) {
      // The cache is full, or mounted noexec.
    }
    Path folder = Files.createTempDirectory("git-lcs-");
    try {
      loadFrom(folder, library);
    } finally {
      // Windows keeps a loaded library from being deleted.
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static void loadFrom(Path parent, String library) throws IOException {
    String file = "lib/" + fileName(library);
    try (InputStream in = NativeUtils.class.getResourceAsStream("/" + file)) {
      byte[] code = Objects.requireNonNull(in, "there is no " + file).readAllBytes();
      Path folder = parent.resolve(library + "-" + code.length);
      Path target = folder.resolve(file);
      // A damaged library would crash every later run, and another JVM may be reading this one.
      if (!Files.exists(target) || !Arrays.equals(code, Files.readAllBytes(target))) {
        Path part = Files.createTempFile(Files.createDirectories(folder.resolve("lib")), "", "");
        try {
          Files.move(Files.write(part, code), target, ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(part);
        }
      }
      System.setProperty(FOLDER, folder.toString());
      NativeUtils.loadLib("lib/" + library);
    } finally {
      System.clearProperty(FOLDER);
    }
  }

  private static String fileName(String library) throws IOException {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch", "").replace("amd64", "x86_64");
    // Musl's loader would take a library that was built for glibc, and crash in it later.
    if (Files.exists(Path.of("/lib/ld-musl-" + processor + ".so.1"))
        && !Files.exists(Path.of("/lib64/ld-linux-x86-64.so.2"))
        && !Files.exists(Path.of("/lib/ld-linux-aarch64.so.1"))) {
      throw new IOException("the grammars are not built for musl");
    }
    String pattern =
        system.contains("windows")
            ? "-windows-*.dll"
            : system.contains("mac") ? "-macos-*.dylib" : "-" + system + "-gnu-*.so";
    return processor + pattern.replace("*", library);
  }
}
