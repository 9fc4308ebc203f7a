package io.gitlcs.check;

import io.gitlcs.names.Symbol;
import io.gitlcs.names.Use;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a use comes to in one version. */
record Reading(Use use, State state, Lookup lookup, Fit.@Nullable Misfit misfit) {
  enum State {
    SOUND,
    /** It is imported from a module that the trees do not have. */
    EXTERNAL,
    /** Nothing in its reach has its name. */
    ABSENT,
    /** What has its name cannot take it. */
    MISFIT,
    UNKNOWN
  }

  static Reading of(Resolver resolver, Use use) {
    Lookup lookup = resolver.resolve(use);
    if (lookup.unknown) {
      return new Reading(use, State.UNKNOWN, lookup, null);
    } else if (lookup.found.isEmpty()) {
      return new Reading(
          use, lookup.external == null ? State.ABSENT : State.EXTERNAL, lookup, null);
    }
    Fit.Misfit misfit =
        lookup.external == null ? new Fit(resolver).of(use, lookup.found, lookup.onType) : null;
    return new Reading(use, misfit == null ? State.SOUND : State.MISFIT, lookup, misfit);
  }

  /** Whether the use was in order here, given that it is not in the result. */
  boolean isBetterThan(Reading result) {
    Symbol dangling = result.lookup.external;
    if (result.state == State.EXTERNAL && dangling != null) {
      // The same import once led into the trees, so its module is gone.
      return state == State.SOUND
          && (use.imported() != null
              || lookup.route.stream()
                  .anyMatch(each -> each.signature().equals(dangling.signature())));
    }
    boolean lostItsImport =
        state == State.EXTERNAL
            && result.state == State.ABSENT
            && result.lookup.route.isEmpty()
            && use.imported() == null;
    return state == State.SOUND || lostItsImport;
  }

  /** What it refers to. Of overloads, that is the one that takes it. */
  Symbol target(Resolver resolver) {
    return lookup.found.stream()
        .filter(each -> new Fit(resolver).of(use, List.of(each), lookup.onType) == null)
        .findFirst()
        .orElseGet(() -> Objects.requireNonNull(lookup.external));
  }
}
