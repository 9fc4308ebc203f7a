package io.gitlcs.cli.preview;

import io.gitlcs.git.Git;
import io.gitlcs.process.Trouble;

/** A commit to merge, and what the user called it. */
record Tip(String name, String id) {
  static Tip of(Git git, String name) {
    Git.Result found = git.run("rev-parse", "-q", "--verify", "--end-of-options", name);
    if (found.status() == 0) {
      // In a step of its own, as a suffix would become part of a name such as ":/subject".
      found = git.run("rev-parse", "-q", "--verify", found.text() + "^{commit}");
    }
    if (found.status() != 0 || found.text().startsWith("^")) {
      throw new Trouble("'" + name + "' is not a commit here");
    }
    return new Tip(name, found.text());
  }

  String namedIn(String message) {
    return message.replace(id, name);
  }
}
