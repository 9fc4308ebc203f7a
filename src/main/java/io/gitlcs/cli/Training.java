package io.gitlcs.cli;

import io.gitlcs.process.Invocation;
import io.gitlcs.resident.OneShot;
import io.gitlcs.resident.Program;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Does a little of each common job, so that the JVM can list the classes worth archiving. */
final class Training {
  private static final String BASE =
      "import a.B;\n\nclass A {\n  int one(int x) {\n    return x + 1;\n  }\n}\n";

  private Training() {}

  static void run(Invocation original, String directory) throws IOException {
    Map<String, String> environment = new HashMap<>(original.environment());
    environment.put("GIT_LCS_CONFIG", "-");
    // With no git above it, this process still makes the drivers look for one.
    environment.put("GIT_LCS_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
    environment.put("GIT_CEILING_DIRECTORIES", directory + "/..");
    Files.writeString(original.path(directory + "/base"), BASE);
    Files.writeString(
        original.path(directory + "/ours"),
        BASE.replace("x + 1", "x + 2").replace("B;", "B;\nimport a.C;"));
    Files.writeString(
        original.path(directory + "/theirs"),
        BASE.replace("x + 1", "x + 3").replace("B;", "B;\nimport a.D;"));
    String id = "1".repeat(40);
    String none = "0".repeat(40);
    for (int columns : List.of(0, 80)) {
      for (List<String> arguments :
          List.of(
              List.of(Program.DIFF_DRIVER, "A.java", "base", id, "100644", "ours", none, "100644"),
              List.of(Program.MERGE_DRIVER, "base", "ours", "theirs", "7", "A.java", "b", "o", "t"),
              List.of("diff", "base", "ours"),
              List.of("merge-file", "-p", "--path=A.java", "ours", "base", "theirs"))) {
        Invocation call =
            new Invocation(
                directory,
                environment,
                new ByteArrayInputStream(new byte[0]),
                original.out(),
                original.err(),
                columns,
                false);
        OneShot.answer(new Dispatcher(), call, arguments);
      }
    }
    loadTheRest();
  }

  /** A class that the archive lacks costs the opening of the jar, which is the dearest step. */
  private static void loadTheRest() throws IOException {
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (String file : jar.stream().map(JarEntry::getName).toList()) {
        if (file.matches("io/gitlcs/[^-]*\\.class")) {
          Class.forName(
              file.replace(".class", "").replace('/', '.'), false, Training.class.getClassLoader());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IOException("the jar is damaged", e);
    }
  }
}
