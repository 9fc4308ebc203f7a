package io.gitlcs.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A POSIX extended regular expression from git's settings or flags, which cannot hang. A search
 * gets some steps for each character of its text, and more from a reserve that all searches share.
 * One that runs out finds nothing. Because of the reserve, each job compiles its own.
 */
public final class PosixRegex {
  private static final int STEPS_PER_CHARACTER = 50;
  private static final int SHORTEST_CHARGED_TEXT = 20;
  private static final int RESERVE = 100_000_000;
  private static final int LARGEST_DRAW = RESERVE / 50;

  /** An expression that has run out this often is hopeless, and is tried no more. */
  private static final int MOST_FAILURES = 1000;

  private static final int FLAGS = Pattern.MULTILINE | Pattern.UNIX_LINES;

  private final Pattern whole;
  private final List<Pattern> alternatives;
  private int reserve = RESERVE;
  private int failures;

  private PosixRegex(PosixSyntax syntax) {
    whole = Pattern.compile(syntax.whole(), FLAGS);
    alternatives = syntax.alternatives().stream().map(one -> Pattern.compile(one, FLAGS)).toList();
  }

  /** Throws an IllegalArgumentException, whose message is for the user, if it is malformed. */
  public static PosixRegex compile(String expression) {
    try {
      return new PosixRegex(new PosixSyntax(expression));
    } catch (IllegalArgumentException e) {
      String cause = e instanceof PatternSyntaxException p ? p.getDescription() : e.getMessage();
      throw new IllegalArgumentException(
          "invalid regular expression '" + Printable.of(expression) + "': " + cause, e);
    }
  }

  /** Whether it matches anywhere in these bytes. */
  public boolean matches(byte[] bytes, int from, int to) {
    return capture(bytes, from, to) != null;
  }

  /** The first match's first group, or all of it if it has none; null without a match. */
  public byte @Nullable [] capture(byte[] bytes, int from, int to) {
    Matcher matcher = matcher(whole, new CountedText(RawStrings.decode(bytes, from, to)));
    try {
      if (failures >= MOST_FAILURES || !matcher.find()) {
        return null;
      }
    } catch (OutOfSteps | StackOverflowError e) {
      return null;
    }
    String group = matcher.groupCount() > 0 ? matcher.group(1) : null;
    return RawStrings.encode(group == null ? matcher.group() : group);
  }

  /**
   * The start and end offsets of every match that is not empty, searched for line by line. Of the
   * outermost alternatives the longest match wins, as in POSIX. Where the steps run out, the rest
   * of the line is one match, so that no text is overlooked.
   */
  public int[] findInLines(byte[] bytes, int from, int to) {
    IntStream.Builder offsets = IntStream.builder();
    for (int start = from, end; start < to; start = end + 1) {
      end = Bytes.indexOf(bytes, '\n', start, to);
      findAll(RawStrings.decode(bytes, start, end), start, offsets);
    }
    return offsets.build().toArray();
  }

  private void findAll(String text, int firstOffset, IntStream.Builder offsets) {
    CountedText counted = new CountedText(text);
    Matcher any = matcher(whole, counted);
    List<Matcher> rivals = alternatives.stream().map(rival -> matcher(rival, counted)).toList();
    int offset = firstOffset;
    int converted = 0;
    for (int at = 0; at < text.length(); ) {
      int start = at;
      int end;
      try {

        if (failures >= MOST_FAILURES) {
          throw new OutOfSteps();
        }
        if (!any.find(at) || any.start() == text.length()) {
          return;
        }
        start = any.start();
        end = any.end();
        for (Matcher rival : rivals) {
          end = rival.region(start, text.length()).lookingAt() ? Math.max(end, rival.end()) : end;
        }
      } catch (OutOfSteps | StackOverflowError e) {
        end = text.length();
      }
      at = Math.max(end, start + Character.charCount(text.codePointAt(start)));
      if (end > start) {
        offset += RawStrings.encode(text.substring(converted, start)).length;
        offsets.add(offset);
        offset += RawStrings.encode(text.substring(start, end)).length;
        offsets.add(offset);
        converted = end;
      }
    }
  }

  private static Matcher matcher(Pattern pattern, CountedText text) {
    return pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
  }

  /** A text that stops whoever has looked at it too often. */
  private final class CountedText implements CharSequence {
    private final String text;
    private long stepsLeft;

    CountedText(String text) {
      this.text = text;
      stepsLeft = (long) STEPS_PER_CHARACTER * (text.length() + SHORTEST_CHARGED_TEXT);
    }

    @Override
    public int length() {
      step();
      return text.length();
    }

    @Override
    public char charAt(int index) {
      step();
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }

    private void step() {

      if (--stepsLeft < 0) {
        if (reserve <= 0 || stepsLeft < -LARGEST_DRAW) {
          failures++;
          throw new OutOfSteps();
        }
        reserve--;
      }
    }
  }

  private static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfSteps() {
      super(null, null, false, false);
    }
  }
}
