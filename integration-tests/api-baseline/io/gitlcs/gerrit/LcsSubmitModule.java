// Written by scripts/record-api.
package io.gitlcs.gerrit;

public final class LcsSubmitModule extends com.google.inject.AbstractModule {
  private LcsSubmitModule() {}
  protected void configure() { throw null; }
}
