package io.gitlcs.cli.setup;

import io.gitlcs.git.Attributes;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.TopOfWorkTree;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the files that our lines have taken from another driver, by leaving those lines out. */
final class MaskedDrivers {
  /**
   * The first file that shows a kind of masking.
   *
   * @param harmful false where only a committed line outranks a person's own choice
   */
  record Finding(String path, String state, boolean harmful) {}

  private final Invocation top;
  private final Attributes withoutOurs;
  private final Attributes withoutCatchAll;
  private final boolean onlyCommittedLineMasks;

  private MaskedDrivers(Invocation top, Scope scope) {
    this.top = top;
    String configured = new Git(top).run("config", "--path", "core.attributesFile").text();
    List<String> outer =
        List.of(
            Attributes.systemFile(top),
            configured.isEmpty() ? Scope.usersAttributes(top) : configured);
    withoutOurs = edited(outer, scope, text -> new AttributesText(text).withoutOurs());
    withoutCatchAll = edited(outer, scope, AttributesText::withoutCatchAll);
    onlyCommittedLineMasks = hasCatchAll(".gitattributes") && !hasCatchAll(scope.infoAttributes());
  }

  /** In this work tree, or in each of a bare repository's. */
  static List<Finding> in(Scope scope) {
    Invocation call = scope.call();
    Git git = new Git(call);
    Map<String, Finding> findings = new LinkedHashMap<>();
    if (!scope.isBare()) {
      new MaskedDrivers(TopOfWorkTree.enter(call, git.line("rev-parse", "--show-toplevel")), scope)
          .find(findings);
      return List.copyOf(findings.values());
    }
    Map<String, String> environment = new HashMap<>(call.environment());
    environment.remove("GIT_DIR");
    for (String field :
        RawStrings.splitAtNul(git.output("worktree", "list", "--porcelain", "-z"))) {
      String top = field.replaceFirst("^worktree ", "");
      if (!top.equals(field) && Files.exists(call.path(top + "/.git"))) {
        Invocation there =
            new Invocation(top, environment, call.in(), call.out(), call.err(), 0, false);
        new MaskedDrivers(there, scope).find(findings);
      }
    }
    return List.copyOf(findings.values());
  }

  private void find(Map<String, Finding> findings) {
    Git git = new Git(top);
    List<String> fields =
        RawStrings.splitAtNul(
            git.withInput(
                    git.output("ls-files", "-z", "--cached", "--others", "--exclude-standard"))
                .output("check-attr", "-z", "--stdin", "diff", "merge"));
    for (int at = 0; at + 2 < fields.size(); at += 3) {
      if (fields.get(at + 2).equals("lcs")) {
        Finding finding = examine(fields.get(at), fields.get(at + 1));
        if (finding != null) {
          findings.putIfAbsent(finding.state(), finding);
        }
      }
    }
  }

  private @Nullable Finding examine(String path, String driver) {
    DriverChoice users = new DriverChoice(withoutOurs.of(path));
    if (users.protects(driver)) {
      return new Finding(path, users.state(driver), true);
    }
    DriverChoice other = new DriverChoice(withoutCatchAll.of(path));
    return other.attributes().getOrDefault(driver, "lcs").equals("lcs")
        ? null
        : new Finding(path, other.state(driver), other.protects(driver) || !onlyCommittedLineMasks);
  }

  private boolean hasCatchAll(String file) {
    String text = AttributesFile.read(top, file);
    return !AttributesText.withoutCatchAll(text).equals(text);
  }

  private Attributes edited(List<String> outerFiles, Scope scope, UnaryOperator<String> edit) {
    return new Attributes(top, GitConfig.of(top), outerFiles, scope.infoAttributes()) {
      @Override
      protected String read(String file) {
        return edit.apply(super.read(file));
      }
    };
  }
}
