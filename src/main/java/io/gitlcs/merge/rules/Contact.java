package io.gitlcs.merge.rules;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Clash;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.syntax.Trait;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** How safe it is to apply two touching changes of different sides, from safest to worst. */
enum Contact {
  HARMLESS,
  /** The lines are apart, but the statements on them can affect each other. */
  RELATED,
  /** Usually right, but for a person to look over. */
  DOUBTFUL,
  HARMFUL;

  /** Above this, two lines follow one pattern, and what was done to one may be due to the other. */
  private static final double SIBLING_LIKENESS = 0.5;

  /** Below this, an edited line may as well be a new one, with no known place beside another. */
  private static final double LIGHT_EDIT_LIKENESS = 0.6;

  /** Above this, two lines may be copies, and which of them a side deleted is anyone's guess. */
  private static final double COPY_LIKENESS = 0.95;

  /** The starts of annotations and headers, which belong to the line below them. */
  private static final List<String> LEADERS =
      List.of("@", "#", "[", "__attribute__", "if ", "if(", "else", "for ", "while ");

  private static final Pattern JUMP =
      Pattern.compile("(return|raise|throw|break|continue|goto|exit|die)\\b");

  /** The contact between a piece and the one before it. */
  static Contact before(List<Piece> pieces, int index) {
    Piece above = pieces.get(index - 1);
    Piece below = pieces.get(index);
    boolean sidesMeet = (above.byUs() && below.byThem()) || (above.byThem() && below.byUs());
    if (!sidesMeet || (above.isShared() && below.isShared())) {
      return HARMLESS;
    }
    if (reindents(above) || reindents(below)) {
      return HARMFUL;
    }
    Contact contact = ofLines(pieces, index);
    return contact == HARMLESS && !Independence.holds(above, below) ? RELATED : contact;
  }

  /** Whether a line moves to another block, which the other side's change may end or replace. */
  private static boolean reindents(Piece piece) {
    Clash texts = piece.texts();
    String indent = LineText.indent(texts.base().text());
    return piece.type() == Change.Type.EDIT
        && texts.language().isCode()
        && !texts.language().has(Trait.FREE_INDENT)
        && !LineText.indent(texts.side(piece.byUs()).text()).equals(indent);
  }

  private static Contact ofLines(List<Piece> pieces, int index) {
    Piece above = pieces.get(index - 1);
    Piece below = pieces.get(index);
    if (above.isInsertion()) {
      boolean us = !above.byUs();
      boolean insideDeletion =
          index >= 2 && pieces.get(index - 2).isDeletedBy(us) && below.isDeletedBy(us);
      return insideDeletion || losesItsBlock(pieces, index - 1, 1)
          ? HARMFUL
          : worse(ofInsertion(above, below, true), besideRewrite(pieces, index - 1, 1));
    }
    if (below.isInsertion()) {
      return losesItsBlock(pieces, index, -1)
          ? HARMFUL
          : worse(ofInsertion(below, above, false), besideRewrite(pieces, index, -1));
    }
    return worse(ofReplacements(above, below), betweenDeletions(pieces, index - 1));
  }

  /** A side that deleted the lines on both sides of one chose to keep it, and may rely on it. */
  private static Contact betweenDeletions(List<Piece> pieces, int index) {
    Piece piece = pieces.get(index);
    boolean us = !piece.byUs();
    boolean singledOut =
        index > 0
            && !piece.isBlank()
            && piece.byUs() != piece.byThem()
            && piece.isDeletedBy(!us)
            && pieces.get(index - 1).isDeletedBy(us)
            && pieces.get(index + 1).isDeletedBy(us);
    return singledOut ? HARMFUL : HARMLESS;
  }

