package io.gitlcs.process;

import io.gitlcs.text.RawStrings;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nearest git among a driver's ancestors. An alias needs no care: git expands it and starts
 * itself again, so the nearest git has the expansion on its command line.
 *
 * @param started with the pid, tells this process from any earlier one
 * @param words the command line, starting with the program
 */
public record GitProcess(long pid, String started, List<String> words) {
  /** Only shells and wrapper scripts stand between git and its driver. */
  private static final int MAX_DEPTH = 6;

  /** Fields of /proc/PID/stat, counted from the one after the command's name. */
  private static final int PARENT_FIELD = 1;

  private static final int START_TIME_FIELD = 19;

  /** The git at or above a process, or null if there is none or the system does not tell. */
  public static @Nullable GitProcess above(long pid) {
    return new File("/proc/self/stat").exists() ? fromProc(pid) : fromHandles(pid);
  }

  /** ProcessHandle is slow to load, and on Linux cuts a command line at 4 KiB or an empty word. */
  private static @Nullable GitProcess fromProc(long start) {
    long pid = start;
    try {
      for (int depth = 0; depth < MAX_DEPTH && pid > 0; depth++) {
        List<String> words = RawStrings.splitAtNul(read(pid, "cmdline"));
        String stat = new String(read(pid, "stat"), StandardCharsets.ISO_8859_1);
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        if (!words.isEmpty() && isGit(words.get(0))) {
          return new GitProcess(pid, fields[START_TIME_FIELD], words);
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
      if (isGit(program) && info.arguments().isPresent()) {
        List<String> words = new ArrayList<>(List.of(program));
        words.addAll(List.of(info.arguments().get()));
        return new GitProcess(process.pid(), info.startInstant().toString(), words);
      }
      process = process.parent().orElse(null);
    }
    return null;
  }

  private static byte[] read(long pid, String name) throws IOException {
    try (InputStream in = new FileInputStream("/proc/" + pid + "/" + name)) {
      return in.readAllBytes();
    }
  }

  private static boolean isGit(String program) {
    String name = program.substring(program.lastIndexOf('/') + 1);
    return name.equals("git") || (name.startsWith("git-") && !name.startsWith("git-lcs"));
  }
}
