package io.gitlcs.patch;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A hunk of a patch that was read, with its two texts rebuilt from its lines. That of a merge has a
 * sign for each parent, and its old text has the lines that any parent lost. That of a range diff
 * has its own sign, and then that of the patch that it compares.
 */
public final class ReadHunk implements PatchPart {
  public final HunkHeading heading;
  public final ReadHeader file;

  /** What stood before the text of each line. */
  public final List<String> signs = new ArrayList<>();

  /** The lines as they were read, in case they are no hunk after all. */
  final List<String> input = new ArrayList<>();

  private final int marginWidth;
  private final int[] missing;
  private final StringBuilder before = new StringBuilder();
  private final StringBuilder after = new StringBuilder();
  private final List<Edit> edits = new ArrayList<>();
  private int oldLines;
  private int newLines;
  private String noNewline = "";
  private int size;

  /** The sign of the latest line, or 0 if a notice of a missing newline cannot follow. */
  private char latest;

  ReadHunk(HunkHeading heading, ReadHeader file, int marginWidth) {
    this.heading = heading;
    this.file = file;
    this.marginWidth = marginWidth;
    missing = heading.versions().stream().mapToInt(HunkHeading.Range::count).toArray();
  }

  public boolean isUnified() {
    return missing.length == 2;
  }

  /** Its two texts, and its edits as they were read, which may touch. */
  public Diff diff() {
    return new Diff(
        Lines.of(RawStrings.encode(before.toString())),
        Lines.of(RawStrings.encode(after.toString())),
        edits);
  }

  /** How many lines of a version come before it. A range diff does not tell, so there it is one. */
  public int skipped(boolean old) {
    return missing.length == 0 ? 1 : heading.versions().get(old ? 0 : missing.length - 1).skipped();
  }

  /** The line that told of a missing newline, if any did. */
  public String noNewline() {
    return noNewline;
  }

  @Override
  public int size() {
    return size;
  }

  /** Whether it has all the lines that its heading promised. */
  boolean isFull() {
    return Arrays.stream(missing).allMatch(count -> count == 0);
  }

  /** False if its lines are too few, or have no signs, as in a word diff. */
  boolean isHunk() {
    return isFull() && (missing.length == 0 || !edits.isEmpty());
  }

  /** Takes the hunk's next line, or returns false if this is not one. */
  boolean add(String line) {
    Margin margin = Margin.of(line, marginWidth);
    int to = line.length() - (line.endsWith("\n") ? 1 : 0);
    int at = skipCodes(line, margin.end());
    boolean isNotice = line.startsWith("\\", at) && isUnified();
    if (margin.width() < marginWidth
        || !(isNotice
            ? addNoNewline(line.substring(at, to))
            : addLine(line, at, to, at > margin.end()))) {
      return false;
    }
    input.add(line);
    size += line.length();
    return true;
  }

  private boolean addLine(String line, int from, int to, boolean hasColor) {
    // An empty line of context may have lost its space to a setting, an editor or a mailer.
    int end = line.startsWith("\r", to - 1) ? to - 1 : to;
    int columns = missing.length == 0 ? 2 : missing.length - 1;
    StringBuilder found = new StringBuilder(columns);
    int at = from;
    while (found.length() < columns && (at = skipCodes(line, at)) < end) {
      found.append(line.charAt(at++));
    }
    char kind = kind(found);
    if (kind == 0
        || (kind != '+' && hasEnded(before))
        || (kind != '-' && hasEnded(after))
        || !count(kind, found)) {
      return false;
    }
    String text = heading.coloring().strip(line.substring(at, to), hasColor);
    Edit edit =
        new Edit(
            oldLines, oldLines + (kind == '+' ? 0 : 1), newLines, newLines + (kind == '-' ? 0 : 1));
    if (kind != '+') {
      before.append(text).append('\n');
    }
    if (kind != '-') {
      after.append(text).append('\n');
    }
    // A removal after an addition starts another edit, so that the lines keep their order.
    Edit last = edits.isEmpty() ? edit : edits.get(edits.size() - 1);
    boolean touches = !edits.isEmpty() && last.oldEnd() == oldLines && last.newEnd() == newLines;
    if (kind != ' ' && touches && (kind == '+' || last.newLength() == 0)) {
      edits.set(edits.size() - 1, last.through(edit));
    } else if (kind != ' ') {
      edits.add(edit);
    }
    oldLines = edit.oldEnd();
    newLines = edit.newEnd();
    latest = kind;
    signs.add(found.toString());
    return true;
  }

  private int skipCodes(String line, int from) {
    int at = from;
    while (heading.coloring() != HunkHeading.Coloring.NOBODY && ColorCodes.end(line, at) > at) {
      at = ColorCodes.end(line, at);
    }
    return at;
  }

  /** The one sign that a line's signs amount to, or 0 if they are none. */
  private char kind(CharSequence found) {
    char kind = ' ';
    for (int i = 0; i < found.length(); i++) {
      boolean isInner = missing.length == 0 && i == 1;
      if ((isInner ? " -+@\\" : " -+").indexOf(found.charAt(i)) < 0) {
        return 0;
      }
      kind = isInner || found.charAt(i) == ' ' ? kind : found.charAt(i);
    }
    return kind;
  }

  /** Counts a line against each version that has it, unless one of those is full. */
  private boolean count(char kind, CharSequence found) {
    int[] left = missing.clone();
    for (int i = 0; i < left.length; i++) {
      char sign = i < found.length() ? found.charAt(i) : ' ';
      if (sign == (kind == '-' ? '-' : ' ') && --left[i] < 0) {
        return false;
      }
    }
    System.arraycopy(left, 0, missing, 0, left.length);
    return true;
  }

  private static boolean hasEnded(StringBuilder text) {
    return text.length() > 0 && text.charAt(text.length() - 1) != '\n';
  }

  private boolean addNoNewline(String notice) {
    StringBuilder last = latest == '-' ? before : after;
    if (latest == 0 || last.length() < 2 || last.charAt(last.length() - 2) == '\n') {
      return false;
    }
    // If the notice ends in CRLF, the whole patch was converted, and the CR is not the file's.
    int cr = notice.endsWith("\r") ? 1 : 0;
    String end = last.substring(Math.max(0, last.length() - 3));
    int dropped = 1 + (end.matches("[^\n]\r\n") ? cr : 0);
    before.setLength(before.length() - (latest == '+' ? 0 : dropped));
    after.setLength(after.length() - (latest == '-' ? 0 : dropped));
    noNewline = ColorCodes.strip(notice.substring(0, notice.length() - cr));
    latest = 0;
    return true;
  }
}
