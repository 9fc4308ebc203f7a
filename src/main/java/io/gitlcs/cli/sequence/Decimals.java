package io.gitlcs.cli.sequence;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints scores without the noise that adding doubles leaves in their last digits. */
final class Decimals {
  private static final MathContext DIGITS = new MathContext(10);

  /** What is left of 0.1 + 0.2 - 0.3 is below this. */
  private static final double NOISE = 1e-12;

  private Decimals() {}

  static String of(double value) {
    double whole = Math.rint(value);
    BigDecimal shown =
        Math.abs(value - whole) < NOISE
            ? BigDecimal.valueOf(whole)
            : BigDecimal.valueOf(value).round(DIGITS);
    return shown.stripTrailingZeros().toPlainString();
  }
}
