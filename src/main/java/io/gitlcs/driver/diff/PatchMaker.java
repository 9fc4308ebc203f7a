package io.gitlcs.driver.diff;

import io.gitlcs.diff.Diff;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.HunkGrouper;
import io.gitlcs.patch.HunkHeaders;
import io.gitlcs.patch.PatchWriter;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Utf16;
import io.gitlcs.view.Style;
import io.gitlcs.view.StyledPatch;
import io.gitlcs.view.View;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a file's patch together, for the driver and the command alike. */
public final class PatchMaker {
  /** How a header spells paths and object ids. */
  public interface Spelling {
    Naming naming();

    String abbreviate(String id);
  }

  private final DiffSettings settings;
  private final Spelling spelling;

  public PatchMaker(DiffSettings settings, Spelling spelling) {
    this.settings = settings;
    this.spelling = spelling;
  }

  /**
   * A header with an index line, if the ids differ. That of a missing file is all zeros.
   *
   * @param details the lines about a rename or a copy
   */
  public FileHeader header(
      TreeEntry oldSide,
      String oldId,
      TreeEntry newSide,
      String newId,
      List<String> details,
      boolean fullIds) {
    List<String> lines = new ArrayList<>(details);
    if (!oldId.equals(newId)) {
      lines.add(
          FileHeader.indexLine(
              fullIds ? oldId : spelling.abbreviate(oldId), oldSide.mode(),
              fullIds ? newId : spelling.abbreviate(newId), newSide.mode()));
    }
    return new FileHeader(oldSide, newSide, lines, spelling.naming());
  }

  /** Diffs two contents, which are in the order of the header: {@code -R} does not swap them. */
  public FilePatch patch(
      FileHeader header, byte[] oldContent, byte[] newContent, boolean markedBinary) {
    boolean omitted =
        !header.newSide().exists() && settings.flags.has(DiffFlag.IRREVERSIBLE_DELETE);
    if (omitted || Arrays.equals(oldContent, newContent)) {
      Lines none = Lines.of(new byte[0]);
      return new FilePatch(header, new Diff(none, none, List.of()), List.of());
    }
    if (settings.areBinary(oldContent, newContent, markedBinary)) {
      return FilePatch.binary(header, oldContent, newContent);
    }
    Diff diff =
        settings.placesBlocks()
            ? settings.differ().diff(oldContent, newContent)
            : settings.differ().diffLowered(Lines.of(oldContent), newContent);
    return new FilePatch(
        header, diff, HunkGrouper.group(diff, settings.hunkOptions(), headers(header)));
  }

  /** As {@link #patch}, but UTF-16 counts as text. The result is to be read, and does not apply. */
  public FilePatch readablePatch(
      FileHeader header, byte[] oldContent, byte[] newContent, boolean markedBinary) {
    Charset from = Utf16.detect(oldContent);
    Charset to = Utf16.detect(newContent);
    byte[] oldText = from == null ? oldContent : Utf16.toUtf8(oldContent, from);
    byte[] newText = to == null ? newContent : Utf16.toUtf8(newContent, to);
    List<String> details = new ArrayList<>(header.details());
    boolean bothText =
        oldText.length > 0
            && newText.length > 0
            && !Bytes.isBinary(oldText)
            && !Bytes.isBinary(newText);
    if (!nameOf(from).equals(nameOf(to)) && bothText) {
      details.add(0, "encoding " + nameOf(from) + " => " + nameOf(to));
    }
    FileHeader noted = new FileHeader(header.oldSide(), header.newSide(), details, header.naming());
    FilePatch patch = patch(noted, oldText, newText, markedBinary);
    return patch.diff() == null ? FilePatch.binary(header, oldContent, newContent) : patch;
  }

  /** Writes patches in git's layout. With no style they are plain. */
  public View writer(@Nullable Style style, OutputStream out) {
    return style == null || style.isPlain()
        ? new PlainView(
            new PatchWriter(out, settings.config.getBoolean("diff.suppressBlankEmpty", false)))
        : new StyledPatch(style, out);
  }

  private record PlainView(PatchWriter writer) implements View {
    @Override
    public void write(List<FilePatch> patches) throws IOException {
      for (FilePatch patch : patches) {
        writer.write(patch);
      }
    }
  }

  private static String nameOf(@Nullable Charset utf16) {
    return utf16 == null ? "UTF-8" : utf16.name();
  }

  private HunkHeaders headers(FileHeader header) {
    String patterns = settings.config.get("diff.lcs.xfuncname");
    try {
      return patterns == null
          ? HunkHeaders.forPath(
              (header.oldSide().exists() ? header.oldSide() : header.newSide()).path())
          : HunkHeaders.xfuncname(patterns);
    } catch (IllegalArgumentException e) {
      throw new Trouble("diff.lcs.xfuncname: " + e.getMessage(), e);
    }
  }
}
