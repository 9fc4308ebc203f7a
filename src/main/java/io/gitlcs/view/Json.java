package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf8;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, as its names and values in turn. A value is a number, a boolean, null, another
 * object, a stream of values that is read as it is written, bytes, or one of the {@link
 * RawStrings}. A text that is not UTF-8 is written a second time, as NAMEBase64.
 */
public final class Json {
  private final List<@Nullable Object> fields = new ArrayList<>();

  public static Json of(@Nullable Object... namesAndValues) {
    return new Json().with(namesAndValues);
  }

  public Json with(@Nullable Object... namesAndValues) {
    Collections.addAll(fields, namesAndValues);
    return this;
  }

  /** Prints it on one line. */
  public void print(OutputStream target) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(target, UTF_8));
    write(this, out);
    out.append('\n').flush();
  }

  static void write(@Nullable Object value, Writer out) throws IOException {
    if (value instanceof Json object) {
      object.writeFields(out);
    } else if (value instanceof Stream<?> values) {
      out.write('[');
      for (Iterator<?> next = values.iterator(); next.hasNext(); ) {
        write(next.next(), out);
        out.write(next.hasNext() ? "," : "");
      }
      out.write(']');
    } else if (value instanceof byte[] bytes) {
      writeText(new String(bytes, UTF_8), out);
    } else {
      out.write(String.valueOf(value));
    }
  }

  private void writeFields(Writer out) throws IOException {
    out.write('{');
    for (int at = 0; at < fields.size(); at += 2) {
      Object value =
          fields.get(at + 1) instanceof String text ? RawStrings.encode(text) : fields.get(at + 1);
      out.write((at == 0 ? "\"" : ",\"") + fields.get(at) + "\":");
      write(value, out);
      if (value instanceof byte[] bytes && !Utf8.isValid(bytes, 0, bytes.length)) {
        out.write(",\"" + fields.get(at) + "Base64\":");
        write(Base64.getEncoder().encode(bytes), out);
      }
    }
    out.write('}');
  }

  /** Also escapes what could drive a terminal or reorder its text. */
  private static void writeText(String text, Writer out) throws IOException {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int shortForm = "\"\\\n\r\t".indexOf(c);
      if (shortForm >= 0) {
        quoted.append('\\').append("\"\\nrt".charAt(shortForm));
      } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || c == 0xFEFF) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    out.append(quoted.append('"'));
  }
}
