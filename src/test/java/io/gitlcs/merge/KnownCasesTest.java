package io.gitlcs.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import io.gitlcs.patch.ConflictMarkers;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Small merges whose right outcome is known, with the sides either way round. */
class KnownCasesTest {
  record Case(
      String name,
      String path,
      String why,
      String base,
      String ours,
      String theirs,
      List<String> accept,
      String encoding) {
    Charset charset() {
      return encoding == null ? UTF_8 : encoding.equals("latin-1") ? ISO_8859_1 : UTF_16LE;
    }

    String outcome(Level level, String first, String second) {
      MergeResult result =
          new Merger(MergeOptions.DEFAULT.withLevel(level).withPath(path))
              .merge(
                  base.getBytes(charset()), first.getBytes(charset()), second.getBytes(charset()));
      return result.isClean()
          ? new String(ConflictMarkers.DEFAULT.format(result), charset())
          : "conflict";
    }
  }

  static List<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    try (Reader json =
        new InputStreamReader(KnownCasesTest.class.getResourceAsStream("merges.json"), UTF_8)) {
      for (Case known : new Gson().fromJson(json, Case[].class)) {
        cases.add(Arguments.of(known.name(), Level.SAFE, known));
        cases.add(Arguments.of(known.name(), Level.EAGER, known));
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{0} at {1}")
  @MethodSource("cases")
  void endsAsAccepted(String name, Level level, Case known) {
    assertThat(known.outcome(level, known.ours(), known.theirs()))
        .as("%s: %s", name, known.why())
        .isIn(known.accept());
    assertThat(known.outcome(level, known.theirs(), known.ours()))
        .as("swapped")
        .isIn(known.accept());
  }
}
