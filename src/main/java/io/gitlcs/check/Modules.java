package io.gitlcs.check;

import static io.gitlcs.check.Store.folderOf;
import static io.gitlcs.check.Store.stemOf;
import static java.util.stream.Collectors.groupingBy;

import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of a module in one version, by the customs of each {@link Layout}. A module's key
 * is its namespace, its folder or its file.
 */
final class Modules {
  private static final List<String> SCRIPT_ENDINGS =
      List.of("", ".ts", ".tsx", ".d.ts", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".json", ".vue");
  private static final List<String> PYTHON_ENDINGS =
      List.of("/__init__.py", ".py", ".pyi", ".pyx", "/");
  private static final Pattern IN_PACKAGE = Pattern.compile("\\.(?:java|kt|groovy|scala|cs)$");
  private static final Pattern GO_MODULE = Pattern.compile("(?m)^\\W*module\\s+\"?([^\\s\"]+)");
  private static final Pattern CRATE_NAME = Pattern.compile("(?m)^name\\s*=\\s*\"([^\"]+)\"");

  private final Snapshot files;
  private final Map<String, Set<String>> touched;
  private final Map<List<String>, Set<String>> filesByName = new HashMap<>();
  private final Map<String, Map<String, List<String>>> stems = new HashMap<>();
  private final Map<String, List<String>> foldersByPackage = new HashMap<>();
  private final Map<String, Set<String>> rootsByFolder = new HashMap<>();

  /**
   * @param touched for each word, the files whose changed lines may declare it
   */
  Modules(Snapshot files, Map<String, Set<String>> touched) {
    this.files = files;
    this.touched = touched;
  }

  Set<String> touched(String name) {
    return touched.getOrDefault(name, Set.of());
  }

  /** The key of a module as an import writes it, or null if the trees do not have it. */
  @Nullable String find(Facts from, String written) {
    String folder = folderOf(from.path());
    return switch (from.rules().layout()) {
      case PACKAGES -> written;
      case FOLDERS -> goPackage(folder, written);
      case DOTTED -> pythonModule(folder, written);
      case RELATIVE -> script(folder, written);
      case CRATES -> crate(from, written);
      case INCLUDES -> header(folder, written);
    };
  }

  /** The files of a module that may declare a name. */
  Set<String> files(Symbol module, String name) {
    return filesByName.computeIfAbsent(
        List.of(module.file().path(), module.name(), name), key -> search(module, name));
  }

  private Set<String> search(Symbol module, String name) {
    Facts from = module.file();
    String key = module.name();
    Set<String> paths = new TreeSet<>();
    if (from.rules().layout() == Layout.PACKAGES) {
      // Without extensions, a language has only types at the top, each in a file of its name.
      boolean anyFile = from.rules().has(Feature.EXTENSIONS);
      for (String folder : packageFolders(from, key)) {
        Map<String, List<String>> byStem =
            stems.computeIfAbsent(
                folder, absent -> files.list(folder).stream().collect(groupingBy(Store::stemOf)));
        Stream<String> near =
            anyFile
                ? byStem.values().stream().flatMap(List::stream)
                : byStem.getOrDefault(name, List.of()).stream();
        near.filter(IN_PACKAGE.asPredicate()).forEach(paths::add);
      }
      touched(name).stream()
          .filter(
              path ->
                  anyFile
                      || !path.endsWith(".java")
                      || path.equals(from.path())
                      || stemOf(path).equals(name))
          .forEach(paths::add);
    } else if (from.rules().layout() == Layout.FOLDERS) {
      files.list(key).stream().filter(path -> path.endsWith(".go")).forEach(paths::add);
    } else {
      paths.add(key);
    }
    paths.removeIf(path -> path.endsWith("/") || !files.exists(path));
    return paths;
  }

  /** The key of the module that lies in the folder of another. */
  @Nullable String child(Layout layout, String parent, String name) {
    String stem = stemOf(parent);
    boolean heads = parent.endsWith("/") || Set.of("__init__", "mod", "lib", "main").contains(stem);
    String folder = parent.endsWith("/") ? parent : folderOf(parent);
    if (layout == Layout.CRATES) {
      List<String> folders = heads ? List.of(folder) : List.of(folder + stem + "/", folder);
      return first(folders, name, List.of(".rs", "/mod.rs"));
    }
    boolean isPackage =
        layout == Layout.DOTTED && (parent.endsWith("/") || stem.equals("__init__"));
    return isPackage ? first(List.of(folder), name, PYTHON_ENDINGS) : null;
  }

  /** A library includes its own public headers in angle brackets, as its users do. */
  private @Nullable String header(String folder, String written) {
    List<String> roots =
        written.startsWith("<")
            ? roots(folder, "", "include/")
            : roots(folder, written, "", "include/", "src/");
    return first(roots, written.replace("<", "").replace(">", ""), List.of(""));
  }

