package io.gitlcs.merge;

import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of the base, and what the two sides have in their place. */
public record Clash(Span base, Span ours, Span theirs, Readings readings) {
  /** No person could check a resolution larger than this, and the rules copy what they read. */
  private static final int MOST_BYTES = 4 << 20;

  private static final int SHORTEST_MARKER = 7;

  public Clash swapped() {
    return new Clash(base, theirs, ours, readings);
  }

  public Span side(boolean us) {
    return us ? ours : theirs;
  }

  public List<Span> spans() {
    return List.of(base, ours, theirs);
  }

  public Language language() {
    return readings.language();
  }

  /** From here to the end of a later clash. */
  public Clash through(Clash last) {
    return new Clash(
        base.through(last.base), ours.through(last.ours), theirs.through(last.theirs), readings);
  }

  public boolean isOneLineEverywhere() {
    return base.count() == 1 && ours.count() == 1 && theirs.count() == 1;
  }

  public boolean isChangedByBoth() {
    return !base.sameBytes(ours) && !base.sameBytes(theirs);
  }

  public Region conflict() {
    return Region.conflict(base, ours, theirs, null);
  }

  public Region resolved(Span merged, @Nullable Rule rule) {
    return new Region(base, ours, theirs, merged, rule);
  }

  /** Whether any version has a line of a string that spans lines, where spaces are content. */
  public boolean touchesLongString() {
    for (Span span : spans()) {
      Tokens tokens = readings.of(span).tokens();
      for (int line = span.from(); line <= span.to(); line++) {
        if (tokens.isInside(span.lines().start(line), Tokens.Type.STRING)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether tokens and outlines of the whole texts can be afforded. */
  public boolean isReadable() {
    return spans().stream().noneMatch(Readings::isTooLarge);
  }

  public boolean mayBeResolved() {
    return isReadable()
        && spans().stream()
            .noneMatch(span -> span.end() - span.start() > MOST_BYTES || holdsMarker(span));
  }

  /**
   * The base of a criss-cross merge may hold a conflict. If each side kept another half of it, they
   * would seem to have deleted neighbouring lines.
   */
  private static boolean holdsMarker(Span span) {
    Lines lines = span.lines();
    byte[] bytes = lines.bytes();
    for (int line = span.from(); line < span.to(); line++) {
      int start = lines.start(line);
      int at = start;
      while (at < lines.end(line) && bytes[at] == bytes[start] && (bytes[at] | 2) == '>') {
        at++;
      }
      if (at - start >= SHORTEST_MARKER) {
        return true;
      }
    }
    return false;
  }
}
