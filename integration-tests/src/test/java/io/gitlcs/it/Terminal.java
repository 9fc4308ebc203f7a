package io.gitlcs.it;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A shell in tmux, 100 columns by 30, with a sandbox's environment and its own server. */
final class Terminal implements AutoCloseable {
  private static final String PROMPT = "ready>";
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Sandbox box;

  Terminal(Sandbox box) {
    this.box = box;
    tmux(
        "new-session",
        "-d",
        "-x",
        "100",
        "-y",
        "30",
        "env TERM=xterm-256color PS1='" + PROMPT + "' sh");
    await(PROMPT);
  }

  void enter(String line) {
    press(line, "Enter");
  }

  /** Each is text, or the name of a key in tmux. */
  void press(String... keys) {
    for (String key : keys) {
      tmux("send-keys", key);
    }
  }

  /** Waits until a text is on the screen, and returns the screen with its colours. */
  String await(String text) {
    awaitScreen(screen -> screen.contains(text));
    return tmux("capture-pane", "-p", "-e");
  }

  void awaitPrompt() {
    awaitScreen(screen -> screen.strip().endsWith(PROMPT));
  }

  String awaitScreen(Predicate<String> wanted) {
    return poll(() -> tmux("capture-pane", "-p"), wanted);
  }

  static <T> T poll(Supplier<T> look, Predicate<T> wanted) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    for (T seen = look.get(); ; seen = look.get()) {
      if (wanted.test(seen)) {
        return seen;
      } else if (System.nanoTime() > end) {
        throw new AssertionError("gave up waiting, with:\n" + seen);
      }
      LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
    }
  }

  private String tmux(String... arguments) {
    return box.sh("exec tmux -u -f /dev/null -S \"$HOME/tmux\" \"$@\"", arguments).ok().out();
  }

  @Override
  public void close() {
    tmux("kill-server");
  }
}
