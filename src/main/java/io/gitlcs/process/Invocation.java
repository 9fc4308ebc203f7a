package io.gitlcs.process;

import io.gitlcs.text.Limits;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.TextTooLargeException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One call from the user or from git. The resident process serves many callers, so commands take
 * the directory, environment and streams from here and never from {@link System}. Strings are
 * {@link RawStrings}.
 *
 * @param columns the width of the terminal on standard output, or 0 if there is none
 * @param process where {@code /proc} shows the caller, whose descriptors {@code /dev/fd} means;
 *     empty when the caller is this process
 */
public record Invocation(
    String directory,
    Map<String, String> environment,
    InputStream in,
    OutputStream out,
    PrintStream err,
    int columns,
    boolean errIsTerminal,
    String process) {

  /** The descriptor on which a waiting hooks/lib/call.sh keeps its standard input. */
  public static final String STDIN_COPY = "9";

  private static final int BYTES_PER_READ = 1 << 16;

  /** The same call with other streams. */
  public Invocation withStreams(InputStream newIn, OutputStream newOut, PrintStream newErr) {
    return new Invocation(
        directory, environment, newIn, newOut, newErr, columns, errIsTerminal, process);
  }

  /** The same call in another directory and environment. */
  public Invocation movedTo(String newDirectory, Map<String, String> newEnvironment) {
    return new Invocation(
        newDirectory, newEnvironment, in, out, err, columns, errIsTerminal, process);
  }

  public boolean outIsTerminal() {
    return columns > 0;
  }

  /** Whether there is a pager between the call and the terminal. */
  public boolean isPaged() {
    return !List.of("", "0", "false").contains(env("GIT_PAGER_IN_USE"));
  }

  /** An environment variable, or the empty string. */
  public String env(String name) {
    return environment.getOrDefault(name, "");
  }

  /** The file of this name. */
  public Path path(String name) {
    return SystemPaths.toPath(
        SystemPaths.isAbsolute(name) ? asCallerSees(name) : directory + "/" + name);
  }

  /** The absolute name of the caller's folder for temporary files. */
  public String temporaryFolder() {
    String systems = Platform.WINDOWS ? System.getProperty("java.io.tmpdir") : "/tmp";
    return SystemPaths.withSlashes(
        SystemPaths.resolve(directory, env("TMPDIR").isEmpty() ? systems : env("TMPDIR")));
  }

  private String asCallerSees(String name) {
    if (process.isEmpty()) {
      return name;
    } else if (name.equals("/dev/stdin")) {
      return process + "/fd/" + STDIN_COPY;
    } else if (name.startsWith("/dev/fd/")) {
      return process + name.substring("/dev".length());
    }
    return name.startsWith("/proc/self/") ? process + name.substring("/proc/self".length()) : name;
  }

  /** A whole file, or a {@link Trouble} that names it and the cause. */
  public byte[] read(String name) {
    Path path = path(name);
    try (InputStream content = open(path)) {
      long size = Files.size(path);
      Limits.checkSize(size);
      return readWithinLimit(content, (int) size);
    } catch (IOException | TextTooLargeException e) {
      throw new Trouble("cannot read " + name + ": " + WholeFile.cause(e), e);
    }
  }

  /** The rest of standard input, or a {@link TextTooLargeException}. */
  public byte[] readStandardInput() throws IOException {
    return readWithinLimit(in, 0);
  }

  /** Fills one array of the expected size, in pieces, as Java copies each read in native memory. */
  private static byte[] readWithinLimit(InputStream content, int expected) throws IOException {
    byte[] bytes = new byte[expected];
    for (int size = 0; size < expected; ) {
      int count = content.read(bytes, size, Math.min(BYTES_PER_READ, expected - size));
      if (count < 0) {
        return Arrays.copyOf(bytes, size);
      }
      size += count;
    }
    byte[] rest = content.readNBytes(Limits.MAX_BYTES + 1 - expected);
    Limits.checkSize((long) expected + rest.length);
    return rest.length == 0
        ? bytes
        : ByteBuffer.allocate(expected + rest.length).put(bytes).put(rest).array();
  }

  /** As {@link Files#newInputStream}, whose channels take a cold JVM some milliseconds to load. */
  public static InputStream open(Path path) throws IOException {
    File file = path.toFile();
    if (SystemPaths.isAscii(file.getPath()) && file.isFile() && file.canRead()) {
      return new FileInputStream(file);
    }
    return Files.newInputStream(path);
  }

  /** Writes text to standard output. */
  public void print(String text) throws IOException {
    out.write(RawStrings.encode(text));
  }

  /** Writes lines to standard output, in a form that is safe on a terminal. */
  public void printLines(List<String> lines) throws IOException {
    for (String line : lines) {
      print(Printable.of(line) + "\n");
    }
  }
}
