package io.gitlcs.driver.diff;

import io.gitlcs.driver.diff.DiffArguments.Version;
import io.gitlcs.git.BlobIds;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;

/**
 * Gets back the bytes that git stores for a file, which are what it diffs and what a patch applies
 * to. A driver is given the work-tree form, after line ends, filters and encodings are applied.
 */
final class StoredContent {
  private final Invocation call;
  private final CallingGit git;
  private final String path;
  private final Map<String, String> attributes;

  /** For the file at this path from the top of the work tree. */
  StoredContent(Invocation call, CallingGit git, String path) {
    this.call = call;
    this.git = git;
    this.path = path;
    this.attributes = git.attributes(path);
  }

  Map<String, String> attributes() {
    return attributes;
  }

  /**
   * The stored bytes of one side.
   *
   * @param other those of the side that it is compared with, if git has that one stored
   * @param otherIsIndex whether they are the index's
   */
  byte[] read(Version version, byte[] other, boolean otherIsIndex) throws IOException {
    if (!version.side().exists()) {
      return new byte[0];
    }
    byte[] given = call.read(version.file());
    if (version.side().mode() == TreeEntry.SUBMODULE) {
      return withoutCrLf(given);
    }
    if (!version.isInWorkTree()) {
      return ofObject(version.id(), given);
    }
    if (!version.side().isRegularFile()) {
      return given;
    }
    return isFiltered()
        ? cleanedByGit(version.file(), other, otherIsIndex)
        : cleaned(given, other, otherIsIndex);
  }

  private byte[] ofObject(String id, byte[] given) {
    if (!isFiltered() && !hasCrLf(given)) {
      return given;
    }
    byte[] stripped = withoutCrLf(given);
    if (BlobIds.of(stripped, id.length()).equals(id)) {
      return stripped;
    }
    return BlobIds.of(given, id.length()).equals(id)
        ? given
        : new Git(call).output("cat-file", "blob", id);
  }

  private byte[] cleaned(byte[] given, byte[] other, boolean otherIsIndex) {
    String rule = textRule();
    if (rule.equals("unset") || !hasCrLf(given) || (rule.equals("auto") && looksBinary(given))) {
      return given;
    }
    return keepsCrLf(other, otherIsIndex) ? given : withoutCrLf(given);
  }

  /** Under "auto", a file keeps its CRLFs if it has them in the index. */
  private boolean keepsCrLf(byte[] other, boolean otherIsIndex) {
    return textRule().equals("auto")
        && hasCrLf(other)
        && (otherIsIndex ? !looksBinary(other) : indexHasCrLf());
  }

  private boolean indexHasCrLf() {
    String entry = new Git(call).run("--literal-pathspecs", "ls-files", "--eol", "--", path).text();
    return entry.startsWith("i/crlf") || entry.startsWith("i/mixed");
  }

  /** "set", "unset" or "auto", from all the attributes and settings about line ends. */
  private String textRule() {
    for (String name : new String[] {"text", "crlf"}) {
      String value = attributes.getOrDefault(name, "");
      if (value.equals("set") || value.equals("unset") || value.equals("auto")) {
        return value;
      }
      if (value.equals("input")) {
        return "set";
      }
    }
    String eol = attributes.getOrDefault("eol", "");
    if (eol.equals("lf") || eol.equals("crlf")) {
      return "set";
    }
    boolean automatic =
        "input".equalsIgnoreCase(git.config().get("core.autocrlf"))
            || git.config().getBoolean("core.autocrlf", false);
    return automatic ? "auto" : "unset";
  }

  private boolean isFiltered() {
    String filter = attributes.get("filter");
    return (filter != null && !git.config().withPrefix("filter." + filter + ".").isEmpty())
        || "set".equals(attributes.get("ident"))
        || !attributes.getOrDefault("working-tree-encoding", "unset").equals("unset");
  }

  /** Git shows a cleaned file only as an object, so it gets an object store that is thrown away. */
  private byte[] cleanedByGit(String file, byte[] other, boolean otherIsIndex) throws IOException {
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      Git elsewhere = scratch.asObjectStore(git).withSettings(Map.of("core.safecrlf", "false"));
      String id =
          keepsCrLf(other, otherIsIndex)
              ? addOverIndexEntry(elsewhere)
              : elsewhere.line("hash-object", "-w", "--path=" + path, "--", file);
      return elsewhere.output("cat-file", "blob", id);
    }
  }

  /** Unlike hash-object, update-index looks at the line ends of the entry that it replaces. */
  private String addOverIndexEntry(Git elsewhere) {
    byte[] entry =
        new Git(call).output("--literal-pathspecs", "ls-files", "-z", "--stage", "--", path);
    elsewhere.withInput(entry).output("update-index", "-z", "--index-info");
    elsewhere.output("update-index", "--add", "--", path);
    return elsewhere.line("rev-parse", ":0:" + path);
  }

  private static boolean hasCrLf(byte[] bytes) {
    for (int at = 1; at < bytes.length; at++) {
      if (bytes[at] == '\n' && bytes[at - 1] == '\r') {
        return true;
      }
    }
    return false;
  }

  private static byte[] withoutCrLf(byte[] bytes) {
    byte[] kept = new byte[bytes.length];
    int size = 0;
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] != '\r' || at + 1 == bytes.length || bytes[at + 1] != '\n') {
        kept[size++] = bytes[at];
      }
    }
    return Arrays.copyOf(kept, size);
  }

  /** Git's test before it converts line ends, which is stricter than the one before a diff. */
  private static boolean looksBinary(byte[] bytes) {
    int printable = 0;
    int controls = bytes.length > 0 && bytes[bytes.length - 1] == 0x1A ? -1 : 0;
    for (int at = 0; at < bytes.length; at++) {
      byte b = bytes[at];
      if (b == 0 || (b == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'))) {
        return true;
      } else if (b == 0x7F || (b > 0 && b < ' ' && "\b\t\n\f\r\u001B".indexOf(b) < 0)) {
        controls++;
      } else if (b != '\n' && b != '\r') {
        printable++;
      }
    }
    return controls > printable / 128;
  }
}
