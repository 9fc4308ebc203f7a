package io.gitlcs.it;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A driver is given files in their work-tree form, and still diffs what git stores. */
class ConvertedContentIT extends DiffScenario {
  @Test
  void eolCrlf() {
    repo.write("dir/.gitattributes", "* eol=crlf\n")
        .write("dir/f", "a\r\nb\r\nc\r\n")
        .commit("base");
    repo.write("dir/f", "a\r\nB\r\nc\r\n");

    samePatches("git diff", "git diff -R", "cd dir; git diff --relative --histogram");
    repo.sh("git diff | git apply --cached && git diff --quiet").ok();
    samePatches("git diff --cached");
  }

  @Test
  void autocrlfLeavesAloneWhatWasCommittedWithCrlf() {
    repo.write("lf", "a\nb\n").write("crlf", "a\r\nb\r\n").write("lone-cr", "a\rb\r\n");
    repo.commit("base").git("config", "core.autocrlf", "true").ok();
    repo.write("lf", "a\r\nB\r\n").write("crlf", "a\r\nB\r\n").write("lone-cr", "a\rB\r\n");
    samePatches("git diff", "git diff HEAD crlf");

    repo.git("add", "--renormalize", "crlf").ok();
    repo.write("crlf", "a\r\nC\r\n");
    samePatches("git diff HEAD crlf");
  }

  @Test
  void anObjectWithMixedLineEndsThatCheckoutWouldChange() {
    repo.write("f", "a\r\nb\nc\n")
        .commit("base")
        .write(".git/info/attributes", "f text eol=crlf\n");
    repo.write("f", "a\r\nb\r\nC\r\n");
    samePatches("git diff");
  }

  @Test
  void filtersIdentAndEncodings() {
    repo.git("config", "filter.rot.clean", "tr a-mn-z n-za-m").ok();
    repo.git("config", "filter.rot.smudge", "tr a-mn-z n-za-m").ok();
    repo.write(".gitattributes", "rot filter=rot\nid ident\nwide working-tree-encoding=UTF-16LE\n");
    repo.write("rot", "one\n").write("id", "$Id$\none\n").write("wide", "one\n".getBytes(UTF_16LE));
    repo.commit("base").write("rot", "two\n").write("id", "$Id: 12 $\ntwo\n");
    repo.write("wide", "two\n".getBytes(UTF_16LE));
    String objects = repo.git("count-objects").out();

    samePatches("git diff");
    assertThat(repo.git("count-objects").out()).isEqualTo(objects);
    assertThat(repo.path(repo.env("TMPDIR"))).isEmptyDirectory();
  }

  @Test
  void utf16IsBinaryInAPatchAndTextForAPerson() {
    repo.write("f", "\uFEFFone\n".getBytes(UTF_16LE)).commit("base");
    repo.write("f", "\uFEFFtwo\n".getBytes(UTF_16LE));

    samePatches("git diff", "git diff --text");
    assertThat(repo.sh("git diff --color").ok().out()).contains("two").doesNotContain("Binary");
    repo.write("f", "\uFEFFone\n");
    assertThat(repo.sh("git diff --color").ok().out()).contains("encoding UTF-16LE => UTF-8");
  }

  @Test
  void aFilteredFileKeepsTheCrlfThatItHasInTheIndex() {
    repo.write("f", "$Id$\r\na\r\nb\r\n").commit("base");
    repo.write(".git/info/attributes", "f text=auto ident\n").write("f", "$Id$\r\na\r\nB\r\n");
    samePatches("git diff", "git diff HEAD -R");
  }
}