  private @Nullable String crate(Facts from, String written) {
    String folder = folderOf(from.path());
    if (written.equals("super")) {
      String own = stemOf(from.path()).equals("mod") ? folderOf(folder) : folder;
      String beside = own.isEmpty() ? "" : own.substring(0, own.length() - 1);
      String key = first(List.of(own), "", List.of("mod.rs", "lib.rs", "main.rs"));
      return key != null ? key : first(List.of(beside), "", List.of(".rs"));
    }
    if (written.equals("crate")) {
      boolean isRoot =
          stemOf(from.path()).equals("main") || folder.matches("(.*/)?(bin|tests|examples)/");
      return isRoot ? from.path() : first(ancestors(folder), "", List.of("lib.rs", "main.rs"));
    }
    for (String root : roots(folder, "src/", "")) {
      Matcher name = CRATE_NAME.matcher(files.text(root + "Cargo.toml"));
      if (name.find() && name.group(1).replace('-', '_').equals(written)) {
        return first(List.of(root), "src/lib.rs", List.of(""));
      }
    }
    // In the edition of 2015, a path starts at the crate's root without saying so.
    String root = crate(from, "crate");
    return root == null ? null : child(Layout.CRATES, root, written);
  }

  private @Nullable String goPackage(String folder, String written) {
    // Without a go.mod, a project is named by its host, its owner and its own name.
    String found =
        written.matches("\\w+\\.\\w+(/[^/]+){3,}") ? written.split("/", 4)[3] + "/" : null;
    for (String root : ancestors(folder)) {
      Matcher module = GO_MODULE.matcher(files.text(root + "go.mod"));
      if (module.find()) {
        String prefix = module.group(1) + "/";
        found =
            (written + "/").startsWith(prefix)
                ? root + (written + "/").substring(prefix.length())
                : null;
        break;
      }
    }
    return found != null && files.list(found).stream().anyMatch(path -> path.endsWith(".go"))
        ? found
        : null;
  }

  private @Nullable String pythonModule(String folder, String written) {
    String path = written.replaceFirst("^\\.+", "").replace('.', '/');
    int dots = written.length() - path.length();
    if (dots > 0) {
      String start = normalize(folder + "../".repeat(dots - 1));
      return first(
          List.of(start), path, path.isEmpty() ? List.of("__init__.py", "") : PYTHON_ENDINGS);
    }
    List<String> roots = roots(folder, path, "", "src/", "lib/");
    roots.removeIf(root -> !root.isEmpty() && files.exists(root + "__init__.py"));
    // A bare folder is a package only where no root has a true one.
    String key = first(roots, path, PYTHON_ENDINGS.subList(0, PYTHON_ENDINGS.size() - 1));
    return key != null ? key : first(roots, path, List.of("/"));
  }

  private @Nullable String script(String folder, String written) {
    // TypeScript names a module by the file that it compiles to.
    String path = written.replaceFirst("\\.[cm]?jsx?$", "").replaceFirst("^[@~]/", "");
    List<String> roots =
        written.startsWith(".")
            ? List.of(folder)
            : written.contains("/") ? roots(folder, "", "src/", "") : List.of();
    String key = first(roots, path, SCRIPT_ENDINGS);
    return key != null ? key : first(roots, path + "/index", SCRIPT_ENDINGS);
  }

  /** Where a package may lie: as the using file's own does, or as one with a changed file does. */
  private Set<String> packageFolders(Facts from, String namespace) {
    String folder = folderOf(from.path());
    String prefix = from.namespace().isEmpty() ? "" : from.namespace().replace('.', '/') + "/";
    while (!prefix.isEmpty()
        && ("/" + folder).endsWith("/" + prefix.substring(folderOf(prefix).length()))) {
      folder = folderOf(folder);
      prefix = folderOf(prefix);
    }
    String path = namespace.isEmpty() ? "" : namespace.replace('.', '/') + "/";
    Set<String> folders = new LinkedHashSet<>();
    if (path.startsWith(prefix)) {
      folders.add(folder + path.substring(prefix.length()));
      folders.add(folder.replaceFirst("(^|/)test/", "$1main/") + path.substring(prefix.length()));
    }
    folders.addAll(
        foldersByPackage.computeIfAbsent(
            path,
            absent ->
                rootsOfChanges(path).stream()
                    .map(root -> root + path)
                    .filter(files::exists)
                    .toList()));
    return folders;
  }

  /** The folders that a path may start from: the ancestors of a folder, and some in them. */
  private List<String> roots(String folder, String path, String... inner) {
    List<String> roots = new ArrayList<>();
    for (String ancestor : ancestors(folder)) {
      for (String name : inner) {
        roots.add(ancestor + name);
      }
    }
    roots.addAll(rootsOfChanges(path));
    return roots;
  }

  /** The folders above a changed file that hold a folder named as the first part of a path. */
  private Set<String> rootsOfChanges(String path) {
    return rootsByFolder.computeIfAbsent(
        "/" + path.substring(0, path.indexOf('/') + 1),
        first -> {
          Set<String> roots = new TreeSet<>();
          for (String changed : files.changedPaths()) {
            int at = first.length() > 1 ? ("/" + changed).indexOf(first) : -1;
            if (at >= 0) {
              roots.add(changed.substring(0, at));
            }
          }
          return roots;
        });
  }

  private @Nullable String first(List<String> roots, String path, List<String> endings) {
    for (String root : roots) {
      for (String ending : endings) {
        String candidate = normalize(root + path + ending);
        if (files.exists(candidate)) {
          return candidate;
        }
      }
    }
    return null;
  }

  private static List<String> ancestors(String folder) {
    List<String> all = new ArrayList<>(List.of(folder));
    for (String outer = folder; !outer.isEmpty(); all.add(outer)) {
      outer = folderOf(outer);
    }
    return all;
  }

  /** Resolves the dots. A path that leaves the tree keeps them, and so names no file. */
  private static String normalize(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.replace("//", "/").split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }
}
