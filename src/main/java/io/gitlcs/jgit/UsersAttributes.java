package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesNodeProvider;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Adds git's default attributes file, {@code ~/.config/git/attributes}, to those that JGit reads.
 * That is where {@code git lcs install --global} puts its line.
 */
record UsersAttributes(AttributesNodeProvider jgits, AttributesNode usersFile)
    implements AttributesNodeProvider {
  /** JGit's other commands do not see these, and would take a file converted by them for edited. */
  private static final Pattern CONVERSIONS =
      Pattern.compile(
          "(?<=\\S)[ \\t]+[-!]?(text|eol|crlf|filter|ident|working-tree-encoding)(=\\S*)?(?!\\S)");

  /** Null where JGit already reads all that git would. */
  static @Nullable UsersAttributes of(@Nullable Repository repository) throws IOException {
    if (repository == null
        || repository.getDirectory() == null
        || repository.getConfig().getString("core", null, "attributesFile") != null) {
      return null;
    }
    Path folder = SystemReader.getInstance().getXdgConfigDirectory(repository.getFS());
    Path file = folder == null ? null : folder.resolve("git").resolve("attributes");
    if (file == null || !Files.isRegularFile(file) || !Files.isReadable(file)) {
      return null;
    }
    String lines = CONVERSIONS.matcher(Files.readString(file, ISO_8859_1)).replaceAll("");
    AttributesNode node = new AttributesNode();
    node.parse(new ByteArrayInputStream(lines.getBytes(ISO_8859_1)));
    return new UsersAttributes(repository.createAttributesNodeProvider(), node);
  }

  @Override
  public @Nullable AttributesNode getInfoAttributesNode() throws IOException {
    return jgits.getInfoAttributesNode();
  }

  @Override
  public AttributesNode getGlobalAttributesNode() {
    return usersFile;
  }
}
