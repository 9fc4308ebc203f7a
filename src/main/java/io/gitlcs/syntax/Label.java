package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * What a node is and what names it. Texts have one character for each byte.
 *
 * @param key what tells it from its siblings, such as a method's signature; empty if nothing does
 * @param name what people call it, which overloads and versions share; may be empty
 * @param binds the names by which other text refers to it, or the properties that a style sets
 * @param claims what no sibling may claim too
 */
public record Label(
    Kind kind, Order order, String key, String name, List<String> binds, List<String> claims) {
  /** The key of the section of a changelog that is not released yet. */
  public static final String UNRELEASED = "unreleased";

  static final Label STATEMENT = unnamed(Kind.STATEMENT, Order.FIXED);
  static final Label ARGUMENT = unnamed(Kind.ARGUMENT, Order.FIXED);
  static final Label ELEMENT = unnamed(Kind.ELEMENT, Order.DOUBTFUL);
  static final Label COMMENT = unnamed(Kind.COMMENT, Order.FREE);
  static final Label FILE = unnamed(Kind.BLOCK, Order.FREE);

  /** The claim that no function beside an item has its name, whatever its parameters. */
  public static String soleUseOf(String name) {
    return "the name " + name;
  }

  static Label unnamed(Kind kind, Order order) {
    return new Label(kind, order, "", "", List.of(), List.of());
  }

  /** For a key that its siblings may repeat. */
  static Label repeatable(Kind kind, Order order, String key, String name) {
    return new Label(kind, order, key, name, List.of(), List.of());
  }

  static Label unique(Kind kind, Order order, String key) {
    return new Label(kind, order, key, key, List.of(), List.of(key));
  }

  /** For a key of a data file, where even the empty one is a key. */
  static Label key(Order order, String key) {
    return unique(Kind.KEY, order, key.isEmpty() ? "\"\"" : key);
  }

  static Label divider(String key) {
    return repeatable(Kind.DIVIDER, Order.FIXED, key, "");
  }

  Label binding(String bound) {
    return new Label(kind, order, key, name, List.of(bound), claims);
  }

  Label claiming(String claim) {
    List<String> all = new ArrayList<>(claims);
    all.add(claim);
    return withClaims(all);
  }

  Label withClaims(List<String> others) {
    return new Label(kind, order, key, name, binds, others);
  }

  /** Whether its members share the scope around it, as in a conditional of the preprocessor. */
  public boolean isNoScope() {
    return kind == Kind.BLOCK && key.matches("(?s)#[^\\[].*|oneof .*");
  }
}
