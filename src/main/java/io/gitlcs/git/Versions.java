package io.gitlcs.git;

import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Merger;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Utf16;
import java.util.List;

/** The three inputs of a merge. The base is empty when both sides added the file. */
@SuppressWarnings("ArrayRecordComponent")
public record Versions(byte[] base, byte[] ours, byte[] theirs) {
  public MergeResult merge(MergeOptions options) {
    return new Merger(options).merge(base, ours, theirs);
  }

  public boolean areBinary(MergeOptions options) {
    return new Merger(options).isBinary(base, ours, theirs);
  }

  /** Git does not know UTF-16 for text. */
  public boolean areBinaryToGit() {
    return inStageOrder().stream().anyMatch(Bytes::isBinary);
  }

  /** What the guards hold against a result that they did not make; or the empty string. */
  public String objection(MergeOptions options, byte[] result) {
    return new Merger(options).objection(base, ours, theirs, result);
  }

  /** The same versions, with any that is UTF-16 as UTF-8. */
  public Versions asUtf8() {
    return new Versions(Utf16.asUtf8(base), Utf16.asUtf8(ours), Utf16.asUtf8(theirs));
  }

  /** Base, ours and theirs: the order of the index's stages 1 to 3. */
  public List<byte[]> inStageOrder() {
    return List.of(base, ours, theirs);
  }
}
