package io.gitlcs.resident;

import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * The outcome of a call, held back until it is whole: a verdict, and a script that prints the
 * output. A shell can run a script without starting a process, but reads data a byte at a time.
 */
final class Reply {
  /** About where starting {@code cat} gets cheaper than parsing a script. */
  static final int MAX_INLINE_BYTES = 32 << 10;

  /** Far below the limit on one argument, for shells whose printf is not built in. */
  private static final int BYTES_PER_PRINTF = 16 << 10;

  /** Java copies each write into native memory of the same size. */
  private static final int BYTES_PER_WRITE = 1 << 16;

  private final String verdict;
  private final Buffer out;
  private final Buffer err;

  private Reply(String verdict, Buffer out, Buffer err) {
    this.verdict = verdict;
    this.out = out;
    this.err = err;
  }

  static Reply of(Program program, Invocation call, List<String> arguments) {
    try {
      Buffer out = new Buffer();
      Buffer err = new Buffer();
      PrintStream notes = new PrintStream(err, true, StandardCharsets.UTF_8);
      int status = program.run(call.withStreams(call.in(), out, notes), arguments);
      return new Reply("done " + (status & 0xFF), out, err);
    } catch (IOException | RuntimeException | Error e) {
      return failed(e);
    }
  }

  static Reply failed(Throwable cause) {
    return new Reply("failed " + Trouble.describe(cause), new Buffer(), new Buffer());
  }

  /** One line: {@code done STATUS} or {@code failed REASON}. */
  String verdict() {
    return verdict;
  }

  /**
   * Writes printable ASCII alone, which means the same to every shell in every locale. Long output
   * goes to {@code spool} instead, which the shell's {@code lcs_print_spool} prints and removes.
   */
  void writeScript(OutputStream script, Path spool) throws IOException {
    // In a subshell: after a failed write, zsh gives up the script, and bash 3 prints the bytes
    // later.
    err.writePrintfs("(printf '", "' >&2)\n", script);
    if (out.size() > MAX_INLINE_BYTES && out.trySaving(spool)) {
      script.write("lcs_print_spool\n".getBytes(StandardCharsets.US_ASCII));
    } else {
      // A shell's complaint about a closed pipe would quote the whole line from git's config.
      out.writePrintfs("printf '", "' 2>/dev/null &&\n", script);
      script.write(new byte[] {':', '\n'});
    }
  }

  private static final class Buffer extends ByteArrayOutputStream {
    boolean trySaving(Path file) {
      try (OutputStream saved = FileModes.createPrivateFile(file)) {
        // For Ctrl-C: a one-shot JVM that has answered halts, and so leaves the file to the shell.
        file.toFile().deleteOnExit();
        for (int from = 0; from < count; from += BYTES_PER_WRITE) {
          saved.write(buf, from, Math.min(BYTES_PER_WRITE, count - from));
        }
        return true;
      } catch (IOException | UnsupportedOperationException e) {
        return false;
      }
    }

    void writePrintfs(String start, String ending, OutputStream script) throws IOException {
      byte[] line =
          new byte[4 * Math.min(count, BYTES_PER_PRINTF) + start.length() + ending.length()];
      for (int from = 0; from < count; from += BYTES_PER_PRINTF) {
        int length = append(start, line, 0);
        int to = Math.min(count, from + BYTES_PER_PRINTF);
        for (int at = from; at < to; at++) {
          byte b = buf[at];
          // A dash at the start would be taken for an option.
          if (b >= ' '
              && b < 0x7F
              && b != '\''
              && b != '\\'
              && b != '%'
              && (b != '-' || at > from)) {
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
}
