package io.gitlcs.cli.resolve;

import io.gitlcs.git.Stage;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.text.Utf16;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file in the work tree, to be compared with texts in the form that git stores. Those are brought
 * into the file's form and not the other way round, so that the user's bytes pass through no
 * filter.
 */
final class WorkFile {
  private final WorkTree tree;
  private final String path;
  private final int markerSize;
  private final byte[] onDisk;
  private final @Nullable Charset utf16;
  private final MarkedText text;

  WorkFile(WorkTree tree, String path, int markerSize) {
    if (!tree.hasFile(path)) {
      throw new Declined("there is no such file in the work tree");
    }
    this.tree = tree;
    this.path = path;
    this.markerSize = markerSize;
    onDisk = tree.call().read(path);
    utf16 = Utf16.detect(onDisk);
    text = parse(onDisk);
  }

  /** The file as it was read, with UTF-16 as UTF-8. */
  MarkedText text() {
    return text;
  }

  byte[] bytes() {
    return text.lines().bytes();
  }

  boolean isUtf16() {
    return utf16 != null;
  }

  /** What {@link #text} would be if git had just written this content here. */
  MarkedText checkedOut(byte[] stored) {
    return parse(tree.checkedOut(path, stored));
  }

  /** Whether the file is just what git would check out for this content. */
  boolean holds(byte[] stored) {
    return Arrays.equals(bytes(), checkedOut(stored).lines().bytes());
  }

  /** Changes the file and its entries in the index, or neither. No stages leave the index alone. */
  void write(byte[] newText, Map<Integer, Stage> stages) {
    tree.replace(path, onDisk, encoded(newText), stages);
  }

  /** Takes a {@link #write} of this text back. */
  void restore(byte[] written) {
    tree.replace(path, encoded(written), onDisk, Map.of());
  }

  private byte[] encoded(byte[] newText) {
    return utf16 == null ? newText : Utf16.fromUtf8(newText, utf16);
  }

  private MarkedText parse(byte[] content) {
    Charset charset = utf16 == null ? null : Utf16.detect(content);
    return MarkedText.parse(charset == null ? content : Utf16.toUtf8(content, charset), markerSize);
  }
}
