package io.gitlcs.cli.check;

import io.gitlcs.check.Finding;
import io.gitlcs.driver.merge.Verdict;
import io.gitlcs.git.BlamedFinding;
import io.gitlcs.view.Json;
import java.util.Locale;
import java.util.Objects;

/** The fields in which each command's JSON gives the verdict of the whole-merge check. */
public final class FindingsJson {
  private FindingsJson() {}

  public static Json addFields(Json to, Verdict verdict) {
    return to.with("skipped", Objects.requireNonNullElse(verdict.skipped(), ""))
        .with("findings", verdict.findings().stream().map(FindingsJson::json));
  }

  private static Json json(BlamedFinding blamed) {
    Finding.Site use = blamed.finding().use();
    Finding.Cause cause = blamed.finding().cause();
    Json ofCause =
        Json.of("side", id(cause.side()), "path", cause.path(), "line", cause.line())
            .with("name", cause.name(), "change", id(cause.nature()), "target", cause.target())
            .with("commit", blamed.commit() == null ? "" : blamed.commit().id());
    return Json.of("rule", blamed.finding().rule(), "message", blamed.sentence())
        .with("side", id(use.side()), "path", use.path(), "line", use.line(), "name", use.name())
        .with("cause", ofCause);
  }

  private static String id(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
