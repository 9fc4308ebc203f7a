package io.gitlcs.cli.compare;

import io.gitlcs.driver.diff.FilePair;
import io.gitlcs.driver.diff.PatchMaker;
import io.gitlcs.lcs.WorkLimitException;
import io.gitlcs.patch.BinaryPatch;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.Printable;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Diffs each pair of files that it is given, hands the patches to views, and keeps the status. */
final class DiffRun {
  /** Moves are looked for among files of about this size in all, which bounds the memory. */
  private static final int BATCH_BYTES = 32 << 20;

  final List<View> views = new ArrayList<>();

  private final Invocation call;
  private final PatchMaker maker;
  private final boolean plain;
  private final boolean encodesBinary;
  private final List<FilePatch> batch = new ArrayList<>();
  private long batchBytes;
  private int status;

  /**
   * @param plain whether the view is a plain patch, which needs no moves and keeps UTF-16 as it is
   * @param encodesBinary whether binary files get a patch, and are not only named
   */
  DiffRun(Invocation call, PatchMaker maker, boolean plain, boolean encodesBinary) {
    this.call = call;
    this.maker = maker;
    this.plain = plain;
    this.encodesBinary = encodesBinary;
  }

  /** Returns 0 if nothing differed, 2 if there was trouble, or else 1. */
  int finish() throws IOException {
    flush();
    for (View view : views) {
      view.finish();
    }
    return status;
  }

  /** Tells of a file that is not shown, and the least status for that. The others still are. */
  void skip(@Nullable String message, int leastStatus) {
    call.err().println("git-lcs: " + Printable.of(String.valueOf(message)));
    status = Math.max(status, leastStatus);
  }

  /** Takes a pair that has been read, and whether attributes forbid a diff of it. */
  void add(FilePair whole, boolean markedBinary) throws IOException {
    for (FilePair pair : whole.splitTypeChange()) {
      FilePatch patch;
      try {
        patch = maker.patch(maker.header(pair, false), pair, markedBinary, !plain);
      } catch (TextTooLargeException | WorkLimitException e) {
        skip("cannot compare " + pair.newFile().side().path() + ": " + e.getMessage(), 2);
        continue;
      }
      add(pair, patch);
    }
  }

  private void add(FilePair pair, FilePatch patch) throws IOException {
    byte[] before = pair.oldFile().content();
    byte[] after = pair.newFile().content();
    status = Math.max(status, patch.isEmpty() ? 0 : 1);
    if (patch.diff() == null && encodesBinary) {
      flush();
      BinaryPatch.write(maker.header(pair, true), before, after, call.out());
    } else if (!patch.isEmpty()) {
      batch.add(patch);
      batchBytes += (long) before.length + after.length;
    }
    if (plain || batchBytes > BATCH_BYTES) {
      flush();
    }
  }

  private void flush() throws IOException {
    for (View view : batch.isEmpty() ? List.<View>of() : views) {
      view.write(batch);
    }
    batch.clear();
    batchBytes = 0;
  }
}
