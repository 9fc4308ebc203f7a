package io.gitlcs.driver.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.driver.diff.FilePair.Version;
import io.gitlcs.git.BlobIds;
import io.gitlcs.git.Git;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Gets back the bytes that git stores for a file, which are what it diffs and what a patch applies
 * to. A driver is given the work-tree form, after line ends, filters and encodings are applied.
 */
public final class StoredContent {
  final Map<String, String> attributes;
  private final Invocation call;
  private final DiffRequest request;
  private final String path;

  /** For the file at this path from the top of the work tree. */
  public StoredContent(Invocation call, DiffRequest request, String path) {
    this.call = call;
    this.request = request;
    this.path = path;
    this.attributes = request.git.attributes(path);
  }

  /** One side with its stored bytes, given those of the other side if git has that one stored. */
  public Version read(Version version, byte[] other) throws IOException {
    if (!version.side().exists()) {
      return version;
    }
    byte[] given = call.read(version.file());
    if (version.isSubmodule()) {
      return version.holding(withoutCrLf(given));
    } else if (!version.isInWorkTree()) {
      return version.holding(ofObject(version.id(), given));
    } else if (!version.side().isRegularFile()) {
      return version.holding(given);
    }
    return version.holding(
        isFiltered() ? cleanedByGit(version.file(), other) : cleaned(given, other));
  }

  private byte[] ofObject(String id, byte[] given) {
    if (!isFiltered() && (textRule().equals("unset") || !hasCrLf(given))) {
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

  private byte[] cleaned(byte[] given, byte[] other) {
    String rule = textRule();
    if (rule.equals("unset") || !hasCrLf(given) || (rule.equals("auto") && looksBinary(given))) {
      return given;
    }
    return keepsCrLf(other) ? given : withoutCrLf(given);
  }

  /** Under "auto", a file keeps its CRLFs if it has them in the index. */
  private boolean keepsCrLf(byte[] other) {
    if (!textRule().equals("auto") || !hasCrLf(other)) {
      return false;
    } else if (request.comparands == Comparands.INDEX_AND_WORK_TREE) {
      return !looksBinary(other);
    }
    String entry = new Git(call).run("--literal-pathspecs", "ls-files", "--eol", "--", path).text();
    return entry.startsWith("i/crlf") || entry.startsWith("i/mixed");
  }

  /** "set", "unset" or "auto", from all the attributes and settings about line ends. */
  private String textRule() {
    for (String name : new String[] {"text", "crlf"}) {
      String value = attributes.getOrDefault(name, "");
      if (List.of("set", "unset", "auto", "input").contains(value)) {
        return value.equals("input") ? "set" : value;
      }
    }
    String eol = attributes.getOrDefault("eol", "");
    if (eol.equals("lf") || eol.equals("crlf")) {
      return "set";
    }
    boolean automatic =
        "input".equalsIgnoreCase(request.config.get("core.autocrlf"))
            || request.config.getBoolean("core.autocrlf", false);
    return automatic ? "auto" : "unset";
  }

  private boolean isFiltered() {
    String filter = attributes.get("filter");
    return (filter != null && !request.config.withPrefix("filter." + filter + ".").isEmpty())
        || "set".equals(attributes.get("ident"))
        || !attributes.getOrDefault("working-tree-encoding", "unset").equals("unset");
  }

  /** Git shows a cleaned file only as an object, so it gets an object store that is thrown away. */
  private byte[] cleanedByGit(String file, byte[] other) throws IOException {
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      Git elsewhere =
          scratch.asObjectStore(request.git).withSettings(Map.of("core.safecrlf", "false"));
      String id =
          keepsCrLf(other)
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
    return new String(bytes, ISO_8859_1).contains("\r\n");
  }

  private static byte[] withoutCrLf(byte[] bytes) {
    return new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1);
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
