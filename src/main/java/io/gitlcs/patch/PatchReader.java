package io.gitlcs.patch;

import io.gitlcs.patch.PatchPart.Kind;
import io.gitlcs.patch.PatchPart.Line;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads whatever git prints, coloured or not, a line at a time, and hands it on as {@link
 * PatchPart}s. Any input will do: what is not a header or a whole hunk within the limits stays
 * lines. All text is {@link RawStrings}.
 */
public final class PatchReader {
  public static final int MOST_HUNK_LINES = 100_000;
  private static final int MOST_HUNK_CHARACTERS = 8 << 20;
  private static final int MOST_HEADER_LINES = 16;
  private static final int RANGE_INDENT = 4;

  private static final Pattern DETAIL =
      Pattern.compile(
          "(index|---|\\+\\+\\+|(new file |deleted file |old |new )?mode|(dis)?similarity index"
              + "|(rename|copy) (from|to)|encoding) ");
  private static final Pattern REMARK =
      Pattern.compile("(Binary files|Submodule|Only in|Unmerged path|remerge|>|<) ");
  private static final Pattern COMMIT = Pattern.compile("(commit|From) \\p{XDigit}{4,64}( |$)");
  private static final Pattern PAIR_OF_COMMITS =
      Pattern.compile("(\\d{1,9}|-): {1,9}[-\\p{XDigit}]{4,64} [!=<>] {1,9}(\\d{1,9}|-): ");
  private static final Pattern STAT =
      Pattern.compile(" \\| {1,12}(\\d{1,12} [-+]++|Bin \\d++ -> \\d++ bytes)$");

  /** In a range diff, a line such as {@code ## Main.java (new) ##} starts the next file. */
  private static final Pattern SECTION =
      Pattern.compile("(?s).{5} ## (.+?)( \\((new|deleted)\\))? ##");

  /** Takes the parts in order. */
  public interface Receiver {
    void accept(PatchPart part) throws IOException;
  }

  private enum Place {
    OUTSIDE,
    MESSAGE,
    FILE_HEADER,
    HUNKS,
    RANGE_DIFF
  }

  private final Receiver receiver;
  private final boolean needsColors;
  private Place place = Place.OUTSIDE;
  private ReadHeader file = new ReadHeader("");
  private int marginWidth;
  private boolean started;

  /** Whether the latest header had no colour, so that no code after it is git's. */
  private boolean uncolored;

  /**
   * What may not be whole yet: a header, a hunk, or a line that starts with three dashes, which is
   * a header only if one with pluses follows.
   */
  private @Nullable PatchPart open;

  /** With {@code needsColors}, a patch without colours is stored text, as in a commit's message. */
  public PatchReader(Receiver receiver, boolean needsColors) {
    this.receiver = receiver;
    this.needsColors = needsColors;
  }

  /** Takes a line with its line end, or a piece of one that is too long. */
  public void read(String line, boolean whole) throws IOException {
    boolean hasMark = !started && line.length() > 1 && line.startsWith("\uFEFF");
    started = true;
    if (!whole) {
      pass(line);
    } else if (hasMark) {
      pass(line.substring(0, 1));
      read(line.substring(1), true);
    } else if (!continuesHunk(line) && !startsHunk(line)) {
      readOutsideHunk(line);
    }
  }

  /** For when the input stalls: hands on a hunk that waits only to see what follows it. */
  public void pause() throws IOException {
    if (open instanceof ReadHunk hunk && hunk.isFull()) {
      start(
          place == Place.RANGE_DIFF
              ? new ReadHunk(hunk.heading.continued(), file, marginWidth)
              : null);
    }
  }

  public void finish() throws IOException {
    start(null);
  }

  /** Hands on the part that was open, and opens another or none. */
  private void start(@Nullable PatchPart next) throws IOException {
    PatchPart ended = open;
    open = null;
    if (ended instanceof ReadHunk hunk
        && (hunk.input.isEmpty() || !hunk.isHunk() || isTooLong(hunk))) {
      for (String line : hunk.input) {
        pass(line);
      }
    } else if (ended != null) {
      receiver.accept(ended);
    }
    open = next;
  }

  private static boolean isTooLong(ReadHunk hunk) {
    return hunk.size() > MOST_HUNK_CHARACTERS || hunk.input.size() > MOST_HUNK_LINES;
  }

  private boolean continuesHunk(String line) throws IOException {
    if (place == Place.RANGE_DIFF && open instanceof ReadHunk hunk) {
      Matcher section = SECTION.matcher(plain(line));
      if (section.matches()) {
        file = new ReadHeader("+++ " + section.group(1));
        start(new ReadHunk(hunk.heading.continued(), file, marginWidth));
      }
    }
    if (!(open instanceof ReadHunk hunk)) {
      return false;
    }
    boolean continues = hunk.add(line);
    if (!continues || isTooLong(hunk)) {
      start(null);
    }
    return continues;
  }

