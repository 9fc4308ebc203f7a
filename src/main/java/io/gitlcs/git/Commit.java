package io.gitlcs.git;

import io.gitlcs.process.Trouble;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A commit as a person knows it. */
public record Commit(
    String id, String shortId, String author, String subject, List<String> parents) {
  private static final int FIELDS = 6;

  public static Commit named(Git git, String id) {
    List<Commit> found = log(git, List.of("-1", id));
    return found.isEmpty() ? new Commit(id, id, "", "", List.of()) : found.get(0);
  }

  /** The commit, or those of the range, that the user named. The flag is for {@code git log}. */
  public static List<Commit> selected(Git git, String revision, String flag) {
    try {
      return logOrFail(git, List.of("--no-walk", flag, "--end-of-options", revision));
    } catch (Trouble e) {
      throw new Trouble("'" + revision + "' is not a commit or a range here", e);
    }
  }

  /** What {@code git log} lists; nothing if it fails, as it may in a shallow or partial clone. */
  public static List<Commit> log(Git git, List<String> arguments, String... paths) {
    return parse(git.run(command(arguments, paths)).fields());
  }

  public static List<Commit> logOrFail(Git git, List<String> arguments) {
    return parse(git.fields(command(arguments)));
  }

  private static String[] command(List<String> arguments, String... paths) {
    List<String> words = new ArrayList<>(List.of("log", "--no-patch", "--no-show-signature"));
    words.addAll(List.of("--encoding=UTF-8", "--format=%x00%H%x00%h%x00%aN%x00%s%x00%P%x00"));
    words.addAll(arguments);
    words.add("--");
    words.addAll(List.of(paths));
    return words.toArray(String[]::new);
  }

  private static List<Commit> parse(List<String> fields) {
    List<Commit> commits = new ArrayList<>();
    for (int at = 0; at + FIELDS <= fields.size(); at += FIELDS) {
      List<String> of = fields.subList(at + 1, at + FIELDS);
      List<String> parents =
          Stream.of(of.get(4).split(" ", -1)).filter(id -> !id.isEmpty()).toList();
      commits.add(new Commit(of.get(0), of.get(1), of.get(2), of.get(3), parents));
    }
    return commits;
  }

  public String inWords() {
    return shortId + " " + subject + " (" + author + ")";
  }
}
