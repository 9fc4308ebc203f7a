package io.gitlcs.it;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.jar.JarFile;

/** The jars on the class path of the tests, among which is the built library. */
final class Jars {
  private Jars() {}

  static Path holding(String className) {
    try {
      Class<?> type = Class.forName(className, false, Jars.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static Path library() {
    return holding("io.gitlcs.jgit.LcsMergeStrategy");
  }

  static Path jgit() {
    return holding("org.eclipse.jgit.lib.Repository");
  }

  static String header(Path jar, String name) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return file.getManifest().getMainAttributes().getValue(name);
    }
  }
}
