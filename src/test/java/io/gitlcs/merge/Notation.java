package io.gitlcs.merge;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Ways to write a {@link Document}, each read back by a parser that is not ours. */
enum Notation {
  JSON {
    @Override
    String write(Document document, String indent) {
      String pairs =
          join(
              document,
              ",\n",
              (key, value) ->
                  indent
                      + "  \""
                      + key
                      + "\": "
                      + (value instanceof Document inner
                          ? write(inner, indent + "  ").stripTrailing()
                          : "\"" + value + "\""));
      return pairs.isEmpty() ? "{}\n" : "{\n" + pairs + "\n" + indent + "}\n";
    }

    @Override
    Document read(String text) throws IOException {
      JsonReader reader = new JsonReader(new StringReader(text));
      reader.setStrictness(Strictness.STRICT);
      Document document = object(reader);
      assertThat(reader.peek()).isEqualTo(JsonToken.END_DOCUMENT);
      return document;
    }

    private Document object(JsonReader reader) throws IOException {
      Document document = new Document(new HashMap<>());
      for (reader.beginObject(); reader.hasNext(); ) {
        put(
            document,
            reader.nextName(),
            reader.peek() == JsonToken.STRING ? reader.nextString() : object(reader));
      }
      reader.endObject();
      return document;
    }
  },

  YAML {
    @Override
    String write(Document document, String indent) {
      return document.keys().isEmpty()
          ? indent + "{}\n"
          : join(
              document,
              "",
              (key, value) ->
                  indent
                      + key
                      + ":"
                      + (value instanceof Document inner
                          ? "\n" + write(inner, indent + "  ")
                          : " " + value + "\n"));
    }

    @Override
    Document read(String text) {
      return of(
          (Map<?, ?>)
              new Load(LoadSettings.builder().setAllowDuplicateKeys(false).build())
                  .loadFromString(text));
    }
  },

  TOML {
    @Override
    String write(Document document, String indent) {
      return join(
              document,
              "",
              (key, value) -> value instanceof Document ? "" : pair(key, value) + "\n")
          + join(
              document,
              "",
              (key, value) ->
                  value instanceof Document table
                      ? "\n[" + key + "]\n" + join(table, "", (k, v) -> pair(k, v) + "\n")
                      : "");
    }

    private String pair(String key, Object value) {
      return key
          + " = "
          + (value instanceof Document inner
              ? "{ " + join(inner, ", ", this::pair) + " }"
              : "\"" + value + "\"");
    }

    @Override
    Document read(String text) {
      TomlParseResult table = Toml.parse(text);
      assertThat(table.errors()).isEmpty();
      return of(table.toMap());
    }
  },

  XML {
    @Override
    String write(Document document, String indent) {
      String children =
          join(
              document,
              "",
              (key, value) ->
                  value instanceof Document inner
                      ? indent
                          + "  <bean id=\""
                          + key
                          + "\">\n"
                          + write(inner, indent + "  ")
                          + indent
                          + "  </bean>\n"
                      : indent + "  <entry key=\"" + key + "\">" + value + "</entry>\n");
      return indent.isEmpty() ? "<beans>\n" + children + "</beans>\n" : children;
    }

    @Override
    Document read(String text) throws Exception {
      return children(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(text)))
              .getDocumentElement());
    }

    private Document children(Element parent) {
      Document document = new Document(new HashMap<>());
      for (var node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
        if (node instanceof Element child) {
          boolean bean = child.getTagName().equals("bean");
          put(
              document,
              child.getAttribute(bean ? "id" : "key"),
              bean ? children(child) : child.getTextContent());
        }
      }
      return document;
    }
  },

  JAVA {
    @Override
    String write(Document document, String indent) {
      String members = join(document, "\n", (key, value) -> member(key, value, indent + "  "));
      return indent.isEmpty() ? "class Top {\n" + members + "}\n" : members;
    }

    private String member(String key, Object value, String indent) {
      if (value instanceof Document inner) {
        return indent
            + "static class "
            + key.toUpperCase(Locale.ROOT)
            + " {\n"
            + write(inner, indent)
            + indent
            + "}\n";
      }
      String member =
          key.charAt(1) < 'g'
              ? "String %s = \"%s\";\n"
              : "/**\n * Gives a value.\n */\n@Test\nString %s() {\n  start();\n  return \"%s\";\n}\n";
      return member.formatted(key, value).indent(indent.length());
    }

    @Override
    Document read(String text) throws IOException {
      JavaFileObject source =
          new SimpleJavaFileObject(URI.create("string:///Top.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
              return text;
            }
          };
      DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
      JavacTask task =
          (JavacTask)
              ToolProvider.getSystemJavaCompiler()
                  .getTask(null, null, errors, List.of("-proc:none"), null, List.of(source));
      Tree top = task.parse().iterator().next().getTypeDecls().get(0);
      assertThat(errors.getDiagnostics()).isEmpty();
      return members((ClassTree) top);
    }

    private Document members(ClassTree type) {
      Document document = new Document(new HashMap<>());
      for (Tree member : type.getMembers()) {
        if (member instanceof ClassTree inner) {
          put(document, inner.getSimpleName().toString().toLowerCase(Locale.ROOT), members(inner));
        } else if (member instanceof MethodTree method) {
          assertThat(method.getModifiers().getAnnotations()).hasSize(1);
          assertThat(method.getBody().getStatements()).hasSize(2);
          put(
              document,
              method.getName().toString(),
              method.getBody().toString().split("\"", -1)[1]);
        } else {
          VariableTree field = (VariableTree) member;
          assertThat(field.getModifiers().getAnnotations()).isEmpty();
          put(document, field.getName().toString(), field.toString().split("\"", -1)[1]);
        }
      }
      return document;
    }
  };

  abstract String write(Document document, String indent);

  abstract Document read(String text) throws Exception;

  static String join(Document document, String between, BiFunction<String, Object, String> item) {
    return document.keys().entrySet().stream()
        .map(entry -> item.apply(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(between));
  }

  static void put(Document document, String key, Object value) {
    assertThat(document.keys().put(key, value)).as("a second %s", key).isNull();
  }

  static Document of(Map<?, ?> map) {
    Document document = new Document(new HashMap<>());
    map.forEach(
        (key, value) ->
            put(
                document,
                key.toString(),
                value instanceof TomlTable table
                    ? of(table.toMap())
                    : value instanceof Map<?, ?> inner ? of(inner) : value));
    return document;
  }
}
