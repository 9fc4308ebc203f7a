package io.gitlcs.resident;

import io.gitlcs.git.GitConfig;
import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Programs;
import io.gitlcs.process.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The resident JVM, from its start to its end: idle, outdated, displaced or told to stop. */
public final class Server {
  /** As many as hooks/lib/call.sh tries. A caller beyond these gets a JVM of its own. */
  private static final int SLOTS = 16;

  private static final int IDLE_SECONDS = Integer.getInteger("lcs.idleSeconds", 900);
  private static final int SECONDS_BEFORE_SHRINKING = 20;
  private static final int SECONDS_TO_FINISH = 10;

  private final RunDirectory run;
  private final String name = Long.toString(ProcessHandle.current().pid());
  private final Object jarStamp = FileModes.stamp(jar());
  private final Answerer answerer;
  private final Watchdog watchdog;
  private final List<Slot> slots = new ArrayList<>();
  private final CountDownLatch broken = new CountDownLatch(1);
  private volatile long lastUse = System.nanoTime();

  private Server(Program program, Invocation call, RunDirectory run) throws IOException {
    this.run = run;

    this.answerer = new Answerer(program, this::isCurrent, ProcessLimits.ofThisJvm(call));
    this.watchdog = new Watchdog(call.env("GIT_LCS_HOME"), run.path().resolve(name));
  }

  /** Whether a caller with these settings may start or use a resident JVM. */
  public static boolean isWanted(GitConfig config) {
    return config.getBoolean("lcs.daemon", true);
  }

  /** Serves until there is a reason to exit, which the caller must then do. */
  public static void serve(Program program, Invocation call, Path directory)
      throws IOException, InterruptedException {
    Server server = new Server(program, call, new RunDirectory(directory));
    server.openSlots();
    server.watchdog.feed();
    server.run.announce(server.name);
    server.watch();
  }

  private void openSlots() throws IOException, InterruptedException {
    Path folder = run.path().resolve(name);
    Trees.delete(folder);
    Files.createDirectory(folder);
    List<String> fifos = new ArrayList<>();
    for (int number = 0; number < SLOTS; number++) {
      Slot slot = new Slot(folder, number);
      slots.add(slot);
      fifos.addAll(slot.fifos());
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    if (!Programs.makeFifos(fifos)) {
      throw new IOException("cannot make FIFOs in " + folder);
    }
    CountDownLatch opened = new CountDownLatch(SLOTS);
    for (Slot slot : slots) {
      new Thread(() -> attend(slot, opened), "slot").start();
    }
    if (!opened.await(SECONDS_TO_FINISH, TimeUnit.SECONDS)) {
      throw new IOException("cannot open the FIFOs in " + folder);
    }
  }

  private void attend(Slot slot, CountDownLatch opened) {
    try {
      while (true) {
        slot.serveOne(answerer, opened::countDown);
        lastUse = System.nanoTime();
      }
    } catch (IOException e) {
      // Its files were tampered with. The next caller starts a sound server.
    } finally {
      slot.close();
      broken.countDown();
    }
  }

  private void watch() throws IOException, InterruptedException {
    long shrunkAfter = 0;
    while (!broken.await(1, TimeUnit.SECONDS) && isCurrent() && run.server().equals(name)) {
      watchdog.feed();
      slots.forEach(Slot::freeIfAbandoned);
      long idle = isInUse() ? 0 : TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastUse);
      if (idle >= IDLE_SECONDS) {
        return;
      } else if (idle >= SECONDS_BEFORE_SHRINKING && shrunkAfter != lastUse) {
        shrunkAfter = lastUse;
        // Gives back the heap that a large file took. One pass may leave a twentieth of it.
        System.gc();
        System.gc();
      }
    }
  }

  static Path jar() {
    return Path.of(System.getProperty("java.class.path"));
  }

  /** False once the jar that this JVM runs has been rebuilt, upgraded or deleted. */
  private boolean isCurrent() {
    try {
      return jarStamp.equals(FileModes.stamp(jar()));
    } catch (IOException e) {
      return false;
    }
  }

  private boolean isInUse() {
    return slots.stream().anyMatch(Slot::isInUse);
  }

  private void close() {
    run.withdraw(name);
    slots.forEach(Slot::close);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_FINISH);
    do {
      // The first pause lets a shell that has just taken a lock begin to write.
      RunDirectory.pause();
      Trees.delete(run.path().resolve(name).resolve(Watchdog.PING));
    } while (isInUse() && System.nanoTime() - deadline < 0);
    watchdog.dismiss();
    run.vacate(name);
  }
}
