package io.gitlcs.resident;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.StatusLine;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * The outcome of a call, held back until it is whole: a verdict, and a script that prints the
 * output. A shell can run a script without starting a process, but reads data a byte at a time.
 *
 * @param verdict one line: {@code done STATUS} or {@code failed REASON}
 */
record Reply(String verdict, HeldOutput out, HeldOutput err) {
  /** About where starting {@code cat} gets cheaper than parsing a script. */
  static final int MAX_INLINE_BYTES = 32 << 10;

  private static final String DONE = "done ";

  /** Messages, which are held back, and a status line, which is not. */
  private static final class Notes extends PrintStream implements StatusLine {
    private final StatusLine status;

    Notes(HeldOutput held, StatusLine status) {
      super(held, true, StandardCharsets.UTF_8);
      this.status = status;
    }

    @Override
    public void show(String text) {
      status.show(text);
    }
  }

  static Reply of(Program program, Invocation call, List<String> arguments, StatusLine line) {
    try {
      HeldOutput out = new HeldOutput();
      HeldOutput err = new HeldOutput();
      PrintStream notes = new Notes(err, line);
      int status = program.run(call.withStreams(call.in(), out, notes), arguments);
      return new Reply(DONE + (status & 0xFF), out, err);
    } catch (IOException | RuntimeException | Error e) {
      return failed(e);
    }
  }

  static Reply failed(Throwable cause) {
    return new Reply("failed " + Trouble.describe(cause), new HeldOutput(), new HeldOutput());
  }

  boolean isDone() {
    return verdict.startsWith(DONE);
  }

  /**
   * Writes printable ASCII alone, which means the same to every shell in every locale. Long output
   * goes to {@code spool} instead, which the shell's {@code lcs_print_spool} prints and removes.
   */
  void writeScript(OutputStream script, Path spool) throws IOException {
    writeMessages(script);
    if (out.size() > MAX_INLINE_BYTES && out.trySaving(spool)) {
      script.write("lcs_print_spool\n".getBytes(StandardCharsets.US_ASCII));
    } else {
      // A shell's complaint about a closed pipe would quote the whole line from git's config.
      out.writePrintfs("printf '", "' 2>/dev/null &&\n", script);
      script.write(new byte[] {':', '\n'});
    }
  }

  /**
   * Writes the output to a draft that the shell has made, and renames that. The script is whole
   * before, so a shell that finds the draft gone has its answer even if this JVM has died.
   */
  void place(OutputStream script, Path draft, Path target) throws IOException {
    // A shell that was interrupted has removed the draft, which must not come back.
    try (OutputStream file = Files.newOutputStream(draft, StandardOpenOption.WRITE)) {
      out.writeTo(file);
    }
    writeMessages(script);
    String status = verdict.substring(DONE.length());
    script.write(("lcs_status=" + status + " lcs_draft=\n").getBytes(StandardCharsets.US_ASCII));
    script.flush();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** In a subshell: after a failed write, zsh gives up the script, and bash 3 prints it later. */
  private void writeMessages(OutputStream script) throws IOException {
    err.writePrintfs("(printf '", "' >&2)\n", script);
  }
}
