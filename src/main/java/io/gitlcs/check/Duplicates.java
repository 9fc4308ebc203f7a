package io.gitlcs.check;

import io.gitlcs.check.Finding.Cause;
import io.gitlcs.check.Finding.Nature;
import io.gitlcs.names.ChangedWords;
import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the names that each side declares once, and the result twice in one scope. */
record Duplicates(Merge merge) {
  void check() {
    Map<String, Set<String>> ours = declaringFiles(merge.since(Version.THEIRS));
    declaringFiles(merge.since(Version.OURS))
        .forEach(
            (key, paths) -> {
              if (ours.containsKey(key)) {
                paths.addAll(ours.get(key));
                check(key.substring(0, key.indexOf(' ')), paths);
                merge.forgetIfFull();
              }
            });
    Delta byUs = merge.since(Version.THEIRS);
    byUs.files.forEach(
        (path, words) -> {
          ChangedWords others = merge.since(Version.OURS).files.get(path);
          if (others != null) {
            new TreeSet<>(words.alsoAddedBy(others)).forEach(name -> check(name, Set.of(path)));
          }
        });
  }

  /** For each new name, with the folder in which it may clash, the files that declare it. */
  private static Map<String, Set<String>> declaringFiles(Delta delta) {
    Map<String, Set<String>> files = new TreeMap<>();
    delta.files.forEach(
        (path, words) -> {
          // In Rust, any file of a crate can add to a type.
          String folder = words.language() == Language.RUST ? "" : Store.folderOf(path);
          for (String name : words.added) {
            files.computeIfAbsent(name + " " + folder, key -> new TreeSet<>()).add(path);
          }
        });
    return files;
  }

  private void check(String name, Set<String> paths) {
    Set<Symbol> reported = new HashSet<>();
    Map<Set<String>, Set<String>> onSides = new HashMap<>();
    for (List<Symbol> twins : clashes(Version.RESULT, name, paths)) {
      Symbol first = twins.get(0);
      Set<String> near = new TreeSet<>(paths);
      if (!first.file().path().equals(twins.get(1).file().path())) {
        // Other files of the folder may show that it holds several programs.
        String folder = Store.folderOf(first.file().path());
        merge.files(Version.RESULT).list(folder).stream()
            .filter(path -> path.endsWith(ending(first)))
            .forEach(near::add);
      }
      Set<String> old = onSides.computeIfAbsent(near, files -> clashingOnSides(name, files));
      if (!old.contains(first.qualifiedName()) && reported.add(first)) {
        ChangedWords byUs = merge.since(Version.THEIRS).files.get(first.file().path());
        boolean firstIsOurs = byUs != null && byUs.newLines.get(line(first));
        report(twins.get(firstIsOurs ? 0 : 1), twins.get(firstIsOurs ? 1 : 0));
      }
    }
  }

  private Set<String> clashingOnSides(String name, Set<String> paths) {
    return Stream.of(Version.OURS, Version.THEIRS)
        .flatMap(side -> clashes(side, name, paths).stream())
        .map(twins -> twins.get(0).qualifiedName())
        .collect(Collectors.toSet());
  }

  private void report(Symbol ours, Symbol theirs) {
    Snapshot side = merge.files(Version.OURS);
    String path = side.pathOf(merge.files(Version.RESULT), ours.file().path());
    Facts own = side.facts(path);
    Finding.Site site =
        new Causes(merge, Version.THEIRS).site(theirs.file(), theirs.name(), offset(theirs));
    Cause cause =
        new Cause(
            Version.OURS,
            path,
            own == null ? line(ours) : lineIn(own, ours),
            ours.name(),
            Nature.ADDED,
            "");
    String verb = theirs.imported() == null ? "declares " : "imports ";
    String what = verb + (theirs.isLocal() ? theirs.name() : theirs.qualifiedName());
    merge.findings.add(
        Causes.finding(
            Fault.DUPLICATE_KEY,
            site,
            what,
            cause,
            "also " + verb + "at " + Finding.encode(ours.file().path()) + ":" + line(ours)));
  }

  private static int line(Symbol symbol) {
    return symbol.file().lineAt(offset(symbol));
  }

  /** The nearest line of another version that has the text of a declaration's. */
  private static int lineIn(Facts version, Symbol symbol) {
    String text = symbol.file().lineText(line(symbol));
    int offset = offset(symbol);
    return Stream.of(version.text().lastIndexOf(text, offset), version.text().indexOf(text, offset))
        .filter(at -> at >= 0)
        .min(Comparator.comparing(at -> Math.abs(at - offset)))
        .map(version::lineAt)
        .orElse(line(symbol));
  }

  /** A parameter has the offset of its function, so its name is searched for from there. */
  private static int offset(Symbol symbol) {
    Tokens tokens = symbol.file().tokens();
    int own = symbol.declaration().offset();
    return IntStream.range(tokens.from(own), symbol.node() == null ? tokens.count() : 0)
        .filter(token -> tokens.is(token, symbol.name()))
        .map(tokens::start)
        .findFirst()
        .orElse(own);
  }

  /** The groups of declarations that make one claim in one scope. */
  private Collection<List<Symbol>> clashes(Version version, String name, Set<String> paths) {
    Resolver resolver = merge.resolver(version);
    Map<String, List<Symbol>> groups = new LinkedHashMap<>();
    for (String path : paths) {
      String own = resolver.files.pathOf(merge.files(Version.RESULT), path);
      boolean mentions =
          resolver.files.exists(own)
              && (own.equals(path) || !paths.contains(own))
              && resolver.files.text(own).contains(name);
      Facts file = mentions ? resolver.files.facts(own) : null;
      for (Symbol symbol : file == null ? List.<Symbol>of() : declarations(file, name)) {
        Scopes.shadowed(symbol)
            .ifPresent(outer -> groups.put(own + " " + symbol.start(), List.of(symbol, outer)));
        Node node = symbol.node();
        // Where a name can be imported twice, the two imports may well mean the same.
        boolean mayRepeat =
            symbol.imported() != null
                && (symbol.file().rules().hasOpenNamespaces() || symbol.isIn(Layout.DOTTED));
        for (String claim : node == null || mayRepeat ? List.<String>of() : claims(symbol, node)) {
          List<Symbol> group =
              groups.computeIfAbsent(
                  Scopes.of(resolver, symbol) + " " + claim, key -> new ArrayList<>());
          if (claim.contains(name) && group.stream().noneMatch(each -> each.node() == node)) {
            group.add(symbol);
          }
        }
      }
    }
    groups.values().removeIf(group -> group.size() < 2);
    return groups.values();
  }

  private static List<Symbol> declarations(Facts file, String name) {
    return Stream.concat(file.declarations(name).stream(), file.bindings(name).stream()).toList();
  }

  private static List<String> claims(Symbol symbol, Node node) {
    NameRules rules = symbol.file().rules();
    if (rules.layout() == Layout.FOLDERS) {
      return node.label().claims().isEmpty() ? List.of() : List.of(symbol.qualifiedName());
    }
    // In C# and C++, a method clashes with a field of its name.
    boolean shared = rules.has(Feature.TYPE_FIRST) && !rules.has(Feature.SEPARATE_METHODS);
    boolean hidden =
        Objects.requireNonNull(symbol.parent()).members(symbol.name()).stream()
            .anyMatch(each -> each.is(Kind.FIELD));
    return shared && hidden ? List.of(symbol.name()) : node.label().claims();
  }

  private static String ending(Symbol symbol) {
    String path = symbol.file().path();
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
