package io.gitlcs.cli.setup;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a line of an attributes file, or all lines for one path, say about drivers.
 *
 * @param attributes with macros expanded
 */
record DriverChoice(Map<String, String> attributes) {
  static final List<String> DRIVERS = List.of("diff", "merge");

  /** Whether the files are marked as binary, or as kept in LFS. */
  boolean protects() {
    return is("filter", "lfs") || protects("diff") || protects("merge");
  }

  boolean protects(String driver) {
    return is(driver, "unset", "lfs", "binary");
  }

  boolean namesDriver() {
    return DRIVERS.stream().anyMatch(attributes::containsKey);
  }

  /** Whether this may make an exception to an earlier line that {@link #protects}. */
  boolean liftsProtection() {
    return is("binary", "unset", "unspecified")
        || is("filter", "unset", "unspecified")
        || DRIVERS.stream().anyMatch(driver -> is(driver, "set", "unspecified"));
  }

  /** The states that say the same about drivers, and nothing else. */
  String states() {
    return DRIVERS.stream()
        .filter(driver -> attributes.containsKey(driver) || !namesDriver())
        .map(this::state)
        .collect(Collectors.joining(" "));
  }

  String state(String driver) {
    return switch (attributes.getOrDefault(driver, "unspecified")) {
      case "set" -> driver;
      case "unset" -> "-" + driver;
      case "unspecified" -> "!" + driver;
      default -> driver + "=" + attributes.get(driver);
    };
  }

  private boolean is(String name, String... values) {
    return List.of(values).contains(attributes.getOrDefault(name, ""));
  }
}
