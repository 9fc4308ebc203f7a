package io.gitlcs.diff;

import io.gitlcs.lcs.Algorithm;
import java.util.List;
import java.util.Locale;

/** What the name of an algorithm means, in any case, at every entry point. */
public final class AlgorithmNames {
  /** The names that git takes. */
  public static final List<String> GITS =
      List.of("default", "myers", "minimal", "patience", "histogram");

  private AlgorithmNames() {}

  /** For our own flags and settings. Git's heuristics have no engine here, and mean auto. */
  public static Algorithm ours(String name) {
    String id = name.toLowerCase(Locale.ROOT);
    return id.equals("default") || id.equals("histogram") ? Algorithm.AUTO : Algorithm.named(id);
  }

  /** For git's flags. Its myers gives up on costly input, as auto does and our engine does not. */
  public static Algorithm gits(String name) {
    return name.equalsIgnoreCase("myers") ? Algorithm.AUTO : ours(name);
  }

  /** For {@code diff.algorithm}, where an unknown value is for git to refuse. */
  public static Algorithm configured(String value) {
    return GITS.contains(value.toLowerCase(Locale.ROOT)) ? gits(value) : Algorithm.AUTO;
  }
}
