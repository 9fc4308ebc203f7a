package io.gitlcs.resident;

import io.gitlcs.process.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JVM's end of hooks/lib/watchdog.sh, which kills it when it stops answering. */
final class Watchdog {
  /** The file in a server's folder that asks for a sign of life. Its removal is the answer. */
  static final String PING = "ping";

  private final String script;
  private final Path folder;
  private @Nullable Process process;
  private boolean dismissed;

  Watchdog(String home, Path folder) {
    this.script = home + "/hooks/lib/watchdog.sh";
    this.folder = folder;
  }

  /** Answers a ping, and starts the script if it is not running. */
  synchronized void feed() throws IOException {
    Files.deleteIfExists(folder.resolve(PING));
    if (!dismissed && (process == null || !process.isAlive()) && Files.isDirectory(folder)) {
      String pid = Long.toString(ProcessHandle.current().pid());
      process = Programs.startScript(name -> name.equals("PATH"), script, pid, folder.toString());
    }
  }

  synchronized void dismiss() {
    dismissed = true;
    if (process != null) {
      List<ProcessHandle> sleeps = process.children().toList();
      process.destroyForcibly().onExit().join();
      sleeps.forEach(ProcessHandle::destroy);
    }
  }
}
