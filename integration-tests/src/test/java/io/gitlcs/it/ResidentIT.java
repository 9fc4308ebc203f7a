package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import io.gitlcs.it.Sandbox.Running;
import io.gitlcs.process.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The life of the resident JVM. Each test has its own, and most of them mainly wait for it. */
@Execution(ExecutionMode.CONCURRENT)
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
    Running command = box.startLcs("diff", "f", "../slow");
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
  @Tag("any-shell")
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
  @Tag("any-shell")
  void aKilledServerHangsNoOneAndIsReplaced() throws InterruptedException {
    ProcessHandle server = start();
    Running command = startBlockedCommand();
    // Until the server has opened the FIFO, a new JVM may redo the call and wait there for a
    // writer.
    box.sh("exec 3>../slow; kill -s KILL $1", Long.toString(server.pid())).ok();
    assertThat(command.finish())
        .isEqualTo(new Outcome(2, "", "git-lcs: the resident JVM ended before it answered\n"));

    assertThat(start().pid()).isNotEqualTo(server.pid());
    assertResidentAnswers();
    assertThat(files(Long.toString(server.pid()))).isEmpty();
  }

  private void assertMergeWorks() {
    box.diverge("m", "a = 1\nb = 1\n", "a = 2\nb = 1\n", "a = 1\nb = 2\n");
    assertThat(box.git("merge", "theirs").ok().err()).contains("resolved").hasLineCount(1);
    assertThat(box.read("m")).isEqualTo("a = 2\nb = 2\n");
  }

  private void signal(String name, ProcessHandle process) {
    box.sh("kill -s $1 $2", name, Long.toString(process.pid())).ok();
  }

  @Test
  @Tag("any-shell")
  void aRequestToADeadServerDoesNotReachTheMergedFile() throws InterruptedException {
    start().destroyForcibly();
    await(() -> box.servers().isEmpty());

    assertMergeWorks();
  }

  @Test
  @Tag("any-shell")
  void aMergeGoesOnWhenTheServerIsKilledUnderIt() throws InterruptedException {
    ProcessHandle server = start();
    signal("STOP", server);
    box.start(
        "sh",
        "-c",
        "until ls \"$0\"/*.lock; do sleep 0.1; done; sleep 0.3; kill -9 $1",
        files(Long.toString(server.pid())).strip(),
        Long.toString(server.pid()));

    assertMergeWorks();
  }

  @Test
  void aStoppedServerIsPassedOverButASlowCallIsNot() throws InterruptedException {
    ProcessHandle server = start();
    Running slow = startBlockedCommand();
    // Only a second server can be stopped meanwhile, and its end shows that the time has passed.
    box.env("GIT_LCS_JAVA_OPTS", "-Dsecond").env("XDG_CACHE_HOME", "/dev/null");
    assertDiffWorks();
    ProcessHandle second =
        box.servers().stream().filter(other -> !other.equals(server)).findAny().orElseThrow();
    signal("STOP", second);

    assertDiffWorks();

    assertThat(box.servers()).contains(server).doesNotContain(second);
    box.sh("echo late >../slow").ok();
    assertThat(slow.finish().out()).endsWith("-new\n+late\n");
  }

  @Test
  void aStoppedServerIsReported() {
    ProcessHandle server = start();
    signal("STOP", server);

    Outcome status = box.lcs("daemon", "status");

    assertThat(status.status()).isEqualTo(1);
    assertThat(status.out()).startsWith("not responding: pid " + server.pid());
  }

  @Test
  void aStoppedServerCanBeEnded() {
    ProcessHandle server = start();
    signal("STOP", server);

    assertThat(box.lcs("daemon", "stop").ok().out()).startsWith("stopped: pid " + server.pid());

    assertThat(server.info().commandLine().orElse("")).doesNotContain("--serve");
  }

  @Test
  void theLimitsOfTheFirstCallerDoNotBindTheOthers() {
    box.sh("ulimit -f 20; git diff").ok();
    List<ProcessHandle> limited = box.servers();
    assertThat(limited).hasSize(1);
    box.write("f", "a long line of text\n".repeat(20_000));

    assertThat(box.lcs("diff", "/dev/null", "f").err()).isEmpty();

    assertThat(box.servers()).hasSize(1).isNotEqualTo(limited);
    assertResidentAnswers();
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

  /** Puts in a copy that finds no {@code /proc}, beside an {@code env} that has no {@code -0}. */
  private void imitateMacOs() {
    String copy = box.path("../copy").normalize().toString();
    box.run("cp", "-R", SharedInstall.HOME.toString(), copy).ok();
    for (Path script : Trees.children(Path.of(copy, "hooks/lib"))) {
      box.write(script.toString(), box.read(script.toString()).replace("/proc/", "/none/"));
    }
    String config = box.home() + "/.gitconfig";
    box.write(
        config,
        box.read(config).replace(SharedInstall.HOME.toString(), copy).replace("/proc/", "/none/"));
    box.script("../tools/env", "[ \"$1\" != -0 ] && exec /usr/bin/env \"$@\"")
        .env("PATH", box.path("../tools") + ":" + box.env("PATH"))
        .env("XDG_CACHE_HOME", "/dev/null")
        .env("GIT_LCS_JAVA_OPTS", "-Dlcs.proc=/none");
  }

  @Test
  @Tag("any-shell")
  void withoutProcOrEnvZeroTheRequestCarriesTheEnvironment() {
    imitateMacOs();
    start();
    box.env("GIT_LCS_JAVA", "no-such-java").env("ODD", "a\nb='c' $(d)");

    String diff = "git -c color.ui=always diff -U0 --src-prefix=old/";

    assertThat(box.sh(diff).ok().err()).isEmpty();
    assertThat(box.sh(diff).out()).contains("\033[", "--- old/f");
    assertMergeWorks();
  }

  @Test
  @Tag("any-shell")
  void aRequestThatCannotBeSentGivesUpItsSlot() throws InterruptedException {
    imitateMacOs();
    start();
    box.script("../tools/awk", "exit 1");

    assertMergeWorks();

    await(() -> box.servers().size() == 1 && files("*.lock").isEmpty());
  }
}
