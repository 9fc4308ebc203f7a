package io.gitlcs.consumer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jgit.api.Git;

/**
 * Compiles and runs each {@code java} block of some Markdown files. A block is imports and
 * statements, with a {@code Git git} in scope. It must print the lines of its {@code // =>}
 * comments.
 */
public final class RunExamples {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```$");
  private static final Pattern EXPECTED = Pattern.compile("// => (.*)");
  private static final String BASE =
      "host = example.org\nport = 8080\nretries = 3\ndebug = false\n";

  private RunExamples() {}

  public static void main(String[] documents) throws Exception {
    checkDependencies();
    for (String document : documents) {
      List<MatchResult> blocks =
          BLOCK.matcher(Files.readString(Path.of(document))).results().toList();
      require(!blocks.isEmpty(), document + " has no Java example");
      for (MatchResult block : blocks) {
        check(block.group(1));
      }
      System.out.println(document + ": " + blocks.size() + " examples ran");
    }
  }

  private static void checkDependencies() {
    List<String> artifacts =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .map(jar -> Path.of(jar).getParent().getParent().getFileName().toString())
            .toList();
    List<String> usAndJGits =
        List.of("git-lcs", "org.eclipse.jgit", "JavaEWAH", "slf4j-api", "commons-codec");
    require(artifacts.equals(usAndJGits), "the dependencies are " + artifacts);
  }

  private static void check(String example) throws Exception {
    Path directory = Files.createTempDirectory(Path.of("target"), "example");
    compile(example, directory);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    try (Git git = sampleRepository(directory.resolve("repository"));
        URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass("Example").getMethod("run", Git.class).invoke(null, git);
    } finally {
      System.setOut(out);
    }
    List<String> expected = EXPECTED.matcher(example).results().map(line -> line.group(1)).toList();
    require(
        !expected.isEmpty() && printed.toString(UTF_8).lines().toList().containsAll(expected),
        example + "\nprinted:\n" + printed.toString(UTF_8));
  }

  private static void compile(String example, Path directory) throws Exception {
    String source =
        example.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"))
            + "public class Example { public static void run(org.eclipse.jgit.api.Git git)"
            + " throws Exception {\n"
            + example.lines().filter(line -> !line.startsWith("import ")).collect(joining("\n"))
            + "\n}}";
    Path file = Files.writeString(directory.resolve("Example.java"), source);
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-encoding", "UTF-8", file.toString());
    require(status == 0, example + "\ndoes not compile");
  }

  /** The branches main and topic have edited neighbouring lines of server.conf. */
  private static Git sampleRepository(Path top) throws Exception {
    Git git = Git.init().setDirectory(top.toFile()).setInitialBranch("main").call();
    Files.writeString(top.resolve(".gitattributes"), "* diff=lcs merge=lcs\n");
    commit(git, BASE);
    git.checkout().setCreateBranch(true).setName("topic").call();
    commit(git, BASE.replace("= 3", "= 5"));
    git.checkout().setName("main").call();
    commit(git, BASE.replace("8080", "8081"));
    return git;
  }

  private static void commit(Git git, String settings) throws Exception {
    Files.writeString(git.getRepository().getWorkTree().toPath().resolve("server.conf"), settings);
    git.add().addFilepattern(".").call();
    git.commit().setMessage("Change the settings").call();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new AssertionError(message);
    }
  }
}
