// Written by scripts/record-api.
package io.gitlcs.gerrit;

public final class LcsModule extends com.google.inject.AbstractModule {
  public LcsModule() {}
  protected void configure() { throw null; }
}
