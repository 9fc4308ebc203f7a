package io.gitlcs.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.bench.RealPairs.Pair;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.Whitespace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.util.FileUtils;

/** Counts changed lines and hunks on the real pairs of each clone given, here and in the peers. */
public final class DiffSizes {
  private static final int CONTEXT = 3;
  private static final Pattern HUNK =
      Pattern.compile("@@ -(\\d+)(?:,(\\d+))? \\+\\d+(?:,(\\d+))? @@");

  private DiffSizes() {}

  public static void main(String[] clones) throws IOException {
    for (String clone : clones) {
      List<Pair> pairs = RealPairs.read(clone);
      System.out.printf(
          "%s: %d pairs%n%-20s %8s %8s %8s%n", clone, pairs.size(), "", "lines", "edits", "hunks");
      List<List<Edit>> minimal = ours(Algorithm.MINIMAL, pairs);
      List<List<Edit>> gitMinimal = git("--minimal", pairs);
      print("git-lcs", ours(Algorithm.AUTO, pairs));
      print("git-lcs minimal", minimal);
      print("git diff", git("--diff-algorithm=default", pairs));
      print("git diff --minimal", gitMinimal);
      print("JGit HistogramDiff", pairs.stream().map(DiffSizes::histogram).toList());
      long longer =
          IntStream.range(0, pairs.size())
              .filter(i -> lines(minimal.get(i)) > lines(gitMinimal.get(i)))
              .count();
      System.out.printf("pairs on which minimal changes more lines than git's: %d%n%n", longer);
    }
  }

  private static List<List<Edit>> ours(Algorithm algorithm, List<Pair> pairs) {
    Differ differ = new Differ(algorithm, Whitespace.EXACT);
    return pairs.stream().map(pair -> differ.diff(pair.oldText(), pair.newText()).edits()).toList();
  }

  private static List<Edit> histogram(Pair pair) {
    return new HistogramDiff()
            .diff(
                RawTextComparator.DEFAULT, new RawText(pair.oldText()), new RawText(pair.newText()))
            .stream()
            .map(
                edit ->
                    new Edit(edit.getBeginA(), edit.getEndA(), edit.getBeginB(), edit.getEndB()))
            .toList();
  }

  /** With context, as git trims the files another way under -U0. */
  private static List<List<Edit>> git(String flag, List<Pair> pairs) throws IOException {
    Path scratch = Files.createTempDirectory("diff-sizes");
    try {
      Path oldFolder = Files.createDirectory(scratch.resolve("old"));
      Path newFolder = Files.createDirectory(scratch.resolve("new"));
      for (int i = 0; i < pairs.size(); i++) {
        Files.write(oldFolder.resolve("%05d".formatted(i)), pairs.get(i).oldText());
        Files.write(newFolder.resolve("%05d".formatted(i)), pairs.get(i).newText());
      }
      Process git = PlainGit.diff(flag, "old", "new").directory(scratch.toFile()).start();
      String[] patches =
          new String(git.getInputStream().readAllBytes(), ISO_8859_1).split("\ndiff --git ", -1);
      if (patches.length != pairs.size()) {
        throw new IOException(
            "git gave " + patches.length + " patches for " + pairs.size() + " pairs");
      }
      return List.of(patches).stream().map(DiffSizes::parse).toList();
    } finally {
      FileUtils.delete(scratch.toFile(), FileUtils.RECURSIVE);
    }
  }

  /** Only the lengths and the old positions of these edits are filled in. */
  private static List<Edit> parse(String patch) {
    List<Edit> edits = new ArrayList<>();
    int line = 0;
    for (String row : patch.substring(patch.indexOf("\n@@ ") + 1).split("\n", -1)) {
      Matcher header = HUNK.matcher(row);
      if (header.lookingAt()) {
        line = Integer.parseInt(header.group(1));
      } else if (row.startsWith(" ")) {
        line++;
      } else if (row.startsWith("-") || row.startsWith("+")) {
        boolean continues = !edits.isEmpty() && edits.get(edits.size() - 1).oldEnd() == line;
        Edit edit = continues ? edits.remove(edits.size() - 1) : new Edit(line, line, 0, 0);
        int deleted = row.startsWith("-") ? 1 : 0;
        line += deleted;
        edits.add(new Edit(edit.oldStart(), line, 0, edit.newEnd() + 1 - deleted));
      }
    }
    return edits;
  }

  private static void print(String name, List<List<Edit>> diffs) {
    System.out.printf(
        "%-20s %8d %8d %8d%n",
        name, sum(diffs, DiffSizes::lines), sum(diffs, List::size), sum(diffs, DiffSizes::hunks));
  }

  private static int sum(List<List<Edit>> diffs, ToIntFunction<List<Edit>> measure) {
    return diffs.stream().mapToInt(measure).sum();
  }

  private static int lines(List<Edit> edits) {
    return edits.stream().mapToInt(edit -> edit.oldLength() + edit.newLength()).sum();
  }

  private static int hunks(List<Edit> edits) {
    return (int)
        IntStream.range(0, edits.size())
            .filter(
                i -> i == 0 || edits.get(i).oldStart() - edits.get(i - 1).oldEnd() > 2 * CONTEXT)
            .count();
  }
}
