package io.gitlcs.driver;

import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;

/**
 * One call from the user or from git. The resident process serves many callers, so commands take
 * the directory, environment and streams from here and never from {@link System}. Strings are
 * {@link RawStrings}.
 *
 * @param columns the width of the terminal on standard output, or 0 if there is none
 */
public record Invocation(
    String directory,
    Map<String, String> environment,
    InputStream in,
    OutputStream out,
    PrintStream err,
    int columns,
    boolean errIsTerminal) {

  public boolean outIsTerminal() {
    return columns > 0;
  }

  /** An environment variable, or the empty string. */
  public String env(String name) {
    return environment.getOrDefault(name, "");
  }

  /** The file of this name. A URI is the one way to name any bytes to Java in any locale. */
  public Path path(String name) {
    String absolute = name.startsWith("/") ? name : directory + "/" + name;
    StringBuilder uri = new StringBuilder("file://");
    for (byte b : RawStrings.encode(absolute.replaceAll("/+", "/"))) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** A whole file, or a {@link Trouble} that names it and the cause. */
  public byte[] read(String name) {
    Path path = path(name);
    try (InputStream content = Files.newInputStream(path)) {
      Limits.checkSize(Files.size(path));
      byte[] bytes = content.readNBytes(Limits.MAX_BYTES + 1);
      Limits.checkSize(bytes.length);
      return bytes;
    } catch (NoSuchFileException e) {
      throw new Trouble("cannot read " + name + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new Trouble("cannot read " + name + ": permission denied", e);
    } catch (IOException | TextTooLargeException e) {
      throw new Trouble("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  /** Writes text to standard output. */
  public void print(String text) throws IOException {
    out.write(RawStrings.encode(text));
  }
}
