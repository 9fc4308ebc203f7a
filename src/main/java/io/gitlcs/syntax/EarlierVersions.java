package io.gitlcs.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the versions of a file that were read so far can spare the next, as they share most of their
 * text: a tree, and the labels of members. For one file and one thread.
 */
public final class EarlierVersions {
  /** Longer members are few, and their texts would be kept once for each level of nesting. */
  private static final int MOST_BYTES = 1 << 13;

  private final Map<String, Label> labels = new HashMap<>();

  /** Null again once its outline is closed. */
  @Nullable SoundTree tree;

  Label labelOf(Branch member, TreeLabels.Scope scope, Supplier<Label> reader) {
    return member.end - member.start > MOST_BYTES
        ? reader.get()
        : labels.computeIfAbsent(
            scope + " " + member.type + ' ' + member.text(), key -> reader.get());
  }
}
