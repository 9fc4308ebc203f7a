package io.gitlcs.cli.explain;

import io.gitlcs.process.Invocation;
import io.gitlcs.view.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object, as its names and values in turn. A value may be a stream of objects. */
public final class Json {
  private final List<@Nullable Object> fields = new ArrayList<>();

  public static Json of(@Nullable Object... namesAndValues) {
    return new Json().with(namesAndValues);
  }

  public Json with(@Nullable Object... namesAndValues) {
    Collections.addAll(fields, namesAndValues);
    return this;
  }

  public void print(Invocation call) throws IOException {
    JsonWriter out = new JsonWriter(call.out());
    write(out, null);
    out.finish();
  }

  private void write(JsonWriter out, @Nullable String ownName) throws IOException {
    out.open(ownName, '{');
    for (int at = 0; at < fields.size(); at += 2) {
      String name = String.valueOf(fields.get(at));
      Object value = fields.get(at + 1);
      if (value instanceof String text) {
        out.text(name, text);
      } else if (value instanceof Json object) {
        object.write(out, name);
      } else if (value instanceof Stream<?> objects) {
        out.open(name, '[');
        for (Object object : objects.toList()) {
          ((Json) object).write(out, null);
        }
        out.close(']');
      } else {
        out.literal(name, String.valueOf(value));
      }
    }
    out.close('}');
  }
}
