package io.gitlcs.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that a declaration declares, by the field names that the grammars share. */
final class Declarators {
  private static final Set<String> NAMING_FIELDS =
      Set.of("name", "declarator", "pattern", "left", "property");
  private static final Set<String> NAMING_TYPES =
      Set.of("variable_declaration", "variable_declarator", "const_element", "property_element");
  private static final int DEEPEST = 8;

  private Declarators() {}

  static List<String> names(Branch declaration) {
    List<Branch> found = new ArrayList<>();
    collect(declaration, 0, found);
    List<String> names = new ArrayList<>();
    for (Branch name : found) {
      names.add(name.text());
    }
    Branch type =
        names.isEmpty() && declaration.kind() == Kind.FIELD ? declaration.child("type") : null;
    // An embedded field of Go goes by its type.
    return declaration.type.equals("type_elem")
        ? List.of(declaration.text())
        : type == null ? names : List.of(type.text());
  }

  static List<Branch> nameBranches(Branch declaration) {
    List<Branch> found = new ArrayList<>();
    collect(declaration, 0, found);
    return found;
  }

  private static void collect(Branch branch, int depth, List<Branch> found) {
    List<Branch> parts = branch.parts();
    boolean isName =
        depth > 0 && (branch.field.equals("name") || isIdentifier(branch)) && !isPattern(branch);
    if (isName || (parts.isEmpty() && isIdentifier(branch))) {
      found.add(branch);
      return;
    }
    int before = found.size();
    for (Branch part : parts) {
      boolean naming =
          NAMING_FIELDS.contains(part.field)
              || NAMING_TYPES.contains(part.type)
              || isPattern(branch);
      if (naming && depth < DEEPEST) {
        collect(part, depth + 1, found);
      }
    }
    for (Branch part : parts) {
      boolean unlabelled =
          part.field.isEmpty() && (isIdentifier(part) || part.type.endsWith("declarator"));
      if (found.size() == before && unlabelled && depth < DEEPEST) {
        collect(part, depth + 1, found);
      }
    }
  }

  private static boolean isIdentifier(Branch branch) {
    return branch.type.contains("identifier") || branch.type.endsWith("name");
  }

  private static boolean isPattern(Branch branch) {
    return (branch.type.endsWith("_pattern") && !isIdentifier(branch))
        || branch.type.equals("expression_list");
  }

  /** In C and C++, the declarator that makes a declaration that of a function; else null. */
  static @Nullable Branch function(Branch declaration) {
    Branch declarator = declaration.child("declarator");
    for (int depth = 0; declarator != null && depth < DEEPEST; depth++) {
      Branch inner = declarator.child("declarator");
      if (declarator.type.equals("function_declarator")) {
        return inner != null && inner.type.startsWith("parenthesized") ? null : declarator;
      }
      boolean refers =
          declarator.type.equals("reference_declarator") && !declarator.parts().isEmpty();
      declarator = refers ? declarator.parts().get(0) : inner;
    }
    return null;
  }
}
