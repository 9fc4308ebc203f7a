package io.gitlcs.review;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gitlcs.git.Stage;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.review.ReviewRecord.Before;
import io.gitlcs.review.ReviewRecord.Excerpt;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Whitespace;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ReviewRecord} as a file: a line that names the format's version, then a zlib stream,
 * whose checksum shows any damage, of big-endian numbers and length-prefixed bytes.
 *
 * <p>Version 3 has the id of each text, and line numbers for each place. Versions 1 and 2 have the
 * texts and the lines themselves. Version 1 lacks the language and the notes.
 */
final class ReviewFormat {
  private static final int VERSION = 3;
  private static final String NAME = "git-lcs review ";

  /** The most that a record may hold before compression. */
  private static final int MAX_BODY_BYTES = 64 << 20;

  private ReviewFormat() {}

  /** The digits are the length of the repository's object ids. */
  static byte[] write(ReviewRecord record, int digits) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes((NAME + VERSION + "\n").getBytes(US_ASCII));
    try (OutputStream out = new DeflaterOutputStream(file)) {
      out.write(writeBody(record, digits));
    }
    return file.toByteArray();
  }

  /** The record in a file, or an exception that says why there is none. */
  static ReviewRecord read(InputStream file) throws IOException {
    String header = new String(file.readNBytes(NAME.length() + 2), US_ASCII);
    if (header.matches("(?s)" + NAME + "(?![1-" + VERSION + "]\n)..")) {
      throw new IOException("it is from another version of git-lcs");
    } else if (!header.matches(NAME + ".\n")) {
      throw new IOException("it is damaged");
    }
    try (InputStream in = new InflaterInputStream(file)) {
      return readBody(in.readNBytes(MAX_BODY_BYTES + 1), header.charAt(NAME.length()) - '0');
    } catch (IOException e) {
      throw new IOException("it is damaged", e);
    }
  }

  static byte[] writeBody(ReviewRecord record, int digits) throws IOException {
    // An empty text has the empty id, as git need not have an object for it.
    Map<StoredText, String> ids = new HashMap<>();
    record
        .allTexts()
        .forEach(
            text -> ids.put(text, Arrays.equals(text.held(), new byte[0]) ? "" : text.id(digits)));
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(body);
    MergeOptions options = record.options();
    ConflictMarkers markers = record.markers();
    put(out, options.path(), options.language().id(), options.algorithm().id());
    put(out, options.whitespace().name(), options.style().id());
    put(out, markers.oursLabel(), markers.baseLabel(), markers.theirsLabel());
    put(out, String.join(" ", record.rules()), markers.size());
    put(out, record.texts().stream().map(ids::get).toArray());
    put(out, record.places().size());
    for (Place place : record.places()) {
      put(out, place.rule(), place.line());
      for (Excerpt excerpt : place.excerpts()) {
        put(out, ids.get(excerpt.text()), excerpt.from(), excerpt.to());
      }
      put(out, place.note());
    }
    Before before = record.before();
    if (before != null) {
      put(out, ids.get(before.text()));
      for (Map.Entry<Integer, Stage> stage : before.stages().entrySet()) {
        put(out, stage.getKey(), stage.getValue().mode(), stage.getValue().id());
      }
    }
    return body.toByteArray();
  }

  private static void put(DataOutputStream out, @Nullable Object... numbersAndStrings)
      throws IOException {
    for (Object field : numbersAndStrings) {
      byte[] bytes = field instanceof String text ? RawStrings.encode(text) : new byte[0];
      out.writeInt(field instanceof Integer number ? number : bytes.length);
      out.write(bytes);
    }
  }

  static ReviewRecord readBody(byte[] body, int version) throws IOException {
    try {
      return new Reader(ByteBuffer.wrap(body), version).record();
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new IOException("a field is cut short or unknown", e);
    }
  }

  private record Reader(ByteBuffer in, int version) {
    ReviewRecord record() {
      MergeOptions options = MergeOptions.DEFAULT.withPath(string());
      // A later release may no longer have the language, and then goes by the path.
      Language language = version > 1 ? Language.named(string()) : null;
      options =
          options
              .withLanguage(Objects.requireNonNullElse(language, options.language()))
              .withAlgorithm(Algorithm.named(string()))
              .withWhitespace(Whitespace.valueOf(string()))
              .withStyle(ConflictStyle.named(string()));
      List<String> labels = List.of(string(), string(), string());
      List<String> rules = List.of(string().split(" ", -1));
      ConflictMarkers markers =
          new ConflictMarkers(labels.get(0), labels.get(1), labels.get(2), in.getInt());
      List<StoredText> texts = List.of(text(), text(), text(), text());
      List<Place> places = Stream.generate(this::place).limit(in.getInt()).toList();
      return new ReviewRecord(
          options, markers, rules, places, texts, in.hasRemaining() ? before() : null);
    }

    private Place place() {
      return new Place(
          string(),
          in.getInt(),
          List.of(excerpt(), excerpt(), excerpt(), excerpt()),
          version > 1 ? string() : "");
    }

    private Excerpt excerpt() {
      return version < 3 ? Excerpt.whole(text()) : new Excerpt(text(), in.getInt(), in.getInt());
    }

    private Before before() {
      Before before = new Before(text(), new TreeMap<>());
      while (in.hasRemaining()) {
        before.stages().put(in.getInt(), new Stage(string(), string()));
      }
      return before;
    }

    private StoredText text() {
      String field = string();
      return version < 3 || field.isEmpty()
          ? StoredText.of(RawStrings.encode(field))
          : new StoredText(field, null);
    }

    private String string() {
      int length = in.getInt();

      if (length < 0 || length > in.remaining()) {
        throw new BufferUnderflowException();
      }
      byte[] bytes = new byte[length];
      in.get(bytes);
      return RawStrings.decode(bytes);
    }
  }
}
