import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.jgit.LcsDiffFormatter;
import io.gitlcs.jgit.LcsMergeStrategy;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Outline;
import io.gitlcs.syntax.Tokens;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.ObjectId;

/** Parses with each grammar, then merges and diffs in a new repository. For scripts/try-windows. */
public final class LibraryTrial {
  private LibraryTrial() {}

  public static void main(String[] arguments) throws Exception {
    int grammars = 0;
    for (Language language : Language.values()) {
      if (language.needsGrammar()) {
        try (Outline outline = Outline.of(Tokens.of(language, "\n".getBytes(UTF_8)))) {
          require(outline.root() != null, "no outline for " + language);
        }
        grammars++;
      }
    }
    require(grammars > 0, "no language has a grammar");
    mergeAndDiff(Path.of(arguments[0]));
    System.out.println("all is well, with grammars for " + grammars + " languages");
  }

  private static void mergeAndDiff(Path top) throws Exception {
    try (Git git = Git.init().setDirectory(top.toFile()).setInitialBranch("main").call()) {
      Path file = Files.createDirectory(top.resolve("src")).resolve("Server.java");
      Files.writeString(top.resolve(".gitattributes"), "* diff=lcs merge=lcs\n");
      ObjectId base = commit(git, file, source(80, 3));
      git.checkout().setCreateBranch(true).setName("topic").call();
      ObjectId topic = commit(git, file, source(80, 5));
      git.checkout().setName("main").call();
      commit(git, file, source(81, 3));

      git.merge().include(topic).setStrategy(new LcsMergeStrategy()).call();
      require(Files.readString(file).equals(source(81, 5)), "the merge gave another result");

      ByteArrayOutputStream patch = new ByteArrayOutputStream();
      try (LcsDiffFormatter formatter = new LcsDiffFormatter(patch)) {
        formatter.setRepository(git.getRepository());
        formatter.format(base, topic);
      }
      require(patch.toString(UTF_8).contains("+  int retries = 5;"), "the patch is " + patch);
    }
  }

  private static String source(int port, int retries) {
    return "class Server {\r\n  int port = %d;\r\n  int retries = %d;\r\n}\r\n"
        .formatted(port, retries);
  }

  private static ObjectId commit(Git git, Path file, String content) throws Exception {
    Files.writeString(file, content);
    git.add().addFilepattern(".").call();
    return git.commit().setMessage("Change").call();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
