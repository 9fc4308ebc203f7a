package io.gitlcs.cli.compare;

import io.gitlcs.patch.FileHeader.Naming;
import java.io.IOException;

/** A source of pairs of files. */
public interface PairSource {
  /** Gives each pair to the report, in order. */
  void compare(Report report) throws IOException;

  Naming naming();

  /** An object id as an index line shows it. */
  String abbreviate(String id);
}
