package io.gitlcs.cli.setup;

import io.gitlcs.git.Attributes;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Repository;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import java.nio.file.Files;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Finds the files that our lines have taken from another driver, by leaving those lines out. */
final class MaskedDrivers {
  /**
   * The first file that shows a kind of masking.
   *
   * @param harmful false where only a committed line outranks a person's own choice
   */
  record Finding(String path, String state, boolean harmful) {}

  private MaskedDrivers() {}

  /** In this work tree, or in each of a bare repository's. */
  static Collection<Finding> in(Scope scope) {
    Invocation call = scope.call();
    Git git = new Git(call);
    Map<String, Finding> byState = new LinkedHashMap<>();
    if (!scope.isBare()) {
      find(new Repository(call, GitConfig.of(call)).top(), scope, byState);
      return byState.values();
    }
    Map<String, String> environment = new HashMap<>(call.environment());
    environment.remove("GIT_DIR");
    for (String field :
        RawStrings.splitAtNul(git.output("worktree", "list", "--porcelain", "-z"))) {
      String top = field.replaceFirst("^worktree ", "");
      if (!top.equals(field) && Files.exists(call.path(top + "/.git"))) {
        find(call.movedTo(top, environment), scope, byState);
      }
    }
    return byState.values();
  }

  private static void find(Invocation top, Scope scope, Map<String, Finding> byState) {
    Git git = new Git(top);
    Attributes withoutOurs = edited(top, scope, text -> new AttributesText(text).withoutOurs());
    Attributes withoutCatchAll = edited(top, scope, AttributesText::withoutCatchAll);
    boolean onlyCommitted =
        hasCatchAll(top, ".gitattributes") && !hasCatchAll(top, scope.infoAttributes());
    byte[] paths = git.output("ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (var file :
        new TreeMap<>(Attributes.fromGit(git, RawStrings.splitAtNul(paths))).entrySet()) {
      DriverChoice users = new DriverChoice(withoutOurs.of(file.getKey()));
      DriverChoice unnamed = new DriverChoice(withoutCatchAll.of(file.getKey()));
      for (String driver : DriverChoice.DRIVERS) {
        DriverChoice masked = users.protects(driver) ? users : unnamed;
        if ("lcs".equals(file.getValue().get(driver))
            && !masked.attributes().getOrDefault(driver, "lcs").equals("lcs")) {
          boolean harmful = masked.protects(driver) || !onlyCommitted;
          String state = masked.state(driver);
          byState.putIfAbsent(state, new Finding(file.getKey(), state, harmful));
        }
      }
    }
  }

  private static boolean hasCatchAll(Invocation top, String file) {
    String text = AttributesFile.read(top, file);
    return !AttributesText.withoutCatchAll(text).equals(text);
  }

  private static Attributes edited(Invocation top, Scope scope, UnaryOperator<String> edit) {
    String configured = new Git(top).run("config", "--path", "core.attributesFile").text();
    String users = configured.isEmpty() ? Scope.usersAttributes(top) : configured;
    List<String> outerFiles = List.of(Attributes.systemFile(top), users);
    return new Attributes(top, GitConfig.of(top), outerFiles, scope.infoAttributes()) {
      @Override
      protected String read(String file) {
        return edit.apply(super.read(file));
      }
    };
  }
}
