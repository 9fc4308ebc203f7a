package io.gitlcs.review;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gitlcs.git.Versions;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Whitespace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A {@link ReviewRecord} as a file: a line that names the format's version, then a zlib stream,
 * whose checksum shows any damage, of big-endian numbers and length-prefixed bytes. Version 1 lacks
 * the language, and the note after each place.
 */
final class ReviewFormat {
  /** The most that a record may hold before compression. */
  static final int MAX_BODY_BYTES = 64 << 20;

  private static final String NAME = "git-lcs review ";
  private static final byte[] HEADER = (NAME + "2\n").getBytes(US_ASCII);
  private static final byte[] FIRST_HEADER = (NAME + "1\n").getBytes(US_ASCII);

  private ReviewFormat() {}

  static byte[] write(ReviewRecord record) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(HEADER);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(file, deflater, 8192)) {
      out.write(writeBody(record));
    } finally {
      deflater.end();
    }
    return file.toByteArray();
  }

  /** The record in a file, or an exception that says why there is none. */
  static ReviewRecord read(byte[] file) throws IOException {
    boolean first = startsWith(file, FIRST_HEADER);
    if (!first && !startsWith(file, HEADER)) {
      boolean ours = file.length >= HEADER.length && startsWith(file, NAME.getBytes(US_ASCII));
      throw new IOException(ours ? "it is from another version of git-lcs" : "it is damaged");
    }
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(file, HEADER.length, file.length - HEADER.length))) {
      return readBody(in.readNBytes(MAX_BODY_BYTES + 1), first);
    } catch (IOException e) {
      throw new IOException("it is damaged", e);
    }
  }

  static byte[] writeBody(ReviewRecord record) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(body);
    MergeOptions options = record.options();
    ConflictMarkers markers = record.markers();
    for (String text :
        List.of(
            options.path(),
            options.language().id(),
            options.algorithm().id(),
            options.whitespace().name(),
            options.style().id(),
            markers.oursLabel(),
            markers.baseLabel(),
            markers.theirsLabel(),
            String.join(" ", record.rules()))) {
      put(out, RawStrings.encode(text));
    }
    out.writeInt(markers.size());
    put(out, record.versions(), record.merged());
    out.writeInt(record.places().size());
    for (Place place : record.places()) {
      put(out, RawStrings.encode(place.rule()));
      out.writeInt(place.line());
      put(out, place.versions(), place.result());
      put(out, RawStrings.encode(place.note()));
    }
    return body.toByteArray();
  }

  static ReviewRecord readBody(byte[] body, boolean isFirstVersion) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(body);
    try {
      MergeOptions options = MergeOptions.DEFAULT.withPath(string(in));
      if (!isFirstVersion) {
        // A later release may no longer have the language, and then goes by the path.
        options =
            options.withLanguage(
                Objects.requireNonNullElse(Language.named(string(in)), options.language()));
      }
      options =
          options
              .withAlgorithm(Algorithm.named(string(in)))
              .withWhitespace(Whitespace.valueOf(string(in)))
              .withStyle(ConflictStyle.named(string(in)));
      String oursLabel = string(in);
      String baseLabel = string(in);
      String theirsLabel = string(in);
      List<String> rules = List.of(string(in).split(" ", -1));
      ConflictMarkers markers = new ConflictMarkers(oursLabel, baseLabel, theirsLabel, in.getInt());
      Versions versions = versions(in);
      byte[] merged = bytes(in);
      List<Place> places = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        places.add(
            new Place(
                string(in),
                in.getInt(),
                versions(in),
                bytes(in),
                isFirstVersion ? "" : string(in)));
      }
      if (in.hasRemaining()) {
        throw new IOException("bytes follow the last place");
      }
      return new ReviewRecord(options, markers, rules, places, versions, merged);
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new IOException("a field is cut short or unknown", e);
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return Arrays.equals(bytes, 0, Math.min(bytes.length, prefix.length), prefix, 0, prefix.length);
  }

  private static void put(DataOutputStream out, Versions versions, byte[] result)
      throws IOException {
    for (byte[] version : versions.inStageOrder()) {
      put(out, version);
    }
    put(out, result);
  }

  private static void put(DataOutputStream out, byte[] bytes) throws IOException {
    // Leaves room for the few numbers that can follow the last bytes.
    if (bytes.length > MAX_BODY_BYTES - out.size() - 4 * Integer.BYTES) {
      throw new IOException("the file is too large");
    }
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static Versions versions(ByteBuffer in) {
    return new Versions(bytes(in), bytes(in), bytes(in));
  }

  private static String string(ByteBuffer in) {
    return RawStrings.decode(bytes(in));
  }

  private static byte[] bytes(ByteBuffer in) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }
}
