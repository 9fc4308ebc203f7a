package io.gitlcs.cli.sequence;

import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The format of biological sequences: a title that starts with {@code >}, then lines of letters.
 */
final class Fasta {
  private static final Pattern RESIDUES = Pattern.compile("[A-Za-z*-]+");

  private Fasta() {}

  /** Strict, so that a quoted mail or a diff is not taken for one. */
  static boolean matches(byte[] content) {
    if (content.length == 0 || content[0] != '>') {
      return false;
    }
    List<String> body =
        RawStrings.decode(content)
            .lines()
            .map(String::stripTrailing)
            .filter(line -> !line.isEmpty() && !line.startsWith(">"))
            .toList();
    return !body.isEmpty() && body.stream().allMatch(RESIDUES.asMatchPredicate());
  }

  /** A sequence without any title, and without white space, which no matrix can name. */
  static byte[] residues(String operand, byte[] content) {
    String text = RawStrings.decode(content).strip();
    List<String> lines = text.lines().skip(text.startsWith(">") ? 1 : 0).toList();
    if (lines.stream().anyMatch(line -> line.startsWith(">"))) {
      throw new Trouble(operand + " holds more than one FASTA record; give one in each file");
    }
    return RawStrings.encode(String.join("", lines).replaceAll("\\h", ""));
  }
}
