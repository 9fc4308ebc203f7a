package io.gitlcs.process;

import io.gitlcs.text.RawStrings;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The call that started this JVM. Java decodes arguments and variables in a way that loses bytes,
 * so they are read from {@code /proc} where there is one.
 */
public final class ThisProcess {
  private ThisProcess() {}

  public static List<String> arguments(String[] decoded) {
    List<String> words = fields("/proc/self/cmdline");
    return words.size() <= decoded.length
        ? Arrays.asList(decoded)
        : words.subList(words.size() - decoded.length, words.size());
  }

  public static Invocation invocation() {
    Map<String, String> environment = environment(fields("/proc/self/environ"));
    if (environment.isEmpty()) {
      environment.putAll(System.getenv());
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
        directory == null ? System.getProperty("user.dir") : directory,
        environment,
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        columns == null ? 0 : Integer.parseInt(columns),
        errIsTerminal);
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

  /** The NUL-ended fields of a file under {@code /proc}; none if it cannot be read. */
  public static List<String> fields(String file) {
    try (InputStream in = new FileInputStream(file)) {
      return RawStrings.splitAtNul(in.readAllBytes());
    } catch (IOException e) {
      return List.of();
    }
  }
}
