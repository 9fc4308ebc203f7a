package io.gitlcs.review;

import io.gitlcs.git.BlobIds;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.Versions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text that a record refers to. On disk a record has only the id of the blob, so that it keeps
 * nothing which git has purged.
 *
 * @param id empty if the text is held
 * @param held the text itself, in a record that is not stored yet or is of format 1 or 2
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredText(String id, byte @Nullable [] held) {
  public static StoredText of(byte[] text) {
    return new StoredText("", text);
  }

  /** The three versions of a merge and its result. */
  public static List<StoredText> of(Versions versions, StoredText result) {
    return List.of(of(versions.base()), of(versions.ours()), of(versions.theirs()), result);
  }

  /** The text, or null if git no longer has it. */
  public byte @Nullable [] read(BlobReader blobs) {
    return held != null ? held : blobs.read(id);
  }

  /** The id in a repository whose ids have this many digits. */
  public String id(int digits) {
    return held != null ? BlobIds.of(held, digits) : id;
  }
}
