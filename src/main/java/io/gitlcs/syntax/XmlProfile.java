package io.gitlcs.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What names an element in the common dialects of XML, and whether its place matters. */
final class XmlProfile {
  private static final List<String> NAMING_ATTRIBUTES =
      Row.words("id key name android:name android:id x:Key x:Name Include Update Name path");

  /** Definitions that are looked up by name. Other elements, as in a layout, have an order. */
  private static final Set<String> LOOKED_UP =
      Set.copyOf(
          Row.words(
              "data resheader trans-unit unit string string-array plurals color dimen bool integer"
                  + " style bean property entry target message dependency exclusion option"
                  + " uses-permission PackageReference PackageVersion ProjectReference"));

  /** Parents whose children are all looked up, by their name or else by their tag. */
  private static final Set<String> MAPS =
      Set.of("properties", "PropertyGroup", "appSettings", "connectionStrings");

  /** Maven's parents in which each tag stands once. Without a schema, any other may repeat. */
  private static final Set<String> RECORDS =
      Set.copyOf(
          Row.words(
              "project parent dependency dependencyManagement build plugin pluginManagement"
                  + " execution profile"));

  /** The coordinates that Maven assumes where none are given. */
  private static final Map<String, String> DEFAULTS =
      Map.of("dependency type", "jar", "plugin groupId", "org.apache.maven.plugins");

  private XmlProfile() {}

  static Label attribute(String name) {
    Label label = Label.unique(Kind.ATTRIBUTE, Order.FREE, name);
    return name.startsWith("xmlns:") ? label.binding(name.substring("xmlns:".length())) : label;
  }

  /**
   * @param children the text of each child that holds only text, by its tag
   */
  static Label element(
      String parent, String tag, Map<String, String> attributes, Map<String, String> children) {
    // Of two bills of materials that Maven imports, the first wins.
    boolean lookedUp = LOOKED_UP.contains(tag) && !"import".equals(children.get("scope"));
    Order order = lookedUp || MAPS.contains(parent) ? Order.FREE : Order.DOUBTFUL;
    if (children.containsKey("artifactId") && !parent.isEmpty()) {
      UnaryOperator<String> part =
          name -> children.getOrDefault(name, DEFAULTS.getOrDefault(tag + " " + name, ""));
      String name = part.apply("groupId") + ":" + part.apply("artifactId");
      String key = String.join(" ", tag, name, part.apply("type"), part.apply("classifier"));
      return new Label(Kind.ELEMENT, order, key, name, List.of(), List.of(key));
    }
    String name = children.get("id");
    for (int i = NAMING_ATTRIBUTES.size() - 1; i >= 0; i--) {
      name = attributes.getOrDefault(NAMING_ATTRIBUTES.get(i), name);
    }
    if (name != null) {
      // MSBuild lists one item once for each condition.
      String key = (tag + " " + name + " " + attributes.getOrDefault("Condition", "")).strip();
      String bound = name.startsWith("@+id/") ? name.substring("@+id/".length()) : name;
      return new Label(Kind.ELEMENT, order, key, name, List.of(bound), List.of(key));
    }
    // In a parent whose name is its plural, a tag is that of any element of a list.
    if (parent.equals(tag + "s") || !attributes.isEmpty()) {
      return Label.repeatable(Kind.ELEMENT, Order.DOUBTFUL, parent.isEmpty() ? tag : "", "");
    }
    if (MAPS.contains(parent)) {
      return Label.unique(Kind.ELEMENT, Order.FREE, tag).binding(tag);
    }
    return RECORDS.contains(parent)
        ? Label.unique(Kind.ELEMENT, Order.DOUBTFUL, tag)
        : Label.repeatable(Kind.ELEMENT, Order.DOUBTFUL, tag, tag);
  }
}
