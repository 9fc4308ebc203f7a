package io.gitlcs.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.diff.Differ;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.PagedPatch.Options;
import io.gitlcs.view.Style.Feature;
import io.gitlcs.view.Style.MoveMode;
import io.gitlcs.view.Style.WordMode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The patch reader and its view, on any bytes. */
class PagedPatchFuzzTest {
  private static final Pattern CODE = Pattern.compile("\033\\[[0-9:;]*m|\033\\[K");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\t\n\r]]|\r(?!\n)");
  private static final Style STYLE =
      new Style(
          Palette.of(key -> null, Theme.DARK),
          Language::of,
          EnumSet.of(Feature.FOR_PERSON, Feature.SYNTAX_COLORS, Feature.FILLED_ROWS),
          Links.NONE,
          WordMode.NONE,
          null,
          MoveMode.PLAIN,
          new WhitespaceErrors("", EnumSet.allOf(LineKind.class)));

  private enum Layout {
    AS_READ,
    UNIFIED,
    COLUMNS,
    BLAME,
    GREP
  }

  private static final List<String> LINES =
      List.of(
          "commit 1234567",
          "diff --git a/a.py b/a.py",
          "diff --cc a.c",
          "rename to b.c",
          "1234567 (A 2020-01-01 1) /* a",
          "a.c:1:\"",
          "@@@ -1,0 -1,0 +1,4 @@@\n++<<<<<<< a\n++=======\n++b\n++>>>>>>> b",
          "--- a/a.js",
          "+++ b/a.py",
          "+++ \"b/\\303.md\"",
          "+++ a.yml",
          "1:  1234567 ! 1:  89abcde s",
          "    @@ a.c: f",
          "     ## a.rb ##",
          "    -+x",
          " a | 2 +-",
          "\\ No newline at end of file",
          "");
  private static final List<String> PIECES =
      List.of(
          "a", "b c", " ", "\t", "\"\"\"", "'", "`", "/*", "*/", "#", ":", "<", "-", "@@", "\\");
  private static final List<String> ODD_PIECES =
      List.of(
          "\r", "\033[m", "\033[31m", "\033[2J", "\033", "\uFEFF", "\uDCE9", "\u009B", "字", "\0");

  @FuzzTest(maxDuration = "1m")
  void anyBytes(byte[] input) throws IOException {
    check(input);
  }

  /** Random bytes seldom make a whole hunk. */
  @FuzzTest(maxDuration = "1m")
  void anyPatch(FuzzedDataProvider data) throws IOException {
    check(patch(bound -> data.consumeInt(0, bound - 1)));
  }

  @Test
  void seededPatches() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      check(patch(random::nextInt));
    }
  }

  private static byte[] patch(IntUnaryOperator below) {
    boolean odd = below.applyAsInt(2) == 1;
    String margin = List.of("", "", "| ").get(below.applyAsInt(3));
    StringBuilder text = new StringBuilder();
    for (int part = below.applyAsInt(12); part > 0; part--) {
      text.append(margin).append(LINES.get(below.applyAsInt(LINES.size()))).append('\n');
      if (below.applyAsInt(2) == 1) {
        text.append(hunk(below, odd).replaceAll("(?d)(?m)^", margin));
      }
    }
    if (below.applyAsInt(4) == 3) {
      text.setLength(below.applyAsInt(text.length() + 1));
    }
    return RawStrings.encode(text.toString());
  }

  private static String hunk(IntUnaryOperator below, boolean odd) {
    StringBuilder lines = new StringBuilder();
    int before = 0;
    int after = 0;
    for (int line = below.applyAsInt(8); line >= 0; line--) {
      char sign = " -+".charAt(below.applyAsInt(3));
      before += sign == '+' ? 0 : 1;
      after += sign == '-' ? 0 : 1;
      lines.append(sign);
      for (int piece = below.applyAsInt(5); piece > 0; piece--) {
        List<String> pieces = odd && below.applyAsInt(3) == 0 ? ODD_PIECES : PIECES;
        lines.append(pieces.get(below.applyAsInt(pieces.size())));
      }
      lines.append('\n');
    }
    String color = odd ? List.of("", "\033[m", "\033[m\033[m").get(below.applyAsInt(3)) : "";
    int start = below.applyAsInt(3);
    return "@@ -" + start + "," + before + " +" + start + "," + after + " @@" + color + "\n"
        + lines;
  }

  private static void check(byte[] input) throws IOException {
    String text = RawStrings.decode(input);
    for (Layout layout : Layout.values()) {
      String shown = show(input, layout, Math.max(1, input.length));
      assertThat(show(input, layout, 3)).as("in small chunks").isEqualTo(shown);
      String plain = CODE.matcher(shown).replaceAll("");
      assertThat(plain).doesNotContainPattern(CONTROL);
      if (layout == Layout.AS_READ) {
        // Git ends its last line, and a hunk that lacks that end is given one.
        assertThat(ended(plain).chars().filter(c -> c == '\n').count())
            .isEqualTo(
                ended(CODE.matcher(text).replaceAll("")).chars().filter(c -> c == '\n').count());
        if (text.chars().allMatch(c -> c == '\n' || c == '\t' || (c >= ' ' && c <= '~'))) {
          assertThat(ended(plain)).isEqualTo(ended(text));
        }
      }
    }
  }

  private static String ended(String text) {
    return text.endsWith("\n") ? text : text + "\n";
  }

  private static String show(byte[] input, Layout layout, int chunk) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Style all = STYLE.with(EnumSet.allOf(Feature.class), Links.NONE);
    PagedPatch.OldFiles files = (id, path) -> RawStrings.encode("a\nb c\n\na\n");
    Page page =
        switch (layout) {
          case AS_READ -> new PagedPatch(STYLE, new Options(null, false, 0, files), out);
          case UNIFIED -> new PagedPatch(all, new Options(Differ.DEFAULT, false, 0, files), out);
          case COLUMNS -> new PagedPatch(all, new Options(Differ.DEFAULT, false, 30, files), out);
          case BLAME, GREP -> new Listing(all, layout == Layout.BLAME, "a.c", out);
        };
    for (int at = 0; at < input.length; at += chunk) {
      page.feed(Arrays.copyOfRange(input, at, Math.min(input.length, at + chunk)));
    }
    page.finish();
    return RawStrings.decode(out.toByteArray());
  }
}
