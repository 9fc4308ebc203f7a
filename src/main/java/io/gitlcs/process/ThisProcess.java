package io.gitlcs.process;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The call that started this JVM. Java decodes arguments and variables in a way that loses bytes,
 * so they are read from {@code /proc} where there is one.
 */
public final class ThisProcess {
  private ThisProcess() {}

  public static List<String> arguments(String[] decoded) {
    List<String> words = Proc.SELF.fields("cmdline");
    return words.size() <= decoded.length
        ? Arrays.asList(decoded)
        : words.subList(words.size() - decoded.length, words.size());
  }

  public static Invocation invocation() {
    Map<String, String> environment = environment(Proc.SELF.environment());
    if (environment.isEmpty()) {
      environment.putAll(Platform.WINDOWS ? windowsEnvironment() : System.getenv());
    }
    String callersLocale = environment.remove("GIT_LCS_LC_ALL");
    if ("".equals(callersLocale)) {
      environment.remove("LC_ALL");
    } else if (callersLocale != null) {
      environment.put("LC_ALL", callersLocale);
    }
    String directory = environment.remove("GIT_LCS_DIRECTORY");
    String columns = environment.remove("GIT_LCS_COLUMNS");
    boolean errIsTerminal = "1".equals(environment.remove("GIT_LCS_ERR_IS_TERMINAL"));
    return new Invocation(
        directory == null || Platform.WINDOWS
            ? SystemPaths.withSlashes(System.getProperty("user.dir"))
            : directory,
        environment,
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        columns == null ? 0 : Integer.parseInt(columns),
        errIsTerminal,
        "");
  }

  /** Names there have no case, and the names of our files come with backslashes. */
  private static Map<String, String> windowsEnvironment() {
    Map<String, String> environment = new HashMap<>();
    System.getenv().forEach((name, value) -> environment.put(name.toUpperCase(Locale.ROOT), value));
    environment.putIfAbsent("HOME", System.getProperty("user.home"));
    environment.replaceAll(
        (name, value) -> name.endsWith("HOME") ? SystemPaths.withSlashes(value) : value);
    // Those that hold the folder of each drive, such as "=C:", cannot be passed on.
    environment.keySet().removeIf(name -> name.startsWith("="));
    return environment;
  }

  public static Map<String, String> environment(List<String> assignments) {
    Map<String, String> environment = new HashMap<>();
    for (String assignment : assignments) {
      int split = assignment.indexOf('=');
      if (split > 0) {
        environment.put(assignment.substring(0, split), assignment.substring(split + 1));
      }
    }
    return environment;
  }
}
