package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesNodeProvider;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * The attributes from outside the trees. Without such a provider, a walk that has no repository
 * does not even read the {@code .gitattributes} files in its trees.
 */
record TreeAttributes(@Nullable AttributesNode info, @Nullable AttributesNode global)
    implements AttributesNodeProvider {
  /** JGit's other commands do not see these, and would take a file converted by them for edited. */
  private static final Pattern CONVERSIONS =
      Pattern.compile(
          "(?<=\\S)[ \\t]+[-!]?(text|eol|crlf|filter|ident|working-tree-encoding)(=\\S*)?(?!\\S)");

  /** Lets a walk that has not started see all the attributes that git would. */
  static void enable(TreeWalk walk, @Nullable TreeAttributes users) {
    if (users != null || walk.getAttributesNodeProvider() == null) {
      walk.setAttributesNodeProvider(users == null ? new TreeAttributes(null, null) : users);
    }
  }

  /**
   * Adds git's default file, {@code ~/.config/git/attributes}, where {@code install --global} puts
   * its line. Null where JGit already reads all that git would.
   */
  static @Nullable TreeAttributes withUsersFile(@Nullable Repository repository)
      throws IOException {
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
    return new TreeAttributes(
        repository.createAttributesNodeProvider().getInfoAttributesNode(), node);
  }

  static boolean namesLcs(@Nullable Attribute driver) {
    return driver != null && LcsMergeStrategy.NAME.equals(driver.getValue());
  }

  @Override
  public @Nullable AttributesNode getInfoAttributesNode() {
    return info;
  }

  @Override
  public @Nullable AttributesNode getGlobalAttributesNode() {
    return global;
  }
}
