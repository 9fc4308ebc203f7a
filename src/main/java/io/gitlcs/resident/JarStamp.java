package io.gitlcs.resident;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Tells when the jar that this JVM runs has been rebuilt, upgraded or deleted. */
final class JarStamp {
  private final Path jar;
  private final Map<String, Object> original;

  JarStamp(Path jar) throws IOException {
    this.jar = jar;
    this.original = stamp();
  }

  static Path jar() {
    return Path.of(System.getProperty("java.class.path"));
  }

  boolean isCurrent() {
    try {
      return original.equals(stamp());
    } catch (IOException e) {
      return false;
    }
  }

  /** Every release archive may carry the same modification time, but none can set the ctime. */
  private Map<String, Object> stamp() throws IOException {
    return Files.readAttributes(jar, "unix:size,ino,ctime");
  }
}
