package io.gitlcs.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What names the keys and elements of JSON, YAML and TOML, and where their order matters. */
final class KeyProfile {
  /** A glob, a regular expression, a route or a range: of two that match, one wins by its place. */
  private static final Pattern PATTERN =
      Pattern.compile("(?:[A-Z]++ )?/.*|[\\^<>].*|[^ *|(\\\\]*+(?:[*|(]|\\\\\\\\)\\S*+|\\S*\\$");

  /** A requirement of Python: the name, then extras and versions, then a marker. */
  private static final Pattern REQUIREMENT =
      Pattern.compile("(\\w[\\w.-]*+) *+(\\[[^]]*+])?(?:[ (<>=!~@][^;]*+)?(;.*)?", Pattern.DOTALL);

  /** Objects whose members are tried or run in turn. */
  private static final Set<String> SEQUENCES =
      Set.of("plugins", "steps", "stages", "pipeline", "middleware", "routes", "rewrites");

  /** Arrays that are the lines of a script or the words of a command. */
  private static final Set<String> COMMANDS =
      Set.copyOf(
          Row.words(
              "script before_script after_script before_install install commands cmds runcmd"
                  + " command cmd entrypoint args"));

  private static final Set<String> REQUIREMENT_LISTS =
      Set.of("dependencies", "optional-dependencies", "dependency-groups", "requires");

  private KeyProfile() {}

  static boolean isPattern(String text) {
    // Most keys are a plain word, for which the expression would take longer than all else.
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isLetterOrDigit(text.charAt(at))) {
        return PATTERN.matcher(text).matches();
      }
    }
    return false;
  }

  /**
   * @param path the keys around it, outermost first
   */
  static Label key(List<String> path, String key, Field field) {
    return Label.key(order(path, key, field), key);
  }

  private static Order order(List<String> path, String key, Field field) {
    // Node.js takes the first condition that holds, but the most specific path.
    boolean condition =
        !path.isEmpty()
            && (path.contains("exports") || path.get(0).equals("imports"))
            && !key.startsWith(".")
            && !key.startsWith("#");
    // So do OpenAPI and TypeScript with their paths.
    String parent = last(path);
    if (condition || (isPattern(key) && !parent.equals("paths"))) {
      return Order.FIXED;
    }
    boolean route = isPattern(field.get("path").text()) || field.get("pattern").exists();
    boolean inTurn = SEQUENCES.contains(parent) && !isToml(field);
    // In a schema, "pattern" describes a property's values.
    return inTurn || (route && !field.get("type").exists()) ? Order.DOUBTFUL : Order.FREE;
  }

  static Label element(List<String> path, Field field) {
    String parent = last(path);
    if (!field.node().groups().isEmpty()) {
      String name = field.get("name").text();
      name = name.isEmpty() ? field.get("id").text() : name;
      return Label.repeatable(Kind.ELEMENT, Order.DOUBTFUL, name, name);
    }
    if (COMMANDS.contains(parent)) {
      return Label.STATEMENT;
    }
    String name = "";
    if (isToml(field) && path.stream().anyMatch(REQUIREMENT_LISTS::contains)) {
      name = parent.equals("features") ? "" : requirement(field.text());
    } else if (parent.equals("environment") || parent.equals("labels")) {
      name = field.text().split("=", 2)[0];
    }
    return name.isEmpty() ? Label.ELEMENT : Label.unique(Kind.ELEMENT, Order.DOUBTFUL, name);
  }

  /** What a requirement of Python is for, whatever its versions; empty if it is none. */
  static String requirement(String text) {
    Matcher parts = REQUIREMENT.matcher(text);
    if (!parts.matches()) {
      return "";
    }
    String name = parts.group(1).toLowerCase(Locale.ROOT).replaceAll("[_.]", "-");
    return name + parts.replaceFirst("$2$3").split("\\\\|--hash| #", 2)[0].replaceAll("\\s", "");
  }

  static String last(List<String> path) {
    return path.isEmpty() ? "" : path.get(path.size() - 1);
  }

  private static boolean isToml(Field field) {
    return field.tokens().language().row.format == Format.TOML;
  }
}
