package io.gitlcs.check;

import io.gitlcs.check.Finding.Nature;
import io.gitlcs.check.Fit.Misfit;
import io.gitlcs.names.ChangedWords;
import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.Use;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the new uses of one side that are sound on that side and broken in the result. Both sides
 * are taken to build, so whatever looks broken on a side shows a gap in what is known here, and the
 * same use in the result is no finding.
 */
record BrokenUses(Merge merge, Version side) {
  private static final List<String> PARENT_CONSTRUCTORS = List.of("super", "base");

  private enum State {
    SOUND,
    /** It is imported from a module that the trees do not have. */
    EXTERNAL,
    ABSENT,
    MISFIT,
    UNKNOWN
  }

  private record Verdict(Use use, State state, Lookup lookup, @Nullable Misfit misfit) {}

  void check(String path, ChangedWords fresh) {
    Set<String> names = suspects(path, fresh);
    Facts file = names.isEmpty() ? null : merge.files(Version.RESULT).facts(path);
    if (file == null) {
      return;
    }
    List<Use> uses = new ArrayList<>();
    for (Use use : file.imports()) {
      ImportedName imported =
          Objects.requireNonNull(Objects.requireNonNull(use.imported()).imported());
      // A package is not gone before its types are, and their names are suspects already.
      String module =
          file.rules().layout() == Layout.PACKAGES && !imported.isStatic() ? "" : imported.module();
      if (!Collections.disjoint(
          names, ChangedWords.words(module + " " + imported.name() + " " + imported.local()))) {
        uses.add(use);
      }
      if (merge.since(side).changed.contains(imported.name())
          && fresh.used.contains(imported.local())) {
        names.add(imported.local());
      }
    }
    names.forEach(name -> uses.addAll(file.uses(name)));
    uses.sort(Comparator.comparing(Use::start));
    Set<Finding.Cause> imports = new HashSet<>();
    Set<Use> broken = new HashSet<>();
    for (Use use : uses) {
      int line = fresh.newLines.nextSetBit(file.lineAt(use.start()));
      boolean isNew = line >= 0 && line <= file.lineAt(use.end() - 1);
      Finding finding =
          !isNew || isGuarded(use) || broken.contains(use.receiver()) ? null : finding(use);
      broken.addAll(finding == null ? Set.of() : Set.of(use));
      // A broken import stands for its uses, unless each of them needs the new name.
      if (finding != null
          && (!imports.contains(finding.cause()) || finding.cause().nature() == Nature.RENAMED)) {
        merge.findings.add(finding);
        imports.addAll(use.form() == Use.Form.IMPORT ? Set.of(finding.cause()) : Set.of());
      }
    }
  }

  /** The words of a file's new lines whose meaning the other side may have changed. */
  private Set<String> suspects(String path, ChangedWords fresh) {
    Delta other = merge.since(side);
    ChangedWords theirs = other.files.get(path);
    Snapshot own = merge.files(side);
    boolean all = theirs != null && (theirs.dropsWildcard() || !own.exists(path));
    // Where files declare their packages, no import names a file.
    Set<String> goneFiles = fresh.rules().layout() == Layout.PACKAGES ? Set.of() : other.goneFiles;
    Set<String> names = new TreeSet<>();
    for (String word : fresh.used) {
      if (all || other.changed.contains(word) || goneFiles.contains(word)) {
        names.add(word);
      }
    }
    if (theirs != null) {
      names.addAll(theirs.takenFrom(fresh));
    }
    names.removeIf(fresh.language()::isKeyword);
    if (!names.isEmpty() && fresh.addsSubtype()) {
      names.addAll(PARENT_CONSTRUCTORS.stream().filter(fresh.used::contains).toList());
    }
    return names;
  }

