package io.gitlcs.resident;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trees;
import java.nio.file.Path;

/** The class-data archives in the user's cache, named as hooks/lib/jvm.sh names them. */
public final class ClassArchives {
  private ClassArchives() {}

  /**
   * Deletes those of the copy of git-lcs in this directory, for any JVM options, and its grammars.
   */
  public static void deleteAll(Invocation call, String home) {
    String cache =
        call.env("XDG_CACHE_HOME").isEmpty()
            ? call.env("HOME") + "/.cache"
            : call.env("XDG_CACHE_HOME");
    String key = home.replace('/', '%');
    Path folder = call.path(cache + "/git-lcs/classes");
    for (Path archive : Trees.children(folder)) {
      String name = String.valueOf(archive.getFileName());
      if (name.startsWith(key + ".jsa")
          || name.equals(key + ".grammars")
          || name.startsWith(key + " -")) {
        Trees.delete(archive);
      }
    }
    Trees.deleteIfEmpty(folder, folder.resolveSibling(""));
  }
}
