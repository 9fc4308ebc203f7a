package io.gitlcs.it;

import java.nio.file.Path;
import java.util.Map;

/**
 * One real {@code install --global} for the whole test run. Sandboxes take its config and share its
 * resident JVM and class archive, as a user's repositories do.
 */
final class SharedInstall {
  private static final Sandbox OWNER = new Sandbox();

  static final Path HOME = OWNER.home().resolve(".local/share/git-lcs");
  static final Map<String, String> ENVIRONMENT =
      Map.of(
          "XDG_RUNTIME_DIR", OWNER.runtimeDirectory().toString(),
          "XDG_CACHE_HOME", OWNER.home().resolve(".cache").toString());
  static final String CONFIG;
  static final String ATTRIBUTES;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(OWNER::close));
    OWNER.lcs("install", "--global").ok();
    CONFIG = OWNER.read("../home/.gitconfig.lcs");
    ATTRIBUTES = OWNER.read("../home/.config/git/attributes");
    ENVIRONMENT.forEach(OWNER::env);
  }

  private SharedInstall() {}

  static synchronized void startResident() {
    if (OWNER.servers().isEmpty()) {
      OWNER.run(HOME + "/bin/git-lcs", "merge-file", "-h").ok();
      if (OWNER.servers().isEmpty()) {
        throw new AssertionError("the resident JVM did not start");
      }
    }
  }
}