  /** Whether the code expects that the name may be missing. */
  private static boolean isGuarded(Use use) {
    Symbol imported = use.imported();
    NameRules rules = use.file().rules();
    boolean declares =
        use.assigned()
            && (rules.has(Feature.FUNCTION_SCOPE) || rules.has(Feature.LOOSE_CALLS))
            && use.form() == Use.Form.MEMBER;
    return declares
        || use.file().lineTextAt(use.start()).matches("# *(if|elif|undef).*")
        || (imported != null
            && imported.setting().branch() != 0
            && use.file().text().contains("ImportError"));
  }

  private Verdict judge(Version version, Use use) {
    Resolver resolver = merge.resolver(version);
    Lookup lookup = resolver.resolve(use);
    Misfit misfit =
        lookup.unknown || lookup.external != null
            ? null
            : new Fit(resolver).of(use, lookup.found, lookup.onType);
    State state = State.SOUND;
    if (lookup.unknown || misfit != null) {
      state = lookup.unknown ? State.UNKNOWN : State.MISFIT;
    } else if (lookup.found.isEmpty()) {
      state = lookup.external == null ? State.ABSENT : State.EXTERNAL;
    }
    return new Verdict(use, state, lookup, misfit);
  }

  private @Nullable Finding finding(Use use) {
    Verdict now = judge(Version.RESULT, use);
    if (now.state == State.SOUND || now.state == State.UNKNOWN) {
      return null;
    }
    // What looks as broken on the side itself shows only a gap in what is known here.
    List<Use> own = namesakes(side, use);
    if (own.stream()
        .anyMatch(
            each ->
                isOnSameLine(use, each)
                    && isTwin(use, each)
                    && judge(side, each).state == now.state)) {
      return null;
    }
    Verdict then =
        own.stream()
            .filter(each -> isTwin(use, each))
            .map(each -> judge(side, each))
            .filter(each -> wasBetter(each, now))
            .findFirst()
            .orElse(null);
    if (then == null) {
      return null;
    }
    Symbol target = target(then);
    for (Use each : namesakes(side.other(), use)) {
      if ((!target.isLocal() || isInSameMember(use, each))
          && judge(side.other(), each).state == now.state) {
        return null;
      }
    }
    Causes causes = new Causes(merge, side);
    Misfit misfit = now.misfit;
    String verb =
        use.form() == Use.Form.IMPORT
            ? "imports "
            : use.arguments() == null ? "uses " : use.isCall() ? "calls " : "builds ";
    String what =
        verb
            + (target.isLocal() || target.parent() == null || target.imported() != null
                ? use.name()
                : target.qualifiedName());
    Finding finding =
        misfit != null
            ? causes.changed(
                misfit.fault(), causes.site(use), what, misfit.symbol(), misfit.predicate())
            : causes.gone(use, what, target, then.lookup.route);
    return finding == null || mayComeFromElsewhere(then, now, target, finding) ? null : finding;
  }

  /** Of overloads, the one that took the use. */
  private Symbol target(Verdict then) {
    Fit fit = new Fit(merge.resolver(side));
    return then.lookup.found.stream()
        .filter(each -> fit.of(then.use, List.of(each), then.lookup.onType) == null)
        .findFirst()
        .orElseGet(() -> Objects.requireNonNull(then.lookup.external));
  }

  private static boolean wasBetter(Verdict then, Verdict now) {
    Symbol dangling = now.lookup.external;
    if (now.state != State.EXTERNAL || dangling == null) {
      // An import that fails where it once led out of the trees now leads into them.
      return then.state == State.SOUND
          || (then.state == State.EXTERNAL
              && now.state == State.ABSENT
              && now.lookup.route.isEmpty()
              && then.use.imported() == null);
    }
    String written = dangling.signature();
    return then.state == State.SOUND
        && (then.use.imported() != null
            || then.lookup.route.stream().anyMatch(each -> each.signature().equals(written)));
  }

  /** The uses with the same name and receivers in another version of the file. */
  private List<Use> namesakes(Version version, Use use) {
    Snapshot files = merge.files(version);
    Facts file = files.facts(files.pathOf(merge.files(Version.RESULT), use.file().path()));
    List<Use> all =
        file == null ? List.of() : use.imported() != null ? file.imports() : file.uses(use.name());
    all.forEach(each -> files.store.step());
    return all.stream().filter(each -> each.path().equals(use.path())).toList();
  }

