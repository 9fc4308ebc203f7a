package io.gitlcs.git;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.nio.file.Files;

/**
 * Where the repository of a driver call keeps its files, found without starting git. That is simple
 * because git runs a driver at the top of the work tree, or else sets {@code GIT_DIR}.
 */
public final class RepositoryFiles {
  private final Invocation call;
  private final String gitDirectory;
  private final String commonDirectory;

  RepositoryFiles(Invocation call) {
    this.call = call;
    gitDirectory = findGitDirectory();
    String common = call.env("GIT_COMMON_DIR");
    commonDirectory =
        common.isEmpty()
            ? SystemPaths.resolve(gitDirectory, firstLine(read("commondir")))
            : SystemPaths.resolve(call.directory(), common);
  }

  /** The absolute path of the git directory, or the empty string outside a repository. */
  String gitDirectory() {
    return gitDirectory;
  }

  /** The directory that all work trees of the repository share. */
  String commonDirectory() {
    return commonDirectory;
  }

  String objectDirectory() {
    String named = call.env("GIT_OBJECT_DIRECTORY");
    return named.isEmpty()
        ? commonDirectory + "/objects"
        : SystemPaths.resolve(call.directory(), named);
  }

  /** The text of a file in the git directory, empty if there is none. */
  public String read(String name) {
    return gitDirectory.isEmpty() ? "" : readIfPresent(call, gitDirectory + "/" + name);
  }

  public static String readIfPresent(Invocation call, String name) {
    try {
      return Files.isRegularFile(call.path(name)) ? RawStrings.decode(call.read(name)) : "";
    } catch (Trouble unreadable) {
      return "";
    }
  }

  private String findGitDirectory() {
    String named = call.env("GIT_DIR");
    String candidate = SystemPaths.resolve(call.directory(), named.isEmpty() ? ".git" : named);
    if (Files.isDirectory(call.path(candidate))) {
      return candidate;
    }
    String link = firstLine(readIfPresent(call, candidate));
    if (link.startsWith("gitdir: ")) {
      return SystemPaths.resolve(
          candidate.substring(0, candidate.lastIndexOf('/')), link.substring(8));
    }
    boolean bare = Files.isRegularFile(call.path("HEAD")) && Files.exists(call.path("objects"));
    return bare ? call.directory() : "";
  }

  private static String firstLine(String text) {
    int end = text.indexOf('\n');
    return end < 0
        ? text
        : text.substring(0, end > 0 && text.charAt(end - 1) == '\r' ? end - 1 : end);
  }
}
