package io.gitlcs.gerrit;

import com.google.inject.AbstractModule;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import io.gitlcs.jgit.LcsMergeStrategy;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Map;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.merge.MergeStrategy;

/**
 * Does what {@link LcsModule} does, and also makes {@code lcs} the strategy for submit, cherry-pick
 * and the checks for mergeability and change kind.
 *
 * <p>Gerrit has no hook for those, so this replaces {@code recursive} in JGit's private registry by
 * reflection. Where that cannot work, the server does not start.
 */
public final class LcsSubmitModule extends AbstractModule {
  private static final String REPLACED = "recursive";

  /** Gerrit's class files need Java 21, and this jar builds on 17. */
  private static final String SERVER_CONFIG = "com.google.gerrit.server.config.GerritServerConfig";

  private final Injector server;

  @Inject
  LcsSubmitModule(Injector server) {
    this.server = server;
  }

  @Override
  protected void configure() {
    try {
      if (!serverConfig().getBoolean("core", "useRecursiveMerge", true)) {
        throw new IllegalStateException("core.useRecursiveMerge is false");
      }
      replaceRecursive();
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IllegalStateException(
          "git-lcs cannot switch the strategy for submit (" + e + "); install LcsModule instead",
          e);
    }
    install(new LcsModule());
  }

  private Config serverConfig() throws ClassNotFoundException {
    Class<? extends Annotation> qualifier =
        Class.forName(SERVER_CONFIG).asSubclass(Annotation.class);
    return server.getInstance(Key.get(Config.class, qualifier));
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // The registry locks on its own class.
  private static void replaceRecursive() throws ReflectiveOperationException {
    Field field = MergeStrategy.class.getDeclaredField("STRATEGIES");
    field.setAccessible(true);
    synchronized (MergeStrategy.class) {
      @SuppressWarnings("unchecked")
      Map<String, MergeStrategy> registry = (Map<String, MergeStrategy>) field.get(null);
      registry.put(REPLACED, LcsModule.STRATEGY);
      if (!(MergeStrategy.get(REPLACED) instanceof LcsMergeStrategy)) {
        throw new IllegalStateException("this JGit does not read the registry that was changed");
      }
    }
  }
}
