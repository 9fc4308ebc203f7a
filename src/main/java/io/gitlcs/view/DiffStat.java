package io.gitlcs.view;

import io.gitlcs.patch.FilePatch;
import io.gitlcs.text.Columns;
import io.gitlcs.text.Graphemes;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Git's {@code --stat}: a line with a bar for each file, and the totals. */
public final class DiffStat implements View {
  private static final String BINARY = "Bin";
  private static final String CUT = "...";
  private static final int NARROWEST_NAME = 10;
  private static final int NARROWEST_BAR = 6;

  /** The spaces and the rule in a line, and a last column that is left empty. */
  private static final int FRAME = 6;

  private final Palette palette;
  private final int width;
  private final OutputStream out;
  private final List<FileSummary> files = new ArrayList<>();

  public DiffStat(Palette palette, int width, OutputStream out) {
    this.palette = palette;
    this.width = width;
    this.out = out;
  }

  @Override
  public void write(List<FilePatch> patches) {
    patches.forEach(patch -> files.add(FileSummary.of(patch)));
  }

  @Override
  public void finish() throws IOException {

    int longestName = 0;
    int mostChanged = 0;
    int countWidth = 0;
    for (FileSummary file : files) {
      longestName = Math.max(longestName, Columns.of(Printable.of(file.name())));
      mostChanged = Math.max(mostChanged, file.added() + file.removed());
      countWidth = Math.max(countWidth, count(file).length());
    }
    int room = Math.max(width - countWidth - FRAME, NARROWEST_NAME + NARROWEST_BAR);
    int barShare = Math.min(mostChanged, Math.max(NARROWEST_BAR, room / 3));
    int nameWidth = Math.min(longestName, room - barShare);
    for (FileSummary file : files) {
      String name = shorten(Printable.of(file.name()), nameWidth);
      String padding = " ".repeat(nameWidth - Columns.of(name));
      String count = " ".repeat(countWidth - count(file).length()) + count(file);
      print(" " + name + padding + " | " + count + bar(file, room - nameWidth, mostChanged));
    }
    if (!files.isEmpty()) {
      print(" " + totals(files));
    }
  }

  /** Such as "2 files changed, 1 insertion(+)". */
  static String totals(List<FileSummary> files) {
    long added = files.stream().mapToLong(FileSummary::added).sum();
    long removed = files.stream().mapToLong(FileSummary::removed).sum();
    return (plural(files.size(), "file") + " changed")
        + (added > 0 || removed == 0 ? ", " + plural(added, "insertion") + "(+)" : "")
        + (removed > 0 || added == 0 ? ", " + plural(removed, "deletion") + "(-)" : "");
  }

  static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String count(FileSummary file) {
    return file.binary() ? BINARY : Integer.toString(file.added() + file.removed());
  }

  private String bar(FileSummary file, int room, int mostChanged) {
    FilePatch.Sizes sizes = file.binarySizes();
    if (sizes != null) {
      return (" " + palette.paint(Part.OLD_SIGN, Integer.toString(sizes.before())))
          + (" -> " + palette.paint(Part.NEW_SIGN, Integer.toString(sizes.after())) + " bytes");
    }
    int plus = file.added();
    int minus = file.removed();
    if (mostChanged > room && plus + minus > 0) {
      // Any change gets a mark of its own, however small it is beside the others.
      int leastPlus = Math.min(plus, 1);
      int leastMinus = Math.min(minus, 1);
      int length = (int) ((long) (plus + minus) * room / mostChanged);
      int spare = Math.max(0, length - leastPlus - leastMinus);
      int morePlus = (int) Math.round((double) spare * plus / (plus + minus));
      plus = leastPlus + morePlus;
      minus = leastMinus + spare - morePlus;
    }
    return (plus + minus > 0 ? " " : "")
        + palette.paint(Part.NEW_SIGN, "+".repeat(plus))
        + palette.paint(Part.OLD_SIGN, "-".repeat(minus));
  }

  /** Drops the start of a name, by whole folders if it can. */
  private static String shorten(String name, int room) {
    int columns = Columns.of(name);
    if (columns <= room) {
      return name;
    }
    byte[] bytes = RawStrings.encode(name);
    int at = 0;
    while (columns + CUT.length() > room) {
      int end = Graphemes.end(bytes, at, bytes.length);
      columns -= Columns.ofCharacter(bytes, at, end);
      at = end;
    }
    String rest = RawStrings.decode(bytes, at, bytes.length);
    return CUT + rest.substring(Math.max(0, rest.indexOf('/')));
  }

  private void print(String line) throws IOException {
    out.write(RawStrings.encode(line + "\n"));
  }
}
