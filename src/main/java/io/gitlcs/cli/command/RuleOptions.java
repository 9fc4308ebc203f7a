package io.gitlcs.cli.command;

import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the merge rules, over what config and attributes say. */
public final class RuleOptions {
  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "lines, safe or eager. The default is lcs.merge.level, or safe.")
  private @Nullable String level;

  @Option(
      names = "--disable",
      paramLabel = "RULE[,RULE...]",
      description = "Switch these rules off, besides those in lcs.merge.disable.")
  private List<String> disabled = new ArrayList<>();

  public MergeOptions applyTo(MergeOptions options) {
    MergeOptions leveled = level == null ? options : options.withLevel(Level.named(level));
    return MergeSettings.without(leveled, MergeSettings.rules(disabled));
  }
}
