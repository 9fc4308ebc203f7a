package io.gitlcs.check;

import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.Use;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Asks whether a use that lost its declaration may still be taken by one that the check cannot see:
 * in the language itself, in a library or in a macro.
 *
 * @param then the use on the side that wrote it
 * @param now the use in the result
 * @param target what it referred to on that side
 */
record BlindSpots(Merge merge, Version side, Reading then, Reading now, Symbol target) {
  boolean mayTakeUse(Finding.Nature change) {
    boolean isMisfit = now.state() == Reading.State.MISFIT;
    if (!isMisfit && (isBuiltIn() || isStillMentioned())) {
      return true;
    }
    Set<String> unseen = now.lookup().unseen;
    if (unseen.isEmpty() || now.state() == Reading.State.EXTERNAL) {
      return false;
    } else if (isCoveredByWildcard()) {
      return true;
    }
    // The search for a name that nothing has passes every place that the real name could come from.
    Use nothing = then.use().renamed(then.use().name() + "?");
    boolean hasNewSource = !merge.resolver(side).resolve(nothing).unseen.containsAll(unseen);
    if (isMisfit) {
      return rules().has(Feature.OVERLOADS) && (hasNewSource || Overrides.isMarked(target));
    }
    // A macro or a type under a condition may only stand in for one that most systems have.
    boolean isStandIn =
        target.setting().branch() != 0 && (target.has("define") || target.has("typedef"));
    return hasNewSource
        || (!isFilesOwn()
            && (mayHaveOverridden(change) || merge.files(side).store.oneFile || isStandIn));
  }

  private NameRules rules() {
    return now.use().file().rules();
  }

  /** Whether the language supplies the name without an import, or gives it to every type. */
  private boolean isBuiltIn() {
    Use use = now.use();
    ImportedName imported = target.imported();
    boolean needsNoImport =
        rules().builtIns().contains(use.name())
            || (imported != null
                && (rules().builtIns().contains(imported.module())
                    || imported.module().equals(use.file().namespace())));
    return (needsNoImport && use.form() == Use.Form.BARE && now.lookup().route.isEmpty())
        || (target.is(Kind.METHOD) && rules().universal().contains(use.name()));
  }

  /** Whether the other side still has the name where it was declared, as in a macro's arguments. */
  private boolean isStillMentioned() {
    return !target.isLocal()
        && target.parent() != null
        && countAbsent(side.other()) > countAbsent(side);
  }

  private long countAbsent(Version version) {
    Facts file = merge.files(version).facts(target.file().path());
    return Stream.ofNullable(file)
        .flatMap(facts -> facts.uses(target.name()).stream())
        .filter(
            use ->
                use.form() == Use.Form.BARE
                    && Reading.of(merge.resolver(version), use).state() == Reading.State.ABSENT)
        .count();
  }

  /** Whether an import of all of a library's names may have replaced the import of this one. */
  private boolean isCoveredByWildcard() {
    ImportedName imported = target.imported();
    return imported != null
        && (now.lookup().unseen.contains(imported.module())
            || (imported.isStatic()
                && now.use().file().text().matches("(?s).*import static [\\w.]+\\*.*")));
  }

  /** No other file can have taken over what only this one could see. */
  private boolean isFilesOwn() {
    return target.isLocal()
        || target.imported() != null
        || target.has("private")
        || (target.has("static") && rules().layout() == Layout.INCLUDES);
  }

  /** Whether the declaration may have hidden one that its type inherits from a library. */
  private boolean mayHaveOverridden(Finding.Nature change) {
    Symbol type = target.parent();
    boolean wouldBeMarked =
        rules().has(Feature.MARKED_OVERRIDES)
            || target.has("static")
            || target.file().text().contains("@Override")
            || (rules().has(Feature.TYPE_FIRST) && target.is(Kind.FIELD))
            || now.use().name().startsWith("_");
    return (target.is(Kind.METHOD) || target.is(Kind.FIELD))
        && type != null
        && !merge.resolver(side).families.of(type).unseen.isEmpty()
        && (Overrides.isMarked(target) || !wouldBeMarked || change == Finding.Nature.MOVED);
  }
}
