package io.gitlcs.cli.compare;

import io.gitlcs.driver.diff.PatchMaker;
import java.io.IOException;

/** A source of pairs of files. */
interface PairSource extends PatchMaker.Spelling {
  /** Gives each pair to the run, in order. */
  void compare(DiffRun run) throws IOException;
}
