package io.gitlcs.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The laws, on texts and edits of the kinds that the rules look for. */
class MergeLawsTest {
  private static final List<String> PATHS =
      List.of("A.java", "a.py", "a.ini", "a.json", "CHANGES.md", "a.txt", "");
  private static final List<String> PATTERNS =
      List.of(
          "import %s;",
          "%s = %s", "  run(%s, %s);", "\"%s\": \"%s\",", "- %s %s", "void %s() {", "}", "", "%s");

  @Property(tries = 3000, seed = "4")
  void holdAtEveryLevel(@ForAll long seed, @ForAll ConflictStyle style, @ForAll boolean lineEnds) {
    Random random = new Random(seed);
    List<String> patterns = random.nextBoolean() ? PATTERNS : List.of(pick(PATTERNS, random));
    List<String> base = new ArrayList<>();
    for (int i = random.nextInt(9); i > 0; i--) {
      base.add(line(patterns, random));
    }
    if (random.nextBoolean()) {
      Collections.sort(base);
    }
    List<String> start = random.nextInt(4) == 0 ? edited(base, patterns, random) : base;
    byte[] old = text(base, random);
    byte[] ours = text(edited(start, patterns, random), random);
    byte[] theirs = text(edited(start, patterns, random), random);
    MergeOptions options =
        MergeOptions.DEFAULT
            .withPath(pick(PATHS, random))
            .withStyle(style)
            .withDisabledRules(lineEnds ? Set.of() : Set.of(Rule.LINE_ENDS));
    for (Level level : Level.values()) {
      MergeLaws.check(options.withLevel(level), old, ours, theirs);
    }
  }

  private static List<String> edited(List<String> old, List<String> patterns, Random random) {
    List<String> lines = new ArrayList<>(old);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(lines.size() + 1);
      switch (at == lines.size() ? 0 : random.nextInt(7)) {
        case 0 -> lines.add(at, line(patterns, random));
        case 1 -> lines.remove(at);
        case 2 -> lines.set(at, lines.get(at).replaceFirst("\\w+(\\W*)$", word(random) + "$1"));
        case 3 -> lines.set(at, lines.get(at).replaceFirst("\\w+", word(random)));
        case 4 -> lines.replaceAll(line -> "  " + line);
        case 5 -> lines.set(at, lines.get(at).replace(" ", random.nextBoolean() ? "" : "\n"));
        default -> Collections.rotate(lines.subList(at, lines.size()), 1 + random.nextInt(3));
      }
    }
    return lines;
  }

  private static byte[] text(List<String> lines, Random random) {
    String end = random.nextInt(12) == 0 ? "\r\n" : "\n";
    String last = lines.isEmpty() || random.nextInt(12) == 0 ? "" : end;
    return (String.join(end, lines) + last).getBytes(UTF_8);
  }

  private static String line(List<String> patterns, Random random) {
    return pick(patterns, random).formatted(word(random), word(random));
  }

  private static String word(Random random) {
    return (char) ('a' + random.nextInt(16)) + "x";
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
