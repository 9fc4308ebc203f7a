package io.gitlcs.merge.structure;

import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import java.util.Locale;

/**
 * What one side did to one member.
 *
 * @param parent the name of what holds it; may be empty
 */
record Act(boolean byUs, Verb verb, Label label, String parent) {
  enum Verb {
    ADDED,
    REMOVED,
    CHANGED,
    MOVED
  }

  /** Such as "added a method to Cart". */
  String phrase() {
    String what = label.kind() == Kind.NAME ? "an imported name" : label.kind().withArticle();
    if (verb == Verb.ADDED) {
      return "added " + what + (parent.isEmpty() ? "" : " to " + parent);
    }
    return verb.name().toLowerCase(Locale.ROOT) + " " + nameOf(label, parent);
  }

  static String nameOf(Label label, String parent) {
    return label.name().isEmpty() || label.kind() == Kind.IMPORT
        ? label.kind().withArticle() + (parent.isEmpty() ? "" : " of " + parent)
        : label.name();
  }
}
