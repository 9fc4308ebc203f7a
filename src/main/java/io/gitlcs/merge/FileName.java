package io.gitlcs.merge;

import java.util.Locale;

/** The parts of a path that the rules read, in lower case. */
record FileName(String folder, String name, String extension, FileKind kind) {
  static FileName of(String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    int slash = lower.lastIndexOf('/');
    String folder = lower.substring(lower.lastIndexOf('/', slash - 1) + 1, Math.max(0, slash));
    String name = lower.substring(slash + 1);
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1);
    return new FileName(folder, name, extension, FileKind.of(name, extension));
  }

  /** Whether indentation is only layout, which among settings is so for JSON. */
  boolean isFreeForm() {
    return kind == FileKind.FREE_FORM || extension.startsWith("json");
  }
}
