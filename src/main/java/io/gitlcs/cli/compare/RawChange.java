package io.gitlcs.cli.compare;

import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One record of {@code git diff --raw -z}. An id of zeros means the work tree, or no file. */
record RawChange(
    TreeEntry oldSide, String oldId, TreeEntry newSide, String newId, char kind, int likeness) {
  private static final Pattern FIELDS =
      Pattern.compile(":([0-7]{6}) ([0-7]{6}) ([0-9a-f]+) ([0-9a-f]+) ([A-Z])([0-9]{0,3})");

  static List<RawChange> parse(byte[] listing) {
    List<RawChange> changes = new ArrayList<>();
    for (Iterator<String> words = RawStrings.splitAtNul(listing).iterator(); words.hasNext(); ) {
      Matcher fields = FIELDS.matcher(words.next());
      if (!fields.matches()) {
        throw new Trouble("--git compares two sides, and these revisions name more");
      }
      char kind = fields.group(5).charAt(0);
      String oldPath = path(words);
      String newPath = kind == 'R' || kind == 'C' ? path(words) : oldPath;
      changes.add(
          new RawChange(
              new TreeEntry(oldPath, Integer.parseInt(fields.group(1), 8)),
              fields.group(3),
              new TreeEntry(newPath, Integer.parseInt(fields.group(2), 8)),
              fields.group(4),
              kind,
              Integer.parseInt("0" + fields.group(6))));
    }
    return changes;
  }

  /** The header's lines about a rename or a copy. */
  List<String> details(boolean escapeNonAscii) {
    if (kind != 'R' && kind != 'C') {
      return List.of();
    }
    String verb = kind == 'R' ? "rename" : "copy";
    return List.of(
        "similarity index " + likeness + "%",
        verb + " from " + PathQuoting.quote(oldSide.path(), escapeNonAscii),
        verb + " to " + PathQuoting.quote(newSide.path(), escapeNonAscii));
  }

  private static String path(Iterator<String> words) {
    if (!words.hasNext()) {
      throw new Trouble("git's list of changes ends too early");
    }
    return words.next();
  }
}
