package io.gitlcs.resident;

import io.gitlcs.process.FileModes;
import java.io.IOException;
import java.nio.file.Path;

/** Tells when the jar that this JVM runs has been rebuilt, upgraded or deleted. */
final class JarStamp {
  private final Path jar;
  private final Object original;

  JarStamp(Path jar) throws IOException {
    this.jar = jar;
    this.original = FileModes.stamp(jar);
  }

  static Path jar() {
    return Path.of(System.getProperty("java.class.path"));
  }

  boolean isCurrent() {
    try {
      return original.equals(FileModes.stamp(jar));
    } catch (IOException e) {
      return false;
    }
  }
}
