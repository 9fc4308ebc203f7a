package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.DiffArguments.Version;
import io.gitlcs.git.CallingGit;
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
import java.util.List;
import java.util.Map;

/**
 * Lets git make one file's diff, with the user's flags and settings. Git compares scratch files, so
 * its header names the wrong paths, and ours takes its place. Each method returns whether there was
 * anything to show.
 */
final class Handover {
  private static final int USAGE_ERROR = 129;

  private final Invocation call;
  private final CallingGit git;
  private final DiffRequest request;
  private final OutputStream out;
  private HarmlessPatch harmless = new HarmlessPatch();

  Handover(Invocation call, CallingGit git, OutputStream out) {
    this.call = call;
    this.git = git;
    this.request = DiffRequest.of(git);
    this.out = out;
  }

  boolean contents(FileHeader header, byte[] oldContent, byte[] newContent, String whitespaceRule)
      throws IOException {
    // A binary patch encodes the contents, so there they must stay as they are.
    boolean encoded =
        request.flags.binary() && request.settings.areBinary(oldContent, newContent, false);
    if (isForPerson() && !encoded) {
      harmless = new HarmlessPatch(oldContent, newContent);
    }
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      Files.write(scratch.path("old"), harmless.disguise(oldContent));
      // With a new mode git always prints a header, which shows how it colours one.
      Files.write(scratch.path("new"), harmless.disguise(newContent)).toFile().setExecutable(true);
      boolean mayBeRewrite =
          request.flags.has(DiffFlag.BREAK_REWRITES)
              && header.oldSide().exists()
              && header.newSide().exists()
              && header.oldSide().path().equals(header.newSide().path());
      return mayBeRewrite
          ? compareAsTrees(scratch, header)
          : compareAsFiles(
              scratch, header, scratch.name("old"), scratch.name("new"), whitespaceRule);
    }
  }

  /** For files that are too big to read. They are compared in the form in which they came. */
  boolean files(FileHeader header, String oldFile, String newFile) throws IOException {
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      String top = call.directory();
      return compareAsFiles(
          scratch,
          header,
          SystemPaths.resolve(top, oldFile),
          SystemPaths.resolve(top, newFile),
          "unspecified");
    }
  }

  /** For {@code --submodule=log} and {@code =diff}, which git shows only from trees or an index. */
  boolean submodule(DiffArguments pair) throws IOException {
    boolean reversed = request.flags.has(DiffFlag.REVERSE);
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
      command.add(treeOf(store, scratch, from.side(), from.id()));
      String newTree = treeOf(store, scratch, to.side(), to.id());
      // Without a second tree git looks at the work tree, and so can say that it has changes.
      if (!RawStrings.decode(call.read(to.file())).contains("-dirty")) {
        command.add(newTree);
      }
      command.add("--");
      show(store.output(command.toArray(new String[0])));
      return true;
    }
  }

  /** With -B, git looks for a rewrite only between two versions of one path, so it gets trees. */
  private boolean compareAsTrees(ScratchDirectory scratch, FileHeader header) throws IOException {
    Git store = scratch.asObjectStore(git);
    String path = header.newSide().path();
    List<String> ids =
        store
            .line("hash-object", "-w", "--no-filters", scratch.name("old"), scratch.name("new"))
            .lines()
            .toList();
    String oldTree = treeOf(store, scratch, new TreeEntry(path, TreeEntry.FILE), ids.get(0));
    String newTree = treeOf(store, scratch, new TreeEntry(path, TreeEntry.EXECUTABLE), ids.get(1));
    return compare(store, scratch, header, List.of("--no-relative", oldTree, newTree, "--"));
  }

  private String treeOf(Git store, ScratchDirectory scratch, TreeEntry side, String id)
      throws IOException {
    Files.deleteIfExists(scratch.path("index"));
    if (side.exists()) {
      String mode = Integer.toOctalString(side.mode());
      store.output("update-index", "--add", "--cacheinfo", mode, id, request.fullPath(side.path()));
    }
    return store.line("write-tree");
  }

  private boolean compareAsFiles(
      ScratchDirectory scratch,
      FileHeader header,
      String oldFile,
      String newFile,
      String whitespaceRule)
      throws IOException {
    Files.write(scratch.path("attributes"), RawStrings.encode(attributesLine(whitespaceRule)));
    return compare(
        isolated(scratch),
        scratch,
        header,
        List.of(
            "--no-index",
            "--",
            header.oldSide().exists() ? oldFile : "/dev/null",
            header.newSide().exists() ? newFile : "/dev/null"));
  }

  private boolean compare(
      Git runner, ScratchDirectory scratch, FileHeader header, List<String> operands)
      throws IOException {
    List<String> known =
        new ArrayList<>(List.of("diff", "--no-ext-diff", "--output=" + scratch.name("patch")));
    known.addAll(bodyFlags());
    known.addAll(request.flags.binary() ? List.of("--binary") : List.of());
    Git.Result result = runner.run(concat(concat(known, request.flags.unknown()), operands));
    if (result.status() == USAGE_ERROR) {
      // The unknown options belong to the calling command and not to its diffs.
      result = runner.run(concat(known, operands));
    }
    if (result.status() > 1 || !Files.exists(scratch.path("patch"))) {
      throw new Trouble(result.complaint());
    }
    if (!isForPerson()) {
      return HeaderSwap.copy(scratch.path("patch"), header, out);
    }
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    boolean shown = HeaderSwap.copy(scratch.path("patch"), header, patch);
    show(patch.toByteArray());
    return shown;
  }

  private void show(byte[] patch) throws IOException {
    if (isForPerson()) {
      harmless.write(patch, out);
    } else {
      out.write(patch);
    }
  }

  /** {@code GIT_LCS=0} asks for git's own bytes. */
  private boolean isForPerson() {
    Style style = request.style(call, "unspecified");
    return style != null && style.forPerson() && !call.env("GIT_LCS").equals("0");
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
    return concat(request.flags.hunkWords(), List.of(coloured ? "--color" : "--no-color"));
  }

  private static String attributesLine(String whitespaceRule) {
    return switch (whitespaceRule) {
      case "unspecified" -> "* diff=lcs\n";
      case "set" -> "* diff=lcs whitespace\n";
      case "unset" -> "* diff=lcs -whitespace\n";
      default -> "* diff=lcs whitespace=" + whitespaceRule + "\n";
    };
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
