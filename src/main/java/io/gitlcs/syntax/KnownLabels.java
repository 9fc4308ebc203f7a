package io.gitlcs.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The labels of the members that were read so far. The versions of a file share most members, and
 * to read a label takes many calls into native code. For one file and one thread.
 */
public final class KnownLabels {
  /** Longer members are few, and their texts would be kept once for each level of nesting. */
  private static final int MOST_BYTES = 1 << 13;

  private final Map<String, Label> labels = new HashMap<>();

  Label of(Branch member, TreeLabels.Scope scope, Supplier<Label> reader) {
    return member.end - member.start > MOST_BYTES
        ? reader.get()
        : labels.computeIfAbsent(
            scope + " " + member.type + ' ' + member.text(), key -> reader.get());
  }
}
