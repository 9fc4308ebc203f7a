package io.gitlcs.cli.sequence;

import io.gitlcs.cli.sequence.Vocabulary.Unit;
import io.gitlcs.process.Choices;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf16;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what the operands of common, distance and align are. */
final class SequenceOptions {
  /** Each byte may become a symbol, and the methods keep several ints for each. */
  private static final int MAX_BYTES_BY_WORD_OR_CHAR = 16 << 20;

  private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "What to compare: line (the default for files), word or char. By char, distance and align skip the title of a FASTA file.")
  private @Nullable String unit;

  @Option(
      names = "--text",
      description = "The operands are the strings themselves, compared by char.")
  private boolean text;

  private byte @Nullable [] standardInput;

  Unit unit() {
    if (unit == null) {
      return text ? Unit.CHAR : Unit.LINE;
    }
    return Choices.named("--unit", unit, Unit.values());
  }

  /** The content of an operand. A file's byte order mark and last line end are no characters. */
  byte[] read(Invocation call, String operand) throws IOException {
    if (text) {
      return RawStrings.encode(operand);
    }
    byte[] content = unmarked(operand.equals("-") ? standardInput(call) : call.read(operand));
    if (unit() == Unit.LINE) {
      return content;
    }
    if (content.length > MAX_BYTES_BY_WORD_OR_CHAR) {
      String limit = (MAX_BYTES_BY_WORD_OR_CHAR >> 20) + " MiB";
      throw new Trouble(operand + " is over the limit of " + limit + " for words and characters");
    }
    int end = content.length;
    end -= end > 0 && content[end - 1] == '\n' ? 1 : 0;
    end -= end > 0 && content[end - 1] == '\r' ? 1 : 0;
    return Arrays.copyOf(content, end);
  }

  /** As {@link #read}, but of a FASTA file that is compared by character, only the residues. */
  byte[] readSequence(Invocation call, String operand) throws IOException {
    byte[] content = read(call, operand);
    if (text || !Fasta.matches(content)) {
      return content;
    } else if (unit() == Unit.CHAR) {
      return Fasta.residues(operand, content);
    } else if (unit == null) {
      MergeNotes.print(call, operand, "looks like FASTA; to compare its residues, add --unit=char");
    }
    return content;
  }

  /** A file's content without its byte order mark, and as UTF-8 if it was UTF-16. */
  static byte[] unmarked(byte[] file) {
    byte[] content = Utf16.asUtf8(file);
    int mark = UTF8_MARK.length;
    boolean marked = content.length >= mark && Arrays.equals(content, 0, mark, UTF8_MARK, 0, mark);
    return marked ? Arrays.copyOfRange(content, mark, content.length) : content;
  }

  private byte[] standardInput(Invocation call) throws IOException {
    if (standardInput == null) {
      standardInput = call.readStandardInput();
    }
    return standardInput;
  }
}
