package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.gson.JsonParser;
import io.gitlcs.driver.diff.DiffFlags;
import io.gitlcs.driver.diff.DiffSettings;
import io.gitlcs.driver.diff.FilePair;
import io.gitlcs.driver.diff.PatchMaker;
import io.gitlcs.git.GitConfig;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf8;
import io.gitlcs.view.Style.Feature;
import io.gitlcs.view.Style.MoveMode;
import io.gitlcs.view.Style.WordMode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ViewsFuzzTest {
  private static final List<String> EXTENSIONS =
      List.of("c", "java", "js", "py", "rs", "sh", "yml", "xml", "css", "mk", "md", "rst", "txt");
  private static final List<String> FLAGS =
      List.of("-U3", "-U0", "-w", "-W", "--ignore-blank-lines");
  private static final List<String> PIECES =
      List.of(
          "\n|\n|\n|\r\n|\r| |  |\t|\f|word|class |pub(|f|(|)|{|}|:|# |---|<|字|\uFEFF|\u0301|\uDCE9|\033"
              .split("\\|", -1));
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\t\n\r]]|\r(?!\n)");

  @FuzzTest(maxDuration = "1m")
  void everyViewOfAnyBytesIsSafeUtf8(FuzzedDataProvider data) throws IOException {
    String path = RawStrings.decode(data.consumeBytes(4)) + "." + data.pickValue(EXTENSIONS);
    String flag = data.pickValue(FLAGS);
    checkViews(
        path, flag, data.consumeBytes(data.remainingBytes() / 2), data.consumeRemainingAsBytes());
  }

  /** Random bytes seldom make lines alike, so here the new text is an edit of the old. */
  @Test
  void everyViewOfAnEditedTextIsSafeUtf8() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      List<String> text = new ArrayList<>();
      for (int i = random.nextInt(40); i >= 0; i--) {
        text.add(pick(PIECES, random));
      }
      byte[] before = RawStrings.encode(String.join("", text));
      Collections.rotate(text, random.nextInt(3) * random.nextInt(20));
      text.set(random.nextInt(text.size()), pick(PIECES, random));
      byte[] after = RawStrings.encode(String.join("", text));
      checkViews("a." + pick(EXTENSIONS, random), pick(FLAGS, random), before, after);
    }
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static void checkViews(String path, String flag, byte[] before, byte[] after)
      throws IOException {
    TreeEntry side = new TreeEntry(path, TreeEntry.FILE);
    FilePair pair =
        new FilePair(
            new FilePair.Version(side, "", "", before),
            new FilePair.Version(side, "", "", after),
            List.of());
    DiffFlags flags = new DiffFlags("diff", List.of("-a", flag));
    FilePatch patch =
        new PatchMaker(new DiffSettings(GitConfig.parse(new byte[0]), flags, ""))
            .patch(new FileHeader(side, side, List.of(), Naming.DEFAULT), pair, false, false);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Style lines = style(WordMode.NONE);
    show(new JsonReport(lines, out), patch);
    assertThat(JsonParser.parseString(out.toString(UTF_8)).isJsonObject()).isTrue();
    show(new StyledPatch(lines, 0, out), patch);
    show(new StyledPatch(style(WordMode.PLAIN), 0, out), patch);
    show(new DiffStat(Palette.NONE, 20, out), patch);
    show(new StyledPatch(lines, 20, out), patch);
    show(new HtmlReport(lines, path, out), patch);
    assertThat(Utf8.isValid(out.toByteArray(), 0, out.size())).isTrue();
    assertThat(out.toString(UTF_8)).doesNotContainPattern(CONTROL);
  }

  @FuzzTest(maxDuration = "1m")
  void aColourIsRefusedOrIsOneEscapeSequence(FuzzedDataProvider data) {
    String value = data.consumeRemainingAsAsciiString();
    assertThat(new WhitespaceErrors(value, Set.of()).tabWidth()).isPositive();
    try {
      assertThat(GitColor.escape(value)).matches("(\033\\[[0-9;]*m)?");
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageStartingWith("invalid color");
    }
  }

  private static void show(View view, FilePatch patch) throws IOException {
    view.write(List.of(patch));
    view.finish();
  }

  private static Style style(WordMode words) {
    WhitespaceErrors errors =
        new WhitespaceErrors("indent-with-non-tab", EnumSet.allOf(LineKind.class));
    return new Style(
        Palette.NONE,
        Language::of,
        EnumSet.of(Feature.FOR_PERSON, Feature.SYNTAX_COLORS, Feature.LINE_NUMBERS),
        Links.NONE,
        words,
        null,
        MoveMode.PLAIN,
        errors);
  }
}
