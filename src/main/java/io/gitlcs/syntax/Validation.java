package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Whether the programs that read a merged data file will accept it. A problem that either side
 * already has is not the merge's, so templates, dialects and overridden versions pass.
 *
 * @param line of the result, from 1; 0 if the reason is about no line
 * @param reason empty if the result is sound
 */
public record Validation(Status status, int line, String reason) {
  /** What is known of the result. */
  public enum Status {
    SOUND,
    /** It may be sound, but the file alone does not show it. */
    UNPROVEN,
    BROKEN
  }

  private static final Validation SOUND = new Validation(Status.SOUND, 0, "");

  /** Asks a library's parser. A language that has none is sound. */
  public static Validation ofSyntax(Language language, byte[] result, byte[] ours, byte[] theirs) {
    boolean packages = language.isLockFile() && language.row.format == Format.TOML;
    byte[] parsed = packages ? withoutKnownPackages(result, ours, theirs) : result;
    return of(text -> Parsers.problems(language, text), parsed, ours, theirs);
  }

  /**
   * TOML's parser takes a second for a lock file, so entries that a side has become blank lines.
   */
  private static byte[] withoutKnownPackages(byte[] result, byte[] ours, byte[] theirs) {
    Set<String> known = new HashSet<>(packages(ours));
    known.addAll(packages(theirs));
    StringBuilder rest = new StringBuilder();
    for (String entry : packages(result)) {
      rest.append(known.contains(entry) ? entry.replaceAll("[^\n]++", "") : entry);
    }
    return rest.toString().getBytes(ISO_8859_1);
  }

  private static List<String> packages(byte[] text) {
    return List.of(new String(text, ISO_8859_1).split("(?=\n\\[\\[package]])", -1));
  }

  /** Follows the references of a lock file. Any other file is sound. */
  public static Validation ofLock(Language language, byte[] result, byte[] ours, byte[] theirs) {
    LockFormat format = LockFormat.of(language);
    return format == null ? SOUND : of(format::problems, result, ours, theirs);
  }

  private static Validation of(
      Function<byte[], List<Problem>> check, byte[] result, byte[] ours, byte[] theirs) {
    try {
      List<Problem> problems = new ArrayList<>(check.apply(result));
      for (byte[] side : List.of(ours, theirs)) {
        if (!problems.isEmpty()) {
          Set<String> known =
              check.apply(side).stream().map(Problem::signature).collect(Collectors.toSet());
          problems.removeIf(problem -> known.contains(problem.signature()));
        }
      }
      return problems.stream()
          .max(Comparator.comparing(Problem::status))
          .map(problem -> new Validation(problem.status(), problem.line(), problem.message()))
          .orElse(SOUND);
    } catch (Problem.Unchecked e) {
      return new Validation(Status.UNPROVEN, 0, e.reason);
    }
  }
}
