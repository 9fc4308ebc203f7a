package io.gitlcs.driver.resident;

import io.gitlcs.driver.Invocation;
import io.gitlcs.driver.Trouble;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The outcome of a call, held back until it is whole: a verdict, and a script that prints the
 * output. A shell can run a script without starting a process, but reads data a byte at a time.
 */
final class Reply {
  /** Far below the limit on one argument, for shells whose printf is not built in. */
  private static final int BYTES_PER_PRINTF = 16 << 10;

  private static final byte[] NOTHING = {};

  private final String verdict;
  private final byte[] out;
  private final byte[] err;

  private Reply(String verdict, byte[] out, byte[] err) {
    this.verdict = verdict;
    this.out = out;
    this.err = err;
  }

  static Reply of(Program program, Invocation call, List<String> arguments) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      PrintStream notes = new PrintStream(err, true, StandardCharsets.UTF_8);
      int status = program.run(call.withStreams(call.in(), out, notes), arguments);
      return new Reply("done " + (status & 0xFF), out.toByteArray(), err.toByteArray());
    } catch (IOException | RuntimeException | Error e) {
      return failed(e);
    }
  }

  static Reply failed(Throwable cause) {
    return new Reply("failed " + Trouble.describe(cause), NOTHING, NOTHING);
  }

  /** One line: {@code done STATUS} or {@code failed REASON}. */
  String verdict() {
    return verdict;
  }

  /** Writes printable ASCII alone, which means the same to every shell in every locale. */
  void writeScript(OutputStream script) throws IOException {
    writePrintfs(err, "' >&2\n", script);
    writePrintfs(out, "' &&\n", script);
    script.write(new byte[] {':', '\n'});
  }

  private static void writePrintfs(byte[] bytes, String ending, OutputStream script)
      throws IOException {
    byte[] line = new byte[4 * Math.min(bytes.length, BYTES_PER_PRINTF) + 16];
    for (int from = 0; from < bytes.length; from += BYTES_PER_PRINTF) {
      int length = append("printf '", line, 0);
      int to = Math.min(bytes.length, from + BYTES_PER_PRINTF);
      for (int at = from; at < to; at++) {
        byte b = bytes[at];
        // A dash at the start would be taken for an option.
        if (b >= ' ' && b < 0x7F && b != '\'' && b != '\\' && b != '%' && (b != '-' || at > from)) {
          line[length++] = b;
        } else {
          line[length++] = '\\';
          line[length++] = (byte) ('0' + ((b >> 6) & 3));
          line[length++] = (byte) ('0' + ((b >> 3) & 7));
          line[length++] = (byte) ('0' + (b & 7));
        }
      }
      script.write(line, 0, append(ending, line, length));
    }
  }

  private static int append(String text, byte[] line, int from) {
    for (int at = 0; at < text.length(); at++) {
      line[from + at] = (byte) text.charAt(at);
    }
    return from + text.length();
  }
}
