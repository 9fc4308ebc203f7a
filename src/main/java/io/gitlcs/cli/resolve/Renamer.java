package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.gitlcs.check.Finding;
import io.gitlcs.check.Finding.Cause;
import io.gitlcs.check.Finding.Nature;
import io.gitlcs.check.Finding.Site;
import io.gitlcs.check.MergeCheck;
import io.gitlcs.check.Version;
import io.gitlcs.cli.resolve.ImportLines.Imported;
import io.gitlcs.diff.Member;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.driver.merge.WholeMerge;
import io.gitlcs.git.BlamedFinding;
import io.gitlcs.git.GitTrees.Result;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Span;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewRecord.Before;
import io.gitlcs.review.StoredText;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Outline;
import io.gitlcs.syntax.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Brings one side's renames and moves to the other side's new uses. The whole-merge check finds the
 * uses, and must accept each file afterwards.
 */
record Renamer(WorkTree tree, WholeMerge merge) {
  private static final int MOST_ROUNDS = 4;

  /** A file's new text, and the findings that it answers. */
  private record Repair(String text, List<Finding> followed) {}

  /** The changes to those of the files that are wanted. */
  List<Revision> plan(Predicate<String> isWanted) throws IOException {
    String now = merge.repository().snapshot(true);
    Result result = merge.resultInWorkTree(now);
    Map<String, List<Finding>> found = check(result);
    Map<String, List<Finding>> left = found;
    Map<String, byte[]> texts = new TreeMap<>();
    Map<String, List<Finding>> followed = new HashMap<>();
    // The check tells of a moved module once for each file, so a second import shows only later.
    for (int round = 0, changed = 1; round < MOST_ROUNDS && changed > 0; round++) {
      changed = 0;
      for (Map.Entry<String, List<Finding>> file : left.entrySet()) {
        String path = file.getKey();
        String given = texts.containsKey(path) ? Span.of(texts.get(path)).text() : read(now, path);
        Repair repair = repair(now, given, file.getValue());
        if (!repair.followed.isEmpty() && isWanted.test(path)) {
          texts.put(path, repair.text.getBytes(ISO_8859_1));
          followed.putIfAbsent(path, repair.followed);
          changed++;
        }
      }
      left = changed > 0 ? check(new Result(result.changes(), texts, result.conflicts())) : left;
    }
    List<Revision> revisions = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : texts.entrySet()) {
      String path = file.getKey();
      List<Finding> mended = followed.getOrDefault(path, List.of());
      if (left.getOrDefault(path, List.of()).size() + mended.size()
          <= found.getOrDefault(path, List.of()).size()) {
        revisions.add(revise(path, read(now, path).getBytes(ISO_8859_1), file.getValue(), mended));
      }
    }
    return revisions;
  }

  private Map<String, List<Finding>> check(Result result) throws IOException {
    return merge.check(result, false, MergeCheck.Progress.NONE).findings().stream()
        .map(BlamedFinding::finding)
        .collect(Collectors.groupingBy(finding -> finding.use().path()));
  }

  private String read(String commit, String path) {
    byte[] text = merge.repository().blobs().read(commit + ":" + path);
    return text == null ? "" : new String(text, ISO_8859_1);
  }

  private Repair repair(String result, String given, List<Finding> findings) {
    StringBuilder renamed = new StringBuilder(given);
    List<Finding> followed = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    Comparator<Finding> lastFirst = Comparator.comparing(finding -> -finding.use().start());
    for (Finding finding : findings.stream().sorted(lastFirst).toList()) {
      if (finding.cause().nature() == Nature.RENAMED && seen.add(finding.use().start())) {
        renamed.replace(finding.use().start(), finding.use().end(), finding.cause().target());
        followed.add(finding);
      }
    }
    String text = renamed.toString();
    for (Finding finding : findings) {
      if (finding.cause().nature() == Nature.MOVED) {
        String changed = followMove(text, given, finding, read(result, finding.cause().target()));
        if (!changed.equals(text)) {
          followed.add(finding);
        }
        text = changed;
      }
    }
    return new Repair(text, followed);
  }

  /** Only what another file can import is followed: a module, or a name at its top level. */
  private String followMove(String text, String given, Finding finding, String newHome) {
    Site use = finding.use();
    Cause cause = finding.cause();
    Member root = ImportLines.outline(cause.target(), newHome);
    boolean isDeclared =
        root != null && root.members().stream().anyMatch(each -> each.name().equals(cause.name()));
    if (!isDeclared && !("/" + cause.path()).contains("/" + cause.name() + ".")) {
      return text;
    }
    Language language = Language.of(use.path());
    if (language == Language.JAVA || language == Language.KOTLIN) {
      String old =
          namespace(cause.path(), read(merge.inputs().base(), cause.path())) + "." + cause.name();
      String now = namespace(cause.target(), newHome) + "." + cause.name();
      String line = "import " + now + (language == Language.JAVA ? ";" : "");
      String qualified =
          text.replaceAll(
              "(?<![\\w.])" + Pattern.quote(old) + "\\b", Matcher.quoteReplacement(now));
      boolean isBare = use.start() == 0 || given.charAt(use.start() - 1) != '.';
      return isBare && !now.startsWith(".") && !qualified.contains(line)
          ? ImportLines.add(use.path(), qualified, line)
          : qualified;
    }
    // An earlier repair may have changed the statement, so it is found again by its module.
    for (Imported was : ImportLines.in(ImportLines.outline(use.path(), given))) {
      Node statement = was.statement().node();
      if (statement.body() <= use.start() && use.start() < statement.end()) {
        return ImportLines.in(ImportLines.outline(use.path(), text)).stream()
            .filter(now -> now.name().module().equals(was.name().module()))
            .max(Comparator.comparing(now -> now.name().name().equals(cause.name())))
            .map(now -> ImportLines.redirect(text, now, cause.name(), cause.path(), cause.target()))
            .orElse(text);
      }
    }
    return text;
  }

  private static String inWords(Cause cause) {
    return cause.name()
        + (cause.nature() == Nature.RENAMED ? " is now " : " is now in ")
        + cause.target();
  }

  private static String namespace(String path, String text) {
    return Outline.of(Tokens.of(Language.of(path), text.getBytes(ISO_8859_1))).namespace();
  }

  private Revision revise(String path, byte[] old, byte[] repaired, List<Finding> followed) {
    boolean byUs = followed.get(0).cause().side() == Version.OURS;
    Versions versions = new Versions(old, byUs ? old : repaired, byUs ? repaired : old);
    Map<Integer, Stage> stages = tree.stages(path);

    PathSettings settings = tree.settings(path);
    WorkFile file = new WorkFile(tree, settings, settings.markerSize(), null);
    EditKeeper.Outcome kept = file.carry(old, repaired, false);
    if (!kept.skipped().isEmpty()) {
      throw new Declined(path + " changed meanwhile");
    }
    String what =
        followed.stream()
            .map(Finding::cause)
            .map(Renamer::inWords)
            .distinct()
            .sorted()
            .collect(joining(", "));
    FileChange change =
        file.change(
            kept.text(), stages.containsKey(0) ? tree.asConflict(stages, versions) : stages);
    Before before = new Before(StoredText.of(old), stages);
    ReviewRecord record =
        Revision.record(file, ReviewRecord.NEW_NAME, "", before, versions, repaired);
    return new Revision(
        change, record, MergeNotes.decoded(what), new FileOutcome(true, ", then 'git add' it"));
  }
}
