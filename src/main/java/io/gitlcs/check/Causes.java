package io.gitlcs.check;

import io.gitlcs.check.Finding.Cause;
import io.gitlcs.check.Finding.Nature;
import io.gitlcs.check.Finding.Site;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Member;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.names.Facts;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.Use;
import io.gitlcs.syntax.Kind;
import io.gitlcs.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the change that broke something that one side wrote, and puts both into words. */
record Causes(Merge merge, Version side) {
  Site site(Use use) {
    return site(use.file(), use.name(), use.start());
  }

  Site site(Facts file, String name, int start) {
    return new Site(side, file.path(), file.lineAt(start), name, start, start + name.length());
  }

  static Finding finding(Fault fault, Site site, String what, Cause cause, String predicate) {
    return new Finding(
        fault,
        site,
        cause,
        site.path() + ":" + site.line() + " " + Finding.decode(what) + ", which",
        Finding.decode(predicate));
  }

  /** For a declaration of the result that is new or different. */
  Finding changed(Fault fault, Site site, String what, Symbol symbol, String predicate) {
    Snapshot result = merge.files(Version.RESULT);
    String signature = symbol.signature();
    Symbol theirs =
        merge.files(side.other()).counterparts(result, symbol).stream()
            .filter(each -> each.signature().equals(signature))
            .findFirst()
            .orElse(null);
    boolean isNew = merge.files(Version.BASE).counterparts(result, symbol).isEmpty();
    Cause cause =
        cause(
            theirs == null && symbol.node() != null ? Version.RESULT : side.other(),
            Objects.requireNonNullElse(theirs, symbol),
            isNew ? Nature.ADDED : Nature.CHANGED,
            "");
    return finding(fault, site, what, cause, predicate);
  }

  private static Cause cause(Version author, Symbol symbol, Nature nature, String target) {
    Facts file = symbol.file();
    return new Cause(
        author,
        file.path(),
        file.lineAt(symbol.declaration().offset()),
        symbol.name(),
        nature,
        target);
  }

  /**
   * For a use that no longer reaches its declaration. Null if no change explains that.
   *
   * @param route the imports that led there on the side
   */
  @Nullable Finding gone(Use use, String what, Symbol target, List<Symbol> route) {
    Snapshot own = merge.files(side);
    Snapshot result = merge.files(Version.RESULT);
    String home = target.is(Kind.PACKAGE) ? target.name() : target.file().path();
    String newHome = result.pathOf(own, home);
    if (result.exists(newHome)
        && !newHome.endsWith("/")
        && !target.is(Kind.PACKAGE)
        && result.facts(newHome) == null) {
      return null;
    }
    List<Symbol> still = target.is(Kind.PACKAGE) ? List.of() : result.counterparts(own, target);
    if (!result.exists(home)
        && (target.is(Kind.PACKAGE) || !still.isEmpty())
        && !home.equals(own.pathOf(result, use.file().path()))) {
      return fileGone(use, what, home, result.exists(newHome) ? newHome : "");
    }
    if (still.isEmpty() && !target.is(Kind.PACKAGE) && target.imported() == null) {
      return declarationGone(Fault.REMOVED_NAME, site(use), what, target, use);
    }
    for (Symbol step : route) {
      String signature = step.signature();
      Facts file = result.facts(result.pathOf(own, step.file().path()));
      List<Symbol> now =
          file == null
              ? List.of()
              : step.name().equals("*") ? file.root().members("*") : result.counterparts(own, step);
      if (now.stream().noneMatch(each -> each.signature().equals(signature))) {
        boolean here = step.file().path().equals(own.pathOf(result, use.file().path()));
        String predicate = here ? "no longer imports" : "no longer offers in " + step.file().path();
        return finding(
            Fault.REMOVED_NAME, site(use), what, removal(step, Nature.REMOVED, ""), predicate);
      }
    }
    String oldPath = own.pathOf(result, use.file().path());
    if (!oldPath.equals(use.file().path())) {
      Cause cause = new Cause(side.other(), oldPath, 1, Store.stemOf(oldPath), Nature.CHANGED, "");
      return finding(
          Fault.REMOVED_NAME, site(use), what, cause, "put out of reach by moving " + oldPath);
    }
    boolean same = still.stream().anyMatch(each -> each.signature().equals(target.signature()));
    return still.isEmpty() || (same && !target.isLocal() && !isUnlisted(target, still.get(0)))
        ? null
        : changed(Fault.REMOVED_NAME, site(use), what, still.get(0), "put out of its reach");
  }

  /** A file may export a declaration by naming it elsewhere. */
  private static boolean isUnlisted(Symbol before, Symbol after) {
    return before.file().root().members(before.name()).size()
        > after.file().root().members(after.name()).size();
  }

  private Finding fileGone(Use use, String what, String path, String newPath) {
    String stem = Store.stemOf(path);
    String newStem = Store.stemOf(newPath);
    Version author =
        merge.files(side.other()).exists(path) || !merge.files(Version.BASE).exists(path)
            ? Version.RESULT
            : side.other();
    // The file's name is the last of an import's module, or is itself the name that is used.
    Symbol statement = use.imported();
    String text = use.file().text();
    int at =
        statement == null ? use.start() : text.lastIndexOf(stem, statement.end() - stem.length());
    boolean named =
        statement == null
            ? use.name().equals(stem)
            : at >= statement.start() && text.indexOf(stem, statement.start()) == at;
    if (named
        && !newPath.isEmpty()
        && !newStem.equals(stem)
        && Store.folderOf(path).equals(Store.folderOf(newPath))) {
      Cause cause = new Cause(author, path, 1, stem, Nature.RENAMED, newStem);
      return finding(
          Fault.REMOVED_NAME,
          site(use.file(), stem, at),
          what.replaceFirst(" .*", " ") + stem,
          cause,
          "renamed to " + newStem);
    }
    Cause cause =
        new Cause(
            author, path, 1, stem, newPath.isEmpty() ? Nature.REMOVED : Nature.MOVED, newPath);
    return finding(
        Fault.REMOVED_NAME,
        site(use),
        what,
        cause,
        newPath.isEmpty() ? "removed" : "moved to " + newPath);
  }

