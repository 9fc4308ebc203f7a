package io.gitlcs.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells what names an element of XML, and whether its place matters. No schema is read. */
final class XmlIdentity {
  private static final List<String> NAMING_ATTRIBUTES =
      List.of(
          "id", "key", "name", "android:name", "android:id", "Include", "Update", "Name", "path");

  /** Definitions that are looked up by name. Other elements, as in a layout, have an order. */
  private static final Set<String> LOOKED_UP =
      Set.copyOf(
          Row.words(
              "data resheader trans-unit unit string string-array plurals color dimen bool integer"
                  + " style bean property entry add target message dependency exclusion option"
                  + " uses-permission"));

  private static final Set<String> MAPS = Set.of("properties", "PropertyGroup");

  private XmlIdentity() {}

  static Label label(DataReader text, String parent, String tag, List<Group> groups) {
    Order order = LOOKED_UP.contains(tag) ? Order.FREE : Order.DOUBTFUL;
    String artifact = child(text, groups, "artifactId");
    if (!artifact.isEmpty() && !parent.isEmpty()) {
      String name = child(text, groups, "groupId") + ":" + artifact;
      String variant = child(text, groups, "type") + " " + child(text, groups, "classifier");
      String key = tag + " " + name + " " + variant;
      return new Label(Kind.ELEMENT, order, key, name, List.of(), List.of(key));
    }
    for (String attribute : NAMING_ATTRIBUTES) {
      Node node = find(groups.get(0), attribute);
      if (node != null) {
        String pair = text.text(node.body(), node.end());
        String name = DataReader.unquoted(pair.substring(pair.indexOf('=') + 1).strip());
        String key = tag + " " + name;
        return new Label(Kind.ELEMENT, order, key, name, List.of(), List.of(key));
      }
    }
    String id = child(text, groups, "id");
    if (!id.isEmpty()) {
      return Label.unique(Kind.ELEMENT, Order.DOUBTFUL, tag + " " + id);
    }
    // In a parent whose name is its plural, a tag is that of any element of a list.
    boolean listed = parent.equals(tag + "s") || !groups.get(0).items().isEmpty();
    return listed
        ? Label.repeatable(Kind.ELEMENT, Order.DOUBTFUL, parent.isEmpty() ? tag : "", "")
        : Label.unique(Kind.ELEMENT, MAPS.contains(parent) ? Order.FREE : Order.DOUBTFUL, tag);
  }

  private static String child(DataReader text, List<Group> groups, String tag) {
    Node node = groups.size() < 2 ? null : find(groups.get(1), tag);
    if (node == null || node.groups().size() < 2) {
      return "";
    }
    Group content = node.groups().get(1);
    return content.items().size() == 1 ? text.text(content.from(), content.to()).strip() : "";
  }

  private static @Nullable Node find(Group group, String key) {
    for (Group.Item item : group.items()) {
      if (item.node().label().key().equals(key)) {
        return item.node();
      }
    }
    return null;
  }
}
