package io.gitlcs.git;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Git's settings as git itself lists them, so with includes and {@code -c} applied. Keys may be
 * spelled in any case. A key without a value has the value {@code true}.
 */
public final class GitConfig {
  /** Names a file, or with "-" standard input, that holds the listing already. */
  private static final String LISTING_VARIABLE = "GIT_LCS_CONFIG";

  private final Map<String, List<String>> values = new LinkedHashMap<>();

  private GitConfig() {}

  /** The settings in force for a call, inside a repository or outside. Without git, none. */
  public static GitConfig of(Invocation call) {
    String listing = call.env(LISTING_VARIABLE);
    if (listing.isEmpty()) {
      Git git = new Git(call);
      return parse(git.isInstalled() ? git.output("config", "-z", "--list") : new byte[0]);
    }
    try {
      return parse(listing.equals("-") ? call.in().readAllBytes() : call.read(listing));
    } catch (IOException e) {
      throw new Trouble("cannot read git's config: " + e.getMessage(), e);
    }
  }

  /** Reads what {@code git config -z --list} prints. */
  public static GitConfig parse(byte[] listing) {
    GitConfig config = new GitConfig();
    for (String entry : RawStrings.splitAtNul(listing)) {
      int split = entry.indexOf('\n');
      String key = canonical(split < 0 ? entry : entry.substring(0, split));
      String value = split < 0 ? "true" : entry.substring(split + 1);
      config.values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }
    return config;
  }

  /** These settings less some keys. */
  public GitConfig without(String... keys) {
    GitConfig rest = new GitConfig();
    rest.values.putAll(values);
    for (String key : keys) {
      rest.values.remove(canonical(key));
    }
    return rest;
  }

  /** The value that counts, which is the last. */
  public @Nullable String get(String key) {
    List<String> all = values.get(canonical(key));
    return all == null ? null : all.get(all.size() - 1);
  }

  public String get(String key, String otherwise) {
    return Objects.requireNonNullElse(get(key), otherwise);
  }

  public List<String> getAll(String key) {
    return List.copyOf(values.getOrDefault(canonical(key), List.of()));
  }

  /** The keys that start so, with section and name in lower case, each with its last value. */
  public Map<String, String> withPrefix(String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> entry : values.entrySet()) {
      if (entry.getKey().startsWith(prefix)) {
        found.put(entry.getKey(), entry.getValue().get(entry.getValue().size() - 1));
      }
    }
    return found;
  }

  /** Whether git may go to a server for an object. */
  public boolean isPartialClone() {
    return get("extensions.partialClone") != null
        || withPrefix("remote.").keySet().stream().anyMatch(key -> key.endsWith(".promisor"));
  }

  public boolean getBoolean(String key, boolean otherwise) {
    String value = get(key);
    if (value == null) {
      return otherwise;
    }
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off", "" -> false;
      default -> number(key, value, "true or false") != 0;
    };
  }

  public int getInt(String key, int otherwise) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(getLong(key, otherwise), Integer.MAX_VALUE));
  }

  public long getLong(String key, long otherwise) {
    String value = get(key);
    return value == null ? otherwise : number(key, value, "a number");
  }

  /** A number as git reads one: decimal, octal or hex, and then perhaps k, m or g. */
  static long number(String name, String value, String wanted) {
    String digits = value.strip();
    int last = digits.length() - 1;
    int unit = last < 0 ? 0 : "kmg".indexOf(Character.toLowerCase(digits.charAt(last))) + 1;
    try {
      long number = Long.decode(unit == 0 ? digits : digits.substring(0, last));
      return Math.multiplyExact(number, 1L << (10 * unit));
    } catch (NumberFormatException | ArithmeticException e) {
      throw new Trouble(name + " must be " + wanted + ", not '" + value + "'", e);
    }
  }

  /** Only the subsection, between the first dot and the last, keeps its case. */
  private static String canonical(String key) {
    int first = key.indexOf('.') + 1;
    int last = key.lastIndexOf('.') + 1;
    return key.substring(0, first).toLowerCase(Locale.ROOT)
        + key.substring(first, last)
        + key.substring(last).toLowerCase(Locale.ROOT);
  }

  /** The digits at the start of a text, as C's strtol reads them. */
  public static int leadingNumber(String text) {
    String digits = text.strip().replaceFirst("(?s)^\\+?([0-9]*).*", "0$1");
    return new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }
}
