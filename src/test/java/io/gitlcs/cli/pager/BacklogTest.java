package io.gitlcs.cli.pager;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.process.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is kept for the shell to show if Java fails. */
class BacklogTest {
  @TempDir Path folder;

  @Test
  void whatHasBeenShownLeavesTheDisk() throws IOException {
    byte[] chunk = new byte[1 << 19];
    try (Backlog backlog = new SavedBacklog(folder)) {
      for (int i = 0; i < 9; i++) {
        backlog.add(chunk, chunk.length);
        backlog.shown((long) i * chunk.length);
      }
    }
    assertThat(Trees.children(folder).stream().map(file -> file.getFileName().toString()))
        .containsExactlyInAnyOrder("shown", "held.1000000004194304");
    assertThat(folder.resolve("shown")).hasContent("1000000004194304");
  }

  @Test
  void aBacklogThatCannotBeWrittenIsMarkedAndStopsNothing() throws IOException {
    Files.createDirectory(folder.resolve("held.1000000001048576"));
    try (Backlog backlog = new SavedBacklog(folder)) {
      backlog.add(new byte[1 << 20], 1 << 20);
      backlog.add(new byte[1], 1);
      backlog.shown(1);
    }
    assertThat(folder.resolve("shown")).doesNotExist();
  }

  @Test
  void aReadThatIsUnderWayWhenTheViewFailsIsNotLost() throws IOException {
    Semaphore reading = new Semaphore(0);
    InputStream slow =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          /** As a pipe, it does not give up when interrupted. */
          @Override
          public int read(byte[] buffer, int from, int length) {
            reading.release();
            while (!Thread.currentThread().isInterrupted()) {
              Thread.onSpinWait();
            }
            buffer[from] = 'x';
            return 1;
          }
        };
    try (Backlog backlog = new SavedBacklog(folder)) {
      ReadAhead input = new ReadAhead(slow, backlog);
      reading.acquireUninterruptibly();
      input.close();
    }
    assertThat(folder.resolve("held.1000000000000000")).content(UTF_8).isEqualTo("x");
  }
}
