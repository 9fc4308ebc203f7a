package io.gitlcs.cli.sequence;

import io.gitlcs.process.Trouble;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the value of a flag as a constant of an enum: jaro-winkler is JARO_WINKLER. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> E named(String flag, String value, E[] choices) {
    List<String> names =
        Stream.of(choices).map(e -> e.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    int index = names.indexOf(value.toLowerCase(Locale.ROOT));
    if (index < 0) {
      String known = String.join(", ", names);
      throw new Trouble("unknown " + flag + " '" + value + "'; choose from " + known);
    }
    return choices[index];
  }
}
