package io.gitlcs.process;

import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nearest git among a driver's ancestors. An alias needs no care: git expands it and starts
 * itself again, so the nearest git has the expansion on its command line.
 *
 * @param started with the pid, tells this process from any earlier one
 * @param words the command line from the program on, which may be long and is seldom needed
 */
public record GitProcess(long pid, String started, Supplier<List<String>> words) {
  /** Only shells and wrapper scripts stand between git and its driver. */
  private static final int MAX_DEPTH = 6;

  /** Fields of /proc/PID/stat, counted from the one after the command's name. */
  private static final int PARENT_FIELD = 1;

  private static final int START_TIME_FIELD = 19;

  /** The git at or above a process, or null if there is none or the system does not tell. */
  public static @Nullable GitProcess above(long pid) {
    return Proc.SELF.exists() ? fromProc(pid) : fromHandles(pid);
  }

  /** ProcessHandle is slow to load, and on Linux cuts a command line at 4 KiB or an empty word. */
  private static @Nullable GitProcess fromProc(long start) {
    long pid = start;
    try {
      for (int depth = 0; depth < MAX_DEPTH && pid > 0; depth++) {
        byte[] line = Proc.of(pid).read("cmdline");
        String text = new String(line, StandardCharsets.ISO_8859_1);
        String program = text.substring(0, Math.max(0, text.indexOf(0)));
        String stat = new String(Proc.of(pid).read("stat"), StandardCharsets.ISO_8859_1);
        String[] fields =
            stat.substring(stat.lastIndexOf(')') + 2).split(" ", START_TIME_FIELD + 2);
        if (isGit(program)) {
          return new GitProcess(pid, fields[START_TIME_FIELD], () -> RawStrings.splitAtNul(line));
        }
        pid = Long.parseLong(fields[PARENT_FIELD]);
      }
      return null;
    } catch (IOException e) {
      return null;
    }
  }

  static @Nullable GitProcess fromHandles(long start) {
    ProcessHandle process = ProcessHandle.of(start).orElse(null);
    for (int depth = 0; depth < MAX_DEPTH && process != null; depth++) {
      ProcessHandle.Info info = process.info();
      String program = info.command().orElse("");
      if (isGit(program)) {
        List<String> words = new ArrayList<>(List.of(program));
        words.addAll(
            info.arguments().isPresent()
                ? List.of(info.arguments().get())
                : argumentsFromPs(process.pid()));
        return new GitProcess(process.pid(), info.startInstant().toString(), () -> words);
      }
      process = process.parent().orElse(null);
    }
    return null;
  }

  /**
   * On macOS, Java reports no arguments at all if one is empty. Those of ps are parted by spaces,
   * so an empty one is kept, and one with a space is cut in two.
   */
  static List<String> argumentsFromPs(long pid) {
    try {
      Process ps = new ProcessBuilder("ps", "-ww", "-o", "args=", "-p", Long.toString(pid)).start();
      try (InputStream out = ps.getInputStream()) {
        return Stream.of(RawStrings.decode(out.readAllBytes()).strip().split(" ", -1))
            .skip(1)
            .toList();
      }
    } catch (IOException e) {
      return List.of();
    }
  }

  private static boolean isGit(String program) {
    String name = program.substring(program.lastIndexOf('/') + 1);
    return name.equals("git") || (name.startsWith("git-") && !name.startsWith("git-lcs"));
  }
}
