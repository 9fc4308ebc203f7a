package io.gitlcs.git;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The macros of some attributes files, and git's own {@code binary}. */
public final class AttributeMacros {
  private final Map<String, List<String>> macros = new HashMap<>();

  /** Of two definitions, the later counts. */
  public AttributeMacros(List<AttributeLine> lines) {
    macros.put("binary", List.of("-diff", "-merge", "-text"));
    for (AttributeLine line : lines) {
      if (!line.macro().isEmpty()) {
        macros.put(line.macro(), line.states());
      }
    }
  }

  /** What some states come to, the last winning: "set", "unset", "unspecified" or a value. */
  public Map<String, String> resolve(List<String> states) {
    Map<String, String> attributes = new HashMap<>();
    List<String> pending = new ArrayList<>(states);
    while (!pending.isEmpty()) {
      String state = pending.remove(pending.size() - 1);
      String name = AttributeLine.nameOf(state);
      if (attributes.putIfAbsent(name, AttributeLine.valueOf(state)) == null
          && state.equals(name)) {
        pending.addAll(macros.getOrDefault(name, List.of()));
      }
    }
    return attributes;
  }
}
