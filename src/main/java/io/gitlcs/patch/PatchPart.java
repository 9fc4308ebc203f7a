package io.gitlcs.patch;

/** What a {@link PatchReader} finds. All of its input is in one part or another. */
public sealed interface PatchPart permits PatchPart.Line, ReadHeader, ReadHunk {
  /** How many characters of the input it stands for. */
  int size();

  /** What a line outside any hunk is. */
  enum Kind {
    /** Anything else. Its colour codes are git's. */
    OTHER,
    /** A line whose colour codes, if it has any, are a user's text. */
    LITERAL,
    /** What git says between the files of one commit, as of a submodule. */
    REMARK,
    /** The first line of a commit, which has no colour yet. */
    COMMIT,
    /** A file's line of {@code --stat}, which has no colour yet. */
    STAT,
    /** The first line of a file's header, without its colours. */
    FILE,
    /** Another line of a file's header, without its colours. */
    DETAIL
  }

  /**
   * A line outside any hunk.
   *
   * @param margin the lanes of {@code --graph} that start the line, with their colours
   * @param text the rest, with its line end if it has one
   */
  record Line(Kind kind, String margin, String text) implements PatchPart {
    @Override
    public int size() {
      return margin.length() + text.length();
    }
  }
}
