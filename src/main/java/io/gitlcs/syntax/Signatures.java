package io.gitlcs.syntax;

import io.gitlcs.syntax.Grammar.Role;
import java.util.List;
import java.util.StringJoiner;

/**
 * Makes the key of a function: its name, and whatever lets another of that name stand beside it.
 */
final class Signatures {
  private Signatures() {}

  static String key(Tokens tokens, Branch function, String name) {
    StringBuilder key = new StringBuilder();
    for (Branch child : function.children()) {
      if (child.is("get")
          || child.is("set")
          || child.is("static")
          || child.field.equals("object")) {
        key.append(tokens.language().has(Trait.OVERLOADS) ? "" : child.text() + " ");
      } else if (child.field.equals("receiver")) {
        String receiver = types(tokens, child);
        key.append(receiver.replaceAll("[(*) ]|\\[.*", "")).append('.');
      } else if (child.type.equals("explicit_interface_specifier")
          || child.field.equals("operator")
          || isReceiver(tokens, child)) {
        key.append(child.text()).append('.');
      }
    }
    key.append(name);
    Branch declarator = Declarators.function(function);
    Branch parameters = (declarator != null ? declarator : function).child(Role.PARAMETERS);
    // In C a definition without a type is a macro's, such as a test that its arguments name.
    boolean macro = declarator != null && function.child("type") == null;
    if (parameters != null && (macro || tokens.language().has(Trait.OVERLOADS))) {
      key.append(types(tokens, parameters));
      int after = tokens.from(parameters.end);
      key.append(tokens.text(after).equals("const") ? " const" : "");
      Branch generics = function.child("type_parameters");
      boolean reified = generics != null && generics.end == parameters.start;
      key.append(generics != null && reified ? "`" + generics.parts().size() : "");
    }
    return key.toString();
  }

  /** A key without type arguments, and with an array for any number of arguments. */
  static String erased(String key) {
    StringBuilder erased = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < key.length(); at++) {
      depth += key.charAt(at) == '<' ? 1 : 0;
      if (depth == 0) {
        erased.append(key.charAt(at));
      }
      depth -= key.charAt(at) == '>' ? 1 : 0;
    }
    return erased.toString().replace("...", "[]");
  }

  /** The type that an extension function of Kotlin extends. */
  private static boolean isReceiver(Tokens tokens, Branch child) {
    return child.type.endsWith("_type") && tokens.sign(tokens.from(child.end)) == '.';
  }

  /** The parameters without their names, defaults and annotations. */
  private static String types(Tokens tokens, Branch parameters) {
    StringJoiner types = new StringJoiner(",", "(", ")");
    for (Branch parameter : parameters.parts()) {
      if (!parameter.type.contains("parameter") || parameter.type.endsWith("modifiers")) {
        continue;
      }
      List<Branch> names = Declarators.nameBranches(parameter);
      int name = names.isEmpty() ? -1 : tokens.from(names.get(0).start);
      StringBuilder type = new StringBuilder();
      int start = parameter.start;
      for (Branch child : parameter.children()) {
        start = child.kind() == Kind.ANNOTATION || child.is("final") ? child.end : start;
      }
      int end = tokens.from(parameter.end);
      for (int token = tokens.from(start); token < end && tokens.sign(token) != '='; token++) {
        type.append(
            token == name || tokens.type(token) == Tokens.Type.COMMENT ? "" : tokens.text(token));
      }
      types.add(type);
    }
    return types.toString();
  }

  /** Some tokens without comments or semicolons, and with a space only between two words. */
  static String joined(Tokens tokens, int first, int end) {
    StringBuilder text = new StringBuilder();
    boolean afterWord = false;
    for (int token = first; token < Math.min(end, tokens.count()); token++) {
      if (tokens.type(token) != Tokens.Type.COMMENT && tokens.sign(token) != ';') {
        boolean word = tokens.sign(token) == 0;
        text.append(afterWord && word ? " " : "").append(tokens.text(token));
        afterWord = word;
      }
    }
    return text.toString();
  }
}
