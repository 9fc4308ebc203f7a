package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import io.gitlcs.it.Sandbox.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The life of the resident JVM. Each test has its own. */
@Tag("real-git")
class ResidentIT {
  private final Sandbox box = Sandbox.withDrivers(Mode.RESIDENT);

  @BeforeEach
  void changeAFile() {
    box.env("XDG_RUNTIME_DIR", box.runtimeDirectory().toString());
    box.write("f", "old\n").commit("base").write("f", "new\n");
  }

  @AfterEach
  void close() {
    box.close();
  }

  private ProcessHandle start() {
    assertDiffWorks();
    assertThat(box.servers()).hasSize(1);
    return box.servers().get(0);
  }

  private void assertDiffWorks() {
    assertThat(box.git("diff")).isEqualTo(box.git("diff", "--no-ext-diff"));
  }

  /** With no Java to start, only the resident JVM can have answered. */
  private void assertResidentAnswers() {
    box.env("GIT_LCS_JAVA", "no-such-java");
    assertDiffWorks();
    box.unsetEnv("GIT_LCS_JAVA");
  }

  private String files(String pattern) {
    return box.sh("find \"$XDG_RUNTIME_DIR/git-lcs/run\" -mindepth 1 -name \"$1\"", pattern).out();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("tries").isLessThan(1200);
      Thread.sleep(50);
    }
  }

  /** Starts a command that the server is sure to be inside of, waiting for the FIFO to end. */
  private Running startBlockedCommand() throws InterruptedException {
    box.sh("mkfifo ../slow").ok();
    Running command = box.start(box.launcher(), "diff", "f", "../slow");
    await(() -> !files("*.reply").isEmpty());
    return command;
  }

  @Test
  void startsOnDemandInPrivateAndStopsOnRequest() throws IOException {
    assertThat(box.git("-c", "lcs.daemon=false", "diff").ok().err()).isEmpty();
    assertThat(box.lcs("daemon", "status")).isEqualTo(new Outcome(1, "not running\n", ""));

    ProcessHandle server = start();
    assertResidentAnswers();
    assertThat(Files.getPosixFilePermissions(box.runtimeDirectory().resolve("git-lcs")))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(box.lcs("daemon", "status").ok().out()).contains("pid " + server.pid());

    box.env("GIT_LCS_JAVA", "no-such-java");
    assertThat(box.sh("echo b | \"$1\" diff f -", box.launcher()).out()).endsWith("-new\n+b\n");
    assertThat(box.git("-c", "lcs.daemon=false", "diff").err()).contains("cannot find");

    box.unsetEnv("GIT_LCS_JAVA").lcs("daemon", "stop").ok();
    assertThat(box.servers()).isEmpty();
    assertThat(files("*")).isEmpty();
  }

  @Test
  void endsWhenIdle() throws InterruptedException {
    box.env("XDG_CACHE_HOME", "/dev/null").env("GIT_LCS_JAVA_OPTS", "-Dlcs.idleSeconds=2");
    start();
    await(() -> files("*").isEmpty());
  }

  @Test
  void parallelGitsEachGetTheirOwnOutput() throws InterruptedException {
    IntStream.range(0, 12).forEach(n -> box.write("f" + n, "old\n"));
    box.commit("more").write("f", "newer\n");
    IntStream.range(0, 12).forEach(n -> box.write("f" + n, (n + "\n").repeat(1 + n * n * 200)));
    start();
    List<Running> gits =
        IntStream.range(0, 8).mapToObj(n -> box.start("git", "diff", "-U" + n)).toList();
    for (int n = 0; n < gits.size(); n++) {
      assertThat(gits.get(n).finish()).isEqualTo(box.git("diff", "--no-ext-diff", "-U" + n));
    }
    await(() -> files("[0-9]*.[lrs]*").isEmpty());
  }

  @Test
  void aKilledServerHangsNoOneAndIsReplaced() throws InterruptedException {
    ProcessHandle server = start();
    Running command = startBlockedCommand();
    server.destroyForcibly();
    assertThat(command.finish())
        .isEqualTo(new Outcome(2, "", "git-lcs: the resident JVM ended before it answered\n"));

    assertThat(start().pid()).isNotEqualTo(server.pid());
    assertResidentAnswers();
    assertThat(files(Long.toString(server.pid()))).isEmpty();
  }

  @Test
  void killedCallersAndNonsenseLeaveNothingBehind() throws InterruptedException {
    ProcessHandle server = start();
    startBlockedCommand().process().destroyForcibly().waitFor();
    String slots = files(Long.toString(server.pid())).strip();
    box.sh(
            "echo $$ >\"$1/7.lock\"; echo $$ >\"$1/8.lock\"; printf 'nonsense\\0' >\"$1/8.in\"",
            slots)
        .ok();

    // Java cannot be interrupted while it opens a FIFO, so this one is made to end.
    await(() -> box.sh(": <>../slow").status() == 0 && files("[0-9]*.[lrs]*").isEmpty());
    assertResidentAnswers();
    assertThat(box.servers()).containsExactly(server);
  }

  @Test
  void anUpgradeReplacesItsOwnServerAndNoOther() throws InterruptedException {
    ProcessHandle other = start();
    box.env("XDG_CACHE_HOME", "/dev/null")
        .run("cp", "-R", SharedInstall.HOME.toString(), "../copy")
        .ok();
    box.run("../copy/bin/git-lcs", "diff", "f", "f").ok();
    List<ProcessHandle> before = box.servers();
    assertThat(before).hasSize(2);

    box.sh("cd ../copy/lib && cp -p git-lcs-cli.jar new && mv new git-lcs-cli.jar").ok();
    box.run("../copy/bin/git-lcs", "diff", "f", "f").ok();

    await(() -> box.servers().size() == 2 && !box.servers().containsAll(before));
    assertThat(box.servers()).contains(other);
  }

  @Test
  void theEnvironmentTravelsInTheRequestWhereThereIsNoProc() {
    box.env("XDG_CACHE_HOME", "/dev/null")
        .run("cp", "-R", SharedInstall.HOME.toString(), "../copy")
        .ok();
    box.write(
        "../copy/hooks/lib/call.sh",
        box.read("../copy/hooks/lib/call.sh").replace("/proc/", "/none/"));
    box.run("../copy/bin/git-lcs", "diff", "f", "f").ok();
    assertThat(box.servers()).hasSize(1);
    box.env("GIT_LCS_JAVA", "no-such-java")
        .write("g", "other\n")
        .git("config", "--global", "color.ui", "always");
    assertThat(box.run("../copy/bin/git-lcs", "diff", "f", "g").out()).contains("\033[", "other");
  }
}
