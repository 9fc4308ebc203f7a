package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Merger;
import io.gitlcs.patch.ConflictMarkers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.eclipse.jgit.merge.MergeFormatter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnmergedChunksTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(ConflictStyle.class)
  void jgitsFormatterWritesTheFileThatWeWould(ConflictStyle style) throws IOException {
    Merger merger =
        new Merger(MergeOptions.DEFAULT.withLevel(Level.EAGER).withPath("a.txt").withStyle(style));
    int withRules = 0;
    for (int round = 0; round < 800; round++) {
      List<byte[]> versions = List.of(version(0), version(1), version(2));
      MergeResult result = merger.merge(versions.get(0), versions.get(1), versions.get(2));
      byte[] content = ConflictMarkers.DEFAULT.format(result);
      var chunks = UnmergedChunks.of(new MergedFile(versions, result, content));

      ByteArrayOutputStream out = new ByteArrayOutputStream();
      List<String> names = List.of("base", "ours", "theirs");
      if (style.showsBase()) {
        new MergeFormatter().formatMergeDiff3(out, chunks, names, UTF_8);
      } else {
        new MergeFormatter().formatMerge(out, chunks, names, UTF_8);
      }
      assertThat(out.toString(UTF_8)).isEqualTo(new String(content, UTF_8));
      withRules += result.resolvers().isEmpty() ? 0 : 1;
    }
    assertThat(withRules).isGreaterThan(40);
  }

  private byte[] version(int side) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 6; line++) {
      String words = "Line " + line + " has a first word and, further on, a second word too.\n";
      switch (side == 0 ? -1 : random.nextInt(9)) {
        case 0 -> {}
        case 1 -> text.append(words).append(random.nextBoolean() ? "\n" : "new " + side + "\n");
        case 2, 3 -> text.append(words.replace(side == 1 ? "first" : "second", "changed"));
        default -> text.append(words);
      }
    }
    int cut = text.length() > 0 && random.nextInt(4) == 0 ? 1 : 0;
    return text.substring(0, text.length() - cut).getBytes(UTF_8);
  }
}
