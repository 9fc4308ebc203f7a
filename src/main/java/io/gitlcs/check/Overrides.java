package io.gitlcs.check;

import io.gitlcs.check.Finding.Nature;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Declaration.Passing;
import io.gitlcs.syntax.Kind;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the new methods of one side that no longer override what they were written for. */
record Overrides(Merge merge, Version side) {
  static boolean isMarked(Symbol member) {
    Symbol block = member.parent();
    return member.has("override")
        || member.declaration().annotations().stream()
            .anyMatch(name -> name.equalsIgnoreCase("override"))
        || (block != null && block.is(Kind.BLOCK) && !block.declaration().supertypes().isEmpty());
  }

  void check(Symbol type, Symbol member) {
    Lookup family = merge.resolver(Version.RESULT).families.of(type);
    Symbol fitting = overridden(family, member);
    if (family.unknown || (fitting != null && !fitting.has("final"))) {
      return;
    }
    Snapshot result = merge.files(Version.RESULT);
    Causes causes = new Causes(merge, side);
    Finding.Site site = causes.site(member.file(), member.name(), member.declaration().offset());
    for (Symbol twin : merge.files(side).counterparts(result, member)) {
      Lookup before = merge.resolver(side).families.of(Objects.requireNonNull(twin.parent()));
      Symbol target = twin.signature().equals(member.signature()) ? overridden(before, twin) : null;
      if (target == null
          || target.has("final")
          || !before.unseen.containsAll(family.unseen)
          || (isMarked(target) && !family.unseen.isEmpty())) {
        continue;
      }
      String what = "overrides " + target.qualifiedName();
      List<Symbol> still = result.counterparts(merge.files(side), target);
      Finding finding =
          still.isEmpty()
              ? causes.declarationGone(Fault.INHERITED_METHOD, site, what, target, null)
              : causes.changed(
                  Fault.INHERITED_METHOD,
                  site,
                  what,
                  still.get(0),
                  fitting == null ? "changed" : "made final");
      // Without a mark, a method still builds, and is wrong only if its callers have moved on.
      boolean known =
          merge.findings.stream()
              .anyMatch(
                  each ->
                      each.fault() == Fault.INHERITED_METHOD
                          && each.use().path().equals(site.path())
                          && each.cause().name().equals(member.name()));
      Nature nature = finding.cause().nature();
      if (!known
          && (isMarked(member)
              || nature == Nature.RENAMED
              || (nature == Nature.CHANGED
                  && (fitting != null || !member.has(Feature.OVERLOADS))))) {
        merge.findings.add(finding);
      }
      return;
    }
  }

  private static @Nullable Symbol overridden(Lookup family, Symbol member) {
    return family.found.stream()
        .filter(part -> part != member.parent() && part.is(Kind.TYPE))
        .flatMap(part -> part.members(member.name()).stream())
        .filter(
            each ->
                !each.has("private")
                    && !each.has("static")
                    && (each.isCallable() || isMarked(member))
                    && fits(member, each))
        .findFirst()
        .orElse(null);
  }

  /** Whether the parameters of one method let it stand for another. */
  static boolean fits(Symbol method, Symbol inherited) {
    List<Parameter> own = Calls.parameters(method, false);
    List<Parameter> others = Calls.parameters(inherited, false);
    NameRules rules = method.file().rules();
    if (own == null || others == null || rules.has(Feature.LOOSE_CALLS)) {
      return true;
    } else if (rules.layout() == Layout.RELATIVE) {
      return required(method) <= others.size()
          || others.stream().anyMatch(each -> each.passing() == Passing.VARIADIC);
    } else if (rules.has(Feature.FUNCTION_SCOPE)) {
      return own.size() >= required(inherited)
          || own.stream().anyMatch(each -> each.passing().name().startsWith("VARIADIC"));
    }
    for (int i = 0;
        own.size() == others.size() && rules.has(Feature.OVERLOADS) && i < own.size();
        i++) {
      String type = erased(others.get(i).type());
      boolean generic =
          Stream.of(inherited, Objects.requireNonNull(inherited.parent()), method)
              .anyMatch(
                  each -> each.declaration().typeParameters().contains(type.replace("[]", "")));
      if (!generic
          && rules.equals(inherited.file().rules())
          && rules.layout() == Layout.PACKAGES
          && !type.equalsIgnoreCase(erased(own.get(i).type()))) {
        return false;
      }
    }
    return own.size() == others.size();
  }

  /** The number of arguments that a call must give. */
  static long required(Symbol method) {
    return Objects.requireNonNullElse(Calls.parameters(method, false), List.<Parameter>of())
        .stream()
        .filter(each -> !each.optional() && each.passing() == Passing.POSITIONAL)
        .count();
  }

  private static String erased(String type) {
    return type.replaceAll("<.*>|\\w+\\.(?=\\w)|\\?|\\(.*|\\[]$|\\.\\.\\.", "");
  }
}
