package io.gitlcs.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A POSIX extended regular expression from git's settings or flags, which cannot hang. A search
 * gets a number of steps in proportion to its text, and one that uses them up finds nothing.
 */
public final class PosixRegex {
  private static final int STEPS_PER_CHARACTER = 1000;
  private static final int SHORTEST_CHARGED_TEXT = 20;
  private static final int FLAGS = Pattern.MULTILINE | Pattern.UNIX_LINES;

  private final PosixSyntax syntax;
  private final Pattern whole;

  private PosixRegex(PosixSyntax syntax) {
    this.syntax = syntax;
    this.whole = Pattern.compile(syntax.whole(), FLAGS);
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
    if (!attempt(matcher, 0, false)) {
      return null;
    }
    String group = matcher.groupCount() > 0 ? matcher.group(1) : null;
    return RawStrings.encode(group == null ? matcher.group() : group);
  }

  /**
   * The start and end offsets of every match that is not empty. Of the outermost alternatives the
   * longest match wins, as in POSIX.
   */
  public int[] findAll(byte[] bytes, int from, int to) {
    String text = RawStrings.decode(bytes, from, to);
    CountedText counted = new CountedText(text);
    List<Matcher> alternatives = new ArrayList<>();
    for (String alternative : syntax.alternatives()) {
      alternatives.add(matcher(Pattern.compile(alternative, FLAGS), counted));
    }
    Matcher any = matcher(whole, counted);
    int[] offsets = new int[16];
    int count = 0;
    int offset = from;
    int converted = 0;
    for (int at = 0;
        at < text.length() && attempt(any, at, false) && any.start() < text.length(); ) {
      int start = any.start();
      int end = any.end();
      for (Matcher alternative : alternatives) {
        if (attempt(alternative, start, true)) {
          end = Math.max(end, alternative.end());
        }
      }
      at = Math.max(end, start + Character.charCount(text.codePointAt(start)));
      if (end > start) {
        offsets = count < offsets.length ? offsets : Arrays.copyOf(offsets, 2 * count);
        offset += RawStrings.encode(text.substring(converted, start)).length;
        offsets[count++] = offset;
        offset += RawStrings.encode(text.substring(start, end)).length;
        offsets[count++] = offset;
        converted = end;
      }
    }
    return Arrays.copyOf(offsets, count);
  }

  private static Matcher matcher(Pattern pattern, CountedText text) {
    return pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
  }

  private static boolean attempt(Matcher matcher, int from, boolean anchored) {
    try {
      matcher.region(from, matcher.regionEnd());
      return anchored ? matcher.lookingAt() : matcher.find();
    } catch (OutOfSteps | StackOverflowError e) {
      return false;
    }
  }

  /** A text that stops whoever has looked at it too often. */
  private static final class CountedText implements CharSequence {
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
        throw new OutOfSteps();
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
