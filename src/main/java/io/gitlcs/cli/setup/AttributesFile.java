package io.gitlcs.cli.setup;

import io.gitlcs.cli.setup.Scope.Kind;
import io.gitlcs.git.AttributeLine;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.Git;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A change to an attributes file, which is made only when it is saved. */
record AttributesFile(Invocation call, String name, String before, String after) {
  /**
   * The change that makes a scope ask for the drivers. Patterns add to earlier ones, and with none
   * at all, every file asks.
   */
  static AttributesFile installing(
      Scope scope, List<String> patterns, boolean allFiles, boolean mergeOnly) {
    Invocation call = scope.call();
    String name = scope.attributesFile();
    boolean tracked = scope.kind() == Kind.TRACKED;
    if (tracked && Files.isSymbolicLink(call.path(name))) {
      throw new Trouble(name + " is a symbolic link, which git does not follow");
    }
    String users = Scope.usersAttributes(call);
    AttributesText text = scope.text(scope.kind() == Kind.UNTRACKED ? users : name);
    text.addAll(scope.text(scope.installedCopyOfAttributes()));
    text.add(patterns, allFiles);
    List<AttributeLine> outranked =
        new ArrayList<>(AttributeLine.parseAll(read(call, Attributes.systemFile(call))));
    if (tracked) {
      outranked.addAll(AttributeLine.parseAll(scope.text(users).withoutOurs()));
    }
    String after =
        text.withOurs(
            mergeOnly ? "merge=lcs" : "diff=lcs merge=lcs",
            outranked,
            AttributeLine.parseAll(read(call, scope.infoAttributes())),
            tracked);
    return new AttributesFile(call, name, read(call, name), after);
  }

  /** Takes our lines out again. Those that are committed are the project's, unless asked for. */
  static void uninstall(Scope scope, boolean committedToo, Report report) throws IOException {
    AttributesFile tracked = cleared(scope, scope.trackedAttributes());
    (committedToo ? tracked : tracked.keepingCommittedLines(report)).save(report);
    String name = scope.attributesFile();
    if (scope.kind() == Kind.GLOBAL) {
      cleared(scope, name).save(report);
    } else if (scope.kind() == Kind.UNTRACKED) {
      new AttributesFile(scope.call(), name, read(scope.call(), name), "").save(report);
    }
  }

  private static AttributesFile cleared(Scope scope, String name) {
    String before = read(scope.call(), name);
    return new AttributesFile(scope.call(), name, before, new AttributesText(before).withoutOurs());
  }

  private AttributesFile keepingCommittedLines(Report report) {
    if (after.equals(before)) {
      return this;
    }
    String committed =
        RawStrings.decode(new Git(call).run("cat-file", "--filters", "HEAD:.gitattributes").out());
    AttributesText text = new AttributesText(committed);
    if (!text.hasOurs()) {
      return this;
    }
    report.say(
        "Kept the lines in " + name + ", which are committed. To remove them, add --committed.");
    return new AttributesFile(
        call, name, before, text.withoutOurs().equals(after) ? committed : before);
  }

  void save(Report report) throws IOException {
    if (after.equals(before)) {
      return;
    }
    Path path = call.path(name);
    if (after.isEmpty() && !Files.isSymbolicLink(path) && !isTrackedEmpty()) {
      Files.delete(path);
      report.say("Removed " + name);
      return;
    }
    Files.createDirectories(path.resolveSibling(""));
    WholeFile.write(call, name, RawStrings.encode(after));
    reportLines(before, after, "Removed from ", report);
    reportLines(after, before, "Added to ", report);
  }

  /** An empty file that is under version control was there before us. */
  private boolean isTrackedEmpty() {
    Git.Result staged = new Git(call).run("cat-file", "-s", ":.gitattributes");
    return name.endsWith("/.gitattributes") && staged.text().equals("0");
  }

  private void reportLines(String text, String other, String verb, Report report) {
    Set<String> known = other.lines().collect(Collectors.toSet());
    for (String line : text.lines().toList()) {
      if (!known.contains(line) && !line.contains("# git-lcs: ")) {
        report.say(verb + name + ": " + line);
      }
    }
  }

  /** Nothing for a file that is missing, or has no name. */
  static String read(Invocation call, String file) {
    return !file.isEmpty() && Files.exists(call.path(file))
        ? RawStrings.decode(call.read(file))
        : "";
  }
}
