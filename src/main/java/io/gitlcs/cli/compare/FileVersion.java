package io.gitlcs.cli.compare;

import io.gitlcs.git.BlobIds;
import io.gitlcs.patch.FileHeader.TreeEntry;

/**
 * One side of a comparison.
 *
 * @param id its full object id; all zeros if the file is missing
 */
@SuppressWarnings("ArrayRecordComponent")
record FileVersion(TreeEntry side, byte[] content, String id) {
  static FileVersion of(String path, int mode, byte[] content) {
    return new FileVersion(
        new TreeEntry(path, mode), content, BlobIds.of(content, BlobIds.SHA1_DIGITS));
  }

  static FileVersion missing(String path, int idDigits) {
    return new FileVersion(new TreeEntry(path, 0), new byte[0], "0".repeat(idDigits));
  }
}
