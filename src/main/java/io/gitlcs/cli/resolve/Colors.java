package io.gitlcs.cli.resolve;

import io.gitlcs.driver.diff.DiffFlag;
import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.driver.diff.ViewSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.view.Palette;
import java.util.List;

/** The colours of the commands that show parts of a merge. */
final class Colors {
  private Colors() {}

  /**
   * @param when the value of {@code --color}, or empty
   */
  static Palette palette(Invocation call, String when) {
    List<Use> flags = when.isEmpty() ? List.of() : List.of(new Use(DiffFlag.COLOR, when, false));
    return new ViewSettings(flags)
        .resolve(GitConfig.of(call), call, call.outIsTerminal())
        .palette();
  }
}