  /**
   * For a declaration of the side that the result lacks.
   *
   * @param use if given, a new name counts as certain only where it can take this use
   */
  Finding declarationGone(Fault fault, Site site, String what, Symbol target, @Nullable Use use) {
    Symbol renamed = renamed(target);
    if (renamed != null) {
      boolean certain = use == null || canTake(renamed, use);
      Cause cause =
          removal(target, certain ? Nature.RENAMED : Nature.REMOVED, certain ? renamed.name() : "");
      return finding(fault, site, what, cause, "renamed to " + renamed.name());
    }
    Snapshot result = merge.files(Version.RESULT);
    List<Symbol> arrivals =
        merge.resolver(side).modules.touched(target.name()).stream()
            .map(result::facts)
            .filter(Objects::nonNull)
            .flatMap(file -> file.declarations(target.name()).stream())
            .filter(
                each ->
                    each.imported() == null
                        && !each.isLocal()
                        && !each.isConstructor()
                        && each.isCallable() == target.isCallable())
            .filter(each -> merge.files(side).counterparts(result, each).isEmpty())
            .toList();
    if (arrivals.size() != 1 || target.isLocal()) {
      return finding(fault, site, what, removal(target, Nature.REMOVED, ""), "removed");
    }
    Symbol moved = arrivals.get(0);
    String place = moved.owner().isEmpty() ? moved.file().path() : moved.owner();
    return finding(
        fault, site, what, removal(target, Nature.MOVED, moved.file().path()), "moved to " + place);
  }

  private boolean canTake(Symbol renamed, Use use) {
    Resolver resolver = merge.resolver(Version.RESULT);
    Lookup lookup = resolver.resolve(use.renamed(renamed.name()));
    return (lookup.found.isEmpty() || lookup.found.contains(renamed))
        && new Fit(resolver).of(use, List.of(renamed), lookup.onType) == null;
  }

  /**
   * The declaration of the result that the tree diff pairs with one of the side by another name.
   */
  private @Nullable Symbol renamed(Symbol target) {
    Facts before = target.file();
    Snapshot result = merge.files(Version.RESULT);
    Facts after = result.facts(result.pathOf(merge.files(side), before.path()));
    if (after == null) {
      return null;
    }
    Symbol inPlace = renamedInPlace(target, after);
    if (inPlace != null || target.node() == null || target.isLocal()) {
      return inPlace;
    }
    for (TreeDiff.Change change : TreeDiff.between(before.source().root(), after.source().root())) {
      Member old = change.before();
      if (change.type() == TreeDiff.Type.RENAMED
          && old != null
          && old.node().body() == target.node().body()) {
        Symbol now =
            after
                .root()
                .innermostAt(
                    change.member().node().declarations().stream()
                        .mapToInt(each -> each.offset())
                        .findFirst()
                        .orElse(0));
        return now.name().isEmpty() || old.node().declarations().size() != 1 ? null : now;
      }
    }
    return null;
  }

  /** A short declaration says too little for the tree diff, but its place can tell. */
  private static @Nullable Symbol renamedInPlace(Symbol target, Facts after) {
    Facts before = target.file();
    int line = before.lineAt(target.declaration().offset()) - 1;
    for (Edit edit : Differ.DEFAULT.diff(before.tokens().bytes(), after.tokens().bytes()).edits()) {
      if (line >= edit.oldStart() && line < edit.oldEnd() && edit.oldLength() == edit.newLength()) {
        String old = before.lineText(line + 1);
        String now = after.lineText(line + 1 - edit.oldStart() + edit.newStart());
        for (String name : Words.in(now)) {
          String either =
              "\\b(?:" + Pattern.quote(name) + "|" + Pattern.quote(target.name()) + ")\\b";
          Symbol parent = Objects.requireNonNull(target.parent());
          if (parent.members(name).isEmpty()
              && old.replaceAll(either, "").equals(now.replaceAll(either, ""))) {
            int offset = after.text().indexOf(now) + now.indexOf(name);
            Lookup found = new Lookup(after, each -> true);
            for (Symbol scope = after.root().innermostAt(offset);
                scope != null && found.found.isEmpty();
                scope = scope.parent()) {
              found.found.addAll(scope.members(name));
            }
            return found.found.stream()
                .filter(each -> each.owner().equals(target.owner()))
                .findFirst()
                .orElse(null);
          }
        }
      }
    }
    return null;
  }

  /** The other side removed what the base has and it has not. Anything else was done by hand. */
  private Cause removal(Symbol symbol, Nature nature, String target) {
    Snapshot own = merge.files(side);
    List<Symbol> old = merge.files(Version.BASE).counterparts(own, symbol);
    boolean findable = symbol.node() != null && !symbol.name().equals("*");
    boolean byHand =
        findable
            && (old.isEmpty()
                || merge.files(side.other()).counterparts(own, symbol).stream()
                    .anyMatch(each -> each.signature().equals(symbol.signature())));
    return cause(
        byHand ? Version.RESULT : side.other(),
        old.isEmpty() ? symbol : old.get(0),
        nature,
        target);
  }
}
