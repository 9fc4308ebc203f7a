package io.gitlcs.resident;

import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What hooks/lib/call.sh sends, each field ended by a NUL: the version, the shell's process id and
 * its parent's, the directory, the terminal's width, whether errors go to a terminal, the merge
 * driver's draft file, a count and that many arguments, the limits, the environment, and an empty
 * field. Where {@code /proc} shows the limits and the environment, they are empty.
 */
record Request(
    int pid,
    int parentPid,
    String directory,
    int columns,
    boolean errIsTerminal,
    String draft,
    List<String> arguments,
    ProcessLimits limits,
    List<String> environment) {
  private static final String VERSION = "git-lcs 3";

  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  /** More than any system lets a process have in arguments and environment together. */
  static final int MAX_BYTES = 8 << 20;

  static Request read(InputStream in) throws IOException {
    Fields fields = new Fields(in);
    if (!fields.next().equals(VERSION)) {
      throw new IOException("a request of another version");
    }
    int pid = fields.number();
    int parentPid = fields.number();
    String directory = fields.next();
    int columns = fields.number();
    boolean errIsTerminal = fields.number() != 0;
    String draft = fields.next();
    List<String> arguments = new ArrayList<>();
    for (int left = fields.number(); left > 0; left--) {
      arguments.add(fields.next());
    }
    ProcessLimits limits = new ProcessLimits(fields.next());
    List<String> environment = new ArrayList<>();
    for (String assignment = fields.next(); !assignment.isEmpty(); assignment = fields.next()) {
      environment.add(assignment);
    }
    if (arguments.isEmpty() || !directory.startsWith("/")) {
      throw new IOException("a request without a command or a directory");
    }
    return new Request(
        pid, parentPid, directory, columns, errIsTerminal, draft, arguments, limits, environment);
  }

  private static final class Fields {
    private final InputStream in;
    private int total;

    Fields(InputStream in) {
      this.in = in;
    }

    String next() throws IOException {
      ByteArrayOutputStream field = new ByteArrayOutputStream();
      while (++total <= MAX_BYTES) {
        int b = in.read();
        if (b < 0) {
          throw new EOFException("a request that was cut short");
        } else if (b == 0) {
          return RawStrings.decode(field.toByteArray());
        }
        field.write(b);
      }
      throw new IOException("a request that is too long");
    }

    int number() throws IOException {
      String digits = next();
      if (!NUMBER.matcher(digits).matches()) {
        throw new IOException("a request with a malformed number");
      }
      return Integer.parseInt(digits);
    }
  }
}
