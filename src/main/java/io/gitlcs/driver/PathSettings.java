package io.gitlcs.driver;

import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The merge settings of one path, for the commands that git does not call. */
public record PathSettings(MergeOptions options, Map<String, String> attributes) {
  /** For a path relative to the call's directory, which need not be in a repository. */
  public static PathSettings of(Invocation call, GitConfig config, String path) {
    Map<String, String> attributes = new HashMap<>();
    if (mayBeInRepository(call)) {
      List<String> fields =
          GitConfig.splitAtNul(new Git(call).run("check-attr", "-z", "-a", "--", path).out());
      for (int at = 0; at + 2 < fields.size(); at += 3) {
        attributes.put(fields.get(at + 1), fields.get(at + 2));
      }
    }
    return new PathSettings(MergeSettings.options(config::getAll, path, attributes), attributes);
  }

  /** Spares a process where there can be no attributes. */
  private static boolean mayBeInRepository(Invocation call) {
    for (Path folder = call.path(call.directory()); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return true;
      }
    }
    return !call.env("GIT_DIR").isEmpty();
  }
}
