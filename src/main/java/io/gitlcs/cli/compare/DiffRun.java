package io.gitlcs.cli.compare;

import io.gitlcs.driver.diff.PatchMaker;
import io.gitlcs.lcs.WorkLimitException;
import io.gitlcs.patch.BinaryPatch;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.Printable;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.view.View;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Diffs each pair of files that it is given, hands the patches to a view, and keeps the status. */
final class DiffRun {
  /** Moves are looked for among files of about this size in all, which bounds the memory. */
  private static final int BATCH_BYTES = 32 << 20;

  private final Invocation call;
  private final PatchMaker maker;
  private final PairSource source;
  private final List<View> views;
  private final Options options;
  private final List<FilePatch> batch = new ArrayList<>();
  private long batchBytes;
  private int status;

  /**
   * How pairs are turned into patches.
   *
   * @param plain whether the view is a plain patch, which needs no moves and keeps UTF-16 as it is
   * @param binaryPatches where patches for binary files go; null if they are only named
   */
  record Options(boolean plain, boolean fullIds, @Nullable OutputStream binaryPatches) {}

  DiffRun(Invocation call, PatchMaker maker, PairSource source, List<View> views, Options options) {
    this.call = call;
    this.maker = maker;
    this.source = source;
    this.views = views;
    this.options = options;
  }

  /** Shows every pair, and returns 0 if nothing differed, 2 if there was trouble, or else 1. */
  int run() throws IOException {
    source.compare(this);
    flush();
    for (View view : views) {
      view.finish();
    }
    return status;
  }

  /** Tells of a file that could not be compared. The others are still shown. */
  void trouble(String message) {
    call.err().println("git-lcs: " + Printable.of(message));
    status = 2;
  }

  void unmerged(String path) {
    call.err().println("git-lcs: " + Printable.of(path) + " is unmerged");
    status = Math.max(status, 1);
  }

  void add(FileVersion before, FileVersion after) throws IOException {
    add(before, after, List.of(), false);
  }

  /** Also takes the header's lines about a rename, and whether attributes forbid a diff. */
  void add(FileVersion before, FileVersion after, List<String> details, boolean binary)
      throws IOException {
    if (before.side().differsInType(after.side())) {
      add(before, FileVersion.missing(after.side().path(), after.id().length()), details, binary);
      add(FileVersion.missing(before.side().path(), before.id().length()), after, details, binary);
      return;
    }
    FilePatch patch;
    try {
      FileHeader header = header(before, after, details, options.fullIds());
      patch =
          options.plain()
              ? maker.patch(header, before.content(), after.content(), binary)
              : maker.readablePatch(header, before.content(), after.content(), binary);
    } catch (TextTooLargeException | WorkLimitException e) {
      trouble("cannot compare " + after.side().path() + ": " + e.getMessage());
      return;
    }
    if (patch.isEmpty()) {
      return;
    }
    status = Math.max(status, 1);
    OutputStream binaryPatches = options.binaryPatches();
    if (patch.diff() == null && binaryPatches != null) {
      flush();
      FileHeader header = header(before, after, details, true);
      BinaryPatch.write(header, before.content(), after.content(), binaryPatches);
      return;
    }
    batch.add(patch);
    batchBytes += (long) before.content().length + after.content().length;
    if (options.plain() || batchBytes > BATCH_BYTES) {
      flush();
    }
  }

  private FileHeader header(
      FileVersion before, FileVersion after, List<String> details, boolean fullIds) {
    return maker.header(before.side(), before.id(), after.side(), after.id(), details, fullIds);
  }

  private void flush() throws IOException {
    for (View view : batch.isEmpty() ? List.<View>of() : views) {
      view.write(batch);
    }
    batch.clear();
    batchBytes = 0;
  }
}
