package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.cli.explain.LineMap;
import io.gitlcs.cli.resolve.ImportLines.Imported;
import io.gitlcs.diff.Member;
import io.gitlcs.driver.merge.MovedCode.Move;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.syntax.Outline;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * The three versions of a file, rewritten as if an edit had been made where the code is now. An
 * ordinary merge of them then gives the result, or the markers at the new place.
 */
final class CarriedEdits {
  private static final int BASE = 0;

  /** What happened to the file, as clauses for the user. They name paths but quote nothing. */
  final Set<String> notes = new LinkedHashSet<>();

  /** Names that a carried edit uses, and that nothing here imports or declares. */
  final Set<String> lacking = new TreeSet<>();

  private final MergeOptions options;
  private final List<String> texts = new ArrayList<>();

  CarriedEdits(MergeOptions options, Versions versions) {
    this.options = options;
    versions.inStageOrder().forEach(text -> texts.add(new String(text, ISO_8859_1)));
  }

  CarriedEdits copy() {
    CarriedEdits copy = new CarriedEdits(options, versions());
    copy.notes.addAll(notes);
    copy.lacking.addAll(lacking);
    return copy;
  }

  Versions versions() {
    return versions(texts.get(0), texts.get(1), texts.get(2));
  }

  private static Versions versions(String base, String ours, String theirs) {
    return new Versions(
        base.getBytes(ISO_8859_1), ours.getBytes(ISO_8859_1), theirs.getBytes(ISO_8859_1));
  }

  private static int mover(Move move) {
    return move.byUs() ? 1 : 2;
  }

  private static int editor(Move move) {
    return move.byUs() ? 2 : 1;
  }

  /** In the file that the member left: takes the edit out, with the imports added just for it. */
  void giveUp(Move move) {
    replace(editor(move), move.edited().content(), move.base().content());
    String path = options.path();
    Set<String> old = names(Tokens.of(options.language(), versions().base()));
    for (String name : newNames(move)) {
      String text = texts.get(editor(move));
      for (Imported imported : ImportLines.in(ImportLines.outline(path, text))) {
        if (imported.name().local().equals(name) && !old.contains(name)) {
          String without = ImportLines.remove(text, imported);
          Tokens rest = Tokens.of(options.language(), without.getBytes(ISO_8859_1));
          texts.set(editor(move), names(rest).contains(name) ? text : without);
        }
      }
    }
    notes.add("carried " + (move.byUs() ? "their" : "our") + " change to " + move.moved().path());
  }

  /** In the file that the member went to: makes the edit, and adds the imports that it needs. */
  void receive(Move move) {
    String key = move.edited().label().key();
    // The guards see only the member, so its new neighbours are compared here.
    if (!key.equals(move.base().label().key())
        && Objects.requireNonNull(move.moved().parent()).members().stream()
            .anyMatch(other -> !other.equals(move.moved()) && other.label().key().equals(key))) {
      throw new Declined("that file would then declare " + MergeNotes.decoded(key) + " twice");
    }
    String moved = move.moved().content();
    String base = placed(move.base(), move.moved());
    String edited = placed(move.edited(), move.moved());
    String indent = indentOf(move.moved());
    UnaryOperator<String> lines = member -> indent + member + lineEnd(move.moved());
    String ours = lines.apply(move.byUs() ? moved : edited);
    String theirs = lines.apply(move.byUs() ? edited : moved);
    MergeResult result =
        versions(lines.apply(base), ours, theirs).merge(options.withLevel(Level.EAGER));
    // In a file that git merged, all three versions are git's result, and have the member.
    boolean isEverywhere = texts.get(editor(move)).contains(moved);
    int changed = isEverywhere ? editor(move) : mover(move);
    Set<String> needed = newNames(move);
    needed.removeAll(names(tokens(changed)));
    if (result.isClean()) {
      replace(changed, moved, Span.of(ConflictMarkers.DEFAULT.format(result)).text().strip());
    } else if (isEverywhere) {
      replace(BASE, moved, base);
      replace(editor(move), moved, edited);
    } else {
      insert(BASE, move, lines.apply(base));
      insert(editor(move), move, lines.apply(edited));
    }
    addImports(move, changed, needed);
    notes.add("took " + (move.byUs() ? "their" : "our") + " change from " + move.base().path());
  }