  private boolean startsHunk(String line) throws IOException {
    Margin margin = Margin.of(line, marginWidth);
    boolean fits = margin.width() == marginWidth && !(open instanceof Line) && line.contains("@@");
    HunkHeading heading =
        fits ? HunkHeading.parse(line, margin.end(), place != Place.RANGE_DIFF) : null;
    if (heading == null || (needsColors && heading.coloring() == HunkHeading.Coloring.NOBODY)) {
      return false;
    }
    if (place == Place.RANGE_DIFF) {
      file = new ReadHeader("+++ " + heading.title().split(": ", 2)[0]);
    } else {
      place = Place.HUNKS;
    }
    uncolored = heading.coloring() == HunkHeading.Coloring.NOBODY;
    ReadHunk hunk = new ReadHunk(heading, file, marginWidth);
    hunk.input.add(line);
    start(hunk);
    return true;
  }

  private void readOutsideHunk(String line) throws IOException {
    Margin lanes = Margin.of(line, Integer.MAX_VALUE);
    String margin = line.substring(0, lanes.end());
    String rest = line.substring(lanes.end());
    // Git indents a commit's message by four spaces, and a star marks a commit and no file.
    boolean indented = margin.endsWith("    ");
    boolean colored = isColored(rest);
    boolean mayStartFile = (colored || !needsColors) && !margin.contains("*");
    String text = indented ? "" : plain(rest);
    if (open instanceof Line label && margin.isEmpty() && text.startsWith("+++ ")) {
      open = null;
      startFile("", label.text(), 0);
    }
    boolean startsRange = PAIR_OF_COMMITS.matcher(text).lookingAt();
    if (mayStartFile && text.startsWith("diff -")) {
      startFile(margin, rest, lanes.width());
    } else if (place == Place.FILE_HEADER
        && lanes.width() == marginWidth
        && DETAIL.matcher(text).lookingAt()) {
      file.note(text);
      Line detail = new Line(Kind.DETAIL, margin, uncolored ? rest : ColorCodes.strip(rest));
      if (open == file && file.lines.size() < MOST_HEADER_LINES) {
        file.lines.add(detail);
      } else {
        send(detail);
      }
    } else if (mayStartFile && margin.isEmpty() && text.startsWith("--- ")) {
      start(unknown(line));
    } else if (place != Place.MESSAGE && REMARK.matcher(text).lookingAt()) {
      send(new Line(Kind.REMARK, "", line));
    } else if (startsRange || COMMIT.matcher(text).lookingAt()) {
      send(new Line(colored ? Kind.OTHER : Kind.COMMIT, margin, rest));
      place = startsRange ? Place.RANGE_DIFF : Place.MESSAGE;
      marginWidth = startsRange ? RANGE_INDENT : 0;
      file = new ReadHeader("");
      uncolored = !colored;
    } else if (!margin.isEmpty()
        && STAT.matcher(text).find()
        && rest.lastIndexOf('\033', rest.lastIndexOf('|')) < 0) {
      // In mail, git colours these lines and none before them.
      send(new Line(rest.contains("\033") ? Kind.OTHER : Kind.STAT, margin, rest));
    } else if (place == Place.MESSAGE && indented && !endsAsGitWould(rest)) {
      send(new Line(Kind.LITERAL, margin, rest));
    } else {
      place = place == Place.FILE_HEADER ? Place.HUNKS : place;
      pass(line);
    }
  }

  private void startFile(String margin, String rest, int width) throws IOException {
    file = new ReadHeader(plain(rest));
    start(file);
    place = Place.FILE_HEADER;
    marginWidth = width;
    uncolored = !isColored(rest);
    file.lines.add(new Line(Kind.FILE, margin, uncolored ? rest : ColorCodes.strip(rest)));
  }

  private void send(Line line) throws IOException {
    start(null);
    receiver.accept(line);
  }

  private void pass(String line) throws IOException {
    send(unknown(line));
  }

  private Line unknown(String line) {
    return new Line(uncolored ? Kind.LITERAL : Kind.OTHER, "", line);
  }

  /** In a message git colours only what {@code --grep} found, and ends that with its own reset. */
  private static boolean endsAsGitWould(String text) {
    return text.lastIndexOf('\033') == text.lastIndexOf("\033[m");
  }

  /** Where the user has set no colour for a line, git still ends it with a reset. */
  private static boolean isColored(String text) {
    return ColorCodes.end(text, 0) > 0 || text.endsWith("\033[m\n");
  }

  /** Without colour codes and the line end. */
  private static String plain(String text) {
    int to = text.length();
    while (to > 0 && "\r\n".indexOf(text.charAt(to - 1)) >= 0) {
      to--;
    }
    return ColorCodes.strip(text.substring(0, to));
  }
}
