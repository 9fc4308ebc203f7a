package io.gitlcs.merge;

import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Merges changes that touch without overlapping. Pieces that both sides changed go to the other
 * resolvers, and a conflict that remains gives up the parts that a reader does not need.
 */
final class Neighbours {
  /**
   * Fewer merged lines than this between two conflicts would cost more in markers than they save.
   */
  private static final int FEWEST_LINES_BETWEEN = 2;

  /** A longer run of changed lines is a block reworked, which new lines may no longer fit. */
  private static final int MOST_LINES_IN_DOUBT = 3;

  private final Clash clash;
  private final List<Piece> pieces;
  private final @Nullable Contact[] contacts;

  Neighbours(Clash clash) {
    this.clash = clash;
    pieces = Piece.cut(clash);
    contacts = new Contact[pieces.size()];
  }

  /** Found on demand, as it does not matter between two pieces that stay conflicts anyway. */
  private Contact contactBefore(int index) {
    Contact contact = contacts[index];
    if (contact == null) {
      contact = index == 0 ? Contact.HARMLESS : Contact.before(pieces, index);
      if (contact == Contact.DOUBTFUL && clash.base().count() > MOST_LINES_IN_DOUBT) {
        contact = Contact.HARMFUL;
      }
      contacts[index] = contact;
    }
    return contact;
  }

  static boolean isWorthTrying(Clash clash) {
    return !clash.base().isEmpty() && !clash.isOneLineEverywhere();
  }

  /** Regions that cover the clash. Contacts worse than the given one are conflicts. */
  List<Region> resolve(Function<Clash, @Nullable Region> resolver, Contact worstAllowed) {
    int count = pieces.size();
    if (count < 2) {
      return List.of(clash.conflict());
    }
    List<Region> parts = new ArrayList<>(count);
    boolean[] open = new boolean[count];
    for (int i = 0; i < count; i++) {
      Interrupts.check();
      Clash texts = pieces.get(i).texts();
      Span agreed = pieces.get(i).agreed();
      Region part =
          agreed != null ? texts.resolved(agreed, Rule.NEIGHBOURS) : resolver.apply(texts);
      parts.add(part != null ? part : texts.conflict());
      open[i] = part == null;
      if (i > 0 && !(open[i - 1] && open[i]) && contactBefore(i).compareTo(worstAllowed) > 0) {
        open[i - 1] = true;
        open[i] = true;
      }
    }
    widen(open, parts);
    List<Region> regions = new ArrayList<>();
    for (int from = 0, to; from < count; from = to) {
      to = endOfRun(open, from);
      Region region = open[from] ? cover(from, to).conflict() : join(parts, from, to);
      if (!open[from] && region.isConflict()) {
        return List.of(clash.conflict());
      }
      regions.add(region);
    }
    return regions;
  }

  /**
   * A deletion, or part of a block, beside a conflict belongs in it: a reader needs it to see what
   * the side meant, and one who picks a side expects all of that side's block.
   */
  private void widen(boolean[] open, List<Region> parts) {
    for (int i = 1; i < open.length; i++) {
      open[i] |= open[i - 1] && !standsAlone(i, parts.get(i), false);
    }
    for (int i = open.length - 2; i >= 0; i--) {
      open[i] |= open[i + 1] && !standsAlone(i, parts.get(i), true);
    }
    for (int from = 0, to; from < open.length; from = to) {
      to = endOfRun(open, from);
      if (from > 0
          && to < open.length
          && to - from < FEWEST_LINES_BETWEEN
          && !pieces.get(from).isInsertion()) {
        Arrays.fill(open, from, to, true);
      }
    }
  }

  private boolean standsAlone(int index, Region part, boolean aboveConflict) {
    Piece piece = pieces.get(index);
    Span lines = part.merged();
    if (!piece.isInsertion() || lines == null || lines.isEmpty()) {
      return piece.isOneLineEverywhere();
    }
    return lines.lines().isBlank(aboveConflict ? lines.to() - 1 : lines.from())
        && Blocks.isWellFormed(lines);
  }

  private static int endOfRun(boolean[] open, int from) {
    int to = from + 1;
    while (to < open.length && open[to] == open[from]) {
      to++;
    }
    return to;
  }

  private Region join(List<Region> parts, int from, int to) {
    Clash whole = cover(from, to);
    StringBuilder text = new StringBuilder();
    Rule rule = Rule.NEIGHBOURS;
    for (int i = from; i < to; i++) {
      Span merged = parts.get(i).merged();
      boolean midLine = text.length() > 0 && text.charAt(text.length() - 1) != '\n';
      if (merged == null || (midLine && !merged.isEmpty())) {
        return whole.conflict();
      }
      text.append(merged.text());
      rule = moreDaring(rule, parts.get(i).rule());
      rule = moreDaring(rule, contactBefore(i) == Contact.DOUBTFUL ? Rule.ADJOINING : null);
    }
    Span merged = Span.of(text);
    boolean oneSided =
        whole.base().sameBytes(whole.ours()) || whole.base().sameBytes(whole.theirs());
    boolean sound =
        (to == pieces.size() || !merged.lacksLineEnd())
            && (oneSided
                || (Vetting.passes(whole, merged)
                    && !StaleNames.within(whole, pieces.subList(from, to))));
    return sound ? whole.resolved(merged, rule) : whole.conflict();
  }

  private static Rule moreDaring(Rule rule, @Nullable Rule other) {
    return other != null && other.compareTo(rule) > 0 ? other : rule;
  }

  private Clash cover(int from, int to) {
    Clash first = pieces.get(from).texts();
    Clash last = pieces.get(to - 1).texts();
    return new Clash(
        first.base().through(last.base()),
        first.ours().through(last.ours()),
        first.theirs().through(last.theirs()),
        clash.file());
  }
}
