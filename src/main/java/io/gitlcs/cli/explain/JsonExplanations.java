package io.gitlcs.cli.explain;

import io.gitlcs.cli.explain.Explanation.Remedy;
import io.gitlcs.git.Commit;
import io.gitlcs.merge.Span;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Json;
import java.util.List;
import java.util.stream.Stream;

/** Explanations as one JSON object, for editors. Paths are from the top of the work tree. */
public final class JsonExplanations {
  /** Goes up when a field is removed or changes its meaning; new fields may come at any time. */
  private static final int VERSION = 1;

  private JsonExplanations() {}

  public static Json of(
      Operation operation, Stream<Explanation> conflicts, Stream<WholePath> paths) {
    return Json.of("version", VERSION, "operation", operation.type().id())
        .with("commit", operation.commit() == null ? "" : operation.commit().id())
        .with("conflicts", conflicts.map(JsonExplanations::conflict))
        .with("paths", paths.map(JsonExplanations::path));
  }

  private static Json conflict(Explanation conflict) {
    Remedy remedy = conflict.remedy();
    return Json.of("path", conflict.path(), "line", conflict.line(), "endLine", conflict.endLine())
        .with("member", conflict.member(), "reason", conflict.reason(), "guard", conflict.guard())
        .with(
            "mergedBy",
            remedy == null ? null : Json.of("level", remedy.level().id(), "rule", remedy.rule()))
        .with("base", version(conflict.base(), "lacking", conflict.lacking()))
        .with("ours", version(conflict.ours().lines(), "commits", conflict.ours().commits()))
        .with("theirs", version(conflict.theirs().lines(), "commits", conflict.theirs().commits()));
  }

  private static Json version(Span lines, String nameOfCommits, List<Commit> commits) {
    return Json.of("line", lines.from() + 1, "text", RawStrings.decode(lines.toBytes()))
        .with(nameOfCommits, commits.stream().map(JsonExplanations::commit));
  }

  private static Json commit(Commit commit) {
    return Json.of("id", commit.id(), "author", commit.author(), "subject", commit.subject());
  }

  private static Json path(WholePath path) {
    Stream<Json> steps =
        path.steps().stream()
            .map(step -> Json.of("purpose", step.purpose(), "command", step.forShell(path.path())));
    return Json.of("path", path.path(), "kind", path.kind(), "reason", path.reason())
        .with("lacking", path.lacking().stream().map(JsonExplanations::commit), "steps", steps);
  }
}
