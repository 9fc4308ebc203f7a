package io.gitlcs.check;

import io.gitlcs.check.Finding.Nature;
import io.gitlcs.names.ChangedWords;
import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.Use;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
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
  void check(String path, ChangedWords fresh) {
    Set<String> names = suspects(path, fresh);
    Facts file = names.isEmpty() ? null : merge.files(Version.RESULT).facts(path);
    if (file == null) {
      return;
    }
    Set<Finding.Cause> imports = new HashSet<>();
    Set<Use> broken = new HashSet<>();
    for (Use use : usesOf(names, file, fresh)) {
      boolean isNew = hasNewLine(fresh, file, use.start(), use.end());
      Finding finding = !isNew || broken.contains(use.receiver()) ? null : finding(use);
      broken.addAll(finding == null ? Set.of() : Set.of(use));
      // A broken import stands for its uses, unless each of them needs the new name.
      if (finding != null
          && (!imports.contains(finding.cause()) || finding.cause().nature() == Nature.RENAMED)) {
        merge.findings.add(finding);
        imports.addAll(use.form() == Use.Form.IMPORT ? Set.of(finding.cause()) : Set.of());
      }
    }
  }

  private static boolean hasNewLine(ChangedWords fresh, Facts file, int start, int end) {
    int line = fresh.newLines.nextSetBit(file.lineAt(start));
    return line >= 0 && line <= file.lineAt(Math.max(start, end - 1));
  }

  /** The uses and imports of some names, also under an alias, in the order of the text. */
  private List<Use> usesOf(Set<String> names, Facts file, ChangedWords fresh) {
    List<Use> uses = new ArrayList<>();
    Set<String> inCode = new HashSet<>(names);
    // Whether an import is broken depends on other files.
    for (Use use : merge.store.oneFile ? List.<Use>of() : file.imports()) {
      ImportedName imported =
          Objects.requireNonNull(Objects.requireNonNull(use.imported()).imported());
      // A package is not gone before its types are, but the last part may be an outer type.
      String module = imported.module();
      if (file.rules().layout() == Layout.PACKAGES && !imported.isStatic()) {
        module = module.substring(module.lastIndexOf('.') + 1);
      }
      if (!Collections.disjoint(
          names, Words.in(module + " " + imported.name() + " " + imported.local()))) {
        uses.add(use);
      }
      if (merge.since(side).changed.contains(imported.name())
          && !imported.local().equals(imported.name())) {
        inCode.add(imported.local());
      }
    }
    inCode.forEach(
        name ->
            uses.addAll(
                file.uses(name, member -> hasNewLine(fresh, file, member.start(), member.end()))));
    uses.sort(Comparator.comparing(Use::start));
    return uses;
  }

  /** The words of a file's new lines whose meaning the other side may have changed. */
  private Set<String> suspects(String path, ChangedWords fresh) {
    Delta other = merge.since(side);
    ChangedWords theirs = other.files.get(path);
    Snapshot own = merge.files(side);
    boolean all = theirs != null && (theirs.dropsWildcard() || !own.exists(path));
    Set<String> names = new TreeSet<>(fresh.uses(all ? WordFinder.ALL : other.changedOrGone()));
    // Where files declare their packages, no import names a file.
    if (!all && fresh.rules().layout() == Layout.PACKAGES) {
      names.retainAll(other.changed);
    }
    if (theirs != null) {
      names.addAll(theirs.takenFrom(fresh));
    }
    names.removeIf(word -> word.charAt(0) <= '9' || fresh.language().isKeyword(word));
    if (!names.isEmpty() && fresh.addsSubtype()) {
      names.addAll(fresh.uses(new WordFinder(Set.of(fresh.rules().parent()))));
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

  private Reading read(Version version, Use use) {
    return Reading.of(merge.resolver(version), use);
  }

  private @Nullable Finding finding(Use use) {
    Reading now = read(Version.RESULT, use);
    boolean isBroken = now.state() != Reading.State.SOUND && now.state() != Reading.State.UNKNOWN;
    Reading then = isBroken && !isFromLibrary(now) ? soundOnOwnSide(now) : null;
    if (then == null || isGuarded(use) || announcesItself(then)) {
      return null;
    }
    Symbol target = then.target(merge.resolver(side));
    // If the other side gets by with the same, it builds in a way that is not known here.
    for (Use each : namesakes(side.other(), use)) {
      if ((!target.isLocal() || isInSameMember(use, each))
          && read(side.other(), each).state() == now.state()) {
        return null;
      }
    }
    Causes causes = new Causes(merge, side);
    Fit.Misfit misfit = now.misfit();
    Finding finding =
        misfit != null
            ? causes.changed(
                misfit.fault(),
                causes.site(use),
                deed(use, target),
                misfit.symbol(),
                misfit.predicate())
            : causes.gone(use, deed(use, target), target, then.lookup().route);
    Nature change = finding == null ? null : finding.cause().nature();
    return change == null
            || change == Nature.RENAMED
            || !new BlindSpots(merge, side, then, now, target).mayTakeUse(change)
        ? finding
        : null;
  }

  /** Tells so without an outline of the side's own version of the file. */
  private boolean isFromLibrary(Reading now) {
    return now.state() == Reading.State.EXTERNAL
        && merge.files(side).exists(now.use().file().path())
        && read(side, now.use()).state() == Reading.State.EXTERNAL;
  }

  /** In C, {@code struct job *} declares the type as well as {@code struct job;} does. */
  private static boolean announcesItself(Reading then) {
    Tokens tokens = then.use().file().tokens();
    List<Symbol> found = then.lookup().found;
    return !found.isEmpty()
        && found.stream().allMatch(Types::isAnnouncement)
        && Set.of("struct", "union", "class")
            .contains(tokens.text(tokens.at(then.use().start()) - 1));
  }

  /** The same use as its author had it, or null if it was no better there. */
  private @Nullable Reading soundOnOwnSide(Reading now) {
    Use use = now.use();
    List<Use> own = namesakes(side, use);
    if (own.stream()
        .anyMatch(
            each ->
                isOnSameLine(use, each)
                    && isTwin(use, each)
                    && read(side, each).state() == now.state())) {
      return null;
    }
    return own.stream()
        .filter(each -> isTwin(use, each))
        .map(each -> read(side, each))
        .filter(each -> each.isBetterThan(now))
        .findFirst()
        .orElse(null);
  }

  /** Such as "calls Cart.total". */
  private static String deed(Use use, Symbol target) {
    String verb =
        use.form() == Use.Form.IMPORT
            ? "imports "
            : use.arguments() == null ? "uses " : use.isCall() ? "calls " : "builds ";
    boolean isMember = !target.isLocal() && target.parent() != null && target.imported() == null;
    return verb + (isMember ? target.qualifiedName() : use.name());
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
    Symbol imported = use.imported();
    Symbol twin = other.imported();
    boolean samePlace =
        (imported != null && twin != null)
            ? imported.signature().equals(twin.signature())
            : isInSameMember(use, other);
    return other.file().text().startsWith(text, other.start())
        && (samePlace || isOnSameLine(use, other));
  }

  private static boolean isInSameMember(Use use, Use other) {
    return use.scope().member().qualifiedName().equals(other.scope().member().qualifiedName());
  }
}
