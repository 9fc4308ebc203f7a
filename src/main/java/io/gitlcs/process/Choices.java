package io.gitlcs.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the value of a flag as a constant of an enum: jaro-winkler is JARO_WINKLER. */
public final class Choices {
  private Choices() {}

  public static <E extends Enum<E>> E named(String flag, String value, E[] choices) {
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      names.add(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    int index = names.indexOf(value.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw new Trouble(
          flag + " cannot be '" + value + "'; choose from " + String.join(", ", names));
    }
    return choices[index];
  }
}