  private static boolean isOnSameLine(Use use, Use other) {
    return use.file().lineTextAt(use.start()).equals(other.file().lineTextAt(other.start()));
  }

  /** Whether a use in another version is the same one. */
  private static boolean isTwin(Use use, Use other) {
    String text = use.file().text().substring(use.start(), use.end());
    return other.file().text().startsWith(text, other.start())
        && (isOnSameLine(use, other) || (use.imported() == null && isInSameMember(use, other)));
  }

  private static boolean isInSameMember(Use use, Use other) {
    return use.scope().member().qualifiedName().equals(other.scope().member().qualifiedName());
  }

  /** Whether something that cannot be seen from here may take the use in the result. */
  private boolean mayComeFromElsewhere(Verdict then, Verdict now, Symbol target, Finding finding) {
    Use use = now.use;
    NameRules rules = use.file().rules();
    ImportedName imported = target.imported();
    Nature nature = finding.cause().nature();
    if (nature == Nature.RENAMED) {
      return false;
    }
    boolean builtIn =
        use.form() == Use.Form.BARE
            && now.lookup.route.isEmpty()
            && (rules.builtIns().contains(use.name())
                || (imported != null
                    && (rules.builtIns().contains(imported.module())
                        || imported.module().equals(use.file().namespace()))));
    if (now.state != State.MISFIT
        && (builtIn
            || (target.is(Kind.METHOD) && rules.universal().contains(use.name()))
            || isStillMentioned(target))) {
      return true;
    }
    Set<String> unseen = now.lookup.unseen;
    if (unseen.isEmpty() || now.state == State.EXTERNAL) {
      return false;
    }
    boolean mine =
        target.isLocal()
            || imported != null
            || target.has("private")
            || (target.has("static") && rules.layout() == Layout.INCLUDES);
    if (imported != null
        && (unseen.contains(imported.module())
            || (imported.isStatic()
                && use.file().text().matches("(?s).*import static [\\w.]+\\*.*")))) {
      return true;
    }
    // Looking up a name that nothing has passes all the places that the real one was found before.
    Set<String> unseenBefore =
        merge.resolver(side).resolve(then.use.renamed(use.name() + "?")).unseen;
    if (now.state == State.MISFIT) {
      return rules.has(Feature.OVERLOADS)
          && (Inheritance.isMarkedOverride(target) || !unseenBefore.containsAll(unseen));
    }
    boolean member = target.is(Kind.METHOD) || target.is(Kind.FIELD);
    boolean marks =
        rules.has(Feature.MARKED_OVERRIDES)
            || target.has("static")
            || target.file().text().contains("@Override")
            || (rules.has(Feature.TYPE_FIRST) && target.is(Kind.FIELD))
            || use.name().startsWith("_");
    Symbol type = target.parent();
    boolean mayOverride =
        member
            && type != null
            && !merge.resolver(side).families.of(type).unseen.isEmpty()
            && (Inheritance.isMarkedOverride(target) || !marks || nature == Nature.MOVED);
    return !unseenBefore.containsAll(unseen)
        || (!mine
            && (mayOverride
                || merge.files(side).store.oneFile
                || (target.setting().branch() != 0 && target.has("define"))));
  }

  /** Whether the other side still has the name where it was declared, as in a macro's arguments. */
  private boolean isStillMentioned(Symbol target) {
    return !target.isLocal()
        && target.parent() != null
        && countAbsent(side.other(), target) > countAbsent(side, target);
  }

  private long countAbsent(Version version, Symbol target) {
    Facts file = merge.files(version).facts(target.file().path());
    return file == null
        ? 0
        : file.uses(target.name()).stream()
            .filter(use -> use.form() == Use.Form.BARE && judge(version, use).state == State.ABSENT)
            .count();
  }
}
