package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Language;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the later of two dates or serial numbers that a generator wrote. */
public final class Stamps extends ClashRule {
  private static final Pattern STAMP = Pattern.compile("[0-9][0-9_ :+-]{3,40}[0-9]");
  private static final String WITH_ZONE = "uuuu-MM-dd HH:mmxx";

  public Stamps() {
    super(Rule.STAMPS);
  }

  @Override
  @Nullable Span resolve(Clash clash) {
    int count = clash.base().count();
    if (clash.language().stamps().isEmpty()
        || clash.ours().count() != count
        || clash.theirs().count() != count) {
      return null;
    }
    StringBuilder merged = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String base = clash.base().line(clash.base().from() + i);
      String ours = clash.ours().line(clash.ours().from() + i);
      String theirs = clash.theirs().line(clash.theirs().from() + i);
      BigInteger old = stamp(base, base, clash.language());
      BigInteger a = stamp(ours, base, clash.language());
      BigInteger b = stamp(theirs, base, clash.language());
      if (old == null || a == null || b == null || a.min(b).compareTo(old) < 0) {
        return null;
      }
      merged.append((a.equals(b) ? ours.compareTo(theirs) : a.compareTo(b)) > 0 ? ours : theirs);
    }
    return Span.of(merged);
  }

  /** A number that rises with time, if a line differs from the base's in nothing but its stamp. */
  private static @Nullable BigInteger stamp(String line, String base, Language language) {
    for (String label : language.stamps()) {
      int start = line.indexOf(label);
      Matcher stamp = STAMP.matcher(line);
      if (start >= 0
          && stamp.find(start)
          && base.startsWith(line.substring(0, stamp.start()))
          && base.endsWith(line.substring(stamp.end()))) {
        return value(stamp.group());
      }
    }
    return null;
  }

  private static @Nullable BigInteger value(String stamp) {
    if (!stamp.contains(":")) {
      return new BigInteger(stamp.replaceAll("[^0-9]", ""));
    }
    try {
      return BigInteger.valueOf(
          OffsetDateTime.parse(stamp, DateTimeFormatter.ofPattern(WITH_ZONE, Locale.ROOT))
              .toEpochSecond());
    } catch (DateTimeParseException unknownForm) {
      return null;
    }
  }
}
