package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.patch.ColorCodes;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Columns;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows what {@code git blame} and {@code git grep} print: lines of files, each after a label. */
public final class Listing extends Page {
  private static final String CODE = ColorCodes.CODE;

  /** Git may colour the label, and leaves the text alone. */
  private static final Pattern BLAME =
      Pattern.compile(
          "(?s)(?:CODE)?(?<commit>[\\^?*]{0,3}\\p{XDigit}{4,64}| {4})(?<about>.{0,1000}? )"
                  .replace("CODE", CODE)
              + "(?<line>\\d{1,9})\\) (?:\\e\\[m)?");

  /** The bracket and the time of day, which take room from the text. */
  private static final Pattern NOISE =
      Pattern.compile("^( (?:[^(]* )?)\\(| \\d\\d:\\d\\d:\\d\\d [-+]\\d{4}");

  /** With colours, the signs after the path and the numbers have their own. */
  private static final Pattern GREP =
      Pattern.compile(
          ("(?:(?!(?:CODE)?\\d++\\e)(?:CODE)?(?<path>[^\\e]++)(?:\\e\\[m)?(?:CODE[-:=]\\e\\[m|$))?"
                  + "(?:(?:CODE)?(?<line>\\d{1,9})(?:\\e\\[m)?CODE[-:=]\\e\\[m)?")
              .replace("CODE", CODE));

  private static final Pattern PLAIN_GREP =
      Pattern.compile("(?<path>[^\\e\\s:]+\\.\\w+):(?:(?<line>\\d{1,9}):)?");
  private static final Pattern MATCH = Pattern.compile("(" + CODE + ")([^\\e]*+)\\e\\[m");

  private final boolean blames;
  private final List<String> held = new ArrayList<>();
  private int heldSize;
  private String path;
  private @Nullable Language language;
  private String commit = "";

  /**
   * @param path the file that is blamed, if it is known
   */
  public Listing(Style style, boolean blames, String path, OutputStream out) {
    super(style, out);
    this.blames = blames;
    this.path = path;
  }

  /** The command that printed a stream which starts so: blame, grep, or else the empty string. */
  public static String command(byte[] start) {
    String line = new String(start, ISO_8859_1).lines().findFirst().orElse("");
    Matcher blame = BLAME.matcher(line);
    Matcher grep = (line.startsWith("\033") ? GREP : PLAIN_GREP).matcher(line);
    if (blame.lookingAt() && blame.group("about").matches(".* \\(.* \\d{4}-\\d\\d-\\d\\d .*")) {
      return "blame";
    }
    return grep.lookingAt() && grep.group("path") != null && grep.end() < line.length()
        ? "grep"
        : "";
  }

  @Override
  void read(String line, boolean whole) throws IOException {
    if (!whole || !line.endsWith("\n")) {
      release(false);
      pass(line);
    } else if (!blames) {
      writeGrep(line);
    } else {
      // A blame is scanned in one piece, so that its comments and strings are known.
      held.add(line);
      heldSize += line.length();
      if (heldSize > MOST_HELD) {
        release(false);
      }
    }
  }

  @Override
  void release(boolean ended) throws IOException {
    if (held.isEmpty()) {
      return;
    }
    StringBuilder file = new StringBuilder();
    for (String line : held) {
      Matcher label = BLAME.matcher(line);
      file.append(line, label.lookingAt() ? label.end() : 0, line.length());
    }
    Matcher first = BLAME.matcher(held.get(0));
    int skipped = first.lookingAt() && first.group("line").equals("1") ? 0 : 1;
    Language known = language == null ? style.languages().apply(path) : language;
    FileText text =
        FileText.part(path, known, Lines.of(RawStrings.encode(file.toString())), skipped, false);
    language = text.language;
    SyntaxRoles roles = text.roles(0, held.size());
    for (int line = 0; line < held.size(); line++) {
      Matcher label = BLAME.matcher(held.get(line));
      if (label.lookingAt()) {
        writeLabel(label);
        write(new ShownLine(text, roles, line));
      } else {
        pass(held.get(line));
      }
    }
    held.clear();
    heldSize = 0;
  }

  /** Only the first of the lines in a row that one commit wrote names it. */
  private void writeLabel(Matcher label) {
    String id = label.group("commit");
    String about = Printable.keepingTabs(NOISE.matcher(label.group("about")).replaceAll("$1"));
    boolean isFirst = !id.equals(commit) || id.isBlank();
    commit = id;
    pen.write(Part.COMMIT, isFirst ? id : "");
    pen.write(Part.NONE, isFirst ? about : " ".repeat(id.length() + Columns.of(about)));
    pen.link(Part.LINE_NUMBER, label.group("line"), path, Integer.parseInt(label.group("line")));
    pen.write(Part.LINE_NUMBER, isFirst ? " ┬ " : " │ ");
  }

  private void writeGrep(String line) throws IOException {
    String text = content(line);
    Matcher label = (text.indexOf('\033') < 0 ? PLAIN_GREP : GREP).matcher(text);
    if (!label.lookingAt() || label.end() == 0) {
      pass(line);
      return;
    }
    path = label.group("path") == null ? path : label.group("path");
    String number = label.group("line");
    pen.link(
        Part.NONE,
        harmless(label.group(), true),
        path,
        number == null ? 1 : Integer.parseInt(number));
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    BitSet matches = new BitSet();
    int at = label.end();
    for (Matcher match = MATCH.matcher(text); match.find(at); at = match.end()) {
      code.writeBytes(RawStrings.encode(text.substring(at, match.start())));
      int start = code.size();
      code.writeBytes(RawStrings.encode(match.group(2)));
      matches.set(start, code.size());
    }
    code.writeBytes(RawStrings.encode(text.substring(at) + "\n"));
    FileText one =
        FileText.part(path, style.languages().apply(path), Lines.of(code.toByteArray()), 1, false);
    ShownLine found = new ShownLine(one, one.roles(0, 1), 0);
    found.words = matches;
    write(found);
  }

  private void write(ShownLine line) throws IOException {
    for (Segment segment : Segment.of(line, new BitSet(0), false)) {
      Part part = segment.mark() == Segment.Mark.NONE ? Part.CONTEXT : Part.MATCH;
      pen.write(part, segment, segment.from(), segment.to());
    }
    pen.endLine("\n");
  }

  private void pass(String line) throws IOException {
    pen.write(Part.NONE, harmless(content(line), true));
    pen.endLine(line.substring(content(line).length()));
  }
}
