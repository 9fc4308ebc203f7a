package io.gitlcs.cli;

import io.gitlcs.process.Invocation;
import io.gitlcs.resident.OneShot;
import io.gitlcs.resident.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Does a little of each common job, so that the JVM can list the classes worth archiving. */
final class Training {
  /** Each «base¦ours¦theirs» is a change. A lambda is archived only if it has run. */
  private static final String CODE =
      """
      import a.B;
      «¦import a.C;\n¦import a.D;\n»«import a.E;\n¦¦import a.E;\n»
      /** A «class¦type¦class». */
      class A implements «I¦I, J¦I, K» {
        «int¦long¦int» x = 1;
        int y = «1¦1¦2»;
      «¦  int u;\n¦  int v;\n»
        int «one¦first¦one»(int x) {
          «f(x);¦f(x);¦g(x, "s");»
          return x + «1¦2¦3»;
        }

        enum E {
          P,
      «¦    Q,\n¦    R,\n»  }
      «¦\n  void two() {\n    f(2);\n  }\n¦\n  @Test\n  void three() {\n    f(3);\n  }\n»}
      """;

  private static final Map<String, String> SAMPLES =
      Map.of(
          "Conflict.java", CODE,
          "Merged.java", CODE.replace("«1¦2¦3»", "1"),
          "Apart.java", "class A {\n  int «x¦w¦x»;\n\n  int y;\n  int z = «1¦1¦f(2)»;\n}\n",
          "a.py", "import «a¦a, b¦a, c»\n\ndef f(x):\n    «g()¦h()¦g()»\n    return «1¦1¦2»\n",
          "a.json", "{\n  \"a\": «1¦1,\n  \"b\": 2¦1,\n  \"c\": [3]»\n}\n",
          "a.yaml", "a:\n  b: «1¦2¦1»\n«¦  c: 1\n¦  d: [1]\n»",
          "pom.xml", "<a>\n  <b>«1¦2¦1»</b>\n  <c>«1¦1¦2»</c>\n</a>\n",
          "CHANGELOG.md", "# 1.0\n\n- one\n«¦- two\n¦- three\n»");

  private static final String CHANGE = "«([^¦]*)¦([^¦]*)¦([^»]*)»";

  private Training() {}

  static void run(Invocation original, String directory) throws IOException {
    Map<String, String> environment = new HashMap<>(original.environment());
    environment.put("GIT_LCS_CONFIG", "-");
    // With no git above it, this process still makes the drivers look for one.
    environment.put("GIT_LCS_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
    environment.put("GIT_CEILING_DIRECTORIES", directory + "/..");
    String id = "1".repeat(40);
    String none = "0".repeat(40);
    for (String name : new TreeSet<>(SAMPLES.keySet())) {
      int group = 0;
      for (String version : List.of("base", "ours", "theirs")) {
        String text = SAMPLES.getOrDefault(name, "").replaceAll(CHANGE, "$" + ++group);
        Files.writeString(original.path(directory + "/" + version), text);
      }
      for (List<String> arguments :
          List.of(
              List.of(Program.DIFF_DRIVER, name, "base", id, "100644", "ours", none, "100644"),
              List.of(Program.MERGE_DRIVER, "base", "ours", "theirs", "7", name, "b", "o", "t"),
              List.of("diff", "base", "ours"),
              List.of("merge-file", "-p", "--path=" + name, "ours", "base", "theirs"))) {
        for (int columns : List.of(0, 80)) {
          InputStream in = InputStream.nullInputStream();
          Invocation call =
              new Invocation(
                  directory, environment, in, original.out(), original.err(), columns, false, "");
          OneShot.answer(new Main(), call, arguments);
        }
      }
    }
    loadTheRest();
  }

  /** A class that the archive lacks costs the opening of the jar, which is the dearest step. */
  private static void loadTheRest() throws IOException {
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (String file : jar.stream().map(JarEntry::getName).toList()) {
        if (file.matches("(io/gitlcs|org/treesitter)/[^-]*\\.class")) {
          Class.forName(
              file.replace(".class", "").replace('/', '.'), false, Training.class.getClassLoader());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IOException("the jar is damaged", e);
    }
  }
}
