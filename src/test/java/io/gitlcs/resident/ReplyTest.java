package io.gitlcs.resident;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplyTest {
  private static Reply reply(Program program) {
    Invocation call =
        new Invocation(
            "/",
            Map.of(),
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            System.err,
            0,
            false,
            "");
    return Reply.of(program, call, List.of("any"), text -> {});
  }

  @Test
  void aRealShellPrintsAnyBytesBackWhenThereIsNowhereToSpool(@TempDir Path folder)
      throws IOException {
    byte[] noise = new byte[3 * Reply.MAX_INLINE_BYTES];
    new Random(1).nextBytes(noise);
    byte[] dashes = new byte[noise.length];
    Arrays.fill(dashes, (byte) '-');
    for (byte[] bytes : List.of(new byte[0], noise, dashes)) {
      Path script = folder.resolve("script");
      try (OutputStream out = Files.newOutputStream(script)) {
        reply(
                (call, arguments) -> {
                  call.out().write(bytes);
                  return 1;
                })
            .writeScript(out, folder.resolve("missing/spool"));
      }
      assertThat(Files.readString(script).chars())
          .allMatch(c -> c == '\n' || (c >= ' ' && c <= '~'));
      Process shell = new ProcessBuilder("sh", script.toString()).redirectErrorStream(true).start();
      assertThat(shell.getInputStream().readAllBytes()).isEqualTo(bytes);
    }
  }

  @Test
  void aBugIsOneLineAndDropsWhatWasPrinted(@TempDir Path folder) throws IOException {
    Reply reply =
        reply(
            (call, arguments) -> {
              call.print("half");
              throw new IllegalStateException("two\nlines");
            });
    assertThat(reply.verdict()).startsWith("failed internal error: ").hasLineCount(1);
    try (OutputStream out = Files.newOutputStream(folder.resolve("script"))) {
      reply.writeScript(out, folder.resolve("spool"));
    }
    assertThat(folder.resolve("script")).hasContent(":\n");
  }
}
