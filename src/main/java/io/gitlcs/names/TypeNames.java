package io.gitlcs.names;

import io.gitlcs.text.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the name out of a written type. */
public final class TypeNames {
  /** What may stand around a type's name without changing which members it has. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "^(?:[*&\"':]|'\\w+ |(?:const|mut|dyn|impl|final|struct|union|enum|volatile|readonly) "
              + "|(?:std::)?(?:Box|Rc|Arc|unique_ptr|shared_ptr)<|(?:\\w+\\.)?Optional\\[)*+");

  private static final Pattern NAME =
      Pattern.compile(
          "(\\w++(?:(?:\\.|::)\\w++){0,16})(?:<.*>|\\[[^\\]].*\\])?(?:[*&?!\"'>\\]]| ?const|\\|(?:null|undefined|None))*+");

  private TypeNames() {}

  /**
   * The parts of the name, as {@code shop} and {@code Cart} for {@code const shop::Cart<T>&}. There
   * are none for an array, a union, a function or the like.
   */
  public static List<String> parse(String type) {
    if (type.isEmpty()) {
      return List.of();
    } else if (type.chars().allMatch(letter -> letter < 0x80 && Words.isWordByte((byte) letter))) {
      return List.of(type);
    }
    Matcher name =
        NAME.matcher(DECORATION.matcher(type.replaceAll("&'\\w+ ", "&")).replaceFirst(""));
    return name.matches() && !type.endsWith("[]")
        ? List.of(name.group(1).split("\\.|::", -1))
        : List.of();
  }
}
