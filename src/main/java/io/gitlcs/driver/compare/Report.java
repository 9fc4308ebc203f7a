package io.gitlcs.driver.compare;

import io.gitlcs.driver.DiffSettings;
import io.gitlcs.driver.Invocation;
import io.gitlcs.format.BinaryPatch;
import io.gitlcs.format.FileHeader;
import io.gitlcs.format.FilePatch;
import io.gitlcs.format.View;
import io.gitlcs.text.Printable;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.text.Utf16;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Diffs each pair of files that it is given, hands the patches to a view, and keeps the status. */
public final class Report {
  /** Moves are looked for among files of about this size in all, which bounds the memory. */
  private static final int BATCH_BYTES = 32 << 20;

  private final Invocation call;
  private final DiffSettings settings;
  private final View view;
  private final Options options;
  private final List<FilePatch> batch = new ArrayList<>();
  private long batchBytes;
  private int status;

  /**
   * How pairs are turned into patches.
   *
   * @param plain whether the view is a plain patch, which needs no moves and keeps UTF-16 as it is
   */
  public record Options(boolean plain, boolean reverse, boolean fullIds, boolean binaryPatches) {}

  public Report(Invocation call, DiffSettings settings, View view, Options options) {
    this.call = call;
    this.settings = settings;
    this.view = view;
    this.options = options;
  }

  /** Ends the output, and returns 0 if nothing differed, 2 if there was trouble, or else 1. */
  public int finish() throws IOException {
    flush();
    view.finish();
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

  /** For files of no repository, which -R must swap here. */
  void addFiles(FileVersion first, FileVersion second) throws IOException {
    add(options.reverse() ? second : first, options.reverse() ? first : second, Origin.FILES);
  }

  /**
   * What a repository knows about a pair.
   *
   * @param details the header's lines about a rename or a copy
   * @param binary whether attributes forbid a diff
   */
  record Origin(List<String> details, int idDigits, boolean binary) {
    static final Origin FILES = new Origin(List.of(), 7, false);
  }

  void add(FileVersion before, FileVersion after, Origin origin) throws IOException {
    if (before.differsInType(after)) {
      add(before, FileVersion.missing(after.side().path(), after.id().length()), origin);
      add(FileVersion.missing(before.side().path(), before.id().length()), after, origin);
      return;
    }
    FilePatch patch;
    try {
      patch = patch(before, after, origin);
    } catch (TextTooLargeException e) {
      trouble("cannot compare " + after.side().path() + ": " + e.getMessage());
      return;
    }
    if (patch.isEmpty()) {
      return;
    }
    status = Math.max(status, 1);
    if (patch.diff() == null && options.binaryPatches()) {
      BinaryPatch.write(
          header(before, after, origin, true), before.content(), after.content(), call.out());
      return;
    }
    batch.add(patch);
    batchBytes += (long) before.content().length + after.content().length;
    if (options.plain() || batchBytes > BATCH_BYTES) {
      flush();
    }
  }

  private FilePatch patch(FileVersion before, FileVersion after, Origin origin) {
    FileHeader header = header(before, after, origin, options.fullIds());
    if (origin.binary() && !before.id().equals(after.id())) {
      return new FilePatch(header, null, List.of());
    }
    return options.plain()
        ? settings.patch(header, before.content(), after.content())
        : settings.patch(header, readable(before.content()), readable(after.content()));
  }

  private static byte[] readable(byte[] content) {
    Charset charset = Utf16.detect(content);
    return charset == null ? content : Utf16.toUtf8(content, charset);
  }

  private FileHeader header(FileVersion before, FileVersion after, Origin origin, boolean fullIds) {
    List<String> details = new ArrayList<>(origin.details());
    if (!before.id().equals(after.id())) {
      int digits = fullIds ? before.id().length() : origin.idDigits();
      details.add(
          FileHeader.indexLine(
              before.id().substring(0, digits),
              before.side().mode(),
              after.id().substring(0, digits),
              after.side().mode()));
    }
    return new FileHeader(before.side(), after.side(), details, settings.naming());
  }

  private void flush() throws IOException {
    if (!batch.isEmpty()) {
      view.write(batch);
    }
    batch.clear();
    batchBytes = 0;
  }
}
