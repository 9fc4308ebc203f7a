package io.gitlcs.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void showsTheShareDoneAndThenLeavesNoTrace() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Invocation call =
        new Invocation(
            "/",
            Map.of(),
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(screen, true, UTF_8),
            80,
            true,
            "");
    ProgressBar bar = ProgressBar.start(call, "Aligning");
    bar.update(1, 4);
    bar.draw();
    bar.close();
    bar.draw();
    assertThat(screen.toString(UTF_8))
        .contains("\rAligning [#####               ] 25% ")
        .endsWith("\r\033[K");
  }
}