  /**
   * Whether the lines deleted on one side of an insertion open or close the block that it is in.
   */
  private static boolean losesItsBlock(List<Piece> pieces, int insertion, int step) {
    boolean us = pieces.get(insertion).byUs();
    Clash texts = pieces.get(insertion).texts();
    String inserted = (us ? texts.ours() : texts.theirs()).text();
    int firstLine =
        inserted.lastIndexOf('\n', inserted.length() - inserted.stripLeading().length());
    int depth = LineText.indent(inserted.substring(firstLine + 1)).length();
    for (int i = insertion + step;
        i >= 0 && i < pieces.size() && pieces.get(i).isDeletedBy(!us);
        i += step) {
      for (String line : pieces.get(i).texts().base().lineList()) {
        if (!line.isBlank() && LineText.indent(line).length() < depth) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Lines deleted beside an insertion may have been folded into the deleting side's next change, as
   * when a call replaces several statements. The inserted lines may then belong in there too.
   */
  private static Contact besideRewrite(List<Piece> pieces, int insertion, int step) {
    Piece added = pieces.get(insertion);
    if (added.isBlank() || (added.byUs() && added.byThem())) {
      return HARMLESS;
    }
    boolean us = !added.byUs();
    int at = insertion + step;
    while (at >= 0 && at < pieces.size() && pieces.get(at).isDeletedBy(us)) {
      at += step;
    }
    boolean rewritten =
        at != insertion + step
            && at >= 0
            && at < pieces.size()
            && (us ? pieces.get(at).byUs() : pieces.get(at).byThem());
    return rewritten ? DOUBTFUL : HARMLESS;
  }

  private static Contact ofReplacements(Piece above, Piece below) {
    Change.Type a = above.type();
    Change.Type b = below.type();
    if (above.isBlank() || below.isBlank()) {
      return a == null || b == null ? DOUBTFUL : HARMLESS;
    }
    if ((a == Change.Type.DELETE || b == Change.Type.DELETE)
        && LineText.likeness(above.texts().base().text(), below.texts().base().text())
            > COPY_LIKENESS) {
      return HARMFUL;
    }
    if (a == Change.Type.EDIT
        || b == Change.Type.EDIT
        || (a == Change.Type.DELETE && b == Change.Type.DELETE)) {
      return HARMLESS;
    }
    boolean placesAreSure =
        (a != null && b != null) || (above.isOneLineEverywhere() && below.isOneLineEverywhere());
    return placesAreSure ? DOUBTFUL : HARMFUL;
  }

  private static Contact ofInsertion(Piece insertion, Piece other, boolean insertedAbove) {
    Contact ours =
        insertion.byUs() && other.byThem()
            ? ofOurInsertion(insertion.texts().ours(), other, other.texts(), insertedAbove)
            : HARMLESS;
    Contact theirs =
        insertion.byThem() && other.byUs()
            ? ofOurInsertion(
                insertion.texts().theirs(), other, other.texts().swapped(), insertedAbove)
            : HARMLESS;
    return worse(ours, theirs);
  }

  private static Contact worse(Contact one, Contact other) {
    return one.compareTo(other) > 0 ? one : other;
  }

  private static Contact ofOurInsertion(
      Span inserted, Piece piece, Clash other, boolean insertedAbove) {
    if (piece.isBlank() || inserted.text().isBlank()) {
      return other.language().isCode() ? HARMLESS : DOUBTFUL;
    }
    if (piece.type() == Change.Type.REWRITE
        || other.language().family() == Family.RECORDS
        || (piece.type() == null && !piece.isOneLineEverywhere())) {
      return HARMFUL;
    }
    if (!other.base().sameBytes(other.ours())
        && usesAny(inserted, droppedNames(other.base(), other.ours()))) {
      // We wrapped the line, so their edit may be meant for what is now the inserted part too.
      return HARMFUL;
    }
    if (!other.base().sameButForSpace(other.theirs())
        && (other.language().family() == Family.PROSE
            || (insertedAbove && endsInComment(inserted, other)))) {
      // A sentence goes on from the one beside it, and a comment speaks of the line as it was.
      return HARMFUL;
    }
    return other.theirs().isEmpty()
        ? besideDeletion(inserted, other, insertedAbove)
        : besideEdit(inserted, other, insertedAbove);
  }

  /** The new lines were written for the old form of the edited one, and must not depend on it. */
  private static Contact besideEdit(Span inserted, Clash other, boolean insertedAbove) {
    Span before = other.base();
    Span after = other.theirs();
    String old = before.text();
    String now = after.text();
    if (!LineText.indent(old).equals(LineText.indent(now))
        || LineText.likeness(old, now) < LIGHT_EDIT_LIKENESS) {
      return HARMFUL;
    }
    if (!insertedAbove && endsDifferently(old.strip(), now.strip())) {
      return HARMFUL;
    }
    if (before.sameButForSpace(after)) {
      return HARMLESS;
    }
    Set<String> dropped = droppedNames(before, after);
    boolean onlyNumbers = !dropped.isEmpty();
    for (String name : dropped) {
      onlyNumbers &=
          LineText.isDigit(name.charAt(name.startsWith("v") && name.length() > 1 ? 1 : 0));
    }
    if (!onlyNumbers && usesAny(inserted, dropped)) {
      return HARMFUL;
    }
    for (String line : inserted.lineList()) {
      double likeness = LineText.likeness(line, old);
      if (likeness == 1
          || (likeness > SIBLING_LIKENESS && !onlyNumbers && wouldApply(other, line))) {
        return HARMFUL;
      }
    }
    return DOUBTFUL;
  }

  /** Whether what comes after a line is no longer reached, or no longer goes on from it. */
  private static boolean endsDifferently(String old, String now) {
    return old.endsWith("\\") != now.endsWith("\\")
        || (old.endsWith(",") && !now.endsWith(","))
        || (JUMP.matcher(now).lookingAt() && !JUMP.matcher(old).lookingAt());
  }

  private static Set<String> droppedNames(Span before, Span after) {
    Set<String> names = LineText.names(before.text());
    names.removeAll(LineText.names(after.text()));
    return names;
  }

  private static boolean usesAny(Span lines, Set<String> names) {
    return !names.isEmpty() && !Collections.disjoint(names, LineText.names(lines.text()));
  }

  /** Whether a line has at least half of the tokens in and around some part of an edit. */
  private static boolean wouldApply(Clash edited, String line) {
    TokenMerge merge =
        new TokenMerge(new Clash(edited.base(), edited.theirs(), Span.of(line), edited.readings()));
    for (Edit edit : merge.ours.edits) {
      int from = Math.max(0, edit.oldStart() - 1);
      int to = Math.min(merge.base.count(), edit.oldEnd() + 1);
      int shared = 0;
      for (int at = from; at < to; at++) {
        shared += merge.theirs.places[at] >= 0 ? 1 : 0;
      }
      if (2 * shared >= to - from) {
        return true;
      }
    }
    return false;
  }

  /** The new lines must not belong to the deleted one, as a comment above it or a body below. */
  private static Contact besideDeletion(Span inserted, Clash other, boolean insertedAbove) {
    String deleted = other.base().text();
    String nearest = inserted.line(insertedAbove ? inserted.to() - 1 : inserted.from());
    if (nearest.isBlank()
        || !LineText.indent(nearest).equals(LineText.indent(deleted))
        || LineText.nesting(inserted.text()) != 0
        || (insertedAbove && (endsInComment(inserted, other) || leads(nearest.trim())))) {
      return HARMFUL;
    }
    // In other text, such as a script, a line may simply go on from the one before.
    return other.language().isCode() || other.language().family() == Family.SETTINGS
        ? HARMLESS
        : DOUBTFUL;
  }

  private static boolean endsInComment(Span lines, Clash clash) {
    Tokens tokens = clash.readings().of(lines).tokens();
    int token = tokens.at(lines.lines().start(lines.to() - 1));
    return token < tokens.from(lines.end()) && tokens.type(token) == Tokens.Type.COMMENT;
  }

  private static boolean leads(String line) {
    for (String leader : LEADERS) {
      if (line.startsWith(leader)) {
        return true;
      }
    }
    return line.endsWith(":");
  }
}
