package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.text.RawStrings;

/** How a program ended. Its output is held as {@link RawStrings}, so no byte is lost. */
record Outcome(int status, String out, String err) {
  /** Fails the test unless the status is 0. */
  Outcome ok() {
    assertThat(status).as("exit status, with output:%n%s%s", out, err).isZero();
    return this;
  }

  byte[] bytes() {
    return RawStrings.encode(out);
  }
}
