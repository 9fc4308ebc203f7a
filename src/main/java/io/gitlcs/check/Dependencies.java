package io.gitlcs.check;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.names.ChangedNames;
import io.gitlcs.names.Mentions;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks whether one side's new text may depend on what the other side changed in the same file. In
 * doubt it may, as the price is only a conflict that git had anyway.
 */
public final class Dependencies {
  /** An annotation with a path, such as {@code @GetMapping("/cart")}. */
  private static final Pattern ROUTE = Pattern.compile("[@\\[](\\w++\\(\"/[^\"\\n]*+\"\\))");

  private static final Pattern MATCH_ARM = Pattern.compile("\\bcase |=>| -> ");

  /**
   * What one side did.
   *
   * @param edits from the base to its text
   * @param newText the words that it brought
   */
  public record Work(Text text, List<Edit> edits, Mentions newText, ChangedNames changed) {}

  /** The side whose changes are looked at, and the one that may depend on them. */
  private final Work changer;

  private final Work user;
  private final Version userSide;
  private final Text base;
  private final Mentions newText;

  /** Where the base has the user's new words, and where the changer has them. */
  private final Mentions before;

  private final Mentions now;
  private final List<Doubt> doubts = new ArrayList<>();

  private Dependencies(Text base, Work changer, Work user, Version userSide) {
    this.base = base;
    this.changer = changer;
    this.user = user;
    this.userSide = userSide;
    newText = user.newText;
    before = Mentions.of(base, newText.words());
    now = Mentions.of(changer.text, newText.words());
  }

  public static List<Doubt> of(Text base, Work ours, Work theirs, Text result) {
    List<Doubt> doubts = new Dependencies(base, ours, theirs, Version.THEIRS).find();
    doubts.addAll(new Dependencies(base, theirs, ours, Version.OURS).find());
    doubts.addAll(TopLevel.doubts(result, List.of(ours.text, theirs.text)));
    return doubts;
  }

  private List<Doubt> find() {
    for (String word : newText.words()) {
      if (now.of(word).isEmpty() && !before.of(word).isEmpty()) {
        givenUp(word);
      } else if (base.language().isCode()) {
        calledAnew(word);
      }
    }
    ChangedNames changed = changer.changed;
    changed.verbs().forEach((name, verb) -> add(verb, name, newText.uses(name)));
    changed.added.forEach(this::newlyDeclared);
    for (String type : changed.withFinalField) {
      add(
          "added a final field to",
          type,
          user.changed.added.containsKey(type) ? newText.of(type) : List.of());
    }
    List<Integer> lists = changed.withShiftedFields.isEmpty() ? List.of() : positionalLists();
    for (int list : lists) {
      Stream.iterate(user.text.memberAt(list), Objects::nonNull, Member::parent)
          .filter(member -> member.kind() != Kind.FUNCTION && member.kind() != Kind.METHOD)
          .flatMap(member -> member.node().declarations().stream())
          .flatMap(declared -> Words.in(declared.type()).stream())
          .filter(changed.withShiftedFields::contains)
          .forEach(type -> add("put a field in the middle of", type, List.of(list)));
    }
    for (String variant : changed.siblingsOfVariants) {
      add(
          "added a variant beside",
          variant,
          newText.uses(variant).stream().filter(this::isMatched).toList());
    }
    Set<String> routes =
        changed.added.values().stream().flatMap(Dependencies::routes).collect(Collectors.toSet());
    for (Member member : user.changed.added.values()) {
      // The same member on both sides is one change.
      routes(member)
          .filter(route -> routes.contains(route) && !changed.added.containsKey(member.name()))
          .forEach(route -> add("added a handler for", route, List.of(member.node().body())));
      Member type = member.parent();
      if (type != null && changed.reshaped.contains(type.name())) {
        addedTo(type, member.node().body());
      }
    }
    if (!changed.withNewHeader.isEmpty()) {
      user.edits.stream().filter(edit -> edit.newLength() > 0).forEach(this::underNewHeader);
    }
    changed.droppedImports().stream().filter(this::isOpaque).forEach(this::mayHaveSupplied);
    return doubts;
  }

  /**
   * The changer has a word no more. If that was a name of another file, it may have been renamed.
   */
  private void givenUp(String word) {
    List<Integer> uses = newText.uses(word);
    List<Integer> inCode = uses.stream().filter(newText::isCode).toList();
    if (!base.language().isCode()) {
      add("removed", word, before.declares(word) ? newText.of(word) : List.of());
    } else if (before.declares(word)) {
      // An overload of the user's own may be what it calls.
      doubts.add(new Doubt(!newText.declares(word), note("removed", word), userSide, inCode));
    } else if (changer.changed.droppedImports().stream()
        .anyMatch(it -> Words.in(it.module()).contains(word))) {
      add("stopped importing from", word, uses);
    } else if (before.of(word).size() > 1 || isOnEditedLine(before.of(word).get(0))) {
      add("replaced", word, inCode);
    }
  }

