package io.gitlcs.driver.diff;

import io.gitlcs.git.CallingGit;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.syntax.Language;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The language to colour a path in: by its attributes at the top of a work tree, else by its name.
 */
final class PathLanguages implements Function<String, Language> {
  private static final int MOST_REMEMBERED = 4096;

  private final Invocation call;
  private final Map<String, Language> known = new HashMap<>();
  private @Nullable CallingGit git;

  PathLanguages(Invocation call) {
    this.call = call;
  }

  @Override
  public Language apply(String path) {
    if (known.size() == MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(path, this::find);
  }

  private Language find(String path) {
    try {
      if (git == null) {
        git = CallingGit.of(call);
      }
      boolean atTop = !git.gitDirectory().isEmpty() && !git.gitDirectory().equals(call.directory());
      boolean inTree = !path.isEmpty() && !path.startsWith("/") && !path.contains("../");
      return atTop && inTree ? Language.of(path, git.attributes(path)) : Language.of(path);
    } catch (Trouble | IllegalArgumentException e) {
      // A path in a patch need not be one of this repository, and colours are no reason to stop.
      return Language.of(path);
    }
  }
}
