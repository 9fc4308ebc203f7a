package io.gitlcs.check;

import io.gitlcs.names.ChangedWords;
import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the new subtypes and overrides of one side that no longer fit their supertypes. */
record Inheritance(Merge merge, Version side) {
  void check(String path, ChangedWords fresh) {
    Delta other = merge.since(side);
    boolean suspect =
        (fresh.addsSubtype() && other.changesContract)
            || !Collections.disjoint(
                other.changed,
                fresh.addsSubtype() ? fresh.uses(other.changedOrGone()) : fresh.added);
    Facts file = suspect ? merge.files(Version.RESULT).facts(path) : null;
    for (Symbol type : file == null ? List.<Symbol>of() : subtypes(file, fresh)) {
      int body = type.children().isEmpty() ? type.end() : type.children().get(0).start();
      int firstNew = fresh.newLines.nextSetBit(type.file().lineAt(type.declaration().offset()));
      if (other.changesContract && firstNew >= 0 && firstNew <= type.file().lineAt(body)) {
        new MissingMethods(merge, side).check(type);
      }
      for (Symbol member : type.children()) {
        boolean isNew = fresh.newLines.get(type.file().lineAt(member.declaration().offset()));
        if (isNew && other.changed.contains(member.name()) && !member.isConstructor()) {
          new Overrides(merge, side).check(type, member);
        }
      }
    }
  }

  /** The types with supertypes, at any depth, that reach into some new lines, or all if null. */
  static List<Symbol> subtypes(Facts file, @Nullable ChangedWords fresh) {
    List<Symbol> all = new ArrayList<>(List.of(file.root()));
    for (int i = 0; i < all.size(); i++) {
      for (Symbol child : all.get(i).children()) {
        int line =
            fresh == null
                ? 0
                : (child.isContainer() ? fresh.newLines : fresh.subtypeLines)
                    .nextSetBit(file.lineAt(child.start()));
        if (line >= 0 && line <= file.lineAt(child.end())) {
          all.add(child);
        }
      }
    }
    // In Go, only a variable with a written type says that a value implements an interface.
    boolean go = file.rules().layout() == Layout.FOLDERS;
    all.removeIf(
        each ->
            go
                ? !each.is(Kind.VARIABLE) || each.declaration().type().isEmpty()
                : !each.isContainer() || each.declaration().supertypes().isEmpty());
    return all;
  }
}
