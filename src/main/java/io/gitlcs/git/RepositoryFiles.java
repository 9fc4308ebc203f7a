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
    commonDirectory =
        named("GIT_COMMON_DIR", SystemPaths.resolve(gitDirectory, firstLine(read("commondir"))));
  }

  /** The absolute path of the git directory, or the empty string outside a repository. */
  public String gitDirectory() {
    return gitDirectory;
  }

  /** The directory that all work trees of the repository share. */
  String commonDirectory() {
    return commonDirectory;
  }

  String objectDirectory() {
    return named("GIT_OBJECT_DIRECTORY", commonDirectory + "/objects");
  }

  public String index() {
    return named("GIT_INDEX_FILE", gitDirectory + "/index");
  }

  /** The absolute name of a file that a variable may name. */
  private String named(String variable, String otherwise) {
    String name = call.env(variable);
    return SystemPaths.resolve(call.directory(), name.isEmpty() ? otherwise : name);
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
    String candidate = named("GIT_DIR", ".git");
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
    return text.lines().findFirst().orElse("");
  }
}
