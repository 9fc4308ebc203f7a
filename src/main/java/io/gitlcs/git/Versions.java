package io.gitlcs.git;

import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Merger;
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

  /** Base, ours and theirs: the order of the index's stages 1 to 3. */
  public List<byte[]> inStageOrder() {
    return List.of(base, ours, theirs);
  }
}
