package io.gitlcs.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A folder under {@code cases}: the three versions, the output at {@code safe} in {@code expected},
 * and that at {@code eager} in {@code expected-eager} if it differs. {@code about} has the path,
 * the reason, and the rules that each level names. A known limit also has {@code ideal-LEVEL}.
 */
public record MergeCase(Path folder) {
  public static List<MergeCase> all() {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/io/gitlcs/merge/cases"))) {
      return folders.sorted().map(MergeCase::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String about(String key) {
    return text("about")
        .lines()
        .filter(line -> line.startsWith(key + ":"))
        .map(line -> line.substring(key.length() + 1).strip())
        .findFirst()
        .orElseThrow();
  }

  boolean has(String file) {
    return Files.exists(folder.resolve(file));
  }

  /** One character for each byte. */
  public String text(String file) {
    try {
      return Files.readString(folder.resolve(file), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String expected(Level level) {
    return text(level == Level.EAGER && has("expected-eager") ? "expected-eager" : "expected");
  }

  MergeOptions options(Level level) {
    return MergeOptions.DEFAULT.withPath(about("path")).withLevel(level);
  }

  MergeResult merge(MergeOptions options, String ours, String theirs, UnaryOperator<String> saved) {
    Function<String, byte[]> bytes = file -> saved.apply(text(file)).getBytes(ISO_8859_1);
    return new Merger(options).merge(bytes.apply("base"), bytes.apply(ours), bytes.apply(theirs));
  }

  MergeResult merge(MergeOptions options) {
    return merge(options, "ours", "theirs", text -> text);
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
