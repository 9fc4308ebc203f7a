package io.gitlcs.process;

import java.util.concurrent.Executor;

/** Starts a daemon thread for each task. Tasks are few and long, and a pool is slow to load. */
public final class ThreadPerTask implements Executor {
  @Override
  public void execute(Runnable task) {
    Thread thread = new Thread(task, "git-lcs-task");
    thread.setDaemon(true);
    thread.start();
  }
}
