package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf8;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Streams JSON on one line. It is written here since the library depends on nothing but JGit. */
public final class JsonWriter {
  private final Writer out;
  private boolean needsComma;

  public JsonWriter(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** Starts an object or an array; the name is null inside an array. */
  public void open(@Nullable String name, char bracket) throws IOException {
    start(name);
    out.write(bracket);
    needsComma = false;
  }

  public void close(char bracket) throws IOException {
    out.write(bracket);
    needsComma = true;
  }

  public void number(@Nullable String name, long value) throws IOException {
    literal(name, Long.toString(value));
  }

  public void literal(@Nullable String name, String json) throws IOException {
    start(name);
    out.write(json);
  }

  /** Writes one of the {@link RawStrings}. */
  public void text(String name, String value) throws IOException {
    text(name, RawStrings.encode(value));
  }

  /** Writes bytes as a string, and again as NAMEBase64 if they are not UTF-8. */
  public void text(String name, byte[] bytes) throws IOException {
    start(name);
    out.write('"');
    String text = new String(bytes, UTF_8);
    for (int at = 0; at < text.length(); at++) {
      writeCharacter(text.charAt(at));
    }
    out.write('"');
    if (!Utf8.isValid(bytes, 0, bytes.length)) {
      text(name + "Base64", Base64.getEncoder().encode(bytes));
    }
  }

  public void finish() throws IOException {
    out.write('\n');
    out.flush();
  }

  private void writeCharacter(char c) throws IOException {
    int shortForm = "\"\\\n\r\t".indexOf(c);
    if (shortForm >= 0) {
      out.write('\\');
      out.write("\"\\nrt".charAt(shortForm));
    } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || c == 0xFEFF) {
      out.write("\\u" + HexFormat.of().toHexDigits(c));
    } else {
      out.write(c);
    }
  }

  private void start(@Nullable String name) throws IOException {
    out.write((needsComma ? "," : "") + (name == null ? "" : "\"" + name + "\":"));
    needsComma = true;
  }
}
