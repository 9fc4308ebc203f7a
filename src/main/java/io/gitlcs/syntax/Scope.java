package io.gitlcs.syntax;

/**
 * Where a list of members or statements stands.
 *
 * @param ordered whether the order of its fields or constants has a meaning
 * @param keyword the token that stands for each item, as in Go's {@code const (...)}; or -1
 * @param depth the number of lists around it
 */
record Scope(Place place, boolean ordered, int keyword, int depth) {
  enum Place {
    FILE,
    TYPE,
    ENUM,
    LOCAL
  }

  static final Scope FILE = new Scope(Place.FILE, false, -1, 0);

  Scope inner(Place inner) {
    return inner(inner, false);
  }

  Scope inner(Place inner, boolean orderedFields) {
    return new Scope(inner, orderedFields, -1, depth + 1);
  }

  /** Whether its items are too deep to have lists of their own. */
  boolean isDeepest() {
    return depth >= Outline.MAX_DEPTH;
  }

  boolean isLocal() {
    return place == Place.LOCAL;
  }

  boolean isType() {
    return place == Place.TYPE || place == Place.ENUM;
  }
}
