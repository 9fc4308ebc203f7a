package io.gitlcs.cli;

import io.gitlcs.git.Git;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/** A scratch repository, without our drivers, in which real git merges two branches. */
public final class MergeRepository {
  /** Base, ours and theirs of one file. Null stands for no file. */
  public record Sides(String base, String ours, String theirs) {
    /** Git conflicts; the rule neighbours resolves it to {@link #NEIGHBOURS_MERGED}. */
    public static final Sides NEIGHBOURS =
        new Sides(
            "click==8.1.3\njinja2==3.1.2\n",
            "click==8.1.7\njinja2==3.1.2\n",
            "click==8.1.3\njinja2==3.1.4\n");

    public static final String NEIGHBOURS_MERGED = "click==8.1.7\njinja2==3.1.4\n";

    /** Only level eager resolves this, to {@link #WORDS_MERGED}. */
    public static final Sides WORDS =
        new Sides(
            "The quick fox jumps over the lazy dog today.\n",
            "The sly fox jumps over the lazy dog today.\n",
            "The quick fox jumps over the lazy cat today.\n");

    public static final String WORDS_MERGED = "The sly fox jumps over the lazy cat today.\n";

    /** No level resolves this. */
    public static final Sides CLASH = new Sides("v=1\n", "v=2\n", "v=3\n");

    /** Enough unchanged lines to keep two conflicts apart. */
    public static final String GAP = "alpha\nbravo\ncharlie\ndelta\necho\n";

    public Sides then(String gap, Sides next) {
      return new Sides(base + gap + next.base, ours + gap + next.ours, theirs + gap + next.theirs);
    }
  }

  public final Path directory;
  public final Git git;
  private final Invocation call;

  public MergeRepository(Path directory) {
    this.directory = directory;
    Map<String, String> environment =
        Map.of(
            "PATH",
            System.getenv("PATH"),
            "HOME",
            directory.toString(),
            "GIT_CONFIG_NOSYSTEM",
            "1",
            // A newer git would go on writing in the background after a commit.
            "GIT_CONFIG_PARAMETERS",
            "'maintenance.auto=false'",
            "GIT_AUTHOR_NAME",
            "Test",
            "GIT_AUTHOR_EMAIL",
            "test@example.com",
            "GIT_COMMITTER_NAME",
            "Test",
            "GIT_COMMITTER_EMAIL",
            "test@example.com");
    OutputStream nowhere = OutputStream.nullOutputStream();
    call =
        new Invocation(
            directory.toString(),
            environment,
            InputStream.nullInputStream(),
            nowhere,
            new PrintStream(nowhere),
            0,
            false,
            "");
    git = new Git(call);
    git.output("init", "-q", "-b", "main");
  }

  /** Commits the versions on main and topic, and merges topic without committing. */
  public void merge(Map<String, Sides> files) throws IOException {
    diverge(files);
    git.run("merge", "--no-commit", "topic");
  }

  /** Commits the versions on main and topic, and leaves main checked out. */
  public void diverge(Map<String, Sides> files) throws IOException {
    commit(files, Sides::base);
    git.output("checkout", "-q", "-B", "topic");
    commit(files, Sides::theirs);
    git.output("checkout", "-q", "-B", "main", "HEAD~");
    commit(files, Sides::ours);
  }

  private void commit(Map<String, Sides> files, Function<Sides, String> version)
      throws IOException {
    for (Map.Entry<String, Sides> file : files.entrySet()) {
      String content = version.apply(file.getValue());
      if (content == null) {
        Files.deleteIfExists(call.path(file.getKey()));
      } else {
        write(file.getKey(), content);
      }
    }
    commitAll();
  }

  public void commit(String subject, String path, String content) throws IOException {
    write(path, content);
    git.output("add", "-A");
    git.output("commit", "-q", "-m", subject);
  }

  public void commitAll() {
    git.output("add", "-A");
    git.output("commit", "-q", "--allow-empty", "-m", "Change");
  }

  public void write(String path, String content) throws IOException {
    Files.createDirectories(call.path(path).getParent());
    Files.write(call.path(path), RawStrings.encode(content));
  }

  public String read(String path) {
    return RawStrings.decode(call.read(path));
  }

  public void edit(String path, String from, String to) throws IOException {
    if (!read(path).contains(from)) {
      throw new AssertionError(from + " is not in " + read(path));
    }
    write(path, read(path).replace(from, to));
  }

  public String status() {
    return git.line("status", "--porcelain");
  }

  public CommandRun lcs(String... arguments) {
    return CommandRun.in(directory, arguments);
  }
}
