package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A change to a scope's attributes file, which is made only when it is saved. */
public final class AttributesFile {
  private final Invocation call;
  private final String name;
  private final String before;
  private String after;

  private AttributesFile(Invocation call, String name) {
    this.call = call;
    this.name = name;
    this.before = read(name);
    this.after = before;
  }

  public static AttributesFile of(Scope scope) {
    return new AttributesFile(scope.call(), scope.attributesFile());
  }

  public void add(List<String> patterns, boolean mergeOnly) {
    String users = Scope.usersAttributes(call);
    if (!name.equals(users)
        && name.endsWith("/.gitattributes")
        && Files.isSymbolicLink(call.path(name))) {
      throw new Trouble(name + " is a symbolic link, which git does not follow");
    }
    AttributesText text = new AttributesText(before);
    text.add(patterns);
    String outranked = name.equals(users) ? "" : new AttributesText(read(users)).withoutOurs();
    after = text.withOurs(mergeOnly ? "merge=lcs" : "diff=lcs merge=lcs", outranked);
  }

  public void remove() {
    after = new AttributesText(before).withoutOurs();
  }

  public void save(Report report) throws IOException {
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

  private String read(String file) {
    return Files.exists(call.path(file)) ? RawStrings.decode(call.read(file)) : "";
  }
}
