package io.gitlcs.driver.diff;

import io.gitlcs.patch.FileHeader;
import io.gitlcs.text.RawStrings;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Copies git's patch of one file under another header, in the colours that git gave its own. */
final class HeaderSwap {
  private static final String FIRST_WORDS = "diff --git ";
  private static final String RESET = "\u001B[m";

  private HeaderSwap() {}

  /** Returns whether there was anything to show. */
  static boolean copy(Path patch, FileHeader header, OutputStream out) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(patch))) {
      String line = readLine(in);
      String colour = line.substring(0, Math.max(line.indexOf(FIRST_WORDS), 0));
      String reset = line.endsWith(RESET) ? RESET : "";
      List<String> lines = header.lines();
      boolean shown = header.showsWithoutHunks();
      while (!line.isEmpty() && !line.startsWith(colour + "+++ ") && !isAboutBinary(line)) {
        if (line.startsWith(colour + "dissimilarity index ") && header.details().size() == 1) {
          lines.add(
              lines.size() - 1, line.substring(colour.length(), line.length() - reset.length()));
          shown = true;
        }
        line = readLine(in);
      }
      if (line.isEmpty() && !shown) {
        return false;
      }
      if (line.startsWith(colour + "+++ ")) {
        lines.addAll(header.labels());
      }
      for (String text : lines) {
        String tab = text.endsWith("\t") ? "\t" : "";
        write(out, colour + text.substring(0, text.length() - tab.length()) + reset + tab);
      }
      if (isAboutBinary(line)) {
        write(out, line.startsWith("GIT") ? line : header.binaryNotice());
      }
      in.transferTo(out);
      return true;
    }
  }

  private static boolean isAboutBinary(String line) {
    return line.startsWith("Binary files ") || line.equals("GIT binary patch");
  }

  private static String readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b >= 0 && b != '\n'; b = in.read()) {
      line.write(b);
    }
    return RawStrings.decode(line.toByteArray());
  }

  private static void write(OutputStream out, String line) throws IOException {
    out.write(RawStrings.encode(line + "\n"));
  }
}