  private void addImports(Move move, int version, Set<String> needed) {
    Member source = rootOf(move.edited());
    String base = text(move.base());
    for (Imported imported : ImportLines.in(source)) {
      // Nothing tells which names an include brings, so a new one is taken to be for the edit.
      boolean isNew =
          !needed.isEmpty()
              && imported.name().isWildcard()
              && !base.contains(imported.statement().body());
      String module = ImportLines.moduleFor(imported, options.path());
      String line = module == null ? null : ImportLines.statement(imported, module);
      boolean fits = source.tokens().language() == options.language() || isNew;
      if (!isNew && !needed.contains(imported.name().local())) {
        continue;
      }
      if (line == null || !fits) {
        lacking.add(MergeNotes.decoded(isNew ? imported.name().module() : imported.name().local()));
      } else if (!texts.get(version).contains(line)) {
        texts.set(version, ImportLines.add(options.path(), texts.get(version), line));
      }
    }
    for (Member outer = move.edited().parent(); outer != null; outer = outer.parent()) {
      outer.members().stream()
          .flatMap(member -> member.node().declarations().stream())
          .filter(declared -> needed.contains(declared.name()))
          .forEach(declared -> lacking.add(MergeNotes.decoded(declared.name())));
    }
  }

  /** Whether a side's version is the base's again, but for its imports and blank lines. */
  boolean isUnchangedBy(int stage) {
    return code(BASE).equals(code(stage - 1));
  }

  private List<String> code(int version) {
    String text = texts.get(version);
    for (Imported imported : ImportLines.in(ImportLines.outline(options.path(), text))) {
      text = text.replace(imported.statement().body(), "");
    }
    return text.lines().filter(line -> !line.isBlank()).toList();
  }

  private void replace(int version, String old, String now) {
    String text = texts.get(version);
    int at = text.indexOf(old);
    if (at < 0 || at != text.lastIndexOf(old)) {
      throw new Declined(options.path() + " does not have the moved code just once");
    }
    texts.set(version, text.substring(0, at) + now + text.substring(at + old.length()));
  }

  /** Puts lines where the mover's version has the member, into a version that lacks it. */
  private void insert(int version, Move move, String lines) {
    Span mover = Span.of(texts.get(mover(move)));
    Span target = Span.of(texts.get(version));
    int at = texts.get(mover(move)).indexOf(move.moved().content());
    if (at < 0) {
      throw new Declined(options.path() + " no longer has the moved code");
    }
    int line = mover.lines().lineAt(at);
    int offset = new LineMap(mover.lines(), target.lines()).inPlaceOf(mover.at(line, line)).start();
    texts.set(version, new StringBuilder(target.text()).insert(offset, lines).toString());
  }

  /** A member's text with the indentation and the line ends of another place. */
  private static String placed(Member member, Member place) {
    String indent = indentOf(member);
    return member
        .content()
        .replace("\r\n", "\n")
        .replaceAll("\n" + indent + "(?!\n)", "\n" + indentOf(place))
        .replace("\n", lineEnd(place));
  }

  private static String indentOf(Member member) {
    return ImportLines.indentAt(text(member), member.node().start());
  }

  private static String lineEnd(Member member) {
    return text(member).contains("\r\n") ? "\r\n" : "\n";
  }

  private static String text(Member member) {
    return new String(member.tokens().bytes(), ISO_8859_1);
  }

  private static Member rootOf(Member member) {
    return member.parent() == null ? member : rootOf(member.parent());
  }

  private Tokens tokens(int version) {
    return Tokens.of(options.language(), texts.get(version).getBytes(ISO_8859_1));
  }

  private static Set<String> newNames(Move move) {
    Set<String> names = names(move.edited());
    names.removeAll(names(move.base()));
    return names;
  }

  private static Set<String> names(Member member) {
    return names(Tokens.of(member.tokens().language(), member.content().getBytes(ISO_8859_1)));
  }

  /** The names that a text uses without a qualifier, and the last word of each import. */
  private static Set<String> names(Tokens tokens) {
    Set<String> names = new HashSet<>();
    Outline.of(tokens).imports().forEach(statement -> names.addAll(statement.label().binds()));
    for (int token = 0; token < tokens.count(); token++) {
      if (tokens.isName(token) && tokens.sign(token - 1) != '.') {
        names.add(tokens.text(token));
      }
    }
    return names;
  }
}
