package io.gitlcs.jgit;

import static io.gitlcs.jgit.ChangedPath.BASE;
import static io.gitlcs.jgit.ChangedPath.OURS;
import static io.gitlcs.jgit.ChangedPath.THEIRS;
import static org.eclipse.jgit.merge.MergeChunk.ConflictState.BASE_CONFLICTING_RANGE;
import static org.eclipse.jgit.merge.MergeChunk.ConflictState.FIRST_CONFLICTING_RANGE;
import static org.eclipse.jgit.merge.MergeChunk.ConflictState.NEXT_CONFLICTING_RANGE;
import static org.eclipse.jgit.merge.MergeChunk.ConflictState.NO_CONFLICT;

import io.gitlcs.check.Finding;
import io.gitlcs.check.Version;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.merge.MergeChunk.ConflictState;
import org.eclipse.jgit.merge.MergeResult;

/**
 * An unmerged file as JGit's {@code MergeResult}, from which hosts such as Gerrit write their own
 * conflict markers. JGit's formatter needs exactly three sequences, so lines that a rule wrote are
 * put after the end of the base.
 */
final class UnmergedChunks {

  private final List<Text> texts = new ArrayList<>();
  private final List<RawText> sequences = new ArrayList<>();
  private final MergeResult<RawText> chunks = new Unmerged(sequences);

  private UnmergedChunks(List<byte[]> versions) {
    for (byte[] version : versions) {
      texts.add(new Text(version));
    }
  }

  static MergeResult<RawText> of(MergedFile file) {
    if (file.result().utf16() != null) {
      // JGit would write its markers in UTF-8, so the file goes as one chunk with ours in it.
      return whole(file.content());
    }
    UnmergedChunks builder = new UnmergedChunks(file.versions());
    List<Region> regions = new ArrayList<>(file.result().regions());
    regions.removeIf(region -> region.merged() != null && region.merged().isEmpty());
    for (int i = 0; i < regions.size(); i++) {
      Region region = regions.get(i);
      Span merged = region.merged();
      if (merged == null) {
        builder.addConflict(region.base(), region.ours(), region.theirs());
      } else {
        builder.addMerged(merged, i == regions.size() - 1);
      }
    }
    return builder.build();
  }

  /** What JGit gives for a binary file. */
  static MergeResult<RawText> none() {
    return new Unmerged(List.of());
  }

  /** A file that is a conflict as a whole, as when one side renamed what the other deleted. */
  static MergeResult<RawText> whole(byte[] content) {
    RawText text = new RawText(content);
    MergeResult<RawText> chunks = new Unmerged(List.of(text, text, text));
    chunks.add(BASE, 0, text.size(), NO_CONFLICT);
    return chunks;
  }

  /**
   * A merged file in which each line that no longer fits is set against the reason. Markers are the
   * only place where Gerrit shows a merger's words.
   */
  static MergeResult<RawText> withFindings(byte[] merged, List<Finding> findings) {
    UnmergedChunks builder = new UnmergedChunks(List.of(merged, merged, merged));
    Lines lines = Lines.of(merged);
    int done = 0;
    for (Finding finding : findings) {
      int line = finding.use().line() - 1;
      if (line >= done && line < lines.count()) {
        String reason = "git-lcs: " + finding.sentence().replaceAll("\\R", " ") + "\n";
        Span note = new Span(Lines.of(RawStrings.encode(reason)), 0, 1);
        Span use = new Span(lines, line, line + 1);
        boolean ours = finding.use().side() == Version.OURS;
        builder.chunks.add(BASE, done, line, NO_CONFLICT);
        builder.addConflict(new Span(lines, line, line), ours ? use : note, ours ? note : use);
        done = line + 1;
      }
    }
    builder.chunks.add(BASE, done, lines.count(), NO_CONFLICT);
    return builder.build();
  }

  private MergeResult<RawText> build() {
    texts.forEach(text -> sequences.add(new RawText(text.bytes.toByteArray())));
    return chunks;
  }

  private void addConflict(Span base, Span ours, Span theirs) {
    add(OURS, ours, FIRST_CONFLICTING_RANGE, false);
    add(BASE, base, BASE_CONFLICTING_RANGE, false);
    add(THEIRS, theirs, NEXT_CONFLICTING_RANGE, false);
  }

  private void addMerged(Span span, boolean endsFile) {
    for (int sequence = BASE; sequence <= THEIRS; sequence++) {
      Text text = texts.get(sequence);
      // The formatter takes the final newline from the sequence of the last chunk.
      if (text.holds(span) && (!endsFile || text.lacksLineEnd == span.lacksLineEnd())) {
        add(sequence, span, NO_CONFLICT, false);
        return;
      }
    }
    add(BASE, span, NO_CONFLICT, true);
  }

  private void add(int sequence, Span span, ConflictState state, boolean asCopy) {
    Text text = texts.get(sequence);
    int from = !asCopy && text.holds(span) ? span.from() : text.append(span);
    chunks.add(sequence, from, from + span.count(), state);
  }

  /** One version of the file, and any lines appended to it. */
  private static final class Text {
    private final byte[] original;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private int lineCount;
    private boolean lacksLineEnd;

    Text(byte[] original) {
      this.original = original;
      bytes.writeBytes(original);
      this.lineCount = Lines.of(original).count();
      this.lacksLineEnd = original.length > 0 && original[original.length - 1] != '\n';
    }

    boolean holds(Span span) {
      return span.lines().bytes() == original;
    }

    /** Returns the number of the first line added. */
    int append(Span span) {
      int first = lineCount;
      if (!span.isEmpty()) {
        if (lacksLineEnd) {
          bytes.write('\n');
        }
        bytes.writeBytes(span.toBytes());
        lineCount += span.count();
        lacksLineEnd = span.lacksLineEnd();
      }
      return first;
    }
  }

  /** Counts as a conflict even with no conflicting chunk, as when it awaits review. */
  private static final class Unmerged extends MergeResult<RawText> {
    Unmerged(List<RawText> sequences) {
      super(sequences);
      setContainsConflicts(true);
    }
  }
}
