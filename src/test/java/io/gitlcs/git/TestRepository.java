package io.gitlcs.git;

import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A scratch repository that is also its user's HOME, and calls that are made at its top. */
public record TestRepository(Invocation call) {
  public static TestRepository init(Path directory, String... options) {
    TestRepository repository = at(directory);
    List<String> command = new ArrayList<>(List.of("init", "-q", "-b", "main"));
    command.addAll(List.of(options));
    repository.git().output(command.toArray(String[]::new));
    return repository;
  }

  public static TestRepository at(Path directory) {
    Map<String, String> environment =
        Map.of(
            "PATH",
            System.getenv("PATH"),
            "HOME",
            directory.toString(),
            "GIT_CONFIG_NOSYSTEM",
            "1",
            "GIT_ATTR_NOSYSTEM",
            "1");
    return new TestRepository(
        new Invocation(
            directory.toString(),
            environment,
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream()),
            0,
            false,
            ""));
  }

  public Git git() {
    return new Git(call);
  }

  /** As if git had been started with these words and had called a driver. */
  public CallingGit calledBy(String... words) {
    List<String> line = new ArrayList<>(List.of("git"));
    line.addAll(List.of(words));
    return new CallingGit(call, 0, GitCommand.parse(line), GitConfig.of(call));
  }

  public void write(String name, String text) throws IOException {
    Files.createDirectories(call.path(name).getParent());
    Files.write(call.path(name), RawStrings.encode(text));
  }
}
