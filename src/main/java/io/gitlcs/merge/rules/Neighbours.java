package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Gate;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Merges changes that touch without overlapping. Pieces that both sides changed go to other
 * resolvers. If any piece is left, so is the whole conflict.
 */
public final class Neighbours implements Proposer {
  /** A longer run of changed lines is a block reworked, which new lines may no longer fit. */
  private static final int MOST_LINES_IN_DOUBT = 3;

  private final Rule rule;
  private final List<ClashRule> forPieces;

  /**
   * @param rule {@code NEIGHBOURS} for changes that cannot affect each other, or {@code ADJOINING}
   */
  public Neighbours(Rule rule, List<ClashRule> forPieces) {
    this.rule = rule;
    this.forPieces = forPieces;
  }

  @Override
  public List<Proposal> propose(Draft draft) {
    List<Proposal> proposals = new ArrayList<>();
    boolean used =
        draft.uses(Rule.NEIGHBOURS) && rule.level().compareTo(draft.texts().options().level()) <= 0;
    for (int i = 0; used && i < draft.size(); i++) {
      Clash clash = draft.clash(i);
      if (draft.isOpen(i) && draft.hunk(i).rule() == null && isWorthTrying(clash)) {
        Region region = resolve(draft, clash);
        if (region != null && !draft.churn().isReplacedByOthers(draft, i)) {
          proposals.add(Proposal.of(region));
        }
      }
    }
    return proposals;
  }

  private static boolean isWorthTrying(Clash clash) {
    return !clash.base().isEmpty() && !clash.isOneLineEverywhere() && clash.mayBeResolved();
  }

  private @Nullable Region resolve(Draft draft, Clash clash) {
    List<Piece> pieces = Piece.cut(clash);
    if (pieces.size() < 2 || SlidingDeletions.mayBeApart(clash)) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    Rule taken = Rule.NEIGHBOURS;
    for (int i = 0; i < pieces.size(); i++) {
      Interrupts.check();
      Region part = merged(draft, pieces.get(i));
      Span lines = part == null ? null : part.merged();
      Contact contact = i == 0 || lines == null ? Contact.HARMLESS : Contact.before(pieces, i);
      boolean midLine = text.length() > 0 && text.charAt(text.length() - 1) != '\n';
      if (part == null
          || lines == null
          || (midLine && !lines.isEmpty())
          || !allows(draft, clash, contact)) {
        return null;
      }
      text.append(lines.text());
      taken = taken.orMoreDaring(part.rule());
      taken = taken.orMoreDaring(contact == Contact.HARMLESS ? null : Rule.ADJOINING);
    }
    return StaleNames.within(clash, pieces) ? null : clash.resolved(Span.of(text), taken);
  }

  private boolean allows(Draft draft, Clash clash, Contact contact) {
    boolean daring = rule == Rule.ADJOINING && draft.uses(Rule.ADJOINING);
    return switch (contact) {
      case HARMLESS -> true;
      case RELATED -> daring;
      case DOUBTFUL -> daring && clash.base().count() <= MOST_LINES_IN_DOUBT;
      case HARMFUL -> false;
    };
  }

  private @Nullable Region merged(Draft draft, Piece piece) {
    Span agreed = piece.agreed();
    if (agreed != null) {
      return piece.texts().resolved(agreed, null);
    }
    for (ClashRule resolver : forPieces) {
      Region region = draft.uses(resolver.rule()) ? resolver.region(piece.texts()) : null;
      Span lines = region == null ? null : region.merged();
      if (lines != null && (resolver.rule() == Rule.STAMPS || Gate.passes(piece.texts(), lines))) {
        return region;
      }
    }
    return null;
  }
}
