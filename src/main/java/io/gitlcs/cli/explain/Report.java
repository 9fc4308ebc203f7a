package io.gitlcs.cli.explain;

import java.io.IOException;

/** Takes the explanations of one run, in order. */
public interface Report {
  void start(Operation operation) throws IOException;

  void add(Explanation conflict) throws IOException;

  void add(WholePath path) throws IOException;

  void finish() throws IOException;
}
