package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.jgit.lib.Constants.OBJ_BLOB;

import io.gitlcs.jgit.ChangedPath.Blob;
import io.gitlcs.merge.BinaryContentException;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Merger;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Limits;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.text.Utf16;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.jspecify.annotations.Nullable;

/**
 * The merge of three blobs.
 *
 * @param versions the base, ours and theirs
 * @param content the merged file, with any conflict markers
 */
@SuppressWarnings("ArrayRecordComponent")
record MergedFile(List<byte[]> versions, MergeResult result, byte[] content) {
  /** Null for content that is binary or past the limits. */
  static @Nullable MergedFile of(
      ObjectReader reader, List<Blob> blobs, MergeOptions options, ConflictMarkers markers)
      throws IOException {
    // The engines look only now and then, so a merge of many small files would never stop.
    Interrupts.check();
    try {
      List<byte[]> versions = new ArrayList<>();
      for (Blob blob : blobs) {
        if (!blob.exists()) {
          versions.add(new byte[0]);
          continue;
        }
        ObjectLoader loader = reader.open(blob.id(), OBJ_BLOB);
        Limits.checkSize(loader.getSize());
        if (loader.isLarge() && startsAsBinary(loader)) {
          return null;
        }
        versions.add(loader.getCachedBytes(Limits.MAX_BYTES));
      }
      MergeResult result =
          new Merger(options).merge(versions.get(0), versions.get(1), versions.get(2));
      return new MergedFile(versions, result, markers.format(result));
    } catch (BinaryContentException | TextTooLargeException leftToJGit) {
      return null;
    }
  }

  /** Spares the host's heap three copies of a video. */
  private static boolean startsAsBinary(ObjectLoader loader) throws IOException {
    try (InputStream in = loader.openStream()) {
      byte[] head = in.readNBytes(8000);
      return Bytes.isBinary(head) && Utf16.detect(Arrays.copyOf(head, 2)) == null;
    }
  }

  List<AppliedRule> appliedRules(String path) {
    List<AppliedRule> applied = new ArrayList<>();
    int line = 0;
    for (Region region : result.regions()) {
      int end = line + ConflictMarkers.lineCount(region, result.style());
      if (region.rule() != null) {
        String reason = new String(region.reason().getBytes(ISO_8859_1), UTF_8);
        applied.add(new AppliedRule(path, region.rule(), reason, line, end));
      }
      line = end;
    }
    if (result.utf16() != null) {
      applied.add(0, new AppliedRule(path, Rule.UTF_16, Rule.UTF_16.summary(), 0, line));
    }
    return applied;
  }
}
