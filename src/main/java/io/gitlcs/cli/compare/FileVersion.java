package io.gitlcs.cli.compare;

import io.gitlcs.git.BlobIds;
import io.gitlcs.patch.FileHeader.Side;

/**
 * One side of a comparison.
 *
 * @param id its full object id; all zeros if the file is missing
 */
@SuppressWarnings("ArrayRecordComponent")
record FileVersion(Side side, byte[] content, String id) {
  static FileVersion of(String path, int mode, byte[] content) {
    return new FileVersion(new Side(path, mode), content, BlobIds.of(content, BlobIds.SHA1_DIGITS));
  }

  static FileVersion missing(String path, int idDigits) {
    return new FileVersion(new Side(path, 0), new byte[0], "0".repeat(idDigits));
  }

  /**
   * Whether one is a file and the other a link, which a patch shows as a removal and an addition.
   */
  boolean differsInType(FileVersion other) {
    return side.exists() && other.side.exists() && side.mode() >> 12 != other.side.mode() >> 12;
  }
}