  private void underNewHeader(Edit edit) {
    Lines lines = user.text.lines();
    int start = lines.textStart(edit.newStart());
    String added = user.text.slice(start, lines.start(edit.newEnd()));
    for (Member outer = user.text.memberAt(start); outer != null; outer = outer.parent()) {
      String word = changer.changed.withNewHeader.get(outer.name());
      if (word != null && outer.node().body() < start && added.contains(word)) {
        addedTo(outer, start);
      }
    }
  }

  private void addedTo(Member outer, int offset) {
    String note = "one side changed the header of '" + outer.name() + "', to which the other added";
    doubts.add(new Doubt(false, note, userSide, List.of(offset)));
  }

  private static Stream<String> routes(Member member) {
    return member.kind() == Kind.METHOD
        ? ROUTE.matcher(member.body()).results().map(route -> route.group(1))
        : Stream.of();
  }

  /** Where the user's new lines list values in braces, without the names of their fields. */
  private List<Integer> positionalLists() {
    Lines lines = user.text.lines();
    Tokens tokens = user.text.tokens();
    return user.edits.stream()
        .flatMapToInt(
            edit ->
                IntStream.range(
                    tokens.from(lines.start(edit.newStart())),
                    tokens.from(lines.start(edit.newEnd()))))
        .filter(at -> tokens.sign(at) == '{' && "={,".indexOf(tokens.sign(at - 1)) >= 0)
        .filter(at -> ".{".indexOf(tokens.sign(at + 1)) < 0 && tokens.partner(at) > at + 2)
        .mapToObj(tokens::start)
        .toList();
  }

  private boolean isMatched(int offset) {
    Lines lines = user.text.lines();
    int line = lines.lineAt(offset);
    return MATCH_ARM.matcher(user.text.slice(lines.start(line), lines.end(line))).find();
  }

  private boolean isOnEditedLine(int offset) {
    int line = base.lines().lineAt(offset);
    return changer.edits.stream()
        .anyMatch(
            edit ->
                edit.oldStart() <= line
                    && line < edit.oldEnd()
                    && edit.oldLength() == edit.newLength());
  }

  /** The changer gave each call of a function another number of arguments, so it has changed. */
  private void calledAnew(String word) {
    Set<Integer> old = before.argumentCounts(word);
    Set<Integer> current = now.argumentCounts(word);
    if (!old.containsAll(current) && !before.declares(word)) {
      old.removeAll(current);
      add(
          "changed the arguments of",
          word,
          newText.uses(word).stream()
              .filter(at -> old.contains(newText.argumentCount(at)))
              .toList());
    }
  }

  /** A new declaration may hide the one that the other side's new text means, or clash with it. */
  private void newlyDeclared(String name, Member member) {
    Member rival = user.changed.added.get(name);
    if (rival == null) {
      add(
          "declared",
          name,
          newText.uses(name).stream()
              .filter(at -> !newText.followsDot(at) && newText.isCode(at))
              .toList());
    } else if (member.kind() != Kind.METHOD
        && member.qualifiedName().equals(rival.qualifiedName())
        && !member.body().equals(rival.body())) {
      add("declared", name, newText.of(name));
    }
  }

  /** Whether an import brings names that it does not list, as a header or a wildcard does. */
  private boolean isOpaque(ImportedName imported) {
    return imported.isWildcard()
        || (base.language().hasImplicitImports()
            && Mentions.of(base, Set.of(imported.local())).of(imported.local()).size() == 1);
  }

  /** A name that the changer's file lacks, and that nothing declares, may have come from there. */
  private void mayHaveSupplied(ImportedName dropped) {
    Mentions all = Mentions.of(user.text, newText.words());
    for (String word : newText.words()) {
      List<Integer> uses =
          !now.of(word).isEmpty() || all.declares(word)
              ? List.of()
              : newText.of(word).stream()
                  .filter(at -> newText.isCode(at) && user.text.memberAt(at).kind() != Kind.IMPORT)
                  .filter(at -> dropped.isWildcard() != newText.followsDot(at))
                  .toList();
      if (!uses.isEmpty()) {
        String note =
            "one side removed the import of %s, which may supply the other's '%s'"
                .formatted(dropped.module(), word);
        doubts.add(new Doubt(true, note, userSide, uses));
        return;
      }
    }
  }

  private void add(String verb, String name, List<Integer> uses) {
    if (!uses.isEmpty()) {
      doubts.add(new Doubt(false, note(verb, name), userSide, uses));
    }
  }

  private static String note(String verb, String name) {
    return "one side " + verb + " '" + name + "', which the other now uses";
  }
}
