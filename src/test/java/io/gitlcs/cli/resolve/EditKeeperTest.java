package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.patch.MarkedText;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each character stands for a line, and the markers are one character long. */
class EditKeeperTest {
  @Test
  void changesOnlyWhatTheUserHasNot() {
    assertThat(carry("<a=b>x<c=d>y", "ExFy", "<a=b>x<c=U>V", true)).isEqualTo("Ex<c=U>V");
    assertThat(carry("ExFy", "<a=b>x<c=d>y", "UxFyV", true)).isEqualTo("Ux<c=d>yV");
  }

  @Test
  void neverTakesHalfOfAConflict() {
    assertThat(carry("abcd", "<abcd=e>", "abUd", true)).isEqualTo("abUd");
  }

  @Test
  void makesAllChangesOrNoneWhereTheyBelongTogether() {
    assertThat(carry("<a=b>x<c=d>", "ExF", "<a=b>xU", false)).isEqualTo("<a=b>xU");
    // The conflict's resolution moved a line to the end, where the user has been.
    assertThat(carry("<=B>xyb", "xyB", "<=B>xyU", true)).isEqualTo("<=B>xyU");
  }

  /**
   * Resolutions and the lines between them share a small alphabet, which misleads the diff. Still,
   * each conflict must come out wholly as the user left it or wholly resolved.
   */
  @Property(tries = 3000, seed = "1")
  void eachConflictIsResolvedWhollyOrLeftAlone(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder written = new StringBuilder();
    StringBuilder wanted = new StringBuilder();
    StringBuilder current = new StringBuilder();
    StringBuilder allowed = new StringBuilder();
    for (int place = 0; place < 3; place++) {
      String conflict = "<" + place + "=>";
      String resolved = braces(random) + (char) ('A' + place) + braces(random);
      String gap = "}" + braces(random) + (random.nextBoolean() ? "" : "pqr".charAt(place));
      boolean edited = random.nextInt(3) == 0;
      String users = edited ? braces(random) + (char) ('U' + place) + braces(random) : conflict;
      written.append(conflict).append(gap);
      wanted.append(resolved).append(gap);
      current.append(users).append(gap);
      allowed.append("(" + Pattern.quote(users) + (edited ? "" : "|" + Pattern.quote(resolved)));
      allowed.append(")" + Pattern.quote(gap));
    }

    assertThat(carry(written.toString(), wanted.toString(), current.toString(), true))
        .matches(allowed.toString());
  }

  private static String braces(Random random) {
    return "}".repeat(random.nextInt(3)) + (random.nextBoolean() ? ";" : "");
  }

  private static String carry(String written, String wanted, String current, boolean separable) {
    EditKeeper keeper =
        new EditKeeper(MarkedText.parse(lines(written), 1), MarkedText.parse(lines(wanted), 1));
    return new String(keeper.carry(lines(current), separable).text(), UTF_8).replace("\n", "");
  }

  private static byte[] lines(String text) {
    return text.replaceAll("\\S", "$0\n").getBytes(UTF_8);
  }
}
