import com.sun.source.util.JavacTask;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * For each line of paths on its input, prints javac's errors for those files, and then "done". It
 * reads the project's own sources and the JDK, and needs no other dependency.
 */
final class JavaErrors {
  public static void main(String[] arguments) throws IOException {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      report(line.split(" ", -1));
      System.out.println("done");
    }
  }

  private static void report(String[] paths) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> options =
        List.of(
            "-proc:none",
            "-Xmaxerrs",
            "100000",
            "--should-stop=ifError=FLOW",
            "-sourcepath",
            roots());
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.ISO_8859_1)) {
      DiagnosticListener<JavaFileObject> printer =
          found -> {
            if (found.getKind() == Diagnostic.Kind.ERROR && found.getSource() != null) {
              String message = found.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
              System.out.println(found.getSource().getName() + ": error: " + message);
            }
          };
      ((JavacTask)
              javac.getTask(null, files, printer, options, null, files.getJavaFileObjects(paths)))
          .analyze();
    }
  }

  /** The folders that hold the usual first parts of a package's name. */
  private static String roots() throws IOException {
    try (Stream<Path> folders = Files.find(Path.of(""), 5, (path, about) -> about.isDirectory())) {
      return folders
          .filter(folder -> Stream.of("com", "org", "junit", "tools").anyMatch(folder::endsWith))
          .map(folder -> folder.resolveSibling(".").normalize().toString())
          .distinct()
          .collect(Collectors.joining(File.pathSeparator));
    }
  }
}
