package io.gitlcs.patch;

import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf16;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/**
 * Writes a merge result as a file, with git's markers around each conflict.
 *
 * @param size the length of a marker; as in git, one below 1 stands for the default
 */
public record ConflictMarkers(String oursLabel, String baseLabel, String theirsLabel, int size) {
  public static final int DEFAULT_SIZE = 7;
  public static final ConflictMarkers DEFAULT =
      new ConflictMarkers("ours", "base", "theirs", DEFAULT_SIZE);

  public ConflictMarkers {
    size = size < 1 ? DEFAULT_SIZE : size;
  }

  public byte[] format(MergeResult result) {
    int cleanSize = 0;
    for (Region region : result.regions()) {
      Span merged = region.merged();
      cleanSize += merged == null ? 0 : merged.end() - merged.start();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(cleanSize);
    for (Region region : result.regions()) {
      Span merged = region.merged();
      if (merged != null) {
        write(merged, out);
      } else {
        writeConflict(region, result.style().showsBase(), out);
      }
    }
    Charset utf16 = result.utf16();
    return utf16 == null ? out.toByteArray() : Utf16.fromUtf8(out.toByteArray(), utf16);
  }

  /** The lines that a region takes in the file, its markers included. */
  public static int lineCount(Region region, ConflictStyle style) {
    Span merged = region.merged();
    int baseLines = style.showsBase() ? 1 + region.base().count() : 0;
    return merged != null
        ? merged.count()
        : 3 + region.ours().count() + baseLines + region.theirs().count();
  }

  private void writeConflict(Region conflict, boolean showBase, ByteArrayOutputStream out) {
    String lineEnd = conflict.wantsCrLf() ? "\r\n" : "\n";
    writeMarker("<", " " + oursLabel + lineEnd, out);
    writeSide(conflict.ours(), lineEnd, out);
    if (showBase) {
      writeMarker("|", " " + baseLabel + lineEnd, out);
      writeSide(conflict.base(), lineEnd, out);
    }
    writeMarker("=", lineEnd, out);
    writeSide(conflict.theirs(), lineEnd, out);
    writeMarker(">", " " + theirsLabel + lineEnd, out);
  }

  private void writeMarker(String sign, String rest, ByteArrayOutputStream out) {
    out.writeBytes(RawStrings.encode(sign.repeat(size) + rest));
  }

  private static void writeSide(Span side, String lineEnd, ByteArrayOutputStream out) {
    write(side, out);
    if (side.lacksLineEnd()) {
      out.writeBytes(RawStrings.encode(lineEnd));
    }
  }

  private static void write(Span span, ByteArrayOutputStream out) {
    out.write(span.lines().bytes(), span.start(), span.end() - span.start());
  }
}
