package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.EnumMap;
import java.util.Map;

/** The escape sequences for a stretch of a line: its own, and on top of it an ink for each role. */
final class Look {
  static final byte[] NO_INK = {};
  static final Look NONE = new Look("");

  final byte[] escape;

  /** Whether it has a background of the theme's, and so inks that are all plain colours. */
  final boolean tinted;

  private final Map<Role, byte[]> inks;

  Look(String escape) {
    this(escape, false, new EnumMap<>(Role.class));
  }

  Look(String escape, boolean tinted, Map<Role, byte[]> inks) {
    this.escape = escape.getBytes(US_ASCII);
    this.tinted = tinted;
    this.inks = inks;
  }

  byte[] ink(Role role) {
    return inks.getOrDefault(role, NO_INK);
  }
}
