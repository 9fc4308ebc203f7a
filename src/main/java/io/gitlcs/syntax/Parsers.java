package io.gitlcs.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.tomlj.TomlParseError;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Runs libraries' parsers. Each has a class of its own, so that it loads only when it is used. */
final class Parsers {
  private static final int LARGEST = 64 << 20;

  private Parsers() {}

  static List<Problem> problems(Language language, byte[] bytes) {
    Format format = language.row.format;
    try {
      return format == null
          ? List.of()
          : switch (format) {
            case JSON, JSON_LINES -> Json.problems(text(bytes, LARGEST), format);
            case YAML -> Yaml.problems(text(bytes, LARGEST));
            case TOML -> Toml.problems(text(bytes, Toml.LARGEST), Tokens.of(language, bytes));
            case XML -> Xml.problems(text(bytes, LARGEST));
            case PROPERTIES -> JavaProperties.problems(text(bytes, LARGEST));
            default -> List.of();
          };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(byte[] bytes, int largest) {
    if (bytes.length > largest) {
      throw new Problem.Unchecked("a file of over " + (largest >> 20) + " MiB is not parsed");
    }
    String text = RawStrings.decode(bytes);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static void checkDepth(int depth) {
    Interrupts.check();
    if (depth > Outline.MAX_DEPTH) {
      throw new Problem.Unchecked("the file is nested too deeply to be parsed");
    }
  }

  private static final class Json {
    /** Of all that JSONC and JSON5 allow, a merge can make only a trailing comma by itself. */
    static List<Problem> problems(String text, Format format) throws IOException {
      List<Problem> strict = problems(text, format, false);
      if (strict.isEmpty() || !strict.get(strict.size() - 1).signature().isEmpty()) {
        return strict;
      }
      List<Problem> lenient = problems(text, format, true);
      if (!lenient.equals(strict)) {
        lenient.add(Problem.fault(strict.get(strict.size() - 1).line(), "a list ends in a comma"));
      }
      return lenient;
    }

    private static List<Problem> problems(String text, Format format, boolean trailingCommas)
        throws IOException {
      JsonFactoryBuilder dialect = new JsonFactoryBuilder();
      EnumSet.allOf(JsonReadFeature.class).forEach(dialect::enable);
      dialect
          .disable(JsonReadFeature.ALLOW_MISSING_VALUES)
          .disable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .configure(JsonReadFeature.ALLOW_TRAILING_COMMA, trailingCommas);
      List<Problem> problems = new ArrayList<>();
      Deque<Set<String>> keys = new ArrayDeque<>();
      JsonParser parser = dialect.build().createParser(text);
      try (parser) {
        boolean first = true;
        for (JsonToken token; (token = parser.nextToken()) != null; first = false) {
          if (keys.isEmpty() && !first && format == Format.JSON) {
            problems.add(Problem.fault(line(parser), "there is a second value at the top"));
          }
          if (token.isStructStart()) {
            keys.push(new HashSet<>());
            checkDepth(keys.size());
          } else if (token.isStructEnd()) {
            keys.pop();
          } else if (token == JsonToken.FIELD_NAME && !keys.element().add(parser.currentName())) {
            problems.add(Problem.twice(line(parser), "key", parser.currentName()));
          }
        }
      } catch (JsonProcessingException e) {
        int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
        problems.add(Problem.syntax(line, e.getOriginalMessage().split(" \\((for|start)", 2)[0]));
      }
      return problems;
    }

    private static int line(JsonParser parser) {
      return parser.currentTokenLocation().getLineNr();
    }
  }

  /** Reads events alone, so no alias is expanded and no tag is looked up. */
  private static final class Yaml {
    private static final class Collection {
      final Set<String> keys = new HashSet<>();
      final boolean mapping;
      int children;

      Collection(boolean mapping) {
        this.mapping = mapping;
      }
    }

    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> anchors = new HashSet<>();
    private final Deque<Collection> open = new ArrayDeque<>();

    static List<Problem> problems(String text) {
      // With a smaller buffer, a long scalar takes quadratic time.
      LoadSettings settings =
          LoadSettings.builder()
              .setCodePointLimit(LARGEST)
              .setBufferSize(text.length() + 1)
              .build();
      Yaml yaml = new Yaml();
      try {
        new Parse(settings).parseString(text).forEach(yaml::take);
      } catch (MarkedYamlEngineException e) {
        int line = e.getProblemMark().map(Mark::getLine).orElse(-1) + 1;
        yaml.problems.add(Problem.syntax(line, e.getProblem()));
      } catch (YamlEngineException | IllegalArgumentException e) {
        yaml.problems.add(Problem.syntax(0, String.valueOf(e.getMessage())));
      }
      return yaml.problems;
    }

    private void take(Event event) {
      if (event instanceof NodeEvent node) {
        node(node, event.getStartMark().orElseThrow().getLine() + 1);
      }
      switch (event.getEventId()) {
        case DocumentStart -> anchors.clear();
        case MappingStart -> open.push(new Collection(true));
        case SequenceStart -> open.push(new Collection(false));
        case MappingEnd, SequenceEnd -> open.pop();
        default -> {}
      }
      checkDepth(open.size());
    }

    private void node(NodeEvent node, int line) {
      String anchor = node.getAnchor().map(Object::toString).orElse("");
      if (node instanceof AliasEvent) {
        if (!anchors.contains(anchor)) {
          problems.add(Problem.fault(line, "the alias '" + anchor + "' has no anchor above it"));
        }
      } else if (!anchor.isEmpty() && !anchors.add(anchor)) {
        problems.add(Problem.twice(line, "anchor", anchor));
      }
      Collection parent = open.peek();
      boolean isKey = parent != null && parent.mapping && parent.children++ % 2 == 0;
      if (isKey && node instanceof ScalarEvent key && !open.element().keys.add(key.getValue())) {
        problems.add(Problem.twice(line, "key", key.getValue()));
      }
    }
  }

  private static final class Toml {
    /** This parser builds a whole tree, of some hundred times the text's size. */
    static final int LARGEST = 2 << 20;

    static List<Problem> problems(String text, Tokens tokens) {
      for (int token = 0, depth = 0; token < tokens.count(); token++) {
        depth = Math.max(0, depth + tokens.nesting(token));
        checkDepth(depth);
      }
      List<Problem> problems = new ArrayList<>();
      for (TomlParseError error : org.tomlj.Toml.parse(text).errors()) {
        String message =
            String.valueOf(error.getMessage()).replaceAll(" at line \\d+, column \\d+", "");
        int line = error.position().line();
        boolean clash = message.contains("defined");
        problems.add(clash ? Problem.fault(line, message) : Problem.syntax(line, message));
      }
      return problems;
    }
  }

  /** The JDK's own parser, whose limits on expanding entities are on by default. */
  private static final class Xml extends DefaultHandler {
    static List<Problem> problems(String text) throws IOException {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      try {
        factory.newSAXParser().parse(new InputSource(new StringReader(text)), new Xml());
        return List.of();
      } catch (SAXException e) {
        int line = e instanceof SAXParseException located ? located.getLineNumber() : 0;
        return List.of(Problem.syntax(line, String.valueOf(e.getMessage())));
      } catch (ParserConfigurationException e) {
        throw new IllegalStateException(e);
      }
    }

    /** Every external DTD and entity is empty, so that nothing a file names is opened. */
    @Override
    public InputSource resolveEntity(@Nullable String publicId, @Nullable String systemId) {
      return new InputSource(new StringReader(""));
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      Interrupts.check();
    }
  }

  private static final class JavaProperties {
    static List<Problem> problems(String text) throws IOException {
      // One character at a time, so that the reader's line is the parser's.
      LineNumberReader reader =
          new LineNumberReader(new StringReader(text)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
              return super.read(buffer, offset, 1);
            }
          };
      List<Problem> problems = new ArrayList<>();
      try {
        new Properties() {
          @Override
          public synchronized @Nullable Object put(Object key, Object value) {
            if (containsKey(key)) {
              problems.add(Problem.twice(reader.getLineNumber(), "key", key.toString()));
            }
            return super.put(key, "");
          }
        }.load(reader);
      } catch (IllegalArgumentException e) {
        problems.add(Problem.syntax(reader.getLineNumber(), String.valueOf(e.getMessage())));
      }
      return problems;
    }
  }
}
