package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Brings stored content into the work tree's form. Git does that with a process or two for each
 * text, so where only line ends can change, it is asked once what it does to a line.
 */
final class Checkout {
  private static final byte[] LINE = {'a', '\n'};

  private final WorkTree tree;

  /** By the values of the attributes that decide it. */
  private final Map<List<String>, Boolean> writesCrLf = new HashMap<>();

  Checkout(WorkTree tree) {
    this.tree = tree;
  }

  byte[] of(String path, byte[] content) {
    Map<String, String> attributes = tree.attributes(path);
    if (Stream.of("filter", "ident", "working-tree-encoding").anyMatch(attributes::containsKey)) {
      return byGit(path, content);
    }
    List<String> rules =
        Stream.of("text", "eol", "crlf").map(name -> attributes.getOrDefault(name, "")).toList();
    if (!writesCrLf.computeIfAbsent(rules, unused -> byGit(path, LINE).length > LINE.length)) {
      return content;
    }
    String text = new String(content, ISO_8859_1);
    // With a CR or another control character, what git does depends on whether it calls this text.
    return text.chars().anyMatch(c -> (c < ' ' && c != '\n' && c != '\t') || c == 0x7F)
        ? byGit(path, content)
        : text.replace("\n", "\r\n").getBytes(ISO_8859_1);
  }

  private byte[] byGit(String path, byte[] content) {
    return tree.git().output("cat-file", "--filters", "--path=" + path, tree.storeBlob(content));
  }
}
