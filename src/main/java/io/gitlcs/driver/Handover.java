package io.gitlcs.driver;

import io.gitlcs.driver.DiffArguments.Version;
import io.gitlcs.format.FileHeader;
import io.gitlcs.format.FileHeader.Naming;
import io.gitlcs.format.Style;
import io.gitlcs.text.RawStrings;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lets git make one file's diff, with the user's flags and settings. Git compares scratch files, so
 * its header names the wrong paths, and ours takes its place. Each method returns whether there was
 * anything to show.
 */
final class Handover {
  private static final String FIRST_WORDS = "diff --git ";
  private static final String RESET = "\u001B[m";
  private static final int USAGE_ERROR = 129;

  private final Invocation call;
  private final CallingGit git;
  private final DiffRequest request;
  private final OutputStream out;

  Handover(Invocation call, CallingGit git, OutputStream out) {
    this.call = call;
    this.git = git;
    this.request = git.diffRequest();
    this.out = out;
  }

  boolean contents(FileHeader header, byte[] oldContent, byte[] newContent, String whitespaceRule)
      throws IOException {
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      Files.write(scratch.path("old"), oldContent);
      // With a new mode git always prints a header, which shows how it colours one.
      Files.write(scratch.path("new"), newContent).toFile().setExecutable(true);
      return compare(scratch, header, scratch.name("old"), scratch.name("new"), whitespaceRule);
    }
  }

  /** For files that are too big to read. They are compared in the form in which they came. */
  boolean files(FileHeader header, String oldFile, String newFile) throws IOException {
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      String top = call.directory();
      return compare(
          scratch,
          header,
          RepositoryFiles.resolve(top, oldFile),
          RepositoryFiles.resolve(top, newFile),
          "unspecified");
    }
  }

  /** For {@code --submodule=log} and {@code =diff}, which git shows only from trees or an index. */
  boolean submodule(DiffArguments pair) throws IOException {
    boolean reversed = request.flags.has("-R");
    Version from = reversed ? pair.newFile() : pair.oldFile();
    Version to = reversed ? pair.oldFile() : pair.newFile();
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      Git store = scratch.asObjectStore(git);
      Naming naming = request.naming;
      List<String> command = new ArrayList<>(List.of("diff", "--no-ext-diff", "--no-relative"));
      command.add("--submodule=" + request.submoduleFormat());
      command.add("--src-prefix=" + (reversed ? naming.newPrefix() : naming.oldPrefix()));
      command.add("--dst-prefix=" + (reversed ? naming.oldPrefix() : naming.newPrefix()));
      command.addAll(bodyFlags());
      command.addAll(reversed ? List.of("-R") : List.of());
      command.add(treeOf(store, scratch, from));
      String newTree = treeOf(store, scratch, to);
      // Without a second tree git looks at the work tree, and so can say that it has changes.
      if (!RawStrings.decode(call.read(to.file())).contains("-dirty")) {
        command.add(newTree);
      }
      command.add("--");
      out.write(store.output(command.toArray(new String[0])));
      return true;
    }
  }

  private String treeOf(Git store, ScratchDirectory scratch, Version version) throws IOException {
    Files.deleteIfExists(scratch.path("index"));
    Git quiet =
        store.withSettings(Map.of("core.splitIndex", "false", "core.hooksPath", "/dev/null"));
    if (version.side().exists()) {
      String path = request.fullPath(version.side().path());
      quiet.output("update-index", "--add", "--cacheinfo", "160000", version.id(), path);
    }
    return quiet.line("write-tree");
  }

  private boolean compare(
      ScratchDirectory scratch,
      FileHeader header,
      String oldFile,
      String newFile,
      String whitespaceRule)
      throws IOException {
    Files.write(scratch.path("attributes"), RawStrings.encode(attributesLine(whitespaceRule)));
    List<String> known = new ArrayList<>(List.of("diff", "--no-index", "--no-ext-diff"));
    known.addAll(bodyFlags());
    known.addAll(request.flags.binary() ? List.of("--binary") : List.of());
    List<String> rest =
        List.of(
            "--output=" + scratch.name("patch"),
            "--",
            header.oldSide().exists() ? oldFile : "/dev/null",
            header.newSide().exists() ? newFile : "/dev/null");
    Git isolated = isolated(scratch);
    Git.Result result = isolated.run(concat(concat(known, request.flags.unknown()), rest));
    if (result.status() == USAGE_ERROR) {
      // The unknown options belong to the calling command and not to its diffs.
      result = isolated.run(concat(known, rest));
    }
    if (result.status() > 1 || !Files.exists(scratch.path("patch"))) {
      throw new Trouble(result.complaint());
    }
    return replaceHeader(scratch.path("patch"), header);
  }

  /** Outside any repository, since its attributes would convert the contents a second time. */
  private Git isolated(ScratchDirectory scratch) {
    Map<String, String> settings = request.config.withPrefix("diff.");
    settings.keySet().removeAll(List.of("diff.orderfile", "diff.relative", "diff.lcs.textconv"));
    for (String prefix :
        List.of(
            "color.",
            "core.whitespace",
            "core.bigfilethreshold",
            "core.compression",
            "core.loosecompression")) {
      settings.putAll(request.config.withPrefix(prefix));
    }
    settings.put("core.attributesFile", scratch.name("attributes"));
    Git alone =
        new Git(call)
            .in(scratch.name(""))
            .withEnv("GIT_DIR", scratch.name("none"))
            .withEnv("GIT_ATTR_NOSYSTEM", "1")
            .withEnv("GIT_CONFIG_NOSYSTEM", "1")
            .withEnv("GIT_CONFIG_GLOBAL", "/dev/null")
            .withEnv("GIT_CONFIG_PARAMETERS", "")
            .withEnv("GIT_CONFIG_COUNT", "0");
    return alone.withSettings(settings);
  }

  /** The git that takes over does not write to the terminal, so "auto" is settled here. */
  private List<String> bodyFlags() {
    Style style = request.style(call, "unspecified");
    boolean coloured = style != null && style.palette().isColored();
    return concat(request.flags.body(), List.of(coloured ? "--color" : "--no-color"));
  }

  private static String attributesLine(String whitespaceRule) {
    return switch (whitespaceRule) {
      case "unspecified" -> "* diff=lcs\n";
      case "set" -> "* diff=lcs whitespace\n";
      case "unset" -> "* diff=lcs -whitespace\n";
      default -> "* diff=lcs whitespace=" + whitespaceRule + "\n";
    };
  }

  private boolean replaceHeader(Path patch, FileHeader header) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(patch))) {
      String line = readLine(in);
      String colour = line.substring(0, Math.max(line.indexOf(FIRST_WORDS), 0));
      String reset = line.endsWith(RESET) ? RESET : "";
      List<String> lines = header.lines();
      boolean shown = header.showsWithoutHunks();
      while (!line.isEmpty() && !line.startsWith(colour + "+++ ") && !isAboutBinary(line)) {
        if (line.startsWith(colour + "dissimilarity index ") && header.details().size() == 1) {
          lines.add(
              lines.size() - 1, line.substring(colour.length(), line.length() - reset.length()));
          shown = true;
        }
        line = readLine(in);
      }
      if (line.isEmpty() && !shown) {
        return false;
      }
      if (line.startsWith(colour + "+++ ")) {
        lines.addAll(header.labels());
      }
      for (String text : lines) {
        String tab = text.endsWith("\t") ? "\t" : "";
        write(colour + text.substring(0, text.length() - tab.length()) + reset + tab);
      }
      if (isAboutBinary(line)) {
        write(line.startsWith("GIT") ? line : header.binaryNotice());
      }
      in.transferTo(out);
      return true;
    }
  }

  private static boolean isAboutBinary(String line) {
    return line.startsWith("Binary files ") || line.equals("GIT binary patch");
  }

  private static String readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b >= 0 && b != '\n'; b = in.read()) {
      line.write(b);
    }
    return RawStrings.decode(line.toByteArray());
  }

  private void write(String line) throws IOException {
    out.write(RawStrings.encode(line + "\n"));
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
