package io.gitlcs.git;

import io.gitlcs.process.GitProcess;
import io.gitlcs.process.Invocation;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What can be learnt about the git that started a driver. Git starts one for each file, so the
 * resident process keeps the answers for as long as that git lives, and finds each when first
 * asked.
 */
public final class CallingGit {
  /** More gits than this at once only lose the benefit of the cache. */
  private static final int REMEMBERED = 16;

  /** These change no file before their last call of a driver, as a rebase may. */
  private static final List<String> KEEP_ATTRIBUTES =
      List.of("diff", "log", "show", "merge", "merge-tree");

  private static final Map<String, CallingGit> RECENT = new LinkedHashMap<>();

  private static volatile Map.@Nullable Entry<Map<String, String>, CallingGit> latest;

  private final Invocation firstCall;
  private final long pid;
  private final GitCommand command;
  private final GitConfig config;
  private final RepositoryFiles repository;
  private final Map<Class<?>, Object> derived = new HashMap<>();

  private String identity = "";

  public CallingGit(Invocation call, long pid, GitCommand command, GitConfig config) {
    // Its output would keep a whole reply alive for as long as this is cached.
    this.firstCall = call.withStreams(call.in(), OutputStream.nullOutputStream(), call.err());
    this.pid = pid;
    this.command = command;
    this.config = config;
    this.repository = new RepositoryFiles(call);
  }

  /** The git above the process that {@code GIT_LCS_PARENT_PID} names. */
  @SuppressWarnings("ReferenceEquality")
  public static CallingGit of(Invocation call) {
    // For each file the resident JVM asks, and then the driver does, with the very same
    // environment.
    Map.Entry<Map<String, String>, CallingGit> known = latest;
    if (known == null || known.getKey() != call.environment() || known.getValue().pid == 0) {
      known = Map.entry(call.environment(), find(call));
      latest = known;
    }
    return known.getValue();
  }

  private static CallingGit find(Invocation call) {
    String parent = call.env("GIT_LCS_PARENT_PID");
    GitProcess process = parent.isEmpty() ? null : GitProcess.above(Long.parseLong(parent));
    if (process == null) {
      return new CallingGit(call, 0, GitCommand.UNKNOWN, GitConfig.of(call));
    }
    String key = process.pid() + " " + process.started() + " " + call.directory();
    synchronized (RECENT) {
      CallingGit known = RECENT.get(key);
      if (known != null) {
        return known;
      }
    }
    CallingGit git =
        new CallingGit(
            call, process.pid(), GitCommand.parse(process.words().get()), GitConfig.of(call));
    git.identity = key;
    synchronized (RECENT) {
      RECENT.put(key, git);
      if (RECENT.size() > REMEMBERED) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
    return git;
  }

  /** The process id, or 0 where the system does not show the calling git. */
  public long pid() {
    return pid;
  }

  /** Tells this git from any other, even an earlier one of the same process id. */
  public String identity() {
    return identity;
  }

  /** The subcommand after any alias, such as {@code rebase}; empty where it is not known. */
  public String command() {
    return command.name();
  }

  /** The words after the subcommand. */
  public List<String> arguments() {
    return command.arguments();
  }

  public GitConfig config() {
    return config;
  }

  /** The absolute path of the git directory, or the empty string outside a repository. */
  public String gitDirectory() {
    return repository.gitDirectory();
  }

  /** As {@link Git#version}. The first call starts a process. */
  public int version() {
    return once(Integer.class, () -> git().version());
  }

  /** The one value of a type that a driver derives from this git, made when first asked for. */
  public synchronized <T> T once(Class<T> type, Supplier<T> maker) {
    if (!derived.containsKey(type)) {
      derived.put(type, maker.get());
    }
    return type.cast(derived.get(type));
  }

  /**
   * The attributes of a path from the top of the work tree, each "set", "unset" or a value, as
   * {@code git check-attr} gives them.
   */
  public Map<String, String> attributes(String path) {
    Supplier<Attributes> reader = () -> Attributes.of(firstCall, this);
    return (KEEP_ATTRIBUTES.contains(command.name())
            ? once(Attributes.class, reader)
            : reader.get())
        .of(path);
  }

  /** Finds unique abbreviations; the list of packs is read once. */
  public Abbreviator abbreviator() {
    return once(Abbreviator.class, () -> new Abbreviator(firstCall, repository));
  }

  /** The first call from this git, without its output. */
  public Invocation call() {
    return firstCall;
  }

  public Git git() {
    return new Git(firstCall);
  }

  public RepositoryFiles repository() {
    return repository;
  }
}
