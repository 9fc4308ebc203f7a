package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.FilePair.Version;
import io.gitlcs.git.Git;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Style;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Lets git make one file's diff, with the user's flags and settings. Git compares scratch files, so
 * its header names the wrong paths, and ours takes its place. Each method returns whether there was
 * anything to show.
 */
final class Handover {
  private static final int USAGE_ERROR = 129;

  /** The starts of the settings that shape a patch. */
  private static final List<String> SETTINGS =
      List.of(
          "diff.",
          "color.",
          "core.whitespace",
          "core.bigfilethreshold",
          "core.compression",
          "core.loosecompression");

  private final Invocation call;
  private final DiffRequest request;
  private final OutputStream out;
  private final boolean isForPerson;
  private final List<String> command = new ArrayList<>(List.of("diff", "--no-ext-diff"));
  private HarmlessPatch harmless = new HarmlessPatch();

  Handover(Invocation call, DiffRequest request, OutputStream out) {
    this.call = call;
    this.request = request;
    this.out = out;
    Style style = request.style(call, "unspecified");
    // GIT_LCS=0 asks for git's own bytes.
    isForPerson = style != null && style.forPerson() && !call.env("GIT_LCS").equals("0");
    command.addAll(request.flags.hunkWords());
    // The git that takes over does not write to the terminal, so "auto" is settled here.
    command.add(style != null && style.palette().isColored() ? "--color" : "--no-color");
  }

  /** A binary patch has the contents {@code encoded}, so there they must stay as they are. */
  boolean contents(FileHeader header, FilePair pair, boolean encoded, String whitespaceRule)
      throws IOException {
    if (isForPerson && !encoded) {
      harmless = new HarmlessPatch(pair.oldFile().content(), pair.newFile().content());
    }
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      String oldFile = scratch.name("old");
      String newFile = scratch.name("new");
      Files.write(scratch.path("old"), harmless.disguise(pair.oldFile().content()));
      // With a new mode git always prints a header, which shows how it colours one.
      Files.write(scratch.path("new"), harmless.disguise(pair.newFile().content()))
          .toFile()
          .setExecutable(true);
      String path = header.newSide().path();
      boolean isEdit =
          header.oldSide().exists()
              && header.newSide().exists()
              && header.oldSide().path().equals(path);
      if (!isEdit || !request.flags.has(DiffFlag.BREAK_REWRITES)) {
        return compareFiles(scratch, header, oldFile, newFile, whitespaceRule);
      }
      // With -B, git looks for a rewrite only between two versions of one path, so it gets trees.
      Git store = scratch.asObjectStore(request.git);
      String[] ids =
          store.line("hash-object", "-w", "--no-filters", oldFile, newFile).split("\n", -1);
      String oldTree = treeOf(store, scratch, Version.of(path, TreeEntry.FILE, "", ids[0]));
      String newTree = treeOf(store, scratch, Version.of(path, TreeEntry.EXECUTABLE, "", ids[1]));
      return compare(store, scratch, header, List.of("--no-relative", oldTree, newTree, "--"));
    }
  }

  /** For files that are too big to read. They are compared in the form in which they came. */
  boolean files(FileHeader header, FilePair pair) throws IOException {
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      String oldFile = SystemPaths.resolve(call.directory(), pair.oldFile().file());
      String newFile = SystemPaths.resolve(call.directory(), pair.newFile().file());
      return compareFiles(scratch, header, oldFile, newFile, "unspecified");
    }
  }

  /** For {@code --submodule=log} and {@code =diff}, which git shows only from trees or an index. */
  boolean submodule(FilePair pair) throws IOException {
    boolean reversed = request.flags.has(DiffFlag.REVERSE);
    Version to = reversed ? pair.oldFile() : pair.newFile();
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      Git store = scratch.asObjectStore(request.git);
      Naming naming = request.naming;
      command.addAll(List.of("--no-relative", "--submodule=" + request.submoduleFormat()));
      command.add("--src-prefix=" + (reversed ? naming.newPrefix() : naming.oldPrefix()));
      command.add("--dst-prefix=" + (reversed ? naming.oldPrefix() : naming.newPrefix()));
      command.addAll(reversed ? List.of("-R") : List.of());
      command.add(treeOf(store, scratch, reversed ? pair.newFile() : pair.oldFile()));
      String newTree = treeOf(store, scratch, to);
      // Without a second tree git looks at the work tree, and so can say that it has changes.
      boolean isDirty = RawStrings.decode(call.read(to.file())).contains("-dirty");
      command.addAll(isDirty ? List.of("--") : List.of(newTree, "--"));
      byte[] patch = store.output(command.toArray(new String[0]));
      out.write(isForPerson ? harmless.printable(patch) : patch);
      return true;
    }
  }

  private String treeOf(Git store, ScratchDirectory scratch, Version file) throws IOException {
    Files.deleteIfExists(scratch.path("index"));
    if (file.side().exists()) {
      String mode = Integer.toOctalString(file.side().mode());
      store.output(
          "update-index",
          "--add",
          "--cacheinfo",
          mode,
          file.id(),
          request.fullPath(file.side().path()));
    }
    return store.line("write-tree");
  }

  /** Outside any repository, since its attributes would convert the contents a second time. */
  private boolean compareFiles(
      ScratchDirectory scratch,
      FileHeader header,
      String oldFile,
      String newFile,
      String whitespaceRule)
      throws IOException {
    String attribute =
        switch (whitespaceRule) {
          case "unspecified" -> "";
          case "set" -> "whitespace";
          case "unset" -> "-whitespace";
          default -> "whitespace=" + whitespaceRule;
        };
    Files.write(scratch.path("attributes"), RawStrings.encode("* diff=lcs " + attribute + "\n"));
    Map<String, String> settings = new LinkedHashMap<>();
    SETTINGS.forEach(start -> settings.putAll(request.config.withPrefix(start)));
    settings.keySet().removeAll(List.of("diff.orderfile", "diff.relative", "diff.lcs.textconv"));
    settings.put("core.attributesFile", scratch.name("attributes"));
    Git alone =
        new Git(call)
            .in(scratch.name(""))
            .withEnv("GIT_DIR", scratch.name("none"))
            .withEnv("GIT_ATTR_NOSYSTEM", "1")
            .withEnv("GIT_CONFIG_NOSYSTEM", "1")
            .withEnv("GIT_CONFIG_GLOBAL", "/dev/null")
            .withEnv("GIT_CONFIG_PARAMETERS", "")
            .withEnv("GIT_CONFIG_COUNT", "0")
            .withSettings(settings);
    String from = header.oldSide().exists() ? oldFile : "/dev/null";
    String to = header.newSide().exists() ? newFile : "/dev/null";
    return compare(alone, scratch, header, List.of("--no-index", "--", from, to));
  }

  private boolean compare(
      Git git, ScratchDirectory scratch, FileHeader header, List<String> operands)
      throws IOException {
    command.add("--output=" + scratch.name("patch"));
    command.addAll(request.flags.binary() ? List.of("--binary") : List.of());
    Git.Result result =
        git.run(Stream.of(command, request.flags.unknown, operands).flatMap(List::stream).toList());
    if (result.status() == USAGE_ERROR) {
      // The unknown options belong to the calling command and not to its diffs.
      command.addAll(operands);
      result = git.run(command);
    }
    if (result.status() > 1 || !Files.exists(scratch.path("patch"))) {
      throw new Trouble(result.complaint());
    }
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    boolean shown = HeaderSwap.copy(scratch.path("patch"), header, isForPerson ? held : out);
    out.write(harmless.printable(held.toByteArray()));
    return shown;
  }
}
