package io.gitlcs.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.RawStrings;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Names of files as {@link RawStrings}, with slashes on every system. */
public final class SystemPaths {
  private SystemPaths() {}

  /** A name that a user or the system gave, with Windows's backslashes turned. */
  public static String withSlashes(String name) {
    return Platform.WINDOWS ? name.replace('\\', '/') : name;
  }

  public static boolean isAbsolute(String name) {
    return name.startsWith("/")
        || (Platform.WINDOWS && (name.startsWith("\\") || name.indexOf(':') == 1));
  }

  /** A name as seen from a directory. The empty name is the directory itself. */
  public static String resolve(String directory, String name) {
    return name.isEmpty() ? directory : isAbsolute(name) ? name : directory + "/" + name;
  }

  /** Whether a class path can name a file in this directory. */
  public static boolean suitsClassPath(String directory) {
    return !directory.contains(File.pathSeparator)
        && directory.codePoints().noneMatch(RawStrings::isEscapedByte);
  }

  /** Whether this is the name that stands for no file. As in git, Windows takes both. */
  public static boolean isNullDevice(String name) {
    return name.equals("/dev/null") || (Platform.WINDOWS && name.equalsIgnoreCase("nul"));
  }

  /** Whether the name is of a device or a descriptor, whatever kind of file it leads to. */
  public static boolean isSpecial(String name) {
    return name.startsWith("/dev/") || name.startsWith("/proc/");
  }

  /** On Unix, a URI is the one way to name any bytes to Java in any locale. */
  static Path toPath(String absolute) {
    if (Platform.WINDOWS || isAscii(absolute)) {
      return Path.of(absolute);
    }
    byte[] bytes = RawStrings.encode(absolute.replaceAll("/+", "/"));
    String escaped = HexFormat.of().withPrefix("%").formatHex(bytes);
    return Path.of(URI.create("file://" + escaped.replace("%2f", "/")));
  }

  /** The name of an absolute path, with no slash at its end. */
  public static String of(Path path) {
    if (Platform.WINDOWS) {
      return withSlashes(path.toString());
    }
    // The decoder is made for forms, in which a plus stands for a space.
    String uri = path.toUri().getRawPath().replace("+", "%2B");
    String escaped = uri.endsWith("/") ? uri.substring(0, uri.length() - 1) : uri;
    return RawStrings.decode(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1));
  }

  /** What a symbolic link holds. */
  public static String linkTarget(Path link) throws IOException {
    Path target = Files.readSymbolicLink(link);
    if (Platform.WINDOWS || (isAscii(target.toString()) && !target.toString().contains("?"))) {
      return withSlashes(target.toString());
    }
    return of(Path.of("/").resolve(target)).substring(target.isAbsolute() ? 0 : 1);
  }

  static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
