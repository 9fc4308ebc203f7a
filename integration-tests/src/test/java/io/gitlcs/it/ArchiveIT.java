package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The archive that {@code mvn package} makes, as someone without the checkout uses it. */
class ArchiveIT {
  private static final String NAME = "git-lcs-" + System.getProperty("project.version");
  private static final String ARCHIVE = Sandbox.PROJECT + "/target/" + NAME + "-bin.tar.gz";

  @Test
  void installsMergesAndPagesWithTheUnpackedCopyGone() {
    try (Sandbox box = new Sandbox()) {
      String base = "class A {\n  void a() {}\n}\n";
      box.diverge(
          "A.java",
          base,
          base.replace("{}", "{}\n\n  void b() {}"),
          base.replace("{}", "{}\n\n  void c() {}"));
      box.git("config", "lcs.daemon", "false").ok();
      String unpacked = "../my downloads/" + NAME;
      box.sh("mkdir '../my downloads' && tar -xzf \"$1\" -C '../my downloads'", ARCHIVE).ok();

      assertThat(box.read(unpacked + "/LICENSE")).contains("Apache License");
      assertThat(box.read(unpacked + "/NOTICE")).contains("picocli");
      assertThat(box.read(unpacked + "/share/man/man1/git-lcs.1")).contains(".TH");
      assertThat(box.read(unpacked + "/share/bash-completion/completions/git-lcs"))
          .contains("merge-file");

      box.run(unpacked + "/bin/git-lcs", "install", "--hooks").ok();
      box.sh("rm -r '../my downloads'").ok();
      box.git("merge", "theirs").ok();

      assertThat(box.read("A.java")).contains("void b() {}\n\n  void c() {}\n}");
      assertThat(box.sh("git show HEAD~1 | \"$HOME/.local/bin/git-lcs\" pager --color").ok().out())
          .contains("A.java", "\033[");
      assertThat(box.sh("ls -A \"$TMPDIR\"").out()).isEmpty();
      assertThat(box.read(".git/config")).doesNotContain(Sandbox.PROJECT.toString());
    }
  }
}
