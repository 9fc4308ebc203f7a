package io.gitlcs.driver.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.diff.Diff;
import io.gitlcs.driver.diff.FilePair.Version;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.Naming;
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
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts a file's patch together, for the driver and the command alike. */
public record PatchMaker(DiffSettings settings, Naming naming, UnaryOperator<String> abbreviator) {
  /** For files that no repository holds. */
  public PatchMaker(DiffSettings settings) {
    this(settings, settings.naming(Comparands.TWO_FILES), id -> id.substring(0, 7));
  }

  /** A header with an index line, if the ids differ. That of a missing file is all zeros. */
  public FileHeader header(FilePair pair, boolean needsFullIds) {
    Version old = pair.oldFile();
    Version now = pair.newFile();
    List<String> lines = new ArrayList<>(pair.details());
    if (!old.id().equals(now.id())) {
      String none = "0".repeat(Math.max(old.id().length(), now.id().length()));
      String ids = spell(old, none, needsFullIds) + ".." + spell(now, none, needsFullIds);
      int mode = old.side().mode();
      lines.add(
          "index " + ids + (mode == now.side().mode() ? " " + Integer.toOctalString(mode) : ""));
    }
    return new FileHeader(old.side(), now.side(), lines, naming);
  }

  private String spell(Version version, String none, boolean needsFullIds) {
    String id = version.side().exists() ? version.id() : none;
    return needsFullIds || settings.flags.has(DiffFlag.FULL_INDEX) ? id : abbreviator.apply(id);
  }

  /**
   * Diffs two contents, which are in the order of the header: {@code -R} does not swap them.
   *
   * @param readable whether UTF-16 counts as text, in a patch that is to be read and does not apply
   */
  public FilePatch patch(FileHeader header, FilePair pair, boolean markedBinary, boolean readable) {
    byte[] oldContent = pair.oldFile().content();
    byte[] newContent = pair.newFile().content();
    Charset from = readable ? Utf16.detect(oldContent) : null;
    Charset to = readable ? Utf16.detect(newContent) : null;
    byte[] oldText = from == null ? oldContent : Utf16.toUtf8(oldContent, from);
    byte[] newText = to == null ? newContent : Utf16.toUtf8(newContent, to);
    List<String> details = new ArrayList<>(header.details());
    if (!Objects.equals(from, to) && isText(oldText) && isText(newText)) {
      details.add(
          0, "encoding " + (from == null ? UTF_8 : from) + " => " + (to == null ? UTF_8 : to));
    }
    FileHeader noted = new FileHeader(header.oldSide(), header.newSide(), details, header.naming());
    boolean omitted =
        !header.newSide().exists() && settings.flags.has(DiffFlag.IRREVERSIBLE_DELETE);
    if (omitted || Arrays.equals(oldText, newText)) {
      Lines none = Lines.of(new byte[0]);
      return new FilePatch(noted, new Diff(none, none, List.of()), List.of());
    } else if (settings.areBinary(oldText, newText, markedBinary)) {
      return new FilePatch(
          header, null, List.of(), new FilePatch.Sizes(oldContent.length, newContent.length));
    }
    Diff diff =
        settings.placesBlocks()
            ? settings.differ.diff(oldText, newText)
            : settings.differ.diffLowered(Lines.of(oldText), newText);
    return new FilePatch(noted, diff, HunkGrouper.group(diff, settings.hunks, headers(header)));
  }

  private static boolean isText(byte[] content) {
    return content.length > 0 && !Bytes.isBinary(content);
  }

  /** Writes patches in git's layout. With no style they are plain. */
  public View writer(@Nullable Style style, OutputStream out) {
    return style == null || style.isPlain()
        ? new PatchWriter(out, settings.config.getBoolean("diff.suppressBlankEmpty", false))::write
        : new StyledPatch(style, 0, out);
  }

  private HunkHeaders headers(FileHeader header) {
    String patterns = settings.config.get("diff.lcs.xfuncname");
    String path = (header.oldSide().exists() ? header.oldSide() : header.newSide()).path();
    try {
      return patterns == null ? HunkHeaders.forPath(path) : HunkHeaders.xfuncname(patterns);
    } catch (IllegalArgumentException e) {
      throw new Trouble("diff.lcs.xfuncname: " + e.getMessage(), e);
    }
  }
}
