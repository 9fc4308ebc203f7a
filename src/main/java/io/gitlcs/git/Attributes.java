package io.gitlcs.git;

import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Looks up paths' gitattributes. Starting {@code git check-attr} for each file would cost more than
 * its diff, so git is asked only where it reads attributes from a tree or from the index.
 */
public class Attributes {
  private static final String IN_TREE = ".gitattributes";

  private final Invocation top;
  private final boolean ignoreCase;
  private final List<String> outerFiles;
  private final String infoFile;
  private final Map<String, List<AttributeLine>> files = new HashMap<>();

  /**
   * @param top a call at the top of the work tree
   * @param outerFiles the system's and the user's. Any file may be missing, and any name empty
   */
  public Attributes(Invocation top, GitConfig config, List<String> outerFiles, String infoFile) {
    this.top = top;
    this.ignoreCase = config.getBoolean("core.ignoreCase", false);
    this.outerFiles = outerFiles;
    this.infoFile = infoFile;
  }

  /** Those of a git's repository. */
  static Attributes of(Invocation call, CallingGit git) {
    GitConfig config = git.config();
    boolean sparse =
        config.getBoolean("core.sparseCheckout", false)
            && !config.getBoolean("core.sparseCheckoutCone", false);
    if (sparse
        || git.gitDirectory().equals(call.directory())
        || config.get("attr.tree") != null
        || !call.env("GIT_ATTR_SOURCE").isEmpty()) {
      return new Attributes(call, config, List.of(), "") {
        @Override
        public synchronized Map<String, String> of(String path) {
          return fromGit(git.git(), path);
        }
      };
    }
    String info =
        git.gitDirectory().isEmpty() ? "" : git.repository().commonDirectory() + "/info/attributes";
    return new Attributes(call, config, outerFiles(call, config), info);
  }

  /** The system's file and the user's. */
  static List<String> outerFiles(Invocation call, GitConfig config) {
    return List.of(systemFile(call, call.env("GIT_EXEC_PATH")), globalFile(call, config));
  }

  /** The length of the conflict markers in a file with these attributes. */
  public static int markerSize(Map<String, String> attributes) {
    String size = attributes.getOrDefault("conflict-marker-size", "");
    return size.matches("0*[1-9][0-9]{0,4}")
        ? Integer.parseInt(size)
        : ConflictMarkers.DEFAULT_SIZE;
  }

  /** Whether any line outside the subfolders gives a state, such as {@code merge=lcs}. */
  public synchronized boolean anyLineGives(String state) {
    return Stream.concat(outerFiles.stream(), Stream.of(IN_TREE, infoFile))
        .flatMap(file -> collect(file, "", new ArrayList<>()).stream())
        .anyMatch(line -> line.states().contains(state));
  }

  /** For a path from the top: each attribute that is "set", "unset" or has a value. */
  public synchronized Map<String, String> of(String path) {
    List<String> states = new ArrayList<>();
    List<AttributeLine> mayDefineMacros = new ArrayList<>();
    for (String file : outerFiles) {
      mayDefineMacros.addAll(collect(file, path, states));
    }
    mayDefineMacros.addAll(collect(IN_TREE, path, states));
    for (int below = path.indexOf('/') + 1; below > 0; below = path.indexOf('/', below) + 1) {
      collect(path.substring(0, below) + IN_TREE, path.substring(below), states);
    }
    mayDefineMacros.addAll(collect(infoFile, path, states));
    Map<String, String> attributes = new AttributeMacros(mayDefineMacros).resolve(states);
    attributes.values().removeAll(List.of("unspecified"));
    return attributes;
  }

  /** The text of a file, which a subclass may change to see what would follow from that. */
  protected String read(String file) {
    boolean isLinkInTree =
        !outerFiles.contains(file)
            && file.endsWith(IN_TREE)
            // To ask this first spares a missing file the cost of an exception.
            && Files.isRegularFile(top.path(file))
            && Files.isSymbolicLink(top.path(file));
    return isLinkInTree ? "" : RepositoryFiles.readIfPresent(top, file);
  }

  /** Adds what a file says of a path, and returns all its lines. */
  private List<AttributeLine> collect(String file, String path, List<String> states) {
    List<AttributeLine> lines =
        files.computeIfAbsent(file, name -> AttributeLine.parseAll(read(name)));
    for (AttributeLine line : lines) {
      if (line.matches(path, ignoreCase)) {
        states.addAll(line.states());
      }
    }
    return lines;
  }

  public static Map<String, String> fromGit(Git git, String path) {
    return fromGit(git, List.of(path)).getOrDefault(path, Map.of());
  }

  /** Those of each path, through one process. */
  public static Map<String, Map<String, String>> fromGit(Git git, Collection<String> paths) {
    Map<String, Map<String, String>> attributes = new HashMap<>();
    paths.forEach(path -> attributes.put(path, new HashMap<>()));
    List<String> fields = git.withPaths(paths).run("check-attr", "-z", "-a", "--stdin").fields();
    for (int at = 0; at + 2 < fields.size(); at += 3) {
      attributes
          .computeIfAbsent(fields.get(at), path -> new HashMap<>())
          .put(fields.get(at + 1), fields.get(at + 2));
    }
    return attributes;
  }

  /** The system's attributes file, or the empty string. Git tells its name from 2.42. */
  public static String systemFile(Invocation call) {
    Git git = new Git(call);
    Git.Result told = git.run("var", "GIT_ATTR_SYSTEM");
    return told.status() == 0 ? told.text() : systemFile(call, git.line("--exec-path"));
  }

  /** Git's programs are in PREFIX/libexec/git-core or PREFIX/lib/git-core. */
  private static String systemFile(Invocation call, String programs) {
    if (!List.of("", "0", "false", "no", "off").contains(call.env("GIT_ATTR_NOSYSTEM"))) {
      return "";
    }
    String prefix = programs.substring(0, Math.max(programs.lastIndexOf("/lib"), 0));
    return (prefix.equals("/usr") ? "" : prefix) + "/etc/gitattributes";
  }

  private static String globalFile(Invocation call, GitConfig config) {
    String xdg = call.env("XDG_CONFIG_HOME");
    String file =
        config.get("core.attributesFile", (xdg.isEmpty() ? "~/.config" : xdg) + "/git/attributes");
    if (file.startsWith("~/")) {
      return call.env("HOME") + file.substring(1);
    }
    boolean needsGit = file.startsWith("~") || file.startsWith("%(");
    return needsGit ? new Git(call).run("config", "--path", "core.attributesFile").text() : file;
  }
}
