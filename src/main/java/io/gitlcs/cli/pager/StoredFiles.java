package io.gitlcs.cli.pager;

import io.gitlcs.git.BlobReader;
import io.gitlcs.git.Git;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.view.PagedPatch;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Finds the file that a patch starts from: in the repository, or else on the disk. */
final class StoredFiles implements PagedPatch.OldFiles, AutoCloseable {
  private static final int MOST_BYTES = 4 << 20;

  private final Invocation call;
  private @Nullable BlobReader blobs;
  private boolean hasRepository = true;

  StoredFiles(Invocation call) {
    this.call = call;
  }

  @Override
  public byte @Nullable [] read(String id, String path) {
    byte[] blob = hasRepository && !id.isEmpty() ? blob(id) : null;
    try {
      boolean onDisk = blob == null && Files.isRegularFile(call.path(path));
      return onDisk && Files.size(call.path(path)) <= MOST_BYTES ? call.read(path) : blob;
    } catch (IOException | Trouble | IllegalArgumentException e) {
      return null; // The hunks are then shown by what they hold.
    }
  }

  private byte @Nullable [] blob(String id) {
    try {
      if (blobs == null) {
        blobs = new BlobReader(new Git(call).withEnv("GIT_NO_LAZY_FETCH", "1"));
      }
      return blobs.read(id);
    } catch (Trouble e) {
      hasRepository = false;
      return null;
    }
  }

  @Override
  public void close() {
    if (blobs != null) {
      blobs.close();
    }
  }
}
