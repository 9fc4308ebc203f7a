package io.gitlcs.cli.setup;

import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.git.Git;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    header = "Show git diff and git merge with and without git-lcs.",
    description = "Runs real git in a scratch repository, and installs nothing.")
public final class DemoCommand implements Subcommand {
  private static final String ALONE = "\n==== git alone ====\n";
  private static final String WITH_LCS = "\n==== git with git-lcs ====\n";
  private static final String SOURCE = "Cart.java";
  private static final String BEFORE =
      """
      class Cart {
        int total() {
          int sum = 0;
          for (Item item : items) {
            if (item.inStock()) {
              sum += item.price();
            }
          }
          return sum;
        }
      }
      """;
  private static final String AFTER = BEFORE.replace("price();", "price() * item.count();");

  private static final String OURS = adding("void clear() {\n    items.clear();");
  private static final String THEIRS = adding("boolean isEmpty() {\n    return items.isEmpty();");

  private static final String TILL =
      """
      class Till {
        int due(Cart cart) {
          return cart.total();
        }
      }
      """;

  @Override
  public int run(Invocation call) throws IOException {
    String home = InstalledCopy.runningHome(call);
    try (ScratchDirectory directory = new ScratchDirectory(call)) {
      ScratchRepository scratch = ScratchRepository.create(call, directory);
      // With no cache and no resident JVM, the drivers leave nothing behind.
      Git alone = scratch.git().withEnv("XDG_CACHE_HOME", "/dev/null");
      Git withLcs =
          alone.withSettings(
              Map.of(
                  DriverConfig.DIFF,
                  DriverLines.diff(call, home),
                  DriverConfig.MERGE,
                  DriverLines.merge(call, home),
                  "lcs.daemon",
                  "false"));
      scratch.commit("Add a cart", SOURCE, BEFORE);
      scratch.diverge(SOURCE, AFTER, OURS, THEIRS);
      call.print(
          "One commit changes Cart.java. Then main adds a method to it, and so does topic.\n");
      showDiffAndMerge(ALONE, alone, call, scratch);
      alone.output("reset", "-q", "--hard");
      showDiffAndMerge(WITH_LCS, withLcs, call, scratch);

      alone.output("checkout", "-q", "-b", "till");
      scratch.commit("Add a till", "Till.java", TILL);
      alone.output("checkout", "-q", "main");
      scratch.commit("Rename total", SOURCE, scratch.read(SOURCE).replace("total()", "sum()"));
      call.print(
          """

          The hunk is now headed by its method, and in colour the changed words stand out.
          The two methods, added at one place, merge without a conflict.

          Next, main renames Cart.total, while the branch till adds a call to it in Till.java.
          """
              + ALONE);
      showMerge(alone, "till", call);
      alone.output("reset", "-q", "--hard", "HEAD~");
      call.print(WITH_LCS);
      showMerge(withLcs.withSettings(Map.of("core.hooksPath", home + "/hooks")), "till", call);
    }
    call.print(
        """

        Git alone commits a merge that does not compile. With git-lcs, it stops before the commit.
        To switch it on in a repository, run git-lcs install there.
        """);
    return 0;
  }

  private static String adding(String method) {
    return AFTER.substring(0, AFTER.lastIndexOf('}')) + "\n  " + method + "\n  }\n}\n";
  }

  private static void showDiffAndMerge(
      String title, Git git, Invocation call, ScratchRepository scratch) throws IOException {
    boolean color = call.outIsTerminal() && call.env("NO_COLOR").isEmpty();
    call.print(title + "\n$ git diff HEAD~2 HEAD~1\n");
    print(git.run("diff", color ? "--color" : "--no-color", "HEAD~2", "HEAD~1"), call);
    showMerge(git, "topic", call);
    call.print("\n$ cat " + SOURCE + "\n" + scratch.read(SOURCE));
    call.out().flush();
  }

  private static void showMerge(Git git, String branch, Invocation call) throws IOException {
    call.print("\n$ git merge " + branch + "\n");
    print(git.run("merge", "--no-edit", "--no-stat", branch), call);
  }

  private static void print(Git.Result result, Invocation call) throws IOException {
    if (result.status() > 1
        || result.err().matches("(?s).*(; using git's own |was not checked).*")) {
      throw new Trouble("the demo failed: " + result.complaint());
    }
    call.print(result.err());
    call.out().write(result.out());
  }
}
