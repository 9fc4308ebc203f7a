package io.gitlcs.git;

import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Whitespace;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks up a path's gitattributes. Starting {@code git check-attr} for each file would cost more
 * than its diff, so git is asked only where it reads attributes from a tree or from the index.
 */
public final class Attributes {
  private static final String MACRO = "[attr]";
  private static final String UNSPECIFIED = "unspecified";

  /** Git passes over lines this long. */
  private static final int LONG_LINE = 2048;

  private final boolean ignoreCase;
  private final Map<String, List<String>> macros = new HashMap<>();

  /** What the matching lines say, from the lowest precedence to the highest. */
  private final List<String> states = new ArrayList<>();

  private Attributes(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    macros.put("binary", List.of("-diff", "-merge", "-text"));
  }

  static Map<String, String> of(Invocation call, CallingGit git, String path) {
    GitConfig config = git.config();
    boolean sparse =
        config.getBoolean("core.sparseCheckout", false)
            && !config.getBoolean("core.sparseCheckoutCone", false);
    String global = globalFile(call, config);
    if (sparse
        || global.startsWith("~")
        || global.startsWith("%(")
        || git.gitDirectory().equals(call.directory())
        || config.get("attr.tree") != null
        || !call.env("GIT_ATTR_SOURCE").isEmpty()) {
      return fromGit(git.git(), path);
    }
    Attributes lookup = new Attributes(config.getBoolean("core.ignoreCase", false));
    if (call.env("GIT_ATTR_NOSYSTEM").isEmpty()) {
      lookup.add(RepositoryFiles.readIfPresent(call, systemFile(call)), path, true);
    }
    lookup.add(RepositoryFiles.readIfPresent(call, global), path, true);
    int below = 0;
    do {
      String file = path.substring(0, below) + ".gitattributes";
      String text = RepositoryFiles.readIfPresent(call, file);
      if (!text.isEmpty() && !Files.isSymbolicLink(call.path(file))) {
        lookup.add(text, path.substring(below), below == 0);
      }
      below = path.indexOf('/', below) + 1;
    } while (below > 0);
    if (!git.gitDirectory().isEmpty()) {
      String local = git.repository().commonDirectory() + "/info/attributes";
      lookup.add(RepositoryFiles.readIfPresent(call, local), path, true);
    }
    return lookup.resolve();
  }

  public static Map<String, String> fromGit(Git git, String path) {
    List<String> fields =
        RawStrings.splitAtNul(git.run("check-attr", "-z", "-a", "--", path).out());
    Map<String, String> attributes = new HashMap<>();
    for (int at = 0; at + 2 < fields.size(); at += 3) {
      attributes.put(fields.get(at + 1), fields.get(at + 2));
    }
    return attributes;
  }

  private static String globalFile(Invocation call, GitConfig config) {
    String xdg = call.env("XDG_CONFIG_HOME");
    String file =
        config.get("core.attributesFile", (xdg.isEmpty() ? "~/.config" : xdg) + "/git/attributes");
    return file.startsWith("~/") ? call.env("HOME") + file.substring(1) : file;
  }

  /** Git's programs are in PREFIX/libexec/git-core or PREFIX/lib/git-core. */
  private static String systemFile(Invocation call) {
    String programs = call.env("GIT_EXEC_PATH");
    String prefix = programs.substring(0, Math.max(programs.lastIndexOf("/lib"), 0));
    return (prefix.equals("/usr") ? "" : prefix) + "/etc/gitattributes";
  }

  private void add(String text, String path, boolean mayDefineMacros) {
    for (String line : text.substring(text.startsWith("\uFEFF") ? 1 : 0).split("\n", -1)) {
      List<String> words = line.length() < LONG_LINE ? words(line) : List.of();
      if (words.size() < 2) {
        continue;
      }
      String pattern = words.get(0);
      List<String> said = words.subList(1, words.size());
      if (pattern.startsWith(MACRO) && pattern.length() > MACRO.length()) {
        if (mayDefineMacros && areValid(said)) {
          macros.put(pattern.substring(MACRO.length()), said);
        }
      } else if (matches(pattern, path) && areValid(said)) {
        states.addAll(said);
      }
    }
  }

  /** The pattern, with any quotes undone, and then the states; nothing for a comment. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      int end = at;
      while (end < line.length() && !Whitespace.isSpace(line.charAt(end))) {
        end++;
      }
      if (end == at) {
        end++;
      } else if (words.isEmpty() && line.charAt(at) == '#') {
        break;
      } else if (words.isEmpty() && line.charAt(at) == '"' && closingQuote(line, at) > 0) {
        end = closingQuote(line, at) + 1;
        words.add(PathQuoting.unescape(line.substring(at + 1, end - 1)));
      } else {
        words.add(line.substring(at, end));
      }
      at = end;
    }
    return words;
  }

  private static int closingQuote(String line, int open) {
    int at = open + 1;
    while (at < line.length() && line.charAt(at) != '"') {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return at < line.length() ? at : -1;
  }

  private boolean matches(String pattern, String path) {
    if (pattern.startsWith("!")) {
      return false;
    }
    return pattern.indexOf('/') < 0
        ? Glob.matches(pattern, path.substring(path.lastIndexOf('/') + 1), ignoreCase)
        : Glob.matches(pattern.substring(pattern.startsWith("/") ? 1 : 0), path, ignoreCase);
  }

  /** One bad name makes git drop its whole line. */
  private static boolean areValid(List<String> said) {
    for (String state : said) {
      String name = nameOf(state);
      if (name.isEmpty() || name.startsWith("-")) {
        return false;
      }
      for (int at = 0; at < name.length(); at++) {
        char c = name.charAt(at);
        if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '-' || c == '.' || c == '_')) {
          return false;
        }
      }
    }
    return true;
  }

  private Map<String, String> resolve() {
    Map<String, String> attributes = new HashMap<>();
    List<String> cleared = new ArrayList<>();
    while (!states.isEmpty()) {
      String state = states.remove(states.size() - 1);
      String name = nameOf(state);
      String value = valueOf(state);
      if (attributes.putIfAbsent(name, value) == null) {
        if (state.equals(name)) {
          states.addAll(macros.getOrDefault(name, List.of()));
        } else if (value.equals(UNSPECIFIED)) {
          cleared.add(name);
        }
      }
    }
    for (String name : cleared) {
      attributes.remove(name);
    }
    return attributes;
  }

  private static String nameOf(String state) {
    int equals = state.indexOf('=');
    int start = state.startsWith("-") || state.startsWith("!") ? 1 : 0;
    return state.substring(start, equals < 0 ? state.length() : equals);
  }

  private static String valueOf(String state) {
    if (state.startsWith("-") || state.startsWith("!")) {
      return state.startsWith("-") ? "unset" : UNSPECIFIED;
    }
    int equals = state.indexOf('=');
    return equals < 0 ? "set" : state.substring(equals + 1);
  }
}
