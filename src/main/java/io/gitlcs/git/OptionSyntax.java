package io.gitlcs.git;

import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Splits arguments into options and operands as git does: short options bundle, long ones may be
 * cut short, and a value is attached or the next word. Git has accepted the arguments already, so
 * nothing is an error here.
 *
 * <p>Each word of the table is an option as it is typed, then "=" if it needs a value or "?" if one
 * may be attached.
 */
public final class OptionSyntax {
  /** The ending of each name in the table, which is empty for an option without a value. */
  private final NavigableMap<String, String> endings = new TreeMap<>();

  /** An option under its full name, dashes included. {@code known} tells if it is in the table. */
  public record Option(String name, @Nullable String value, boolean known) {
    public String valueOr(String otherwise) {
      return value == null ? otherwise : value;
    }

    /** The option as git would take it again. */
    public List<String> words() {
      if (value == null) {
        return List.of(name);
      }
      if (name.startsWith("--")) {
        return List.of(name + "=" + value);
      }
      return value.isEmpty() ? List.of(name, value) : List.of(name + value);
    }
  }

  /** {@code operands} ends before any "--", and {@code paths} is what follows one, or null. */
  public record Arguments(
      List<Option> options, List<String> operands, @Nullable List<String> paths) {}

  /** Where two entries name one option, the first counts. */
  public OptionSyntax(String table) {
    for (String entry : table.replace('\n', ' ').split(" ", -1)) {
      int end = entry.length() - (entry.endsWith("=") || entry.endsWith("?") ? 1 : 0);
      endings.putIfAbsent(entry.substring(0, end), entry.substring(end));
    }
  }

  public Arguments parse(List<String> words) {
    List<Option> options = new ArrayList<>();
    List<String> operands = new ArrayList<>();
    boolean optionsEnded = false;
    int at = 0;
    while (at < words.size()) {
      String word = words.get(at++);
      String next = at < words.size() ? words.get(at) : "";
      if (word.equals("--")) {
        return new Arguments(options, operands, words.subList(at, words.size()));
      } else if (optionsEnded || word.length() < 2 || word.charAt(0) != '-') {
        operands.add(word);
      } else if (word.equals("--end-of-options")) {
        optionsEnded = true;
      } else if (word.charAt(1) == '-'
          ? addLong(word, next, options)
          : addShort(word, next, options)) {
        at++;
      }
    }
    return new Arguments(options, operands, null);
  }

  /** Returns whether the next word was used up. */
  private boolean addLong(String word, String next, List<Option> options) {
    int equals = word.indexOf('=');
    String typed = equals < 0 ? word : word.substring(0, equals);
    String value = equals < 0 ? null : word.substring(equals + 1);
    String name = endings.containsKey(typed) ? typed : null;
    if (name == null && typed.startsWith("--no-")) {
      String negated = complete("--" + typed.substring(5));
      name = negated == null ? null : "--no-" + negated.substring(2);
    }
    name = name == null ? complete(typed) : name;
    boolean takesNext = name != null && value == null && "=".equals(endings.get(name));
    options.add(new Option(name == null ? typed : name, takesNext ? next : value, name != null));
    return takesNext;
  }

  private boolean addShort(String word, String next, List<Option> options) {
    if (Character.isDigit(word.charAt(1))) {
      options.add(new Option("-n", word.substring(1), true));
      return false;
    }
    for (int at = 1; at < word.length(); at++) {
      String name = "-" + word.charAt(at);
      String ending = endings.get(name);
      String rest = word.substring(at + 1);
      if (ending != null && !ending.isEmpty()) {
        boolean takesNext = rest.isEmpty() && ending.equals("=");
        options.add(new Option(name, takesNext ? next : rest.isEmpty() ? null : rest, true));
        return takesNext;
      }
      options.add(new Option(name, null, ending != null));
    }
    return false;
  }

  /** The option of this name, or else the only one that starts so. */
  private @Nullable String complete(String name) {
    NavigableMap<String, String> longer =
        endings.subMap(name, true, name + Character.MAX_VALUE, false);
    return longer.size() == 1 || longer.containsKey(name) ? longer.firstKey() : null;
  }

  /** The rule in force after one more option. Git's white-space options add up. */
  public static Whitespace laxer(Whitespace current, String option) {
    Whitespace asked =
        switch (option) {
          case "-w", "--ignore-all-space" -> Whitespace.IGNORE_ALL;
          case "-b", "--ignore-space-change" -> Whitespace.IGNORE_CHANGE;
          case "--ignore-space-at-eol" -> Whitespace.IGNORE_AT_EOL;
          case "--ignore-cr-at-eol" -> Whitespace.IGNORE_CR_AT_EOL;
          default -> Whitespace.EXACT;
        };
    return asked.compareTo(current) > 0 ? asked : current;
  }
}
